import { configOf } from '../../../container/aop/framework/aop-proxy';
import { JdkDynamicAopProxy } from '../../../container/aop/framework/strategies';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, NullPointerException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { boxed } from '../../../reflect/primitives';
import { isProxyClass, newProxy, proxyClass } from '../../../reflect/proxy';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import { castFailure, unsupported } from '../../values/objects';
import { fitted, fittedArguments, required } from './arguments';

interface InvocationHandler {
  invoke(proxy: Value, method: JMethod, args: JArray | null): Value;
}

interface ProxyState {
  readonly handler: InvocationHandler;
  /** How to run the default methods that have been called on the proxy. */
  readonly defaults: Map<JMethod, (args: readonly Value[]) => Value>;
}

const states = new WeakMap<object, ProxyState>();

function newProxyInstance(_: Value, interfaces: JArray<JClass>, handler: InvocationHandler): Value {
  const state: ProxyState = { handler: required(handler), defaults: new Map() };
  const proxy = newProxy([...interfaces.items], (self, method, args, callSuper) => {
    if (method.isDefault) state.defaults.set(method, callSuper);
    const given = args.length === 0 ? null : JArray.of('java.lang.Object', [...args]);
    return asReturned(handler.invoke(self, method, given), erase(method.returnType));
  });
  states.set(proxy as object, state);
  return proxy;
}

function asReturned(result: Value, type: JClass): Value {
  if (type.name === 'void') return null;
  const wrapper = boxed(type);
  if (result == null && type.isPrimitive) {
    throw new NullPointerException(
      `Cannot invoke "${wrapper.name}.${type.name}Value()" because the return value of "java.lang.reflect.InvocationHandler.invoke(Object, java.lang.reflect.Method, Object[])" is null`,
    );
  }
  if (fitted(result, wrapper) === undefined) throw castFailure(result, wrapper.name);
  return result;
}

function stateOf(proxy: Value, refusal: string): ProxyState {
  if (!isProxyClass(classOf(required(proxy)))) throw new IllegalArgumentException(refusal);
  const state = states.get(proxy as object);
  if (!state) throw unsupported("access to the handler of one of Spring's proxies");
  return state;
}

export const adapters: Adapters = {
  'java.lang.reflect.Proxy': statics({
    newProxyInstance,
    isProxyClass,
    getProxyClass: (_: Value, interfaces: JArray<JClass>) => proxyClass([...interfaces.items]),
    getInvocationHandler(proxy: Value) {
      const config = isProxyClass(classOf(required(proxy))) && configOf(proxy);
      return config
        ? new JdkDynamicAopProxy(config)
        : stateOf(proxy, 'not a proxy instance').handler;
    },
  }),
  'java.lang.reflect.InvocationHandler': statics({
    invokeDefault(proxy: Value, method: JMethod, args: JArray | null) {
      const body = stateOf(proxy, "'proxy' is not a proxy instance").defaults.get(method);
      if (!method.isDefault)
        throw new IllegalArgumentException(`"${method.toString()}" is not a default method`);
      if (!body) throw unsupported('invokeDefault for a method that the proxy was not called with');
      return body(fittedArguments(method, args));
    },
  }),
};

import { PRIMITIVE_CODES, type JClass } from '../../../reflect/class';
import { IllegalStateException, RuntimeException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { boxed, isAssignableValue } from '../../../reflect/primitives';
import { asDeclared } from '../../../reflect/proxy';
import { runtime } from '../../../reflect/runtime';
import { caught, type Throwable } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classOf, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { defaultValue } from '../../values/boxes';
import { callJava, castFailure } from '../../values/objects';

export const CGLIB = 'org.springframework.cglib.proxy.';

type Super = (args: readonly Value[]) => Value;

export class UndeclaredThrowableException extends RuntimeException {
  static override readonly javaName: string = `${CGLIB}UndeclaredThrowableException`;

  constructor(private readonly undeclared: Throwable) {
    super(`${classOf(undeclared).name}-->${undeclared.getMessage()}`, undeclared);
  }

  getUndeclaredThrowable(): Throwable {
    return this.undeclared;
  }
}

export class Signature {
  static readonly javaName: string = 'org.springframework.cglib.core.Signature';

  constructor(
    readonly name: string,
    readonly descriptor: string,
  ) {}

  toString(): string {
    return this.name + this.descriptor;
  }
}

function descriptorOf(type: JClass): string {
  if (type.isPrimitive) return PRIMITIVE_CODES[type.name]!;
  return (type.componentType ? type.name : `L${type.name};`).replaceAll('.', '/');
}

export class MethodProxy {
  static readonly javaName: string = `${CGLIB}MethodProxy`;

  constructor(
    private readonly method: JMethod,
    private readonly proxy: Value,
    private readonly callSuper: Super,
  ) {}

  getSignature(): Signature {
    const { name, parameterTypes, returnType } = this.method;
    const parameters = parameterTypes.map(descriptorOf).join('');
    return new Signature(name, `(${parameters})${descriptorOf(erase(returnType))}`);
  }

  /** On the proxy itself this is intercepted again. */
  invoke(target: Value, args: readonly Value[]): Value {
    const owner = this.method.declaringClass;
    if (target != null && !owner.isInstance(target)) throw castFailure(target, owner.name);
    return this.method.invoke(target, args);
  }

  invokeSuper(target: Value, args: readonly Value[]): Value {
    const type = classOf(this.proxy);
    if (target != null && !type.isInstance(target)) throw castFailure(target, type.name);
    return this.callSuper(args);
  }
}

/** What each proxy's lazy loaders have loaded. */
const loaded = new WeakMap<object, Map<Value, Value>>();

/** Runs a method of an enhanced object as its callback's kind says. */
export function runCallback(
  callback: Value,
  self: Value,
  method: JMethod,
  args: readonly Value[],
  callSuper: Super,
): Value {
  const is = (kind: string): boolean => isA(callback, CGLIB + kind);
  const array = () => JArray.of('java.lang.Object', [...args]);
  if (callback == null || is('NoOp')) return callSuper(args);
  if (is('MethodInterceptor')) {
    const proxy = new MethodProxy(method, self, callSuper);
    return asReturned(callJava(callback, 'intercept', self, method, array(), proxy), method);
  }
  if (is('FixedValue')) return asReturned(callJava(callback, 'loadObject'), method);
  if (is('InvocationHandler')) {
    try {
      return asReturned(callJava(callback, 'invoke', self, method, array()), method);
    } catch (error) {
      const thrown = caught(error);
      throw asDeclared(thrown, method) === thrown
        ? thrown
        : new UndeclaredThrowableException(thrown);
    }
  }
  if (is('Dispatcher')) return method.invoke(callJava(callback, 'loadObject'), args);
  if (is('ProxyRefDispatcher')) return method.invoke(callJava(callback, 'loadObject', self), args);
  if (!is('LazyLoader'))
    throw new IllegalStateException(`Unknown callback type ${classOf(callback).toString()}`);
  const targets = loaded.get(self as object) ?? new Map<Value, Value>();
  loaded.set(self as object, targets);
  if (targets.get(callback) == null) targets.set(callback, callJava(callback, 'loadObject'));
  return method.invoke(targets.get(callback), args);
}

/** Null for a primitive is zero here, unlike in Spring's own proxies. */
function asReturned(result: Value, method: JMethod): Value {
  const type = erase(method.returnType);
  if (type.name === 'void') return null;
  if (result == null) return defaultValue(type);
  if (isAssignableValue(type, result) || classOf(result).hasUnknownAncestry) return result;
  const isNumber = type.isPrimitive && boxed(type).isSubtypeOf('java.lang.Number');
  if (isNumber && isA(result, 'java.lang.Number')) return runtime().fromHost(result, type);
  throw castFailure(result, isNumber ? 'java.lang.Number' : boxed(type).name);
}

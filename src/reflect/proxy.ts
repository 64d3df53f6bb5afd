import type { JClass } from './class';
import { IllegalArgumentException, RuntimeException } from './exceptions';
import { methodsNamed } from './lookup';
import type { JMethod, Value } from './members';
import { perRun, runtime, type Interceptor } from './runtime';
import { caught, type Throwable } from './throwable';
import { classNamed, classOf, isA } from './values';

export class UndeclaredThrowableException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.reflect.UndeclaredThrowableException';

  constructor(undeclared: Throwable | null, message: string | null = null) {
    super(message, undeclared);
  }

  getUndeclaredThrowable(): Throwable | null {
    return this.getCause();
  }
}

const OBJECT_METHODS = new Set(['equals', 'hashCode', 'toString']);

/** By the names of their interfaces. */
const proxyClasses = perRun(() => new Map<string, JClass>());
const interceptors = new WeakMap<object, Interceptor>();

/**
 * A JDK proxy. The interceptor gets the method as the first interface that has it declares it,
 * or `Object`'s for `equals`, `hashCode` and `toString`. Its `callSuper` runs a default method.
 */
export function newProxy(interfaces: readonly JClass[], interceptor: Interceptor): Value {
  const proxy = runtime().allocate(proxyClass(interfaces)) as object;
  interceptors.set(proxy, interceptor);
  return proxy;
}

export function isProxyClass(type: JClass): boolean {
  return [...proxyClasses().values()].includes(type);
}

/** The same interfaces in the same order give the same class. */
export function proxyClass(interfaces: readonly JClass[]): JClass {
  const key = interfaces.map((type) => type.name).join();
  let type = proxyClasses().get(key);
  if (!type) {
    interfaces.forEach((each, index) => {
      if (!each.isInterface && !each.isAssumed)
        throw new IllegalArgumentException(`${each.name} is not an interface`);
      if (interfaces.indexOf(each) < index)
        throw new IllegalArgumentException(`repeated interface: ${each.name}`);
    });
    type = runtime().subclass({
      name: `${packagePrefix(interfaces)}$Proxy${proxyClasses().size}`,
      superclass: classNamed('java.lang.reflect.Proxy'),
      interfaces,
      interceptorFor: (method) => dispatcher(interfaces, method),
    });
    proxyClasses().set(key, type);
  }
  return type;
}

function packagePrefix(interfaces: readonly JClass[]): string {
  const hidden = interfaces.find((type) => !type.isPublic);
  if (hidden) return hidden.packageName && `${hidden.packageName}.`;
  // Once an annotation has been read, the JDK's own loader has taken `jdk.proxy1`.
  const afterAnnotations =
    interfaces.some((type) => type.name.startsWith('org.springframework.')) ||
    runtime()
      .sourceClasses()
      .some((type) => type.isAnnotation || type.annotations.length > 0);
  return afterAnnotations ? 'jdk.proxy2.' : 'jdk.proxy1.';
}

function dispatcher(interfaces: readonly JClass[], called: JMethod): Interceptor | null {
  const owners = OBJECT_METHODS.has(called.name)
    ? [classNamed('java.lang.Object'), ...interfaces]
    : interfaces;
  const method =
    owners
      .flatMap((owner) => methodsNamed(owner, called.name))
      .find((each) => !each.isStatic && each.hasParameterTypes(called.parameterTypes)) ??
    (called.declaringClass.isAssumed ? called : undefined);
  if (!method || method.isPrivate) return null;
  return (self, _, args, callSuper) => {
    try {
      return interceptors.get(self as object)!(self, method, args, callSuper);
    } catch (error) {
      throw asDeclared(caught(error), method);
    }
  };
}

/** A checked exception that the method does not declare cannot leave it as it is. */
export function asDeclared(exception: Throwable, method: JMethod): Throwable {
  const mayLeave =
    method.mayThrow(classOf(exception)) ||
    ['java.lang.RuntimeException', 'java.lang.Error'].some((name) => isA(exception, name));
  return mayLeave ? exception : new UndeclaredThrowableException(exception);
}

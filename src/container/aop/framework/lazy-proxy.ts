import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { AOP, type TargetSource } from '../api';
import { ProxyFactory } from './proxy-factory';

class LazyDependencyTargetSource implements TargetSource {
  static readonly javaName: string = `${AOP}TargetSource`;
  readonly purpose = 'lazy';

  constructor(
    private readonly type: JClass,
    readonly getTarget: () => Value,
  ) {}

  getTargetClass(): JClass {
    return this.type;
  }
}

/** What a `@Lazy` injection point gets: a proxy that asks `find` for its target at each call. */
export function lazyProxy(type: JClass, find: () => Value): Value {
  const factory = new ProxyFactory();
  factory.setTargetSource(new LazyDependencyTargetSource(type, find));
  if (type.isInterface) factory.addInterface(type);
  return factory.getProxy();
}

import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { type Advice, FRAMEWORK, TargetSource } from '../api';
import { AopConfigException } from '../errors';
import { allInterfacesOf } from '../support/aop-utils';
import { AdvisedSupport } from './advised';
import { createProxy, createProxyClass } from './aop-proxy';

export class ProxyFactory extends AdvisedSupport {
  static override readonly javaName: string = `${FRAMEWORK}ProxyFactory`;

  /** A target, with all its interfaces; some interfaces; or one, with its interceptor or target source. */
  constructor(...args: [] | [Value] | [JClass, Advice | TargetSource]) {
    super();
    if (args.length === 2) {
      this.addInterface(args[0]);
      if (isA(args[1], TargetSource)) this.setTargetSource(args[1]);
      else this.addAdvice(args[1]);
    } else if (Array.isArray(args[0])) this.setInterfaces(args[0] as JClass[]);
    else if (args.length === 1) {
      this.setTarget(args[0]);
      this.setInterfaces(allInterfacesOf(classOf(args[0])));
    }
  }

  static getProxy(...args: [TargetSource] | [JClass, Advice | TargetSource]): Value {
    if (args.length === 2) return new ProxyFactory(...args).getProxy();
    if (!args[0].getTargetClass())
      throw new AopConfigException(
        'Cannot create class proxy for TargetSource with null target class',
      );
    const factory = new ProxyFactory();
    factory.setTargetSource(args[0]);
    factory.setProxyTargetClass(true);
    return factory.getProxy();
  }

  getProxy(): Value {
    return createProxy(this);
  }

  getProxyClass(): JClass {
    return createProxyClass(this);
  }
}

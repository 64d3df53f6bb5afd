import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { type Advisor, FRAMEWORK, type MethodInterceptor } from '../api';
import { asAdvisor, interceptorsOf } from './adapters';
import type { AdvisedSupport } from './advised';
import { createProxy, createProxyClass, usesJdkProxy } from './aop-proxy';

// The parts of a ProxyFactory, for programs that use them one by one.

abstract class AopProxy {
  constructor(private readonly config: AdvisedSupport) {}

  getProxy(): Value {
    return createProxy(this.config);
  }

  getProxyClass(): JClass {
    return createProxyClass(this.config);
  }
}

export class JdkDynamicAopProxy extends AopProxy {
  static readonly javaName: string = `${FRAMEWORK}JdkDynamicAopProxy`;
}

export class ObjenesisCglibAopProxy extends AopProxy {
  static readonly javaName: string = `${FRAMEWORK}ObjenesisCglibAopProxy`;
}

export class DefaultAopProxyFactory {
  static readonly javaName: string = `${FRAMEWORK}DefaultAopProxyFactory`;
  static readonly INSTANCE: DefaultAopProxyFactory = new DefaultAopProxyFactory();

  createAopProxy(config: AdvisedSupport): AopProxy {
    return new (usesJdkProxy(config) ? JdkDynamicAopProxy : ObjenesisCglibAopProxy)(config);
  }
}

export class DefaultAdvisorAdapterRegistry {
  static readonly javaName: string = `${FRAMEWORK}adapter.DefaultAdvisorAdapterRegistry`;

  wrap(advice: Value): Advisor {
    return asAdvisor(advice);
  }

  getInterceptors(advisor: Advisor): MethodInterceptor[] {
    return interceptorsOf(advisor.getAdvice());
  }
}

export class GlobalAdvisorAdapterRegistry {
  static readonly javaName: string = `${FRAMEWORK}adapter.GlobalAdvisorAdapterRegistry`;
  private static readonly instance = new DefaultAdvisorAdapterRegistry();

  static getInstance(): DefaultAdvisorAdapterRegistry {
    return GlobalAdvisorAdapterRegistry.instance;
  }
}

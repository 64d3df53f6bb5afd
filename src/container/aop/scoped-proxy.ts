import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classNamed, classOf } from '../../reflect/values';
import { SCOPED_TARGET_PREFIX, withScopedProxy } from '../annotation/scopes';
import type { BeanDefinitionHolder } from '../definition/bean-definition';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { FactoryBeanNotInitializedException } from '../errors/creation';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { AOP, AOP_INFRASTRUCTURE_BEAN } from './api';
import { ProxyConfig } from './framework/config';
import { ProxyFactory } from './framework/proxy-factory';
import { allInterfacesOf } from './support/aop-utils';
import { DelegatingIntroductionInterceptor } from './support/introductions';
import { SimpleBeanTargetSource } from './target/bean-sources';

const SCOPE = `${AOP}scope.`;

/** Makes the proxy that stands in for a scoped bean, and looks that bean up at each call. */
export class ScopedProxyFactoryBean extends ProxyConfig {
  static override readonly javaName: string = `${SCOPE}ScopedProxyFactoryBean`;
  override proxyTargetClass: boolean | null = true;
  private readonly source = Object.assign(new SimpleBeanTargetSource(), { purpose: 'scoped' });
  private proxy: Value = null;

  setTargetBeanName(name: string): void {
    this.source.targetBeanName = name;
  }

  setBeanFactory(beans: DefaultListableBeanFactory): void {
    this.source.setBeanFactory(beans);
    const name = this.source.targetBeanName;
    const type = beans.getType(name);
    if (!type) {
      throw new IllegalStateException(
        `Cannot create scoped proxy for bean '${name}': Target type could not be determined at the time of proxy creation.`,
      );
    }
    const factory = new ProxyFactory();
    factory.copyFrom(this);
    factory.setTargetSource(this.source);
    // A type that nobody has seen may itself be the interface.
    if (type.isAssumed) factory.proxyTargetClass = true;
    else if (!this.isProxyTargetClass() || type.isInterface || type.isPrivate)
      factory.setInterfaces(allInterfacesOf(type));
    const scoped = new DelegatingIntroductionInterceptor(new DefaultScopedObject(beans, name));
    factory.addAdvice(Object.assign(scoped, { role: null }));
    // Advice goes on the target bean, so the proxy is marked as not wanting any.
    factory.addInterface(classNamed(AOP_INFRASTRUCTURE_BEAN));
    this.proxy = factory.getProxy();
  }

  getObject(): Value {
    if (this.proxy === null) throw new FactoryBeanNotInitializedException();
    return this.proxy;
  }

  getObjectType(): JClass | null {
    return this.proxy === null ? this.source.getTargetClass() : classOf(this.proxy);
  }

  isSingleton(): boolean {
    return true;
  }
}

export class DefaultScopedObject {
  static readonly javaName: string = `${SCOPE}DefaultScopedObject`;

  constructor(
    private readonly beans: DefaultListableBeanFactory,
    private readonly name: string,
  ) {}

  getTargetObject(): Value {
    return this.beans.getBean(this.name);
  }

  removeFromScope(): void {
    this.beans.destroyScopedBean(this.name);
  }
}

export class ScopedProxyUtils {
  static readonly javaName: string = `${SCOPE}ScopedProxyUtils`;

  static createScopedProxy(
    holder: BeanDefinitionHolder,
    registry: BeanDefinitionRegistry,
    proxyTargetClass: boolean,
  ): BeanDefinitionHolder {
    return withScopedProxy(holder, proxyTargetClass ? 'TARGET_CLASS' : 'INTERFACES', registry);
  }

  static getTargetBeanName(name: string): string {
    return SCOPED_TARGET_PREFIX + name;
  }

  static getOriginalBeanName(name: string | null): string {
    if (name?.startsWith(SCOPED_TARGET_PREFIX)) return name.slice(SCOPED_TARGET_PREFIX.length);
    throw new IllegalArgumentException(
      `bean name '${name}' does not refer to the target of a scoped proxy`,
    );
  }

  static isScopedTarget(name: string | null): boolean {
    return name?.startsWith(SCOPED_TARGET_PREFIX) ?? false;
  }
}

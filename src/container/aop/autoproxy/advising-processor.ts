import { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { type Advisor, AOP_INFRASTRUCTURE_BEAN, AUTOPROXY, FRAMEWORK } from '../api';
import { Advised } from '../framework/advised';
import { ProxyFactory } from '../framework/proxy-factory';
import { AopUtils } from '../support/aop-utils';
import { ProxyProcessorSupport } from './processor-support';
import { AutoProxyUtils } from './utils';
import { proxiesClassBecause } from '../../why/proxies';

/** Puts one advisor on the beans that it fits. It makes no early proxy, so it breaks cycles. */
export abstract class AbstractAdvisingBeanPostProcessor extends ProxyProcessorSupport {
  static override readonly javaName: string = `${FRAMEWORK}AbstractAdvisingBeanPostProcessor`;
  advisor: Advisor | null = null;
  beforeExistingAdvisors = false;
  private readonly eligible = new Map<JClass, boolean>();

  postProcessAfterInitialization(bean: Value, name: string): Value {
    const { advisor } = this;
    if (!advisor || isA(bean, AOP_INFRASTRUCTURE_BEAN)) return bean;
    if (isA(bean, Advised) && !bean.isFrozen() && this.isEligible(AopUtils.getTargetClass(bean))) {
      if (this.beforeExistingAdvisors) bean.addAdvisor(0, advisor);
      else bean.addAdvisor(advisor);
      return bean;
    }
    if (!this.isEligible(bean, name)) return bean;
    const factory = this.prepareProxyFactory(bean, name);
    if (!factory.isProxyTargetClass() && !factory.hasUserSuppliedInterfaces())
      this.evaluateProxyInterfaces(classOf(bean), factory);
    factory.addAdvisor(advisor);
    this.customizeProxyFactory(factory);
    factory.frozen = this.frozen;
    factory.preFiltered = true;
    return factory.getProxy();
  }

  /** Of a class, or of a bean with its name. */
  protected isEligible(subject: Value, name?: string): boolean {
    if (name !== undefined || !(subject instanceof JClass))
      return this.isEligible(classOf(subject));
    if (!this.advisor) return false;
    if (!this.eligible.has(subject))
      this.eligible.set(subject, AopUtils.canApply(this.advisor, subject));
    return this.eligible.get(subject)!;
  }

  protected prepareProxyFactory(bean: Value, _name: string): ProxyFactory {
    const factory = new ProxyFactory();
    factory.copyFrom(this);
    factory.frozen = false;
    factory.setTarget(bean);
    return factory;
  }

  protected customizeProxyFactory(_factory: ProxyFactory): void {}
}

export abstract class AbstractBeanFactoryAwareAdvisingPostProcessor extends AbstractAdvisingBeanPostProcessor {
  static override readonly javaName: string = `${AUTOPROXY}AbstractBeanFactoryAwareAdvisingPostProcessor`;
  protected beanFactory: DefaultListableBeanFactory | null = null;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.beanFactory = factory;
    AutoProxyUtils.applyDefaultProxyConfig(this, factory);
  }

  protected override prepareProxyFactory(bean: Value, name: string): ProxyFactory {
    const factory = super.prepareProxyFactory(bean, name);
    const beans = this.beanFactory;
    if (!beans) return factory;
    AutoProxyUtils.exposeTargetClass(beans, name, classOf(bean));
    if (AutoProxyUtils.shouldProxyTargetClass(beans, name)) {
      factory.setProxyTargetClass(true);
      proxiesClassBecause(factory, 'preserved');
    } else this.exposeStatedInterfaces(beans, name, factory);
    return factory;
  }

  protected override isEligible(subject: Value, name?: string): boolean {
    if (name !== undefined && AutoProxyUtils.isOriginalInstance(name, classOf(subject)))
      return false;
    return super.isEligible(subject, name);
  }
}

import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { isProxyClass } from '../../../reflect/proxy';
import { classOf } from '../../../reflect/values';
import { FactoryBean } from '../../api/lifecycle';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import {
  Advice,
  Advisor,
  AOP_INFRASTRUCTURE_BEAN,
  AUTOPROXY,
  isLambdaClass,
  Pointcut,
  type TargetSource,
} from '../api';
import { asAdvisor } from '../framework/adapters';
import { ProxyFactory } from '../framework/proxy-factory';
import { simpleMatch } from '../support/simple-match';
import { SingletonTargetSource } from '../target/sources';
import { ProxyProcessorSupport } from './processor-support';
import { AutoProxyUtils } from './utils';
import { proxiesClassBecause } from '../../why/proxies';

interface TargetSourceCreator {
  getTargetSource(type: JClass, name: string): TargetSource | null;
}

const INFRASTRUCTURE = [Advice, Pointcut, Advisor, AOP_INFRASTRUCTURE_BEAN];

/** Wraps beans in proxies: after they are initialised, or earlier if a cycle needs them. */
export abstract class AbstractAutoProxyCreator extends ProxyProcessorSupport {
  static override readonly javaName: string = `${AUTOPROXY}AbstractAutoProxyCreator`;
  static readonly DO_NOT_PROXY = null;
  static readonly PROXY_WITHOUT_ADDITIONAL_INTERCEPTORS: readonly Value[] = [];
  interceptorNames: readonly string[] = [];
  applyCommonInterceptorsFirst = true;
  customTargetSourceCreators: readonly TargetSourceCreator[] = [];
  protected beanFactory: DefaultListableBeanFactory | null = null;
  private readonly withOwnTargetSource = new Set<string>();
  private readonly earlyBeanReferences = new Map<Value, Value>();
  private readonly proxyTypes = new Map<Value, JClass>();
  private readonly advisedBeans = new Map<Value, boolean>();

  /** Null for no proxy. */
  protected abstract getAdvicesAndAdvisorsForBean(
    type: JClass,
    name: string,
    customTargetSource: TargetSource | null,
  ): readonly Value[] | null;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.beanFactory = factory;
    AutoProxyUtils.applyDefaultProxyConfig(this, factory);
  }

  predictBeanType(type: JClass, name: string): JClass | null {
    if (this.proxyTypes.size === 0) return null;
    return this.proxyTypes.get(this.getCacheKey(type, name)) ?? null;
  }

  getEarlyBeanReference(bean: Value, name: string): Value {
    const key = this.getCacheKey(classOf(bean), name);
    this.earlyBeanReferences.set(key, bean);
    return this.wrapIfNecessary(bean, name, key);
  }

  postProcessBeforeInstantiation(type: JClass, name: string): Value {
    const key = this.getCacheKey(type, name);
    if (!this.withOwnTargetSource.has(name)) {
      if (this.advisedBeans.has(key)) return null;
      if (this.isInfrastructureClass(type) || this.shouldSkip(type, name)) {
        this.advisedBeans.set(key, false);
        return null;
      }
    }
    const source = this.getCustomTargetSource(type, name);
    if (!source) return null;
    this.withOwnTargetSource.add(name);
    const advice = this.getAdvicesAndAdvisorsForBean(type, name, source);
    const proxy = this.createProxy(type, name, advice, source);
    this.proxyTypes.set(key, classOf(proxy));
    return proxy;
  }

  /** A bean that was wrapped early stays raw here: the factory swaps in that proxy. */
  postProcessAfterInitialization(bean: Value, name: string): Value {
    if (bean == null) return bean;
    const key = this.getCacheKey(classOf(bean), name);
    const early = this.earlyBeanReferences.get(key);
    this.earlyBeanReferences.delete(key);
    return early === bean ? bean : this.wrapIfNecessary(bean, name, key);
  }

  protected getCacheKey(type: JClass, name: string | null): Value {
    return name ? `${type.name} ${name}` : type;
  }

  protected wrapIfNecessary(bean: Value, name: string, key: Value): Value {
    if (this.withOwnTargetSource.has(name) || this.advisedBeans.get(key) === false) return bean;
    const type = classOf(bean);
    const isLeftAlone = this.isInfrastructureClass(type) || this.shouldSkip(type, name);
    const advice = isLeftAlone ? null : this.getAdvicesAndAdvisorsForBean(type, name, null);
    this.advisedBeans.set(key, advice !== null);
    if (advice === null) return bean;
    const proxy = this.createProxy(type, name, advice, new SingletonTargetSource(bean));
    this.proxyTypes.set(key, classOf(proxy));
    return proxy;
  }

  protected isInfrastructureClass(type: JClass): boolean {
    return INFRASTRUCTURE.some((name) => type.isSubtypeOf(name));
  }

  protected shouldSkip(type: JClass, name: string): boolean {
    return AutoProxyUtils.isOriginalInstance(name, type);
  }

  protected getCustomTargetSource(type: JClass, name: string): TargetSource | null {
    for (const creator of this.customTargetSourceCreators) {
      const source = this.beanFactory?.containsBean(name) && creator.getTargetSource(type, name);
      if (source) return source;
    }
    return null;
  }

  protected createProxy(
    type: JClass,
    name: string | null,
    advice: readonly Value[] | null,
    source: TargetSource,
  ): Value {
    if (this.beanFactory) AutoProxyUtils.exposeTargetClass(this.beanFactory, name, type);
    const factory = new ProxyFactory();
    factory.copyFrom(this);
    factory.frozen = false;
    if (this.shouldProxyTargetClass(type, name)) {
      factory.setProxyTargetClass(true);
      proxiesClassBecause(factory, 'preserved');
    } else {
      const stated = this.exposeStatedInterfaces(this.beanFactory, name, factory);
      if (!stated?.length && !factory.isProxyTargetClass())
        this.evaluateProxyInterfaces(type, factory);
    }
    if (factory.isProxyTargetClass() && (isProxyClass(type) || isLambdaClass(type)))
      for (const each of type.interfaces) factory.addInterface(each);
    factory.addAdvisors(this.buildAdvisors(name, advice));
    factory.setTargetSource(source);
    this.customizeProxyFactory(factory);
    factory.frozen = this.isFrozen();
    factory.preFiltered ||= this.advisorsPreFiltered();
    return factory.getProxy();
  }

  protected shouldProxyTargetClass(_type: JClass, name: string | null): boolean {
    return (
      this.beanFactory !== null && AutoProxyUtils.shouldProxyTargetClass(this.beanFactory, name)
    );
  }

  protected advisorsPreFiltered(): boolean {
    return false;
  }

  protected buildAdvisors(_name: string | null, specific: readonly Value[] | null): Advisor[] {
    const factory = this.beanFactory!;
    const common = this.interceptorNames.flatMap((name) =>
      factory.isCurrentlyInCreation(name) ? [] : [asAdvisor(factory.getBean(name))],
    );
    const own = (specific ?? []).map(asAdvisor);
    return this.applyCommonInterceptorsFirst ? [...common, ...own] : [...own, ...common];
  }

  protected customizeProxyFactory(_factory: ProxyFactory): void {}
}

export class BeanNameAutoProxyCreator extends AbstractAutoProxyCreator {
  static override readonly javaName: string = `${AUTOPROXY}BeanNameAutoProxyCreator`;
  beanNames: readonly string[] = [];

  protected override getCustomTargetSource(type: JClass, name: string): TargetSource | null {
    return this.isNamed(type, name) ? super.getCustomTargetSource(type, name) : null;
  }

  protected getAdvicesAndAdvisorsForBean(type: JClass, name: string): readonly Value[] | null {
    return this.isNamed(type, name) ? [] : null;
  }

  protected isMatch(name: string, pattern: string): boolean {
    return simpleMatch(pattern, name);
  }

  /** A FactoryBean itself goes by `&name`; a plain name means its product. */
  private isNamed(type: JClass, name: string): boolean {
    const patterns = this.beanNames.map((pattern) => pattern.trim());
    const own = type.isSubtypeOf(FactoryBean)
      ? patterns.filter((each) => each.startsWith('&')).map((each) => each.slice(1))
      : patterns;
    const names = [name, ...(this.beanFactory?.getAliases(name) ?? [])];
    return own.some((pattern) => names.some((each) => this.isMatch(each, pattern)));
  }
}

import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { FactoryBeanNotInitializedException } from '../../errors/creation';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { BeanFactoryUtils } from '../../factory/factory-utils';
import { AnnotationAwareOrderComparator } from '../../metadata/order';
import { Advice, Advisor, FRAMEWORK, type Pointcut, TargetSource } from '../api';
import { AopConfigException } from '../errors';
import { DefaultPointcutAdvisor } from '../support/advisors';
import { allInterfacesOf } from '../support/aop-utils';
import { EmptyTargetSource, SingletonTargetSource } from '../target/sources';
import { asAdvisor } from './adapters';
import { AdvisedSupport } from './advised';
import { createProxy, createProxyClass } from './aop-proxy';
import { ProxyConfig } from './config';
import { ProxyFactory } from './proxy-factory';

const INTERCEPTOR = 'org.aopalliance.intercept.Interceptor';

function asTargetSource(target: Value): TargetSource {
  return isA(target, TargetSource) ? target : new SingletonTargetSource(target);
}

/** A proxy of one bean, with advice that is named in its definition. */
export class ProxyFactoryBean extends AdvisedSupport {
  static override readonly javaName: string = `${FRAMEWORK}ProxyFactoryBean`;
  interceptorNames: string[] = [];
  targetName: string | null = null;
  autodetectInterfaces = true;
  singleton = true;
  beanClassLoader: Value = null;
  proxyClassLoader: Value = null;
  private factory: DefaultListableBeanFactory | null = null;
  private hasChain = false;
  private instance: Value = null;
  private freezes = false;
  /** The names of prototype advice, which each proxy gets anew, by the advisor that holds its place. */
  private readonly prototypes = new Map<Advisor, string>();

  setProxyInterfaces(types: readonly JClass[]): void {
    this.setInterfaces(types);
  }

  setFrozen(frozen: boolean): void {
    this.freezes = frozen;
  }

  /** A last name that is no advice names the target. */
  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
    const last = this.interceptorNames.at(-1);
    if (last === undefined || last.endsWith('*') || this.targetName !== null || this.hasTarget())
      return;
    const type = factory.getType(last);
    if (type?.isSubtypeOf(Advisor) || type?.isSubtypeOf(Advice)) return;
    this.targetName = last;
    this.interceptorNames = this.interceptorNames.slice(0, -1);
  }

  isSingleton(): boolean {
    return this.singleton;
  }

  getObject(): Value {
    this.initializeChain();
    if (!this.singleton) return this.newPrototype();
    if (this.instance === null) {
      this.targetSource = this.freshTargetSource();
      if (this.detectsInterfaces() && !this.getTargetClass())
        throw new FactoryBeanNotInitializedException('Cannot determine target class for proxy');
      this.instance = this.complete(this);
    }
    return this.instance;
  }

  getObjectType(): JClass | null {
    if (this.instance !== null) return classOf(this.instance);
    if (!this.getTargetClass() && this.getProxiedInterfaces().length === 0) return null;
    // Before its advice is known, so that the class may not be the one that the proxy gets.
    const probe = this.copy(this.targetSource, this.getAdvisors());
    return createProxyClass(probe);
  }

  private hasTarget(): boolean {
    return this.targetSource !== EmptyTargetSource.INSTANCE;
  }

  private detectsInterfaces(): boolean {
    return (
      this.autodetectInterfaces &&
      this.getProxiedInterfaces().length === 0 &&
      !this.isProxyTargetClass()
    );
  }

  private complete(config: AdvisedSupport): Value {
    const type = this.detectsInterfaces() ? config.getTargetClass() : null;
    if (type) config.setInterfaces(allInterfacesOf(type));
    config.frozen = this.freezes;
    return createProxy(config);
  }

  private copy(source: TargetSource, advisors: readonly Advisor[]): AdvisedSupport {
    const copy = new AdvisedSupport();
    copy.copyFrom(this);
    copy.setTargetSource(source);
    copy.setInterfaces(this.getProxiedInterfaces());
    copy.addAdvisors(advisors);
    return copy;
  }

  private newPrototype(): Value {
    const source = this.freshTargetSource();
    const advisors = this.getAdvisors().map((advisor) => {
      const name = this.prototypes.get(advisor);
      return name === undefined ? advisor : this.advisorOf(this.beans().getBean(name));
    });
    return this.complete(this.copy(source, advisors));
  }

  private freshTargetSource(): TargetSource {
    if (this.targetName === null) return this.targetSource;
    return asTargetSource(this.beans().getBean(this.targetName));
  }

  private initializeChain(): void {
    if (this.hasChain || this.interceptorNames.length === 0) return;
    const factory = this.beans();
    if (
      this.interceptorNames.at(-1)!.endsWith('*') &&
      this.targetName === null &&
      !this.hasTarget()
    )
      throw new AopConfigException('Target required after globals');
    for (const name of this.interceptorNames) {
      if (name.endsWith('*')) this.addGlobals(name.slice(0, -1));
      else if (this.singleton || factory.isSingleton(name))
        this.addAdvisor(this.advisorOf(factory.getBean(name)));
      else {
        const placeholder = new DefaultPointcutAdvisor();
        this.prototypes.set(placeholder, name);
        this.addAdvisor(placeholder);
      }
    }
    this.hasChain = true;
  }

  private addGlobals(prefix: string): void {
    const factory = this.beans();
    const beans = [Advisor, INTERCEPTOR]
      .flatMap((type) =>
        BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, classNamed(type)),
      )
      .filter((name) => name.startsWith(prefix))
      .map((name) => factory.getBean(name));
    for (const bean of AnnotationAwareOrderComparator.INSTANCE.sorted(beans))
      this.addAdvisor(this.advisorOf(bean));
  }

  private advisorOf(bean: Value): Advisor {
    try {
      return asAdvisor(bean);
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      throw new AopConfigException(
        `Unknown advisor type ${classOf(bean).toString()}; can only include Advisor or Advice type beans in interceptorNames chain except for last entry which may also be target instance or TargetSource`,
        error,
      );
    }
  }

  private beans(): DefaultListableBeanFactory {
    if (this.factory) return this.factory;
    throw new IllegalStateException(
      `No BeanFactory available anymore (probably due to serialization) - cannot resolve interceptor names [${this.interceptorNames.join(', ')}]`,
    );
  }
}

/** A proxy of one target, around an interceptor that a subclass makes. */
export abstract class AbstractSingletonProxyFactoryBean extends ProxyConfig {
  static override readonly javaName: string = `${FRAMEWORK}AbstractSingletonProxyFactoryBean`;
  target: Value = null;
  proxyInterfaces: readonly JClass[] | null = null;
  preInterceptors: readonly Value[] = [];
  postInterceptors: readonly Value[] = [];
  beanClassLoader: Value = null;
  proxyClassLoader: Value = null;
  private proxy: Value = null;

  protected abstract createMainInterceptor(): Advice | Advisor | Pointcut;

  protected postProcessProxyFactory(_factory: ProxyFactory): void {}

  afterPropertiesSet(): void {
    if (this.target === null) throw new IllegalArgumentException("Property 'target' is required");
    if (typeof this.target === 'string') {
      throw new IllegalArgumentException(
        "'target' needs to be a bean reference, not a bean name as value",
      );
    }
    const factory = new ProxyFactory();
    const chain = [...this.preInterceptors, this.createMainInterceptor(), ...this.postInterceptors];
    factory.addAdvisors(chain.map(asAdvisor));
    factory.copyFrom(this);
    factory.setTargetSource(asTargetSource(this.target));
    const type = this.isProxyTargetClass() ? null : factory.getTargetClass();
    factory.setInterfaces(this.proxyInterfaces ?? (type ? allInterfacesOf(type) : []));
    this.postProcessProxyFactory(factory);
    this.proxy = factory.getProxy();
  }

  getObject(): Value {
    if (this.proxy === null) throw new FactoryBeanNotInitializedException();
    return this.proxy;
  }

  getObjectType(): JClass | null {
    if (this.proxy !== null) return classOf(this.proxy);
    if (this.proxyInterfaces?.length === 1) return this.proxyInterfaces[0]!;
    return this.target === null ? null : asTargetSource(this.target).getTargetClass();
  }

  isSingleton(): boolean {
    return true;
  }
}

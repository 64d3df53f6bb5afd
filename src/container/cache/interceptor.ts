import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed } from '../../reflect/values';
import type { MethodInterceptor, MethodInvocation, Pointcut } from '../aop/api';
import { AopProxyUtils } from '../aop/framework/proxy-utils';
import { AbstractBeanFactoryPointcutAdvisor } from '../aop/support/advisors';
import { AopUtils } from '../aop/support/aop-utils';
import { StaticMethodMatcherPointcut } from '../aop/support/pointcuts';
import { NoSuchBeanDefinitionException, NoUniqueBeanDefinitionException } from '../errors/lookup';
import type { BeanLookups } from '../factory/lookups';
import { qualifiedBean, requiredBean, tryLookup } from '../infrastructure/lookup';
import { implementing, once } from '../infrastructure/objects';
import { CACHE, type CacheErrorHandler, type CacheResolver, type KeyGenerator } from './api';
import { Execution } from './execution';
import { SimpleKeyGenerator } from './keys';
import { type CachedCall, OperationContext } from './operation-context';
import {
  type CacheOperation,
  type CacheOperationSource,
  CompositeCacheOperationSource,
} from './operations';
import { SimpleCacheErrorHandler, SimpleCacheResolver } from './resolvers';

const INTERCEPTOR = `${CACHE}interceptor.`;
const MANAGER = `${CACHE}CacheManager`;

export interface CachingConfigurer {
  cacheManager(): Value;
  cacheResolver(): CacheResolver | null;
  keyGenerator(): KeyGenerator | null;
  errorHandler(): CacheErrorHandler | null;
}

export class CacheInterceptor implements MethodInterceptor {
  static readonly javaName: string = `${INTERCEPTOR}CacheInterceptor`;
  readonly label = 'caching';
  cacheOperationSource: CacheOperationSource | null = null;
  beanFactory: BeanLookups | null = null;
  /** Asked for each part when that is first needed. */
  configurer: () => CachingConfigurer | null = () => null;
  private generator = once(() => this.configurer()?.keyGenerator() ?? new SimpleKeyGenerator());
  private handler = once(() => this.configurer()?.errorHandler() ?? new SimpleCacheErrorHandler());
  private resolver: CacheResolver | null = null;
  private isReady = false;
  private readonly helpers = new Map<CacheOperation, [KeyGenerator, CacheResolver]>();

  setBeanFactory(factory: BeanLookups): void {
    this.beanFactory = factory;
  }

  setCacheOperationSources(sources: readonly CacheOperationSource[]): void {
    this.cacheOperationSource =
      sources.length > 1 ? new CompositeCacheOperationSource(sources) : (sources[0] ?? null);
  }

  getKeyGenerator(): KeyGenerator {
    return this.generator();
  }

  setKeyGenerator(generator: KeyGenerator): void {
    this.generator = () => generator;
  }

  getErrorHandler(): CacheErrorHandler {
    return this.handler();
  }

  setErrorHandler(handler: CacheErrorHandler): void {
    this.handler = () => handler;
  }

  getCacheResolver(): CacheResolver | null {
    this.resolver ??= this.configurer()?.cacheResolver() ?? null;
    const manager = this.resolver ? null : this.configurer()?.cacheManager();
    if (manager) this.setCacheManager(manager);
    return this.resolver;
  }

  setCacheResolver(resolver: CacheResolver | null): void {
    this.resolver = resolver;
  }

  setCacheManager(manager: Value): void {
    this.resolver = new SimpleCacheResolver(manager);
  }

  afterPropertiesSet(): void {
    if (this.cacheOperationSource) return;
    throw new IllegalStateException(
      "The 'cacheOperationSources' property is required: If there are no cacheable methods, then don't use a cache aspect.",
    );
  }

  /** Until now it lets every call through, so nothing is cached during `@PostConstruct`. */
  afterSingletonsInstantiated(): void {
    if (!this.getCacheResolver()) this.setCacheManager(this.onlyManager());
    this.isReady = true;
  }

  invoke(invocation: MethodInvocation): Value {
    const target = invocation.getThis();
    const targetClass = AopProxyUtils.ultimateTargetClass(target);
    const called = invocation.getMethod();
    const operations = this.isReady
      ? this.cacheOperationSource?.getCacheOperations(called, targetClass)
      : null;
    if (!operations?.length) return invocation.proceed();
    const call: CachedCall = {
      target,
      targetClass,
      method: called,
      specific: AopUtils.getMostSpecificMethod(called, targetClass),
      args: invocation.args,
      factory: this.beanFactory,
    };
    const contexts = operations.map(
      (each) => new OperationContext(each, call, ...this.helpersOf(each)),
    );
    return new Execution(contexts, called, () => invocation.proceed(), this.handler).run();
  }

  private helpersOf(operation: CacheOperation): [KeyGenerator, CacheResolver] {
    if (!this.helpers.has(operation)) {
      const named = (type: string, name: string) =>
        name ? qualifiedBean(this.beanFactory!, type, name) : null;
      const generator =
        named(`${INTERCEPTOR}KeyGenerator`, operation.keyGenerator) ?? this.generator();
      const manager = named(MANAGER, operation.cacheManager);
      const resolver = manager
        ? new SimpleCacheResolver(manager)
        : (named(`${INTERCEPTOR}CacheResolver`, operation.cacheResolver) ?? this.resolver);
      this.helpers.set(operation, [generator as KeyGenerator, resolver as CacheResolver]);
    }
    return this.helpers.get(operation)!;
  }

  private onlyManager(): Value {
    const factory = this.beanFactory;
    if (!factory)
      throw new IllegalStateException('CacheResolver or BeanFactory must be set on cache aspect');
    const found = tryLookup(() => requiredBean(factory, MANAGER));
    if (!(found instanceof NoSuchBeanDefinitionException)) return found;
    const type = ResolvableType.forClass(classNamed(MANAGER));
    if (found instanceof NoUniqueBeanDefinitionException) {
      const names = found.beanNamesFound;
      const detail = `no CacheResolver specified and expected single matching CacheManager but found ${names.length}: ${names.join(',')}`;
      throw new NoUniqueBeanDefinitionException(type, names, detail);
    }
    throw new NoSuchBeanDefinitionException(
      type,
      'no CacheResolver specified - register a CacheManager bean or remove the @EnableCaching annotation from your configuration.',
    );
  }
}

export class CacheOperationSourcePointcut extends StaticMethodMatcherPointcut {
  static override readonly javaName: string = `${INTERCEPTOR}CacheOperationSourcePointcut`;

  constructor(private readonly source: () => CacheOperationSource | null) {
    super();
    const matches = (type: JClass) =>
      !type.isSubtypeOf(MANAGER) && (source()?.isCandidateClass?.(type) ?? true);
    this.setClassFilter(implementing('org.springframework.aop.ClassFilter', { matches }));
  }

  override matches(method: JMethod, targetClass: JClass): boolean {
    return Boolean(this.source()?.getCacheOperations(method, targetClass)?.length);
  }
}

export class BeanFactoryCacheOperationSourceAdvisor extends AbstractBeanFactoryPointcutAdvisor {
  static override readonly javaName: string = `${INTERCEPTOR}BeanFactoryCacheOperationSourceAdvisor`;
  cacheOperationSource: CacheOperationSource | null = null;
  private readonly pointcut = new CacheOperationSourcePointcut(() => this.cacheOperationSource);

  getPointcut(): Pointcut {
    return this.pointcut;
  }
}

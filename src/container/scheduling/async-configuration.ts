import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import type { Advice, Pointcut } from '../aop/api';
import { AbstractBeanFactoryAwareAdvisingPostProcessor } from '../aop/autoproxy/advising-processor';
import { AbstractPointcutAdvisor } from '../aop/support/advisors';
import { AnnotationMatchingPointcut } from '../aop/support/annotation-pointcuts';
import { ComposablePointcut } from '../aop/support/pointcuts';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { enablingAnnotation, usesProxies } from '../infrastructure/enabling';
import { once, provided } from '../infrastructure/objects';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import type { AnnotationMetadata } from '../metadata/metadata';
import {
  AnnotationAsyncExecutionInterceptor,
  ASYNC,
  type AsyncDefaults,
  type AsyncUncaughtExceptionHandler,
} from './async-interceptor';
import { SCHEDULING } from './threads';

const ANNOTATION = `${SCHEDULING}annotation.`;
const ENABLE = `${ANNOTATION}EnableAsync`;

interface AsyncConfigurer {
  getAsyncExecutor(): Value;
  getAsyncUncaughtExceptionHandler(): AsyncUncaughtExceptionHandler | null;
}

export class AsyncAnnotationAdvisor extends AbstractPointcutAdvisor {
  static override readonly javaName: string = `${ANNOTATION}AsyncAnnotationAdvisor`;
  private readonly pointcut: Pointcut;

  constructor(
    private readonly interceptor: Advice,
    annotation: JClass,
  ) {
    super();
    this.pointcut = new ComposablePointcut(new AnnotationMatchingPointcut(annotation, true)).union(
      new AnnotationMatchingPointcut(null, annotation, true),
    );
  }

  getAdvice(): Advice {
    return this.interceptor;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }
}

/** Proxies beans after their initialisation only, which is why `@Async` breaks a cycle. */
export class AsyncAnnotationBeanPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  static override readonly javaName: string = `${ANNOTATION}AsyncAnnotationBeanPostProcessor`;
  /** The rest of the advice must run on the other thread. */
  override beforeExistingAdvisors = true;
  asyncAnnotationType: JClass | null = null;
  defaults: AsyncDefaults = { executor: () => null, exceptionHandler: () => null };

  setExecutor(executor: Value): void {
    this.defaults.executor = () => executor;
  }

  setExceptionHandler(handler: AsyncUncaughtExceptionHandler): void {
    this.defaults.exceptionHandler = () => handler;
  }

  override setBeanFactory(factory: DefaultListableBeanFactory): void {
    super.setBeanFactory(factory);
    const interceptor = new AnnotationAsyncExecutionInterceptor(factory, this.defaults);
    this.advisor = new AsyncAnnotationAdvisor(
      interceptor,
      this.asyncAnnotationType ?? classNamed(ASYNC),
    );
  }
}

export class AsyncConfigurationSelector {
  static readonly javaName: string = `${ANNOTATION}AsyncConfigurationSelector`;

  selectImports(importer: AnnotationMetadata): string[] {
    return usesProxies(importer, ENABLE)
      ? [ProxyAsyncConfiguration.javaName]
      : [`${SCHEDULING}aspectj.AspectJAsyncConfiguration`];
  }
}

export class ProxyAsyncConfiguration {
  static readonly javaName: string = `${ANNOTATION}ProxyAsyncConfiguration`;
  private enabling: MergedAnnotation | null = null;
  private configurer: () => AsyncConfigurer | null = () => null;

  setImportMetadata(importer: AnnotationMetadata): void {
    this.enabling = enablingAnnotation(importer, ENABLE);
  }

  setConfigurers(provider: Value): void {
    this.configurer = once(() => {
      const all = provided<AsyncConfigurer>(provider);
      if (all.length > 1) throw new IllegalStateException('Only one AsyncConfigurer may exist');
      return all[0] ?? null;
    });
  }

  asyncAdvisor(): AsyncAnnotationBeanPostProcessor {
    const { enabling } = this;
    if (!enabling)
      throw new IllegalStateException('@EnableAsync annotation metadata was not injected');
    const processor = new AsyncAnnotationBeanPostProcessor();
    processor.defaults = {
      executor: () => this.configurer()?.getAsyncExecutor(),
      exceptionHandler: () => this.configurer()?.getAsyncUncaughtExceptionHandler() ?? null,
    };
    if (enabling.hasNonDefaultValue('annotation'))
      processor.asyncAnnotationType = enabling.getClass('annotation');
    if (enabling.getBoolean('proxyTargetClass')) processor.setProxyTargetClass(true);
    processor.setOrder(enabling.getInt('order'));
    return processor;
  }
}

import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import { allMethods } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { classOf, isA } from '../../reflect/values';
import { withFault } from '../../trace/faults';
import { thrownAt } from '../../trace/tracer';
import { AOP_INFRASTRUCTURE_BEAN } from '../aop/api';
import { AopProxyUtils } from '../aop/framework/proxy-utils';
import { AopUtils } from '../aop/support/aop-utils';
import { LOWEST_PRECEDENCE } from '../api/ordered';
import type { StringValueResolver } from '../api/values';
import {
  type ApplicationEvent,
  ContextClosedEvent,
  ContextRefreshedEvent,
} from '../context/events';
import { methodFact, withBadMethod } from '../errors/facts';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { hasSource } from '../infrastructure/method-metadata';
import { type MergedAnnotation, MergedAnnotations } from '../metadata/merged-annotations';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { TaskSchedulerRouter } from './router';
import { taskOf } from './scheduled-annotation';
import { ScheduledMethodRunnable, type ScheduledTask, ScheduledTaskRegistrar } from './tasks';
import { SCHEDULING } from './threads';

const ANNOTATION = `${SCHEDULING}annotation.`;

interface SchedulingConfigurer {
  configureTasks(registrar: ScheduledTaskRegistrar): void;
}

/** Collects `@Scheduled` methods as beans are made, and starts them when the refresh is over. */
export class ScheduledAnnotationBeanPostProcessor {
  static readonly javaName: string = `${ANNOTATION}ScheduledAnnotationBeanPostProcessor`;
  scheduler: Value = null;
  private resolver: StringValueResolver | null = null;
  private beanName: string | null = null;
  private factory!: DefaultListableBeanFactory;
  private context: Value = null;
  private router: TaskSchedulerRouter | null = null;
  private readonly tasks = new Map<Value, ScheduledTask[]>();

  constructor(private readonly registrar = new ScheduledTaskRegistrar()) {}

  getOrder(): number {
    return LOWEST_PRECEDENCE;
  }

  setEmbeddedValueResolver(resolver: StringValueResolver): void {
    this.resolver = resolver;
  }

  setBeanName(name: string): void {
    this.beanName = name;
  }

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  setApplicationContext(context: Value): void {
    this.context = context;
  }

  postProcessMergedBeanDefinition(): void {}

  postProcessAfterInitialization(bean: Value): Value {
    const type = AopProxyUtils.ultimateTargetClass(bean);
    if (isA(bean, AOP_INFRASTRUCTURE_BEAN) || !hasSource(type)) return bean;
    for (const method of allMethods(type).filter((each) => each.at)) {
      const annotations = MergedAnnotations.from(method, 'TYPE_HIERARCHY').all(
        `${ANNOTATION}Scheduled`,
      );
      for (const annotation of annotations.filter(
        (each) => each.aggregateIndex === annotations[0]!.aggregateIndex,
      ))
        this.register(annotation, method, bean);
    }
    return bean;
  }

  afterSingletonsInstantiated(): void {
    if (this.context === null) this.startTasks();
  }

  onApplicationEvent(event: ApplicationEvent): void {
    if (event.source !== this.context) return;
    if (event instanceof ContextRefreshedEvent) this.startTasks();
    if (event instanceof ContextClosedEvent) this.cancelTasksOfUnmanagedBeans();
  }

  getScheduledTasks(): Set<ScheduledTask> {
    return new Set([...[...this.tasks.values()].flat(), ...this.registrar.getScheduledTasks()]);
  }

  requiresDestruction(bean: Value): boolean {
    return this.tasks.has(bean);
  }

  postProcessBeforeDestruction(bean: Value): void {
    for (const task of this.tasks.get(bean) ?? []) task.cancel(false);
    this.tasks.delete(bean);
  }

  destroy(): void {
    this.tasks.clear();
    this.registrar.destroy();
    this.router?.destroy();
  }

  private cancelTasksOfUnmanagedBeans(): void {
    const { singletons } = this.factory.parts;
    const managed = new Set(singletons.names().map((name) => singletons.peek(name)));
    for (const bean of this.tasks.keys())
      if (!managed.has(bean)) this.postProcessBeforeDestruction(bean);
  }

  private register(annotation: MergedAnnotation, method: JMethod, bean: Value): void {
    const refuse = (problem: string) => thrownAt(new IllegalStateException(problem), annotation.at);
    if (method.parameters.length > 0) {
      throw withBadMethod(
        refuse(
          `Could not create recurring task for @Scheduled method '${method.name}': Only no-arg methods may be annotated with @Scheduled`,
        ),
        'scheduledWithParameters',
        method,
      );
    }
    const invocable = AopUtils.selectInvocableMethod(method, classOf(bean));
    const runnable = new ScheduledMethodRunnable(
      bean,
      invocable,
      annotation.getString('scheduler'),
    );
    try {
      const task = taskOf(
        annotation,
        runnable,
        (text) => (text && this.resolver?.resolveStringValue(text)) ?? text,
      );
      this.tasks.set(bean, [
        ...(this.tasks.get(bean) ?? []),
        ...(task ? [this.registrar.schedule(task)] : []),
      ]);
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      const [problem, cron] = [error.getMessage() ?? '', annotation.getString('cron')];
      throw withFault(
        refuse(`Encountered invalid @Scheduled method '${method.name}': ${problem}`),
        { kind: 'badSchedule', method: methodFact(method), problem, cron },
      );
    }
  }

  private startTasks(): void {
    const { registrar, factory } = this;
    this.router = new TaskSchedulerRouter(factory, this.beanName);
    registrar.setScheduler(this.scheduler ?? this.router);
    const configurers = [
      ...factory.parts.finder.beans(`${ANNOTATION}SchedulingConfigurer`).values(),
    ];
    for (const each of AnnotationAwareOrderComparator.INSTANCE.sorted(
      configurers as SchedulingConfigurer[],
    ))
      each.configureTasks(registrar);
    registrar.afterPropertiesSet();
  }
}

export class SchedulingConfiguration {
  static readonly javaName: string = `${ANNOTATION}SchedulingConfiguration`;

  scheduledAnnotationProcessor(): ScheduledAnnotationBeanPostProcessor {
    return new ScheduledAnnotationBeanPostProcessor();
  }
}

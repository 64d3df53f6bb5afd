import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { qualifiedBean, tryLookup } from '../infrastructure/lookup';
import { once } from '../infrastructure/objects';
import type { ScheduledPool } from './pools';
import {
  ConcurrentTaskScheduler,
  singleThreadPool,
  type TaskScheduler,
  type Timing,
} from './schedulers';
import { asScheduler, ScheduledMethodRunnable } from './tasks';
import { CONCURRENT, SCHEDULING } from './threads';

const SCHEDULER = `${SCHEDULING}TaskScheduler`;
const DEFAULT_NAME = 'taskScheduler';

/** Finds the scheduler for each task: the one it names, the context's own, or a thread made for the purpose. */
export class TaskSchedulerRouter implements TaskScheduler {
  static readonly javaName: string = `${SCHEDULING}config.TaskSchedulerRouter`;
  private ownPool: ScheduledPool | null = null;
  private readonly defaultScheduler = once(() => {
    const bean = this.beanOf(SCHEDULER) ?? this.beanOf(`${CONCURRENT}ScheduledExecutorService`);
    return bean
      ? asScheduler(bean)
      : new ConcurrentTaskScheduler((this.ownPool = singleThreadPool()));
  });

  constructor(
    private readonly factory: DefaultListableBeanFactory,
    private readonly owner: string | null,
  ) {}

  schedule(task: Runnable, when: Value) {
    return this.schedulerFor(task).schedule(task, when);
  }

  scheduleAtFixedRate(task: Runnable, ...timing: Timing) {
    return this.schedulerFor(task).scheduleAtFixedRate(task, ...timing);
  }

  scheduleWithFixedDelay(task: Runnable, ...timing: Timing) {
    return this.schedulerFor(task).scheduleWithFixedDelay(task, ...timing);
  }

  destroy(): void {
    this.ownPool?.shutdownNow();
  }

  private schedulerFor(task: Runnable): TaskScheduler {
    const qualifier =
      task instanceof ScheduledMethodRunnable && this.factory.resolveEmbeddedValue(task.qualifier);
    if (!qualifier) return this.defaultScheduler();
    const type = this.factory.containsBean(qualifier) ? 'java.lang.Object' : SCHEDULER;
    return asScheduler(qualifiedBean(this.factory, type, qualifier));
  }

  /** The only one, or of several the one with the usual name. It must outlive the tasks' owner. */
  private beanOf(typeName: string): Value {
    const { factory, owner } = this;
    const type = classNamed(typeName);
    let found = tryLookup(() => factory.getBean(type));
    if (found instanceof NoSuchBeanDefinitionException) {
      if (found.getNumberOfBeansFound() < 2 || !factory.containsBean(DEFAULT_NAME)) return null;
      found = factory.getBean(DEFAULT_NAME, type);
    }
    const name = factory
      .getBeanNamesForType(type)
      .find((each) => factory.containsSingleton(each) && factory.getBean(each) === found);
    if (name !== undefined && owner !== null) factory.registerDependentBean(name, owner);
    return found;
  }
}

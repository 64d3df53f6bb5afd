import { NoSuchMethodException } from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { clock, MILLISECOND } from '../../reflect/threads/clock';
import { classOf, isA } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import { hasNoCode } from '../infrastructure/objects';
import { hasUnseenValue } from '../io/unseen-values';
import type { ScheduledPool } from './pools';
import { ConcurrentTaskScheduler, singleThreadPool, type TaskScheduler } from './schedulers';
import {
  type Cancellable,
  duration,
  durationNanos,
  instant,
  mayBeUnseen,
  SCHEDULING,
} from './threads';
import { CronTrigger, type Trigger } from './triggers';

const CONFIG = `${SCHEDULING}config.`;

export class ScheduledMethodRunnable implements Runnable {
  static readonly javaName: string = `${SCHEDULING}support.ScheduledMethodRunnable`;
  readonly method: JMethod;

  /** `qualifier` names the scheduler that it wants. */
  constructor(
    readonly target: Value,
    method: JMethod | string,
    readonly qualifier: string | null = null,
  ) {
    const found =
      typeof method === 'string'
        ? methodsNamed(classOf(target), method, { args: [] }).find(
            (each) => each.isPublic && each.parameters.length === 0,
          )
        : method;
    if (!found) throw new NoSuchMethodException(`${classOf(target).name}.${method as string}()`);
    this.method = found;
  }

  run(): void {
    this.method.invoke(this.target, []);
  }

  toString(): string {
    return `${this.method.declaringClass.name}.${this.method.name}`;
  }
}

/** A Runnable, with when it is to run. */
export abstract class Task {
  static readonly javaName: string = `${CONFIG}Task`;

  constructor(readonly runnable: Runnable) {}

  abstract startOn(scheduler: TaskScheduler): Cancellable | null;

  toString(): string {
    return runtime().show(this.runnable);
  }
}

export class TriggerTask extends Task {
  static override readonly javaName: string = `${CONFIG}TriggerTask`;

  /** With no trigger, its times are in a file that was not given, and it never runs. */
  constructor(
    runnable: Runnable,
    readonly trigger: Trigger | null,
  ) {
    super(runnable);
  }

  startOn(scheduler: TaskScheduler): Cancellable | null {
    return this.trigger && scheduler.schedule(this.runnable, this.trigger);
  }
}

export class CronTask extends TriggerTask {
  static override readonly javaName: string = `${CONFIG}CronTask`;
  readonly expression: string;

  constructor(runnable: Runnable, cron: string | CronTrigger) {
    super(
      runnable,
      typeof cron !== 'string' ? cron : hasUnseenValue(cron) ? null : new CronTrigger(cron),
    );
    this.expression = cron.toString();
  }
}

/** A `Duration`, or milliseconds. */
function nanosOf(amount: Value): bigint {
  return typeof amount === 'bigint' ? amount * MILLISECOND : durationNanos(amount);
}

export class OneTimeTask extends Task {
  static override readonly javaName: string = `${CONFIG}OneTimeTask`;

  constructor(
    runnable: Runnable,
    private readonly delay: Value,
  ) {
    super(runnable);
  }

  startOn(scheduler: TaskScheduler): Cancellable | null {
    return scheduler.schedule(this.runnable, instant(clock().epochNanos() + nanosOf(this.delay)));
  }
}

export class IntervalTask extends Task {
  static override readonly javaName: string = `${CONFIG}IntervalTask`;

  constructor(
    runnable: Runnable,
    private readonly period: Value,
    private readonly delay: Value = 0n,
  ) {
    super(runnable);
  }

  getIntervalDuration(): Value {
    return duration(nanosOf(this.period));
  }

  getInitialDelayDuration(): Value {
    return duration(nanosOf(this.delay));
  }

  as(Kind: typeof IntervalTask): IntervalTask {
    return new Kind(this.runnable, this.period, this.delay);
  }

  startOn(scheduler: TaskScheduler): Cancellable | null {
    if (mayBeUnseen(nanosOf(this.period))) return null;
    const how = this instanceof FixedDelayTask ? 'scheduleWithFixedDelay' : 'scheduleAtFixedRate';
    const delay = nanosOf(this.delay);
    const period = this.getIntervalDuration();
    return delay > 0n
      ? scheduler[how](this.runnable, instant(clock().epochNanos() + delay), period)
      : scheduler[how](this.runnable, period);
  }
}

export class FixedRateTask extends IntervalTask {
  static override readonly javaName: string = `${CONFIG}FixedRateTask`;
}

export class FixedDelayTask extends IntervalTask {
  static override readonly javaName: string = `${CONFIG}FixedDelayTask`;
}

export class ScheduledTask {
  static readonly javaName: string = `${CONFIG}ScheduledTask`;
  future: Cancellable | null = null;

  constructor(readonly task: Task) {}

  cancel(mayInterrupt = true): void {
    // A scheduler that is only assumed gives a future that is only assumed.
    if (this.future && !runtime().isUnknown(this.future)) this.future.cancel(mayInterrupt);
  }

  toString(): string {
    return this.task.toString();
  }
}

/** The order in which waiting tasks are started. */
const KINDS = [TriggerTask, CronTask, FixedRateTask, FixedDelayTask, OneTimeTask];

/** Collects tasks until there is a scheduler for them. */
export class ScheduledTaskRegistrar {
  static readonly javaName: string = `${CONFIG}ScheduledTaskRegistrar`;
  taskScheduler: TaskScheduler | null = null;
  private ownPool: ScheduledPool | null = null;
  private readonly waiting: ScheduledTask[] = [];
  private readonly started = new Set<ScheduledTask>();

  getScheduler(): TaskScheduler | null {
    return this.taskScheduler;
  }

  setScheduler(scheduler: Value): void {
    this.taskScheduler = asScheduler(scheduler);
  }

  setTriggerTasksList(tasks: readonly Task[]): void {
    for (const task of tasks) this.add(task);
  }

  setCronTasksList(tasks: readonly Task[]): void {
    for (const task of tasks) this.add(task);
  }

  setFixedRateTasksList(tasks: readonly IntervalTask[]): void {
    for (const task of tasks) this.addFixedRateTask(task);
  }

  setFixedDelayTasksList(tasks: readonly IntervalTask[]): void {
    for (const task of tasks) this.addFixedDelayTask(task);
  }

  addTriggerTask(task: Runnable | Task, trigger?: Trigger): void {
    this.add(task instanceof Task ? task : new TriggerTask(task, trigger!));
  }

  addCronTask(task: Runnable | Task, cron?: string): void {
    if (cron !== '-') this.add(task instanceof Task ? task : new CronTask(task, cron!));
  }

  addFixedRateTask(task: Runnable | IntervalTask, period?: Value): void {
    this.add(
      task instanceof IntervalTask ? task.as(FixedRateTask) : new FixedRateTask(task, period),
    );
  }

  addFixedDelayTask(task: Runnable | IntervalTask, period?: Value): void {
    this.add(
      task instanceof IntervalTask ? task.as(FixedDelayTask) : new FixedDelayTask(task, period),
    );
  }

  addOneTimeTask(task: Runnable | Task, delay?: Value): void {
    this.add(task instanceof Task ? task : new OneTimeTask(task, delay));
  }

  /** Starts it now if there is a scheduler. */
  schedule(task: Task): ScheduledTask {
    return this.taskScheduler ? this.start(new ScheduledTask(task)) : this.add(task);
  }

  hasTasks(): boolean {
    return this.waiting.length + this.started.size > 0;
  }

  afterPropertiesSet(): void {
    this.scheduleTasks();
  }

  getScheduledTasks(): Set<ScheduledTask> {
    return new Set(this.started);
  }

  destroy(): void {
    for (const task of this.started) task.cancel(false);
    this.ownPool?.shutdownNow();
  }

  protected scheduleTasks(): void {
    this.taskScheduler ??= new ConcurrentTaskScheduler((this.ownPool = singleThreadPool()));
    const rank = ({ task }: ScheduledTask) => KINDS.findLastIndex((Kind) => task instanceof Kind);
    for (const task of this.waiting.splice(0).sort((a, b) => rank(a) - rank(b))) this.start(task);
  }

  private add(task: Task): ScheduledTask {
    const scheduled = new ScheduledTask(task);
    this.waiting.push(scheduled);
    return scheduled;
  }

  private start(scheduled: ScheduledTask): ScheduledTask {
    scheduled.future = scheduled.task.startOn(this.taskScheduler!);
    this.started.add(scheduled);
    return scheduled;
  }
}

/** What `<task:scheduled-tasks>` defines. */
export class ContextLifecycleScheduledTaskRegistrar extends ScheduledTaskRegistrar {
  static override readonly javaName: string = `${CONFIG}ContextLifecycleScheduledTaskRegistrar`;

  override afterPropertiesSet(): void {}

  afterSingletonsInstantiated(): void {
    this.scheduleTasks();
  }
}

/** From a `TaskScheduler` or a `ScheduledExecutorService`. One of an unseen class gets a thread of ours. */
export function asScheduler(scheduler: Value): TaskScheduler {
  if (hasNoCode(scheduler)) return new ConcurrentTaskScheduler();
  if (isA<TaskScheduler>(scheduler, `${SCHEDULING}TaskScheduler`)) return scheduler;
  return new ConcurrentTaskScheduler(scheduler as ScheduledPool);
}

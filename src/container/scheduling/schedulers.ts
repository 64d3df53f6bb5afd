import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { clock } from '../../reflect/threads/clock';
import type { Job } from '../../reflect/threads/scheduler';
import { Strand } from '../../reflect/threads/strand';
import { caught, type Throwable } from '../../reflect/throwable';
import { classNamed, isA } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import { log } from '../factory/log';
import { hasJdk } from '../infrastructure/objects';
import { ask, call, callStatic, construct } from '../io/jdk';
import {
  CustomizableThreadFactory,
  offering,
  submitTo,
  type TaskDecorator,
  TaskExecutorAdapter,
} from './executors';
import { ExecutorConfigurationSupport } from './pool-support';
import { PlainPool, type ScheduledPool } from './pools';
import {
  type Cancellable,
  CONCURRENT,
  durationNanos,
  type Executor,
  instant,
  instantNanos,
  nanoseconds,
  runnable,
  SCHEDULING,
  type ThreadFactory,
  threads,
} from './threads';
import { SimpleTriggerContext, type Trigger } from './triggers';

/** A period, with or without the time of the first run before it. */
export type Timing = [period: Value] | [start: Value, period: Value];

export interface TaskScheduler {
  schedule(task: Runnable, when: Value): Cancellable | null;
  scheduleAtFixedRate(task: Runnable, ...timing: Timing): Cancellable;
  scheduleWithFixedDelay(task: Runnable, ...timing: Timing): Cancellable;
}

interface Settings {
  readonly errorHandler: { handleError(failure: Throwable): void } | null;
  readonly taskDecorator: TaskDecorator | null;
}

/** Asks its trigger for the next time after each run. */
class TriggeredTask implements Cancellable {
  readonly [CLASS] = classNamed(`${CONCURRENT}RunnableScheduledFuture`);
  private readonly context = new SimpleTriggerContext();
  private readonly alarms = new Strand('scheduler');
  private alarm: Job | null = null;
  private cancelled = false;

  constructor(
    private readonly pool: ScheduledPool,
    private readonly task: Runnable,
    private readonly trigger: Trigger,
  ) {}

  /** Returns false if the trigger has no further time. */
  arm(): boolean {
    const due = this.trigger.nextExecution(this.context);
    this.alarm = null;
    if (due == null) return false;
    this.pool.prestartCoreThread?.();
    const ring = () =>
      this.pool.isShutdown() || this.pool.execute(runnable(() => this.runOnce(due)));
    // As a periodic job, it does not keep the run going once `main` has ended.
    this.alarm = threads().start(
      this.alarms,
      ring,
      instantNanos(due) - clock().epochNanos(),
      'periodic',
    );
    return true;
  }

  cancel(): boolean {
    if (this.isDone()) return false;
    threads().cancel(this.alarm!);
    return (this.cancelled = true);
  }

  isCancelled(): boolean {
    return this.cancelled;
  }

  isDone(): boolean {
    return this.cancelled || this.alarm === null;
  }

  private runOnce(due: Value): void {
    const started = instant(clock().epochNanos());
    this.task.run();
    this.context.update(due, started, instant(clock().epochNanos()));
    threads().effect(() => this.cancelled || this.pool.isShutdown() || this.arm());
  }
}

/** A `TaskScheduler` on a pool. A repeating task that fails is logged, and goes on repeating. */
class PoolScheduler implements TaskScheduler {
  constructor(
    private readonly pool: ScheduledPool,
    private readonly settings: Settings,
  ) {}

  schedule(task: Runnable, when: Value): Cancellable | null {
    const { pool } = this;
    if (isA<Trigger>(when, `${SCHEDULING}Trigger`)) {
      const triggered = new TriggeredTask(pool, this.guarded(task, true), when);
      return triggered.arm() ? triggered : null;
    }
    return offering(pool, task, () =>
      pool.schedule(this.guarded(task, false), until(when), nanoseconds()),
    );
  }

  scheduleAtFixedRate(task: Runnable, ...timing: Timing): Cancellable {
    return this.repeat('scheduleAtFixedRate', task, timing);
  }

  scheduleWithFixedDelay(task: Runnable, ...timing: Timing): Cancellable {
    return this.repeat('scheduleWithFixedDelay', task, timing);
  }

  guarded(task: Runnable, repeats: boolean): Runnable {
    const { errorHandler, taskDecorator } = this.settings;
    const guarded = runnable(() => {
      try {
        task.run();
      } catch (error) {
        if (errorHandler) return errorHandler.handleError(caught(error));
        log('SEVERE', 'Unexpected error occurred in scheduled task', caught(error));
        if (!repeats) throw error;
      }
    });
    return taskDecorator?.decorate(guarded) ?? guarded;
  }

  private repeat(
    how: 'scheduleAtFixedRate' | 'scheduleWithFixedDelay',
    task: Runnable,
    timing: Timing,
  ) {
    const { pool } = this;
    const delay = timing.length === 2 ? until(timing[0]) : 0n;
    const period = durationNanos(timing.at(-1));
    return offering(pool, task, () =>
      pool[how](this.guarded(task, true), delay, period, nanoseconds()),
    );
  }
}

function until(time: Value): bigint {
  return instantNanos(time) - clock().epochNanos();
}

export function singleThreadPool(): ScheduledPool {
  if (!hasJdk()) return new PlainPool(new CustomizableThreadFactory('pool-1-thread-'));
  return callStatic(
    `${CONCURRENT}Executors`,
    'newSingleThreadScheduledExecutor()',
  ) as ScheduledPool;
}

export class ThreadPoolTaskScheduler
  extends ExecutorConfigurationSupport
  implements TaskScheduler, Settings
{
  static override readonly javaName: string = `${SCHEDULING}concurrent.ThreadPoolTaskScheduler`;
  errorHandler: Settings['errorHandler'] = null;
  taskDecorator: TaskDecorator | null = null;
  removeOnCancelPolicy = false;
  continueExistingPeriodicTasksAfterShutdownPolicy = false;
  executeExistingDelayedTasksAfterShutdownPolicy = true;
  private size = 1;

  setPoolSize(size: number): void {
    if (this.pool && hasJdk()) call(this.pool, 'setCorePoolSize(int)', size);
    this.size = size;
  }

  getPoolSize(): number {
    return this.pool && hasJdk() ? (ask(this.pool, 'getPoolSize()') as number) : this.size;
  }

  getActiveCount(): number {
    return this.pool?.getActiveCount?.() ?? 0;
  }

  getScheduledExecutor(): ScheduledPool {
    return this.initializedPool() as ScheduledPool;
  }

  getScheduledThreadPoolExecutor(): ScheduledPool {
    return this.getScheduledExecutor();
  }

  execute(task: Runnable): void {
    const pool = this.getScheduledExecutor();
    offering(pool, task, () => pool.execute(this.onPool().guarded(task, false)));
  }

  submit(task: Value): Value {
    return submitTo(this, task);
  }

  schedule(task: Runnable, when: Value): Cancellable | null {
    return this.onPool().schedule(task, when);
  }

  scheduleAtFixedRate(task: Runnable, ...timing: Timing): Cancellable {
    return this.onPool().scheduleAtFixedRate(task, ...timing);
  }

  scheduleWithFixedDelay(task: Runnable, ...timing: Timing): Cancellable {
    return this.onPool().scheduleWithFixedDelay(task, ...timing);
  }

  protected initializeExecutor(factory: ThreadFactory, onRejection: Value): ScheduledPool {
    const type = `${CONCURRENT}ScheduledThreadPoolExecutor`;
    const pool = construct(
      type,
      'int,ThreadFactory,RejectedExecutionHandler',
      this.size,
      factory,
      onRejection,
    );
    call(
      pool,
      'setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean)',
      this.executeExistingDelayedTasksAfterShutdownPolicy,
    );
    return pool as ScheduledPool;
  }

  private onPool(): PoolScheduler {
    return new PoolScheduler(this.getScheduledExecutor(), this);
  }
}

export class ConcurrentTaskExecutor extends TaskExecutorAdapter {
  static override readonly javaName: string = `${SCHEDULING}concurrent.ConcurrentTaskExecutor`;

  constructor(executor: Executor | null = null) {
    super(executor ?? singleThreadPool());
  }
}

export class ConcurrentTaskScheduler
  extends ConcurrentTaskExecutor
  implements TaskScheduler, Settings
{
  static override readonly javaName: string = `${SCHEDULING}concurrent.ConcurrentTaskScheduler`;
  errorHandler: Settings['errorHandler'] = null;
  scheduledExecutor: ScheduledPool;

  constructor(executor: Executor | null = null, scheduled?: ScheduledPool) {
    super(executor);
    this.scheduledExecutor = scheduled ?? (this.concurrentExecutor as ScheduledPool);
  }

  schedule(task: Runnable, when: Value): Cancellable | null {
    return this.onPool().schedule(task, when);
  }

  scheduleAtFixedRate(task: Runnable, ...timing: Timing): Cancellable {
    return this.onPool().scheduleAtFixedRate(task, ...timing);
  }

  scheduleWithFixedDelay(task: Runnable, ...timing: Timing): Cancellable {
    return this.onPool().scheduleWithFixedDelay(task, ...timing);
  }

  private onPool(): PoolScheduler {
    return new PoolScheduler(this.scheduledExecutor, this);
  }
}

import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import type { Job } from '../../../reflect/threads/scheduler';
import { Strand } from '../../../reflect/threads/strand';
import { classNamed } from '../../../reflect/values';
import type { Runnable } from '../../values/functional';
import { LinkedBlockingQueue } from './blocking-queues';
import { FutureTask, SETTLED } from './future';
import { ALL_DAEMONS, DELAYED, ENQUEUE, ThreadPoolExecutor, TIDY } from './thread-pool';
import { inNanos, inUnit, timeUnit, type TimeUnit } from './time-unit';
import { checkArgument, threads } from './waiting';

/** Gives the time of the next run, from that of the one that has just ended. */
type Repeat = (last: bigint) => bigint;

class ScheduledTask extends FutureTask {
  readonly [CLASS] = classNamed('java.util.concurrent.RunnableScheduledFuture');
  private due = 0n;
  private alarm: Job | undefined;

  constructor(
    private readonly pool: ScheduledThreadPoolExecutor,
    task: Value,
    result: Value,
    private readonly repeat?: Repeat,
  ) {
    super(task, result);
  }

  arm(due: bigint): void {
    const { pool } = this;
    this.due = due;
    pool[DELAYED].add(this);
    const ring = () => pool[DELAYED].delete(this) && pool[ENQUEUE](this);
    const kind = this.repeat ? 'periodic' : 'task';
    this.alarm = threads().start(pool[ALARMS], ring, due - threads().now, kind);
  }

  disarm(): void {
    if (this.alarm) threads().cancel(this.alarm);
  }

  override run(): void {
    const { repeat, pool } = this;
    if (!repeat) return super.run();
    if (!this.runAndReset()) return;
    threads().effect(() => {
      if (pool.isShutdown()) this.cancel(false);
      if (!this[SETTLED]) this.arm(repeat(this.due));
    });
  }

  override cancel(mayInterrupt: boolean): boolean {
    this.disarm();
    if (this.pool[DELAYED].delete(this)) this.pool[TIDY]();
    return super.cancel(mayInterrupt);
  }

  isPeriodic(): boolean {
    return this.repeat !== undefined;
  }

  getDelay(unit: TimeUnit): bigint {
    // Some time has always passed since the task was scheduled.
    return inUnit(this.due - threads().now - 1n, unit);
  }

  compareTo(other: ScheduledTask): number {
    return Math.sign(Number(this.due - other.due));
  }
}

const ALARMS = Symbol('alarms');

export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor {
  static override readonly javaName: string = 'java.util.concurrent.ScheduledThreadPoolExecutor';
  /** Hands due tasks to the workers. It runs none of the program's code. */
  readonly [ALARMS] = new Strand('scheduler');
  removeOnCancelPolicy = false;
  executeExistingDelayedTasksAfterShutdownPolicy = true;
  continueExistingPeriodicTasksAfterShutdownPolicy = false;

  constructor(core: number, ...rest: Value[]) {
    super(core, 2 ** 31 - 1, 10n, timeUnit('MILLISECONDS'), new LinkedBlockingQueue(), ...rest);
  }

  override execute(task: Runnable): void {
    this.#accept(new ScheduledTask(this, task, null), 0n);
  }

  override submit(task: Value, result?: Value): FutureTask {
    return this.#accept(new ScheduledTask(this, task, result), 0n);
  }

  schedule(task: Value, delay: bigint, unit: TimeUnit): FutureTask {
    return this.#accept(new ScheduledTask(this, task, undefined), inNanos(delay, unit));
  }

  scheduleAtFixedRate(task: Value, delay: bigint, period: bigint, unit: TimeUnit): FutureTask {
    checkArgument(period > 0n);
    const repeat: Repeat = (last) => last + inNanos(period, unit);
    return this.#accept(new ScheduledTask(this, task, null, repeat), inNanos(delay, unit));
  }

  scheduleWithFixedDelay(task: Value, delay: bigint, pause: bigint, unit: TimeUnit): FutureTask {
    checkArgument(pause > 0n);
    const repeat = () => threads().now + inNanos(pause, unit);
    return this.#accept(new ScheduledTask(this, task, null, repeat), inNanos(delay, unit));
  }

  override shutdown(): void {
    for (const task of this[DELAYED] as Set<ScheduledTask>) {
      if (task.isPeriodic() || !this.executeExistingDelayedTasksAfterShutdownPolicy)
        task.cancel(false);
    }
    super.shutdown();
  }

  override shutdownNow(): Value {
    for (const task of this[DELAYED] as Set<ScheduledTask>) task.disarm();
    return super.shutdownNow();
  }

  #accept(task: ScheduledTask, delay: bigint): ScheduledTask {
    if (this.isShutdown()) {
      this.getRejectedExecutionHandler().rejectedExecution(task, this);
      return task;
    }
    this.prestartCoreThread();
    this[ALARMS].daemon = this[ALL_DAEMONS];
    task.arm(threads().now + (delay > 0n ? delay : 0n));
    return task;
  }
}

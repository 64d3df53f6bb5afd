import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { collectionOf, elementsOf } from '../../../reflect/values';
import { lambda, type Runnable } from '../../values/functional';
import { callJava } from '../../values/objects';
import { required } from '../reflect/arguments';
import { LinkedBlockingQueue } from './blocking-queues';
import { AbstractExecutorService, TERMINATED } from './executor-service';
import { attempt, callableOf, FutureTask, SETTLED, type Future } from './future';
import { JThread } from './thread';
import { threadFactory } from './thread-builder';
import { ENQUEUE, IDLE, ThreadPoolExecutor } from './thread-pool';
import { inNanos, timeUnit, type TimeUnit } from './time-unit';
import { block, checkArgument, threads } from './waiting';

/** As on a machine with eight processors. */
const COMMON_PARALLELISM = 7;
const pools = perRun(() => ({ count: 0 }));
const common = perRun(() => new ForkJoinPool(COMMON_PARALLELISM, COMMON));
const COMMON = Symbol('common');
const TASK = Symbol('task');

export class ForkJoinTask implements Future {
  static readonly javaName: string = 'java.util.concurrent.ForkJoinTask';
  readonly [TASK]: FutureTask;

  /** With no arguments, it is the program's RecursiveTask or RecursiveAction. */
  constructor(task?: Value, result?: Value) {
    const compute = lambda('java.util.concurrent.Callable', () => callJava(this, 'compute'));
    this[TASK] = new FutureTask(callableOf(task ?? compute, result));
  }

  static adapt(task: Value, result?: Value): ForkJoinTask {
    return new ForkJoinTask(required(task), result);
  }

  static invokeAll(...given: Value[]): Value {
    const tasks = (given.length === 1 ? elementsOf(given[0])! : given) as ForkJoinTask[];
    for (const task of tasks) task.invoke();
    return given[0];
  }

  fork(): this {
    common().execute(this);
    return this;
  }

  invoke(): Value {
    this[TASK].run();
    return this.join();
  }

  join(): Value {
    // A worker that joins a task which has not started runs it itself.
    if (threads().current.name.startsWith('ForkJoinPool')) this[TASK].run();
    const { value, error } = attempt(() => this.get());
    if (error) throw error.getCause() ?? error;
    return value;
  }

  get(timeout?: bigint, unit?: TimeUnit): Value {
    return this[TASK].get(timeout, unit);
  }

  cancel(): boolean {
    return this[TASK].cancel(false);
  }

  isDone(): boolean {
    return this[TASK].isDone();
  }

  isCancelled(): boolean {
    return this[TASK].isCancelled();
  }

  getException(): Value {
    const error = this[TASK][SETTLED] ? attempt(() => this.get()).error : undefined;
    return error?.getCause() ?? error;
  }

  isCompletedNormally(): boolean {
    return this.isDone() && !this.getException();
  }

  isCompletedAbnormally(): boolean {
    return this.isDone() && !this.isCompletedNormally();
  }
}

export class RecursiveTask extends ForkJoinTask {
  static override readonly javaName: string = 'java.util.concurrent.RecursiveTask';
}

export class RecursiveAction extends ForkJoinTask {
  static override readonly javaName: string = 'java.util.concurrent.RecursiveAction';
}

export class ForkJoinPool extends AbstractExecutorService {
  static override readonly javaName: string = 'java.util.concurrent.ForkJoinPool';
  readonly #pool: ThreadPoolExecutor;
  readonly #isCommon: boolean;

  constructor(parallelism = COMMON_PARALLELISM + 1, kind?: Value) {
    super();
    checkArgument(parallelism > 0);
    this.#isCommon = kind === COMMON;
    const name = this.#isCommon ? 'ForkJoinPool.commonPool' : `ForkJoinPool-${++pools().count}`;
    let count = 0;
    const factory = threadFactory((task) => {
      const thread = new JThread(null, task, `${name}-worker-${++count}`, 0n, !this.#isCommon);
      thread.setDaemon(true);
      return thread;
    });
    const queue = new LinkedBlockingQueue();
    const unit = timeUnit('SECONDS');
    this.#pool = new ThreadPoolExecutor(parallelism, parallelism, 0n, unit, queue, factory);
  }

  static commonPool(): ForkJoinPool {
    return common();
  }

  static getCommonPoolParallelism(): number {
    return COMMON_PARALLELISM;
  }

  execute(given: Runnable | ForkJoinTask): void {
    const pool = this.#pool;
    const task = given instanceof ForkJoinTask ? given[TASK] : required(given);
    // Unlike a fixed pool, it makes a thread only if none is idle.
    if (pool[IDLE] > 0 && !pool.isShutdown()) pool[ENQUEUE](task);
    else pool.execute(task);
  }

  override submit(task: Value, result?: Value): ForkJoinTask {
    const submitted = task instanceof ForkJoinTask ? task : ForkJoinTask.adapt(task, result);
    this.execute(submitted);
    return submitted;
  }

  invoke(task: ForkJoinTask): Value {
    return this.submit(task).join();
  }

  shutdown(): void {
    if (!this.#isCommon) this.#pool.shutdown();
  }

  shutdownNow(): Value {
    if (!this.#isCommon) this.#pool.shutdownNow();
    return collectionOf('java.util.ArrayList', []);
  }

  get [TERMINATED](): boolean {
    return this.#isCommon || this.#pool[TERMINATED];
  }

  isShutdown(): boolean {
    return this.#pool.isShutdown();
  }

  isTerminated(): boolean {
    return this.#pool.isTerminated();
  }

  awaitTermination(timeout: bigint, unit: TimeUnit): boolean {
    if (!this.#isCommon) return this.#pool.awaitTermination(timeout, unit);
    this.awaitQuiescence(timeout, unit);
    return false;
  }

  awaitQuiescence(timeout: bigint, unit: TimeUnit): boolean {
    return block(() => this.#isIdle(), inNanos(timeout, unit));
  }

  isQuiescent(): boolean {
    return threads().poll(() => this.#isIdle());
  }

  getParallelism(): number {
    return this.#pool.getCorePoolSize();
  }

  getPoolSize(): number {
    return this.#pool.getPoolSize();
  }

  getActiveThreadCount(): number {
    return this.#pool.getActiveCount();
  }

  #isIdle(): boolean {
    return this.#pool[IDLE] === this.#pool.getPoolSize();
  }
}

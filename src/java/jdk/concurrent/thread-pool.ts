import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { perRun } from '../../../reflect/runtime';
import type { Throwable } from '../../../reflect/throwable';
import { classNamed, collectionOf, identityString, isA } from '../../../reflect/values';
import type { Runnable } from '../../values/functional';
import { callJava, exception, stringOf } from '../../values/objects';
import { required } from '../reflect/arguments';
import { offerAtOnce, SynchronousQueue, type BlockingQueue } from './blocking-queues';
import { AbstractExecutorService, TERMINATED } from './executor-service';
import { attempt, FutureTask } from './future';
import { JThread } from './thread';
import type { ThreadFactory } from './thread-builder';
import { inNanos, inUnit, type TimeUnit } from './time-unit';
import { block, checkArgument, threads } from './waiting';
import { Workers } from './workers';

interface RejectionHandler {
  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void;
}

const pools = perRun(() => ({ count: 0 }));

export function defaultThreadFactory(): ThreadFactory {
  const prefix = `pool-${++pools().count}-thread-`;
  let count = 0;
  const factory = {
    [CLASS]: classNamed('java.util.concurrent.Executors$DefaultThreadFactory'),
    newThread(task: Runnable) {
      const thread = new JThread(task, `${prefix}${++count}`);
      thread.setDaemon(false);
      thread.setPriority(5);
      return thread;
    },
  };
  return factory;
}

export class AbortPolicy implements RejectionHandler {
  static readonly javaName: string = 'java.util.concurrent.ThreadPoolExecutor$AbortPolicy';

  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
    const message = `Task ${stringOf(task)} rejected from ${stringOf(pool)}`;
    throw exception('java.util.concurrent.RejectedExecutionException', message);
  }
}

export class CallerRunsPolicy implements RejectionHandler {
  static readonly javaName: string = 'java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy';

  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
    if (!pool.isShutdown()) task.run();
  }
}

export class DiscardPolicy implements RejectionHandler {
  static readonly javaName: string = 'java.util.concurrent.ThreadPoolExecutor$DiscardPolicy';

  rejectedExecution(): void {}
}

export class DiscardOldestPolicy implements RejectionHandler {
  static readonly javaName: string = 'java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy';

  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
    if (!pool.isShutdown() && pool.getQueue().poll() !== null) pool.execute(task);
  }
}

// For the pools built on this one. They are symbols, since programs subclass it too.
export const ENQUEUE = Symbol('enqueue');
export const DELAYED = Symbol('delayed');
export const ALL_DAEMONS = Symbol('all daemons');
export const IDLE = Symbol('idle');
export const TIDY = Symbol('tidy');

export class ThreadPoolExecutor extends AbstractExecutorService {
  static override readonly javaName: string = 'java.util.concurrent.ThreadPoolExecutor';
  /** Tasks that are accepted but not due yet. */
  readonly [DELAYED] = new Set<Runnable>();
  readonly #queue: BlockingQueue;
  readonly #workers: Workers;
  #core: number;
  #max: number;
  #keepAlive: bigint;
  #coreTimesOut = false;
  #factory: ThreadFactory;
  #handler: RejectionHandler;
  #state: 'Running' | 'Shutting down' | 'Terminated' = 'Running';

  constructor(
    core: number,
    max: number,
    keepAlive: bigint,
    unit: TimeUnit,
    queue: BlockingQueue,
    ...rest: Value[]
  ) {
    super();
    checkArgument(core >= 0 && max > 0 && max >= core && keepAlive >= 0n);
    rest.forEach(required);
    this.#core = core;
    this.#max = max;
    this.#keepAlive = inNanos(keepAlive, unit);
    this.#queue = required(queue);
    this.#factory =
      rest.find((arg) => isA<ThreadFactory>(arg, 'java.util.concurrent.ThreadFactory')) ??
      defaultThreadFactory();
    this.#handler =
      rest.find((arg) =>
        isA<RejectionHandler>(arg, 'java.util.concurrent.RejectedExecutionHandler'),
      ) ?? new AbortPolicy();
    this.#workers = new Workers({
      factory: () => this.#factory,
      next: () => this.#dequeue(),
      perform: (thread, task) => {
        this.beforeExecute(thread, task);
        const { error } = attempt(() => task.run());
        this.afterExecute(task, error ?? null);
        if (error) throw error;
      },
      changed: (died) => {
        if (died && (!this.isShutdown() || this.#queue.size() > 0)) this.#workers.add(null);
        this[TIDY]();
      },
    });
  }

  execute(task: Runnable): void {
    required(task);
    this[TIDY]();
    const addsWorker = (limit: number) => this.#workers.all.size < limit && this.#workers.add(task);
    const isAccepted =
      !this.isShutdown() &&
      (addsWorker(this.#core) || this[ENQUEUE](task) || addsWorker(this.#max));
    if (!isAccepted) this.#handler.rejectedExecution(task, this);
  }

  [ENQUEUE](task: Runnable): boolean {
    // A hand-off goes to the thread that waited last; a queue wakes the one that waited first.
    const idle = this.#workers.idle.at(this.#queue instanceof SynchronousQueue ? -1 : 0);
    if (idle) this.#workers.assign(idle, task);
    else if (!offerAtOnce(this.#queue, task)) return false;
    if (this.#workers.all.size === 0) this.#workers.add(null);
    return true;
  }

  /** Ends the threads that are no longer needed, and then the pool itself. */
  [TIDY](): void {
    const workers = this.#workers;
    const isDrained = this.isShutdown() && this[DELAYED].size === 0;
    for (const worker of workers.idle) {
      const isSpare = this.#coreTimesOut || workers.all.size > this.#core;
      const hasExpired = isSpare && threads().now - worker.idleSince >= this.#keepAlive;
      if (isDrained || hasExpired || workers.all.size > this.#max) workers.retire(worker);
    }
    if (!isDrained || workers.all.size > 0 || this[TERMINATED]) return;
    this.#state = 'Terminated';
    this.terminated();
  }

  get [TERMINATED](): boolean {
    return this.#state === 'Terminated';
  }

  get [ALL_DAEMONS](): boolean {
    const all = [...this.#workers.all];
    return all.length > 0 && all.every(({ core }) => core.strand.daemon);
  }

  get [IDLE](): number {
    return this.#workers.idle.length;
  }

  beforeExecute(_thread: JThread, _task: Runnable): void {}

  afterExecute(_task: Runnable, _error: Throwable | null): void {}

  terminated(): void {}

  shutdown(): void {
    if (this.#state === 'Running') this.#state = 'Shutting down';
    this[TIDY]();
  }

  shutdownNow(): Value {
    const waiting = [...this[DELAYED]];
    this[DELAYED].clear();
    for (let task; (task = this.#dequeue());) waiting.push(task);
    for (const { core } of this.#workers.all) threads().abort(core.strand);
    if (this.#state === 'Running') this.#state = 'Shutting down';
    this[TIDY]();
    return collectionOf('java.util.ArrayList', waiting);
  }

  isShutdown(): boolean {
    return this.#state !== 'Running';
  }

  isTerminating(): boolean {
    return this.#state === 'Shutting down';
  }

  isTerminated(): boolean {
    return this.isShutdown() && threads().poll(() => this[TERMINATED]);
  }

  awaitTermination(timeout: bigint, unit: TimeUnit): boolean {
    return this[TERMINATED] || block(() => this[TERMINATED], inNanos(timeout, unit));
  }

  prestartCoreThread(): boolean {
    return this.#workers.all.size < this.#core && this.#workers.add(null);
  }

  prestartAllCoreThreads(): number {
    let count = 0;
    while (this.prestartCoreThread()) count++;
    return count;
  }

  remove(task: Runnable): boolean {
    return this[DELAYED].delete(task) || this.#queue.remove(task) === true;
  }

  purge(): void {
    const { items } = callJava(this.#queue, 'toArray') as { items: Value[] };
    for (const task of items)
      if (task instanceof FutureTask && task.isCancelled()) this.remove(task);
  }

  getQueue(): BlockingQueue {
    return this.#queue;
  }

  getCorePoolSize(): number {
    return this.#core;
  }

  setCorePoolSize(size: number): void {
    checkArgument(size >= 0 && size <= this.#max);
    this.#core = size;
    while (this.#queue.size() > 0 && this.prestartCoreThread());
  }

  getMaximumPoolSize(): number {
    return this.#max;
  }

  setMaximumPoolSize(size: number): void {
    checkArgument(size > 0 && size >= this.#core);
    this.#max = size;
  }

  getKeepAliveTime(unit: TimeUnit): bigint {
    return inUnit(this.#keepAlive, unit);
  }

  setKeepAliveTime(time: bigint, unit: TimeUnit): void {
    checkArgument(time >= 0n);
    this.#keepAlive = inNanos(time, unit);
  }

  allowsCoreThreadTimeOut(): boolean {
    return this.#coreTimesOut;
  }

  allowCoreThreadTimeOut(allowed: boolean): void {
    checkArgument(
      !allowed || this.#keepAlive > 0n,
      'Core threads must have nonzero keep alive times',
    );
    this.#coreTimesOut = allowed;
  }

  getThreadFactory(): ThreadFactory {
    return this.#factory;
  }

  setThreadFactory(factory: ThreadFactory): void {
    this.#factory = required(factory);
  }

  getRejectedExecutionHandler(): RejectionHandler {
    return this.#handler;
  }

  setRejectedExecutionHandler(handler: RejectionHandler): void {
    this.#handler = required(handler);
  }

  getPoolSize(): number {
    this[TIDY]();
    return this.#workers.all.size;
  }

  getActiveCount(): number {
    threads().poll(() => this.#workers.active === 0);
    return this.#workers.active;
  }

  getLargestPoolSize(): number {
    return this.#workers.largest;
  }

  getCompletedTaskCount(): bigint {
    return this.#workers.completed;
  }

  getTaskCount(): bigint {
    return this.#workers.completed + BigInt(this.#workers.active + this.#waiting());
  }

  override toString(): string {
    const { active, completed } = this.#workers;
    return `${identityString(this)}[${this.#state}, pool size = ${this.getPoolSize()}, active threads = ${active}, queued tasks = ${this.#waiting()}, completed tasks = ${completed}]`;
  }

  #waiting(): number {
    return this.#queue.size() + this[DELAYED].size;
  }

  #dequeue(): Runnable | null {
    return this.#queue.size() > 0 ? (this.#queue.poll() as Runnable | null) : null;
  }
}

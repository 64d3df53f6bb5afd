import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { MILLISECOND } from '../../reflect/threads/clock';
import { classOf, elementsOf, isA } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import type { ApplicationEvent } from '../context/events';
import { log } from '../factory/log';
import { hasJdk } from '../infrastructure/objects';
import { construct } from '../io/jdk';
import { CustomizableThreadFactory } from './executors';
import { PlainPool, type Pool } from './pools';
import {
  type Cancellable,
  CONCURRENT,
  nanoseconds,
  SCHEDULING,
  type ThreadFactory,
  threads,
} from './threads';

/** How long the lifecycle processor waits for one phase to stop. */
const STOP_TIMEOUT = 10_000n * MILLISECOND;

/** A thread pool as a bean: it starts with the bean, and winds down in steps as the context closes. */
export abstract class ExecutorConfigurationSupport extends CustomizableThreadFactory {
  static override readonly javaName: string = `${SCHEDULING}concurrent.ExecutorConfigurationSupport`;
  threadFactory: ThreadFactory | null = null;
  rejectedExecutionHandler: Value = null;
  acceptTasksAfterContextClose = false;
  waitForTasksToCompleteOnShutdown = false;
  awaitTerminationMillis = 0n;
  virtualThreads = false;
  phase = 2 ** 30 - 1;
  protected pool: Pool | null = null;
  private beanName: string | null = null;
  private context: Value = null;
  private isPaused = false;
  private shutsDownLate = false;

  protected abstract initializeExecutor(factory: ThreadFactory, onRejection: Value): Pool;

  setAwaitTerminationSeconds(seconds: number): void {
    this.awaitTerminationMillis = BigInt(seconds) * 1000n;
  }

  setBeanName(name: string): void {
    this.beanName = name;
  }

  setApplicationContext(context: Value): void {
    this.context = context;
  }

  isAutoStartup(): boolean {
    return true;
  }

  isPauseable(): boolean {
    return true;
  }

  /** It must hear that the context closes before its own threads are stopped. */
  supportsAsyncExecution(): boolean {
    return false;
  }

  getPhase(): number {
    return this.phase;
  }

  afterPropertiesSet(): void {
    this.initialize();
  }

  initialize(): void {
    if (this.beanName !== null) this.prefix ??= `${this.beanName}-`;
    if (this.virtualThreads) this.daemon = true;
    const factory = this.threadFactory ?? this;
    if (!hasJdk()) this.pool = new PlainPool(factory);
    else {
      this.rejectedExecutionHandler ??= construct(
        `${CONCURRENT}ThreadPoolExecutor$AbortPolicy`,
        '',
      );
      this.pool = this.initializeExecutor(factory, this.rejectedExecutionHandler);
    }
  }

  start(): void {
    this.isPaused = false;
  }

  /** With a callback, which is how the context stops it, it waits for the tasks that are running. */
  stop(callback?: Runnable): void {
    if (!this.shutsDownLate) {
      this.isPaused = true;
      const deadline = threads().now + STOP_TIMEOUT;
      const isBusy = () => (this.pool?.getActiveCount?.() ?? 0) > 0 && threads().now < deadline;
      for (let turns = callback ? 10_000 : 0; turns > 0 && isBusy(); turns--) threads().pause();
    }
    callback?.run();
  }

  isRunning(): boolean {
    return this.pool !== null && !this.isPaused;
  }

  onApplicationEvent(event: ApplicationEvent): void {
    if (event.source !== this.context) return;
    this.shutsDownLate = this.acceptTasksAfterContextClose || this.waitForTasksToCompleteOnShutdown;
    if (!this.shutsDownLate) this.initiateEarlyShutdown();
  }

  initiateShutdown(): void {
    this.pool?.shutdown();
  }

  destroy(): void {
    this.shutdown();
  }

  shutdown(): void {
    const { pool } = this;
    if (!pool) return;
    if (this.waitForTasksToCompleteOnShutdown) pool.shutdown();
    else for (const task of elementsOf(pool.shutdownNow()) ?? []) this.cancelRemainingTask(task);
    const patience = this.awaitTerminationMillis * MILLISECOND;
    if (patience > 0n && !pool.awaitTermination(patience, nanoseconds()))
      log('WARNING', `Timed out while waiting for executor '${this.beanName}' to terminate`);
  }

  protected initiateEarlyShutdown(): void {
    this.initiateShutdown();
  }

  protected cancelRemainingTask(task: Value): void {
    if (isA<Cancellable>(task, `${CONCURRENT}Future`)) task.cancel(true);
  }

  protected initializedPool(): Pool {
    if (this.pool) return this.pool;
    const own = [...classOf(this).supertypes.keys()].find((name) => name.startsWith(SCHEDULING))!;
    throw new IllegalStateException(`${own.replace(/.*\./, '')} not initialized`);
  }
}

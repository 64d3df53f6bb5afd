import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classNamed, isA } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import { hasJdk } from '../infrastructure/objects';
import { ask, call, construct } from '../io/jdk';
import { hasUnseenValue } from '../io/unseen-values';
import { offering, submitTo, type TaskDecorator } from './executors';
import { ExecutorConfigurationSupport } from './pool-support';
import type { Pool } from './pools';
import {
  CONCURRENT,
  type Executor,
  mayBeUnseen,
  nanoseconds,
  SCHEDULING,
  type ThreadFactory,
} from './threads';

const UNBOUNDED = 2 ** 31 - 1;
const JDK_POOL = `${CONCURRENT}ThreadPoolExecutor`;

export class ThreadPoolTaskExecutor extends ExecutorConfigurationSupport implements Executor {
  static override readonly javaName: string = `${SCHEDULING}concurrent.ThreadPoolTaskExecutor`;
  corePoolSize = 1;
  maxPoolSize = UNBOUNDED;
  keepAliveSeconds = 60;
  queueCapacity = UNBOUNDED;
  allowCoreThreadTimeOut = false;
  prestartAllCoreThreads = false;
  strictEarlyShutdown = false;
  taskDecorator: TaskDecorator | null = null;

  setCorePoolSize(size: number): void {
    if (this.jdkPool) call(this.jdkPool, 'setCorePoolSize(int)', size);
    this.corePoolSize = size;
  }

  setMaxPoolSize(size: number): void {
    if (this.jdkPool) call(this.jdkPool, 'setMaximumPoolSize(int)', size);
    this.maxPoolSize = size;
  }

  getThreadPoolExecutor(): Pool {
    return this.initializedPool();
  }

  getPoolSize(): number {
    return this.jdkPool ? (ask(this.jdkPool, 'getPoolSize()') as number) : this.corePoolSize;
  }

  getQueueSize(): number {
    return this.jdkPool ? (ask(call(this.jdkPool, 'getQueue()'), 'size()') as number) : 0;
  }

  getActiveCount(): number {
    return this.pool?.getActiveCount?.() ?? 0;
  }

  execute(task: Runnable): void {
    this.handOver(task, task);
  }

  submit(task: Value): Value {
    return submitTo({ execute: (future) => this.handOver(future, task) }, task);
  }

  protected initializeExecutor(factory: ThreadFactory, onRejection: Value): Pool {
    const pool = construct(
      JDK_POOL,
      'int,int,long,TimeUnit,BlockingQueue,ThreadFactory,RejectedExecutionHandler',
      this.corePoolSize,
      mayBeUnseen(this.maxPoolSize) ? UNBOUNDED : this.maxPoolSize,
      BigInt(this.keepAliveSeconds) * 1_000_000_000n,
      nanoseconds(),
      this.createQueue(mayBeUnseen(this.queueCapacity) ? UNBOUNDED : this.queueCapacity),
      factory,
      onRejection,
    );
    if (this.allowCoreThreadTimeOut && !mayBeUnseen(this.keepAliveSeconds))
      call(pool, 'allowCoreThreadTimeOut(boolean)', true);
    if (this.prestartAllCoreThreads) call(pool, 'prestartAllCoreThreads()');
    return pool as Pool;
  }

  protected createQueue(capacity: number): Value {
    return capacity > 0
      ? construct(`${CONCURRENT}LinkedBlockingQueue`, 'int', capacity)
      : construct(`${CONCURRENT}SynchronousQueue`, '');
  }

  protected override initiateEarlyShutdown(): void {
    if (this.strictEarlyShutdown) super.initiateEarlyShutdown();
  }

  private get jdkPool(): Value {
    return hasJdk() && isA(this.pool, JDK_POOL) ? this.pool : null;
  }

  private handOver(task: Runnable, original: Value): void {
    const pool = this.initializedPool();
    offering(pool, original, () => pool.execute(this.taskDecorator?.decorate(task) ?? task));
  }
}

/** What `<task:executor>` defines. */
export class TaskExecutorFactoryBean {
  static readonly javaName: string = `${SCHEDULING}config.TaskExecutorFactoryBean`;
  poolSize = '';
  queueCapacity: number | null = null;
  keepAliveSeconds: number | null = null;
  rejectedExecutionHandler: Value = null;
  private readonly executor = new ThreadPoolTaskExecutor();

  setBeanName(name: string): void {
    this.executor.setThreadNamePrefix(`${name}-`);
  }

  afterPropertiesSet(): void {
    const { executor } = this;
    if (this.poolSize.trim() && !hasUnseenValue(this.poolSize)) this.applyPoolSize();
    executor.queueCapacity = this.queueCapacity ?? executor.queueCapacity;
    executor.keepAliveSeconds = this.keepAliveSeconds ?? executor.keepAliveSeconds;
    executor.rejectedExecutionHandler = this.rejectedExecutionHandler;
    executor.initialize();
  }

  getObject(): Value {
    return this.executor;
  }

  getObjectType(): JClass {
    return classNamed(ThreadPoolTaskExecutor.javaName);
  }

  isSingleton(): boolean {
    return true;
  }

  destroy(): void {
    this.executor.destroy();
  }

  private applyPoolSize(): void {
    const { executor, poolSize } = this;
    const [, low, high = low] = /^(\d+)(?:-(\d+))?$/.exec(poolSize) ?? [];
    if (low === undefined) {
      throw new IllegalArgumentException(
        `Invalid pool-size value [${poolSize}]: only single maximum integer (for example, "5") and minimum-maximum range (for example, "3-5") are supported`,
      );
    }
    executor.corePoolSize = Number(low);
    executor.maxPoolSize = Number(high);
    if (executor.corePoolSize > executor.maxPoolSize)
      throw new IllegalArgumentException(
        'Lower bound of pool-size range must not exceed the upper bound',
      );
    if (!poolSize.includes('-') || this.queueCapacity !== null) return;
    // A pool with an unbounded queue never grows past its core.
    if (executor.corePoolSize > 0)
      throw new IllegalArgumentException(
        'A non-zero lower bound for the size range requires a queue-capacity value',
      );
    executor.allowCoreThreadTimeOut = true;
    executor.corePoolSize = executor.maxPoolSize;
  }
}

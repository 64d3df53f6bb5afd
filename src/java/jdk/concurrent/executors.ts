import type { Value } from '../../../reflect/members';
import { statics, type Adapters } from '../../values/bind';
import { required } from '../reflect/arguments';
import { LinkedBlockingQueue, SynchronousQueue } from './blocking-queues';
import { ForkJoinPool } from './fork-join';
import { callableOf } from './future';
import { ScheduledThreadPoolExecutor } from './scheduled';
import { ThreadBuilder } from './thread-builder';
import { defaultThreadFactory, ThreadPoolExecutor } from './thread-pool';
import { timeUnit } from './time-unit';

const UNBOUNDED = 2 ** 31 - 1;

function fixedPool(size: number, ...factory: Value[]): ThreadPoolExecutor {
  const queue = new LinkedBlockingQueue();
  return new ThreadPoolExecutor(size, size, 0n, timeUnit('SECONDS'), queue, ...factory);
}

/** Makes a thread whenever none is idle. */
function growingPool(idleSeconds: bigint, ...factory: Value[]): ThreadPoolExecutor {
  const queue = new SynchronousQueue();
  return new ThreadPoolExecutor(0, UNBOUNDED, idleSeconds, timeUnit('SECONDS'), queue, ...factory);
}

export const adapters: Adapters = {
  'java.util.concurrent.Executors': statics({
    newFixedThreadPool: fixedPool,
    newSingleThreadExecutor: (...factory: Value[]) => fixedPool(1, ...factory),
    newCachedThreadPool: (...factory: Value[]) => growingPool(60n, ...factory),
    newThreadPerTaskExecutor: (factory: Value) => growingPool(0n, factory),
    newVirtualThreadPerTaskExecutor: () => growingPool(0n, new ThreadBuilder('Virtual').factory()),
    newWorkStealingPool: (parallelism?: number) => new ForkJoinPool(parallelism),
    newScheduledThreadPool: (size: number, ...factory: Value[]) =>
      new ScheduledThreadPoolExecutor(size, ...factory),
    newSingleThreadScheduledExecutor: (...factory: Value[]) =>
      new ScheduledThreadPoolExecutor(1, ...factory),
    unconfigurableExecutorService: required,
    unconfigurableScheduledExecutorService: required,
    defaultThreadFactory,
    callable: (task: Value, result: Value = null) => callableOf(task, result),
  }),
};

import type { Value } from '../../../reflect/members';
import type { Throwable } from '../../../reflect/throwable';
import { collectionOf, elementsOf } from '../../../reflect/values';
import { methods, type Adapters } from '../../values/bind';
import type { Runnable } from '../../values/functional';
import { required } from '../reflect/arguments';
import { attempt, callableOf, FutureTask, SETTLED, WatchedTask, type Future } from './future';
import { timeoutOf, type TimeUnit } from './time-unit';
import { block, checkArgument, failure, threads } from './waiting';

export interface Executor {
  execute(task: Runnable): void;
}

interface ExecutorService extends Executor {
  shutdown(): void;
  isTerminated(): boolean;
}

/** Whether an executor of ours has terminated, asked without letting time pass. */
export const TERMINATED = Symbol('terminated');

export abstract class AbstractExecutorService implements Executor {
  static readonly javaName: string = 'java.util.concurrent.AbstractExecutorService';

  abstract execute(task: Runnable): void;

  newTaskFor(task: Value, result?: Value): FutureTask {
    return new FutureTask(task, result);
  }

  submit(task: Value, result?: Value): Future {
    const future = this.newTaskFor(task, result);
    this.execute(future);
    return future;
  }

  invokeAll(tasks: Value, timeout?: bigint, unit?: TimeUnit): Value {
    const futures = elementsOf(required(tasks))!.map((task) => this.newTaskFor(task));
    for (const future of futures) this.execute(future);
    try {
      block(() => futures.every((future) => future[SETTLED]), timeoutOf(timeout, unit));
    } finally {
      for (const future of futures) future.cancel(true);
    }
    return collectionOf('java.util.ArrayList', futures);
  }

  invokeAny(tasks: Value, timeout?: bigint, unit?: TimeUnit): Value {
    const results: Value[] = [];
    const errors: Throwable[] = [];
    const collect = (task: Future) => {
      const { value, error } = attempt(() => task.get());
      if (error) errors.push(error);
      else results.push(value);
    };
    const futures = elementsOf(required(tasks))!.map(
      (task) => new WatchedTask(callableOf(task), collect),
    );
    checkArgument(futures.length > 0);
    for (const future of futures) this.execute(future);
    try {
      const isOver = () => results.length > 0 || errors.length === futures.length;
      if (!block(isOver, timeoutOf(timeout, unit))) throw failure('TimeoutException');
      if (results.length === 0) throw errors.at(-1)!;
      return results[0];
    } finally {
      for (const future of futures) future.cancel(true);
    }
  }
}

export class ExecutorCompletionService {
  static readonly javaName: string = 'java.util.concurrent.ExecutorCompletionService';
  readonly #completed: Future[] = [];
  readonly #executor: Executor;

  constructor(executor: Executor) {
    this.#executor = required(executor);
  }

  submit(task: Value, result?: Value): Future {
    const future = new WatchedTask(callableOf(task, result), (done) => this.#completed.push(done));
    this.#executor.execute(future);
    return future;
  }

  take(): Future | undefined {
    block(() => this.#completed.length > 0);
    return this.#completed.shift();
  }

  poll(timeout?: bigint, unit?: TimeUnit): Future | undefined {
    const hasOne = () => this.#completed.length > 0;
    if (timeout === undefined) threads().poll(hasOne);
    else block(hasOne, timeoutOf(timeout, unit));
    return this.#completed.shift();
  }
}

export const adapters: Adapters = {
  'java.util.concurrent.ExecutorService': methods<ExecutorService & { [TERMINATED]?: boolean }>({
    close(self) {
      self.shutdown();
      threads().waitUntil(() => self[TERMINATED] ?? true, undefined, false);
    },
  }),
};

import { RuntimeException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { caught, type Throwable } from '../../reflect/throwable';
import { classOf, isA } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import { hasJdk } from '../infrastructure/objects';
import { call, construct } from '../io/jdk';
import type { Pool } from './pools';
import {
  CONCURRENT,
  type Executor,
  newThread,
  runnable,
  SCHEDULING,
  TASK,
  type Thread,
  type ThreadFactory,
  threads,
} from './threads';

const CALLABLE = `${CONCURRENT}Callable`;

export interface Callable {
  call(): Value;
}

export interface TaskDecorator {
  decorate(task: Runnable): Runnable;
}

export class TaskRejectedException extends RuntimeException {
  static override readonly javaName: string = `${TASK}TaskRejectedException`;
}

/** Hands a task over, and words a refusal as Spring does. */
export function offering<T>(executor: Executor, task: Value, handOver: () => T): T {
  try {
    return handOver();
  } catch (error) {
    const cause = caught(error);
    if (!isA(error, `${CONCURRENT}RejectedExecutionException`)) throw cause;
    const who = isA<Pool>(executor, `${CONCURRENT}ExecutorService`)
      ? `ExecutorService in ${executor.isShutdown() ? 'shutdown' : 'active'} state`
      : runtime().show(executor);
    throw new TaskRejectedException(`${who} did not accept task: ${runtime().show(task)}`, cause);
  }
}

/** Runs a Runnable or a Callable, and gives its `Future`. */
export function submitTo(executor: Executor, task: Value): Value {
  if (!hasJdk()) {
    executor.execute(
      isA<Callable>(task, CALLABLE) ? runnable(() => task.call()) : (task as Runnable),
    );
    return null;
  }
  const future = isA(task, CALLABLE)
    ? construct(`${CONCURRENT}FutureTask`, 'Callable', task)
    : construct(`${CONCURRENT}FutureTask`, 'Runnable,Object', task, null);
  executor.execute(future as Runnable);
  return future;
}

/** As `submitTo`, with a `CompletableFuture`. */
export function submitCompletable(executor: Executor, task: Value): Value {
  const future = construct(`${CONCURRENT}CompletableFuture`, '');
  const run = () => {
    let result: Value = null;
    try {
      if (isA<Callable>(task, CALLABLE)) result = task.call();
      else (task as Runnable).run();
    } catch (error) {
      return void call(
        future,
        'completeExceptionally(Throwable)',
        asCompletionFailure(caught(error)),
      );
    }
    call(future, 'complete(Object)', result);
  };
  executor.execute(runnable(run));
  return future;
}

function asCompletionFailure(failure: Throwable): Value {
  const type = `${CONCURRENT}CompletionException`;
  return isA(failure as Value, type) ? failure : construct(type, 'Throwable', failure);
}

export class CustomizableThreadCreator {
  static readonly javaName: string = 'org.springframework.util.CustomizableThreadCreator';
  threadPriority = 5;
  daemon = false;
  threadGroup: Value = null;
  private threadCount = 0;

  constructor(protected prefix: string | null = null) {}

  getThreadNamePrefix(): string {
    return (
      this.prefix ??
      `${classOf(this).name.replace(/.*\./, '').split('$$')[0]!.replaceAll('$', '.')}-`
    );
  }

  setThreadNamePrefix(prefix: string | null): void {
    this.prefix = prefix;
  }

  setThreadGroupName(_name: string): void {}

  createThread(task: Runnable): Thread {
    return newThread(task, this.nextThreadName(), this.daemon, this.threadPriority);
  }

  protected nextThreadName(): string {
    return `${this.getThreadNamePrefix()}${++this.threadCount}`;
  }
}

export class CustomizableThreadFactory extends CustomizableThreadCreator implements ThreadFactory {
  static override readonly javaName: string = `${SCHEDULING}concurrent.CustomizableThreadFactory`;

  newThread(task: Runnable): Thread {
    return this.createThread(task);
  }
}

/** Starts a new thread for every task. */
export class SimpleAsyncTaskExecutor extends CustomizableThreadCreator implements Executor {
  static override readonly javaName: string = `${TASK}SimpleAsyncTaskExecutor`;
  threadFactory: ThreadFactory | null;
  taskDecorator: TaskDecorator | null = null;
  concurrencyLimit = -1;
  rejectTasksWhenLimitReached = false;
  taskTerminationTimeout = 0n;
  virtualThreads = false;
  active = true;
  private running = 0;

  constructor(naming: string | ThreadFactory | null = null) {
    super(typeof naming === 'string' ? naming : null);
    this.threadFactory = typeof naming === 'string' ? null : naming;
  }

  isThrottleActive(): boolean {
    return this.concurrencyLimit >= 0;
  }

  execute(task: Runnable): void {
    if (!this.active) throw new TaskRejectedException(`${classOf(this).simpleName} is not active`);
    const decorated = this.taskDecorator?.decorate(task) ?? task;
    const hasRoom = () => !this.isThrottleActive() || this.running < this.concurrencyLimit;
    if (!hasRoom() && this.rejectTasksWhenLimitReached)
      throw new TaskRejectedException(`Concurrency limit reached: ${this.concurrencyLimit}`);
    threads().waitUntil(hasRoom);
    this.running++;
    const run = () => {
      try {
        decorated.run();
      } finally {
        threads().effect(() => this.running--);
      }
    };
    this.doExecute(runnable(run));
  }

  submit(task: Value): Value {
    return submitTo(this, task);
  }

  close(): void {
    this.active = false;
    if (this.taskTerminationTimeout > 0n)
      threads().waitUntil(() => this.running === 0, this.taskTerminationTimeout * 1_000_000n);
  }

  protected doExecute(task: Runnable): void {
    this.newThread(task).start();
  }

  protected newThread(task: Runnable): Thread {
    if (this.virtualThreads)
      return newThread(task, this.nextThreadName(), true, this.threadPriority);
    return this.threadFactory?.newThread(task) ?? this.createThread(task);
  }
}

export class SyncTaskExecutor implements Executor {
  static readonly javaName: string = `${TASK}SyncTaskExecutor`;

  execute(task: Runnable | Callable): Value {
    return 'run' in task ? task.run() : task.call();
  }
}

/** Gives any `Executor` Spring's interface. */
export class TaskExecutorAdapter implements Executor {
  static readonly javaName: string = `${TASK}support.TaskExecutorAdapter`;
  taskDecorator: TaskDecorator | null = null;

  constructor(public concurrentExecutor: Executor) {}

  execute(task: Runnable): void {
    const executor = this.concurrentExecutor;
    offering(executor, task, () => executor.execute(this.taskDecorator?.decorate(task) ?? task));
  }

  submit(task: Value): Value {
    return submitTo(this, task);
  }
}

export class CompositeTaskDecorator implements TaskDecorator {
  static readonly javaName: string = `${TASK}support.CompositeTaskDecorator`;

  constructor(private readonly decorators: readonly TaskDecorator[]) {}

  decorate(task: Runnable): Runnable {
    return this.decorators.reduce((inner, decorator) => decorator.decorate(inner), task);
  }
}

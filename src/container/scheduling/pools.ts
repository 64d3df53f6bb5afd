import type { Value } from '../../reflect/members';
import type { Job } from '../../reflect/threads/scheduler';
import { Strand } from '../../reflect/threads/strand';
import type { Runnable } from '../api/lifecycle';
import { type Cancellable, type Executor, type ThreadFactory, threads } from './threads';

/** As much of the JDK's `ThreadPoolExecutor` as Spring uses. */
export interface Pool extends Executor {
  submit(task: Value): Value;
  shutdown(): void;
  /** Gives a list of the tasks that never ran. */
  shutdownNow(): Value;
  isShutdown(): boolean;
  awaitTermination(time: bigint, unit: Value): boolean;
  getActiveCount?(): number;
  prestartCoreThread?(): boolean;
}

export interface ScheduledPool extends Pool {
  schedule(task: Runnable, delay: bigint, unit: Value): Cancellable;
  scheduleAtFixedRate(task: Runnable, delay: bigint, period: bigint, unit: Value): Cancellable;
  scheduleWithFixedDelay(task: Runnable, delay: bigint, pause: bigint, unit: Value): Cancellable;
}

/** A pool for a program with no Java: every task gets a thread, and none is ever refused. */
export class PlainPool implements ScheduledPool {
  private isOver = false;
  private active = 0;
  private readonly alarms = new Strand('scheduler');

  constructor(private readonly factory: ThreadFactory) {}

  execute(task: Runnable): void {
    this.active++;
    const run = () => {
      try {
        task.run();
      } finally {
        threads().effect(() => this.active--);
      }
    };
    this.factory.newThread({ run }).start();
  }

  submit(task: Value): Value {
    const work = task as Partial<Runnable> & { call?(): Value };
    this.execute({ run: () => (work.call ? work.call() : work.run?.()) });
    return null;
  }

  schedule(task: Runnable, delay: bigint): Cancellable {
    return this.repeat(task, delay, null);
  }

  scheduleAtFixedRate(task: Runnable, delay: bigint, period: bigint): Cancellable {
    return this.repeat(task, delay, (due) => due + period);
  }

  scheduleWithFixedDelay(task: Runnable, delay: bigint, pause: bigint): Cancellable {
    return this.repeat(task, delay, () => threads().now + pause);
  }

  shutdown(): void {
    this.isOver = true;
  }

  shutdownNow(): Value {
    this.isOver = true;
    return null;
  }

  isShutdown(): boolean {
    return this.isOver;
  }

  awaitTermination(nanos: bigint): boolean {
    return threads().waitUntil(() => this.active === 0, nanos) === 'ready';
  }

  getActiveCount(): number {
    return this.active;
  }

  private repeat(
    task: Runnable,
    delay: bigint,
    next: ((due: bigint) => bigint) | null,
  ): Cancellable {
    let isCancelled = false;
    const arm = (due: bigint): Job => {
      const run = () => {
        task.run();
        if (next) arm(next(due));
      };
      const ring = () => isCancelled || this.isOver || this.execute({ run });
      return threads().start(this.alarms, ring, due - threads().now, next ? 'periodic' : 'task');
    };
    arm(threads().now + delay);
    return { cancel: () => (isCancelled = true) };
  }
}

import type ts from 'typescript';
import { parts } from '../parts';
import { COST } from './machine';

interface Timer {
  due: number;
  readonly every: number | undefined;
  readonly run: () => void;
  /** The statement that set it. */
  readonly node: ts.Node | undefined;
}

/** What promises and timers leave for later. It all runs before the run ends, on virtual time. */
export class EventLoop {
  /** Milliseconds that timers have let pass. */
  now = 0;
  /** Rejections that nothing has handled yet, by their promise. */
  readonly unhandled = new Map<object, () => never>();
  private microtasks: (() => void)[] = [];
  private readonly timers = new Map<number, Timer>();
  private timerCount = 0;

  enqueue(task: () => void): void {
    this.microtasks.push(task);
  }

  setTimer(run: () => void, delay: unknown, repeats: boolean): number {
    const wait = Math.max(1, Number(delay) || 0);
    this.timers.set(++this.timerCount, {
      due: this.now + wait,
      every: repeats ? wait : undefined,
      node: parts().machine.node,
      run,
    });
    return this.timerCount;
  }

  clearTimer(id: unknown): void {
    this.timers.delete(id as number);
  }

  /** Runs until nothing is left. */
  finish(): void {
    const { machine } = parts();
    machine.enter(() => {
      for (this.settle(); this.timers.size > 0; this.settle()) {
        machine.spend(COST.task + this.timers.size);
        const [id, timer] = [...this.timers].reduce((a, b) => (b[1].due < a[1].due ? b : a));
        this.now = timer.due;
        if (timer.every === undefined) this.timers.delete(id);
        else timer.due += timer.every;
        machine.node = timer.node;
        timer.run();
      }
    });
  }

  private settle(): void {
    while (this.microtasks.length > 0) {
      const tasks = this.microtasks;
      this.microtasks = [];
      parts().machine.spend(COST.task * tasks.length);
      for (const task of tasks) task();
    }
    for (const [promise, fail] of this.unhandled) {
      this.unhandled.delete(promise);
      fail();
    }
  }
}

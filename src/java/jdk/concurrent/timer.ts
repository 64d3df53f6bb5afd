import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { clock, MILLISECOND } from '../../../reflect/threads/clock';
import type { Job } from '../../../reflect/threads/scheduler';
import { callJava } from '../../values/objects';
import { CORE, JThread } from './thread';
import { checkArgument, threads } from './waiting';

const PLAN = Symbol('plan');
const timers = perRun(() => ({ count: 0 }));

export abstract class TimerTask {
  static readonly javaName: string = 'java.util.TimerTask';
  readonly [PLAN] = {
    state: 'new' as 'new' | 'scheduled' | 'over',
    job: undefined as Job | undefined,
    lastTime: 0n,
  };

  abstract run(): void;

  cancel(): boolean {
    const plan = this[PLAN];
    const wasScheduled = plan.state === 'scheduled';
    plan.state = 'over';
    if (plan.job) threads().cancel(plan.job);
    return wasScheduled;
  }

  scheduledExecutionTime(): bigint {
    return this[PLAN].lastTime;
  }
}

export class Timer {
  static readonly javaName: string = 'java.util.Timer';
  readonly #thread: JThread;
  readonly #tasks: TimerTask[] = [];
  #isCancelled = false;
  /** When its one thread has finished the task that it ran last. */
  #freeAt = 0n;

  constructor(...args: Value[]) {
    const name = args.find((arg) => typeof arg === 'string') ?? `Timer-${timers().count++}`;
    this.#thread = new JThread(name);
    if (args.includes(true)) this.#thread.setDaemon(true);
    this.#thread[CORE].begin();
  }

  schedule(task: TimerTask, when: Value, period?: bigint): void {
    this.#accept(task, when, period, false);
  }

  scheduleAtFixedRate(task: TimerTask, when: Value, period: bigint): void {
    this.#accept(task, when, period, true);
  }

  cancel(): void {
    this.#isCancelled = true;
    for (const { [PLAN]: plan } of this.#tasks.splice(0)) threads().cancel(plan.job!);
    this.#thread[CORE].end();
  }

  purge(): number {
    return 0;
  }

  #accept(task: TimerTask, when: Value, period: bigint | undefined, atFixedRate: boolean): void {
    checkArgument(typeof when !== 'bigint' || when >= 0n, 'Negative delay.');
    checkArgument(period === undefined || period > 0n, 'Non-positive period.');
    if (this.#isCancelled) throw new IllegalStateException('Timer already cancelled.');
    const plan = task[PLAN];
    if (plan.state !== 'new')
      throw new IllegalStateException('Task already scheduled or cancelled');
    plan.state = 'scheduled';
    this.#tasks.push(task);
    const core = this.#thread[CORE];
    const arm = (due: bigint) => {
      const kind = period === undefined ? 'task' : 'periodic';
      plan.job = threads().start(core.strand, () => fire(due), due - threads().now, kind);
    };
    const fire = (due: bigint) => {
      if (threads().now < this.#freeAt) return arm(this.#freeAt);
      plan.lastTime = clock().millis();
      const next = (atFixedRate ? due : threads().now) + (period ?? 0n) * MILLISECOND;
      if (period === undefined) plan.state = 'over';
      if (!core.guard(() => task.run())) this.cancel();
      this.#freeAt = threads().now;
      if (plan.state === 'scheduled' && !this.#isCancelled) arm(next);
    };
    const delay =
      typeof when === 'bigint' ? when : (callJava(when, 'getTime') as bigint) - clock().millis();
    arm(threads().now + delay * MILLISECOND);
  }
}

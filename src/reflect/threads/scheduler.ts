import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { perRun } from '../runtime';
import { clock, MILLISECOND } from './clock';
import { Strand } from './strand';
import { Timeline } from './timeline';

// A job runs to its end, nested in the wait of whichever thread lets it run. It starts with the
// clock at its due time and may sleep far past the time of the threads that wait. So that they do
// not see the future, what it does for them from then on (printing, completing a future, releasing
// a lock) is an *effect*: a job of its own, due at the time at which it was done.

export interface Job {
  readonly due: bigint;
  readonly strand: Strand;
  readonly kind: 'task' | 'periodic' | 'effect';
  /** The thread that asked for it. */
  readonly origin: Strand;
  readonly body: () => void;
}

export type WaitOutcome = 'ready' | 'timeout' | 'interrupted';

interface Wait {
  readonly strand: Strand;
  readonly isReady: () => boolean;
  readonly deadline: bigint | undefined;
  /** The thread's own time, which is later than the wait's start once it has become ready. */
  time: bigint;
  woken: boolean;
}

/** Times that differ by less are a race on a real JVM, so they are not put in order. */
const SLACK = MILLISECOND / 2n;
/** A thread that sleeps so often may be polling for something that another thread does. */
const PATIENT_SLEEPS = 100;
const MAX_SLEEPS_AHEAD = 2000;
const MAX_SERVER_SLEEPS = 2;
const MAX_PERIODIC_RUNS = 10_000;
const IDLE_POLLS = 4;

/** Unwinds a thread that cannot go on, where the program does not depend on it. */
class Abandoned extends EngineLimit {}

export class Scheduler {
  readonly main = new Strand('main');
  current = this.main;
  /** A server's threads may poll for ever, so once it has started they are not followed far. */
  isServer = false;
  private readonly clock = clock();
  private readonly jobs = new Timeline<Job>();
  private readonly lines = new Timeline<{ due: bigint; strand: Strand; print(): void }>();
  private readonly waits: Wait[] = [];
  /** The number of each thread's effects that are still to come. */
  private readonly postponed = new Map<Strand, number>();
  private sleeps = 0;
  private polls = 0;
  private mainHasEnded = false;

  get now(): bigint {
    return this.clock.elapsed;
  }

  /** Queues `body` to run on that thread after `delay` nanoseconds. */
  start(strand: Strand, body: () => void, delay = 0n, kind: Job['kind'] = 'task'): Job {
    const job = {
      due: this.now + (delay > 0n ? delay : 0n),
      strand,
      kind,
      body,
      origin: this.current,
    };
    this.jobs.add(job);
    return job;
  }

  cancel(job: Job): void {
    this.jobs.take(undefined, (each) => each === job);
  }

  /** Does something that other threads can see: now, or when they have caught up with this one. */
  effect(body: () => void): void {
    if (this.isAhead(this.current) || this.othersAreBehind()) {
      this.postponed.set(this.current, (this.postponed.get(this.current) ?? 0) + 1);
      this.start(this.current, body, 0n, 'effect');
    } else {
      body();
      this.wake();
    }
  }

  /** Records a line of output, in the order of virtual time. */
  output(text: string, stream: 'out' | 'err' | 'log'): void {
    const { context, position: at } = tracer();
    const print = () => void tracer().step({ kind: 'output', text, stream, context, at });
    this.lines.add({ due: this.now, strand: this.current, print });
    this.printDue();
  }

  /** Whether the thread has already run past the present. */
  isAhead(strand: Strand): boolean {
    return (this.postponed.get(strand) ?? 0) > 0;
  }

  /** Lets other threads run until the condition holds, or for `timeout` nanoseconds. */
  waitUntil(isReady: () => boolean, timeout?: bigint, interruptible = true): WaitOutcome {
    const strand = this.current;
    const isInterrupted = () => interruptible && strand.interrupted;
    const isOver = () => isInterrupted() || isReady();
    if (!isOver() && this.wait(isOver, timeout, () => true) && timeout) this.doubtTimeout();
    if (!isInterrupted()) return isReady() ? 'ready' : 'timeout';
    strand.interrupted = false;
    return 'interrupted';
  }

  /** Returns false if the thread was interrupted. */
  sleep(nanos: bigint): boolean {
    const strand = this.current;
    if (strand !== this.main && ++this.sleeps > MAX_SLEEPS_AHEAD && this.waitersAreBehind())
      throw this.stuck('keeps sleeping in a loop that only another thread can end');
    if (this.isServer && this.mainHasEnded && this.sleeps > MAX_SERVER_SLEEPS) {
      this.assume(strand, 'keeps running in the background, and was left there');
      throw this.stuck('keeps running');
    }
    // A job that ran inside this sleep could need a lock that the sleeper holds, so a worker lets
    // only the threads that it started run.
    const runsAll = strand === this.main || this.sleeps > PATIENT_SLEEPS;
    if (!strand.interrupted)
      this.wait(
        () => strand.interrupted,
        nanos,
        (job) => runsAll || (job.origin === strand && job.strand !== strand),
      );
    const wasInterrupted = strand.interrupted;
    strand.interrupted = false;
    return !wasInterrupted;
  }

  /** Answers a question such as `isDone()`. Asking again and again lets time pass. */
  poll(isSo: () => boolean): boolean {
    if (!isSo()) this.catchUp();
    if (isSo()) return true;
    const polls = ++this.polls;
    if (polls > IDLE_POLLS) this.pause(BigInt(polls - IDLE_POLLS) * MILLISECOND, isSo);
    this.polls = polls;
    return isSo();
  }

  /** Lets other threads run for a moment, if any want to. */
  pause(nanos = MILLISECOND, until = () => false): void {
    if (this.jobs.all.length > 0) this.wait(until, nanos, () => true);
  }

  /** Lets a thread see what it did itself. */
  catchUp(): void {
    const strand = this.current;
    if (this.isAhead(strand))
      this.wait(
        () => !this.isAhead(strand),
        undefined,
        () => true,
      );
  }

  /** Interrupts a thread whose remaining work nobody wants, even if that work has already run. */
  abort(strand: Strand): void {
    strand.interrupted = true;
    if (strand === this.current || !this.isAhead(strand)) return;
    this.lines.takeAll((line) => line.strand === strand && line.due > this.now);
    for (const job of this.jobs.takeAll((each) => each.strand === strand && each.kind === 'effect'))
      this.jobs.add({ ...job, due: this.now });
    this.assume(
      strand,
      'was interrupted while it slept. It is taken to have stopped there, without running a handler',
    );
  }

  /** Runs what keeps a JVM alive after `main`, except for periodic tasks, which never end. */
  finish(): void {
    const isFinite = (job: Job) => job.kind !== 'periodic';
    const isOver = () => !this.jobs.all.some((job) => isFinite(job) && !job.strand.daemon);
    this.mainHasEnded = true;
    if (!isOver()) this.wait(isOver, undefined, isFinite);
    this.mainHasEnded = false;
    const last = this.lines.all.findLast(({ strand }) => !strand.daemon);
    if (last) this.wait(() => false, last.due - this.now, isFinite);
  }

  /** Runs `body`, and then the tasks that it started. If either fails, the rest of those are dropped. */
  isolated<T>(body: () => T): T {
    const earlier = new Set(this.jobs.all);
    const isOwn = (job: Job) => !earlier.has(job) && job.kind !== 'periodic';
    try {
      const result = body();
      while (this.jobs.all.some(isOwn)) this.run(this.jobs.take(undefined, isOwn)!);
      const last = this.lines.all.at(-1);
      if (last && last.due > this.now) this.clock.elapsed = last.due;
      this.printDue();
      return result;
    } finally {
      this.jobs.takeAll((job) => isOwn(job) && job.kind !== 'effect');
    }
  }

  /** Returns whether the time ran out. */
  private wait(
    isReady: () => boolean,
    timeout: bigint | undefined,
    mayRun: (job: Job) => boolean,
  ): boolean {
    const deadline = timeout === undefined ? undefined : this.now + (timeout > 0n ? timeout : 0n);
    const wait = { strand: this.current, isReady, deadline, time: this.now, woken: false };
    this.waits.push(wait);
    this.polls = 0;
    try {
      for (let periodic = 0; ;) {
        // A thread that wakes sees the rest of what happened at that moment.
        const job = wait.woken
          ? this.jobs.take(wait.time, ({ kind }) => kind === 'effect')
          : this.jobs.take(deadline, mayRun);
        if (!job) break;
        if (job.kind === 'periodic' && ++periodic > MAX_PERIODIC_RUNS)
          throw this.stuck(`is still waiting after ${MAX_PERIODIC_RUNS} runs of periodic tasks`);
        this.run(job);
      }
      if (!wait.woken && deadline === undefined)
        throw this.stuck('waits for something that no thread still to run will do');
    } finally {
      this.waits.pop();
      this.clock.elapsed = wait.woken ? wait.time : (deadline ?? wait.time);
    }
    this.printDue();
    return !wait.woken;
  }

  private run(job: Job): void {
    const { current, sleeps } = this;
    if (job.kind === 'effect') this.postponed.set(job.strand, this.postponed.get(job.strand)! - 1);
    this.current = job.strand;
    this.clock.elapsed = job.due;
    this.sleeps = 0;
    try {
      this.printDue();
      job.body();
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      this.lines.takeAll((line) => line.strand === job.strand && line.due > job.due + SLACK);
      this.clock.elapsed = job.due;
      if (!this.mainHasEnded) this.assume(job.strand, error.message, error.at);
    } finally {
      this.current = current;
      this.sleeps = sleeps;
    }
    this.wake();
  }

  private wake(): void {
    for (const wait of this.waits) {
      const isInTime = wait.deadline === undefined || this.now <= wait.deadline;
      if (wait.woken || !isInTime || !wait.isReady()) continue;
      wait.woken = true;
      if (this.now > wait.time) wait.time = this.now;
    }
  }

  private waitersAreBehind(time = this.now): boolean {
    return this.waits.some((wait) => {
      const resumes = wait.woken ? wait.time : wait.deadline;
      return resumes !== undefined && resumes + SLACK < time;
    });
  }

  /** Whether something is still to happen before that time. Nothing holds up `main`. */
  private othersAreBehind(time = this.now): boolean {
    if (this.waits.length === 0) return false;
    const next = this.jobs.all[0];
    return (next !== undefined && next.due + SLACK < time) || this.waitersAreBehind(time);
  }

  private printDue(): void {
    for (let line; (line = this.lines.take(this.now, ({ due }) => !this.othersAreBehind(due)));)
      line.print();
  }

  private doubtTimeout(): void {
    if (this.waitersAreBehind())
      this.assume(
        this.current,
        'is taken to time out, though a thread that wakes earlier might have ended its wait',
      );
  }

  private stuck(what: string): EngineLimit {
    const { name, daemon } = this.current;
    if (this.current !== this.main && (daemon || this.mainHasEnded))
      return new Abandoned(`${what}, so it was left there`, tracer().position);
    return new EngineLimit(
      `The thread "${name}" ${what}. Beanscope runs each thread to its end in turn, so it cannot run threads that need each other to go on.`,
      tracer().position,
    );
  }

  private assume({ name }: Strand, what: string, at = tracer().position): void {
    const message = `The thread "${name}" ${what}.`;
    tracer().assume({ kind: 'call', subject: `thread ${name}`, message, at });
  }
}

export const scheduler = perRun(() => new Scheduler());

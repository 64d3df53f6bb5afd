import { findField } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { atExit } from '../../reflect/threads/exit';
import { scheduler } from '../../reflect/threads/scheduler';
import { caught } from '../../reflect/throwable';
import { classNamed } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { Runnable } from '../api/lifecycle';
import { log } from '../factory/log';
import { hasJdk, implementing } from '../infrastructure/objects';
import { ask, call, callStatic, construct } from '../io/jdk';

// The JDK's threads and times where the program has Java, and the scheduler's own where it has not.

export const SCHEDULING = 'org.springframework.scheduling.';
export const TASK = 'org.springframework.core.task.';
export const CONCURRENT = 'java.util.concurrent.';

export interface Executor {
  execute(task: Runnable): void;
}

export interface Thread {
  start(): void;
}

export interface ThreadFactory {
  newThread(task: Runnable): Thread;
}

export interface Cancellable {
  cancel(mayInterrupt: boolean): boolean;
}

/** The scheduler, for whoever starts a thread: it then finishes its threads at exit. */
export const threads = perRun(() => {
  atExit().unshift(() => scheduler().finish());
  return scheduler();
});

export function runnable(run: () => void): Runnable {
  return implementing('java.lang.Runnable', { run });
}

export function newThread(task: Runnable, name: string, daemon: boolean, priority: number): Thread {
  if (hasJdk()) {
    const thread = construct('java.lang.Thread', 'Runnable,String', task, name);
    call(thread, 'setPriority(int)', priority);
    call(thread, 'setDaemon(boolean)', daemon);
    return thread as Thread;
  }
  const strand = Object.assign(scheduler().current.child(name), { daemon });
  const body = () => {
    try {
      task.run();
    } catch (error) {
      log('SEVERE', `Exception in thread "${name}"`, caught(error));
    }
  };
  return { start: () => void threads().start(strand, body) };
}

export function nanoseconds(): Value {
  return hasJdk() ? findField(classNamed(`${CONCURRENT}TimeUnit`), 'NANOSECONDS')!.get(null) : null;
}

const SECOND = 1_000_000_000n;

export function duration(nanos: bigint): Value {
  return hasJdk() ? callStatic('java.time.Duration', 'ofNanos(long)', nanos) : nanos;
}

export function durationNanos(value: Value): bigint {
  return typeof value === 'bigint' ? value : (ask(value, 'toNanos()') as bigint);
}

export function instant(epochNanos: bigint): Value {
  if (!hasJdk()) return epochNanos;
  return callStatic(
    'java.time.Instant',
    'ofEpochSecond(long,long)',
    epochNanos / SECOND,
    epochNanos % SECOND,
  );
}

/** Of an `Instant`, or of the `Date` that older code gives. */
export function instantNanos(value: Value): bigint {
  if (typeof value === 'bigint') return value;
  const time = classNamed('java.util.Date').isInstance(value) ? call(value, 'toInstant()') : value;
  return (
    (ask(time, 'getEpochSecond()') as bigint) * SECOND + BigInt(ask(time, 'getNano()') as number)
  );
}

/** A number from a file that was not given arrives as zero, which must not make a pool or a task fail. */
export function mayBeUnseen(amount: number | bigint): boolean {
  return Number(amount) === 0 && tracer().trace.assumptions.some(({ kind }) => kind === 'value');
}

import { IllegalArgumentException } from '../../../reflect/exceptions';
import { perRun } from '../../../reflect/runtime';
import { scheduler } from '../../../reflect/threads/scheduler';
import type { Throwable } from '../../../reflect/throwable';
import { atExit } from '../../../reflect/threads/exit';
import { exception } from '../../values/objects';

/** The scheduler, which finishes its threads when `main` has ended and before shutdown hooks. */
export const threads = perRun(() => {
  atExit().unshift(() => scheduler().finish());
  return scheduler();
});

/** Waits as a blocking method of the JDK does. Returns false if the time ran out. */
export function block(isReady: () => boolean, nanos?: bigint): boolean {
  const outcome = threads().waitUntil(isReady, nanos);
  if (outcome === 'interrupted') throw exception('java.lang.InterruptedException');
  return outcome === 'ready';
}

export function sleep(nanos: bigint): void {
  if (!threads().sleep(nanos))
    throw exception('java.lang.InterruptedException', 'sleep interrupted');
}

export function checkArgument(isValid: boolean, message: string | null = null): void {
  if (!isValid) throw new IllegalArgumentException(message);
}

/** An exception of `java.util.concurrent`. Its cause, if it has one, is its message too. */
export function failure(simpleName: string, cause?: Throwable): Throwable {
  return exception(`java.util.concurrent.${simpleName}`, cause?.toString() ?? null, cause);
}

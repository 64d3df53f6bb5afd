import { clock } from '../../reflect/threads/clock';
import { scheduler } from '../../reflect/threads/scheduler';
import { type Code, define, parts } from '../parts';
import type { EventLoop } from './event-loop';
import { formatLine } from './format';
import { ScriptPromise } from './promise';

/** The globals that a run supplies itself, so that it is recorded, and the same every time. */
export function globalsFor(loop: EventLoop): Map<string, unknown> {
  const timer =
    (repeats: boolean) =>
    (code: Code, delay: unknown, ...args: unknown[]) =>
      loop.setTimer(() => code(...args), delay, repeats);
  const clear = (id: unknown) => loop.clearTimer(id);
  const now = () => Number(clock().millis()) + loop.now;
  return new Map(
    Object.entries({
      console: scriptConsole(),
      Promise: ScriptPromise,
      queueMicrotask: (task: () => void) => loop.enqueue(task),
      setTimeout: timer(false),
      setInterval: timer(true),
      clearTimeout: clear,
      clearInterval: clear,
      Date: dateOn(now),
      Math: Object.create(Math, { random: { value: seededRandom() } }) as unknown,
      performance: { now: () => Number(clock().nanos()) / 1e6 + loop.now },
    }),
  );
}

function scriptConsole(): object {
  const print =
    (stream: 'out' | 'err') =>
    (...args: unknown[]) => {
      const lines = formatLine(args).split(/\r?\n/);
      parts().machine.leave(() => lines.forEach((line) => scheduler().output(line, stream)));
    };
  const [out, err] = [print('out'), print('err')];
  const ignore = () => undefined;
  return {
    log: out,
    info: out,
    debug: out,
    dir: out,
    table: out,
    group: out,
    groupEnd: ignore,
    warn: err,
    error: err,
    trace: err,
    time: ignore,
    timeEnd: ignore,
    assert: (holds: unknown, ...args: unknown[]) =>
      holds ? undefined : err('Assertion failed', ...args),
  };
}

function dateOn(now: () => number): unknown {
  class VirtualDate extends Date {
    constructor(...args: unknown[]) {
      super(...((args.length > 0 ? args : [now()]) as [number]));
    }

    static override now(): number {
      return now();
    }
  }
  define(VirtualDate, 'name', 'Date');
  return VirtualDate;
}

/** A linear congruential generator. */
function seededRandom(): () => number {
  let state = 0x2545f491;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

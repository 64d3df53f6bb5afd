import type { Value } from '../../../reflect/members';
import { findField } from '../../../reflect/lookup';
import { classNamed } from '../../../reflect/values';
import { methods, statics, type Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { required } from '../reflect/arguments';
import { checkArgument, sleep } from './waiting';

export interface TimeUnit {
  name(): string;
  ordinal(): number;
  toString(): string;
}

const NAME = 'java.util.concurrent.TimeUnit';
const SECOND = 1_000_000_000n;
const LONG_MAX = 2n ** 63n - 1n;
/** In the order of the constants. */
const UNITS = [
  ['Nanos', 1n],
  ['Micros', 1000n],
  ['Millis', 1_000_000n],
  ['Seconds', SECOND],
  ['Minutes', 60n * SECOND],
  ['Hours', 3600n * SECOND],
  ['Days', 86_400n * SECOND],
] as const;

export function timeUnit(name: string): TimeUnit {
  return findField(classNamed(NAME), name)!.get(null) as TimeUnit;
}

export function inNanos(amount: bigint, unit: TimeUnit): bigint {
  return amount * UNITS[required(unit).ordinal()]![1];
}

/** For a method whose timeout is optional. */
export function timeoutOf(amount?: bigint, unit?: TimeUnit): bigint | undefined {
  return amount === undefined ? undefined : inNanos(amount, unit!);
}

export function inUnit(nanos: bigint, unit: TimeUnit): bigint {
  return saturated(nanos / inNanos(1n, unit));
}

export function durationNanos(duration: Value): bigint {
  const seconds = callJava(duration, 'getSeconds') as bigint;
  return seconds * SECOND + BigInt(callJava(duration, 'getNano') as number);
}

function saturated(value: bigint): bigint {
  return value > LONG_MAX ? LONG_MAX : value < -LONG_MAX ? -LONG_MAX - 1n : value;
}

export const adapters: Adapters = {
  [NAME]: {
    ...methods<TimeUnit>({
      ...Object.fromEntries(
        UNITS.map(([name, size]) => [
          `to${name}`,
          (self: TimeUnit, amount: bigint) => saturated(inNanos(amount, self) / size),
        ]),
      ),
      convert: (self, amount: Value, from?: TimeUnit) =>
        inUnit(typeof amount === 'bigint' ? inNanos(amount, from!) : durationNanos(amount), self),
      sleep(self, amount: bigint) {
        if (amount > 0n) sleep(inNanos(amount, self));
      },
      timedJoin(self, thread: Value, amount: bigint) {
        if (amount > 0n) callJava(thread, 'join', (inNanos(amount, self) + 999_999n) / 1_000_000n);
      },
      toChronoUnit(self) {
        const name = UNITS[self.ordinal()]![0].toUpperCase();
        return findField(classNamed('java.time.temporal.ChronoUnit'), name)!.get(null);
      },
    }),
    ...statics({
      of(unit: TimeUnit) {
        const index = UNITS.findIndex(([name]) => name.toUpperCase() === unit.name());
        checkArgument(index >= 0, `No TimeUnit equivalent for ${unit.toString()}`);
        return classNamed(NAME).enumConstants![index];
      },
    }),
  },
};

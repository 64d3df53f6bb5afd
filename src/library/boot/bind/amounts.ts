import type { TypeDescriptor } from '../../../container/convert/type-descriptor';
import { call, callStatic } from '../../../container/io/jdk';
import { EnumConstant } from '../../../reflect/annotation';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { enumConstantOf } from '../../../container/convert/text-values';
import { classNamed } from '../../../reflect/values';

// Durations, periods and sizes as people write them: `30s`, `1y3d`, `10MB`.

export const DURATION = 'java.time.Duration';
export const PERIOD = 'java.time.Period';
export const DATA_SIZE = 'org.springframework.util.unit.DataSize';

const CHRONO_UNITS = new Map(
  Object.entries({
    ns: 'NANOS',
    us: 'MICROS',
    ms: 'MILLIS',
    s: 'SECONDS',
    m: 'MINUTES',
    h: 'HOURS',
    d: 'DAYS',
  }),
);
const PERIOD_PARTS = /^(?:([-+]?\d+)y)?(?:([-+]?\d+)m)?(?:([-+]?\d+)w)?(?:([-+]?\d+)d)?$/i;
const PERIOD_SUFFIXES = new Map(Object.entries({ YEARS: 'y', MONTHS: 'm', WEEKS: 'w' }));

/** The unit that an annotation such as `@DurationUnit` gives a bare number. */
export function unitOf({ annotations }: TypeDescriptor, annotation: string): string | undefined {
  const name = `org.springframework.boot.convert.${annotation}`;
  const unit = annotations.find(({ type }) => type.name === name)?.get('value');
  return unit instanceof EnumConstant ? unit.name : undefined;
}

export function durationOf(text: string, defaultUnit = 'MILLIS'): Value {
  const [, amount, suffix] = /^([+-]?\d+)([a-z]{0,2})$/i.exec(text) ?? [];
  if (amount === undefined) return fromIso(text, DURATION, 'duration');
  const unit = suffix ? CHRONO_UNITS.get(suffix.toLowerCase()) : defaultUnit;
  if (unit === undefined) {
    const cause = new IllegalArgumentException(`Unknown unit '${suffix}'`);
    throw new IllegalArgumentException(`'${text}' is not a valid simple duration`, cause);
  }
  const chronoUnit = enumConstantOf(classNamed('java.time.temporal.ChronoUnit'), unit);
  const count = callStatic('java.lang.Long', 'parseLong(String)', amount);
  return call(call(chronoUnit, 'getDuration()'), 'multipliedBy(long)', count);
}

export function periodOf(text: string, defaultUnit = 'DAYS'): Value {
  const isBare = /^[-+]?\d+$/.test(text);
  const parts = PERIOD_PARTS.exec(isBare ? text + (PERIOD_SUFFIXES.get(defaultUnit) ?? 'd') : text);
  if (!parts) return fromIso(text, PERIOD, 'period');
  const [years, months, weeks = 0, days = 0] = parts.slice(1).map((part) => Number(part ?? 0));
  return callStatic(PERIOD, 'of(int,int,int)', years, months, weeks * 7 + days);
}

export function dataSizeOf(text: string, defaultUnit = 'BYTES'): Value {
  const withUnit = /^\s*[-+]?\d+\s*$/.test(text) && defaultUnit !== 'BYTES';
  return callStatic(
    DATA_SIZE,
    'parse(CharSequence)',
    withUnit ? `${text}${defaultUnit[0]}B` : text,
  );
}

function fromIso(text: string, type: string, noun: string): Value {
  if (!/^[+-]?P/i.test(text))
    throw new IllegalArgumentException(`'${text}' is not a valid ${noun}`);
  try {
    return callStatic(type, 'parse(CharSequence)', text);
  } catch (error) {
    throw new IllegalArgumentException(`'${text}' is not a valid ISO-8601 ${noun}`, caught(error));
  }
}

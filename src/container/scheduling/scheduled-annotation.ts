import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { MILLISECOND } from '../../reflect/threads/clock';
import type { Runnable } from '../api/lifecycle';
import { hasJdk } from '../infrastructure/objects';
import { callStatic } from '../io/jdk';
import { hasUnseenValue } from '../io/unseen-values';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import { CronTask, FixedDelayTask, FixedRateTask, OneTimeTask, type Task } from './tasks';
import { duration } from './threads';
import { CronTrigger } from './triggers';

const SECOND = 1000n * MILLISECOND;

/** By a `TimeUnit`'s name, and by the suffix in a text such as `5s`. */
const UNITS: readonly [name: string, suffix: string, nanos: bigint][] = [
  ['DAYS', 'd', 86_400n * SECOND],
  ['HOURS', 'h', 3600n * SECOND],
  ['MINUTES', 'm', 60n * SECOND],
  ['SECONDS', 's', SECOND],
  ['MILLISECONDS', 'ms', MILLISECOND],
  ['MICROSECONDS', 'us', 1000n],
  ['NANOSECONDS', 'ns', 1n],
];

const EXACTLY_ONE = "Exactly one of the 'cron', 'fixedDelay' or 'fixedRate' attributes is required";

/** The task that one `@Scheduled` asks for; null if it is switched off, or its times are not known. */
export function taskOf(
  annotation: MergedAnnotation,
  runnable: Runnable,
  resolve: (text: string) => string,
): Task | null {
  const text = (name: string) => resolve(annotation.getString(name)).trim();
  if (
    ['cron', 'initialDelayString', 'fixedDelayString', 'fixedRateString'].some((name) =>
      hasUnseenValue(text(name)),
    )
  )
    return null;
  const unit = UNITS.find(([name]) => name === annotation.getEnumName('timeUnit'))![2];
  const time = (name: string, ifBoth: string): Value => {
    const amount = BigInt(annotation.value(name) as bigint);
    const written = text(`${name}String`);
    if (written && amount >= 0n) throw new IllegalArgumentException(ifBoth);
    if (written) return taskTime(parseDuration(written, unit, name));
    return amount < 0n ? null : taskTime(amount * unit);
  };
  const delay = time('initialDelay', "Specify 'initialDelay' or 'initialDelayString', not both");
  const cron = text('cron');
  if (cron && delay !== null)
    throw new IllegalArgumentException("'initialDelay' not supported for cron triggers");
  const zone =
    text('zone') && hasJdk() ? callStatic('java.time.ZoneId', 'of(String)', text('zone')) : null;
  const cronTask =
    cron && cron !== '-' ? new CronTask(runnable, new CronTrigger(cron, zone)) : null;
  const [pause, period] = ['fixedDelay', 'fixedRate'].map((name) => time(name, EXACTLY_ONE));
  if ([cron || null, pause, period].filter((each) => each !== null).length > 1)
    throw new IllegalArgumentException(EXACTLY_ONE);
  if (cron) return cronTask;
  if (pause !== null) return new FixedDelayTask(runnable, pause, delay ?? 0n);
  if (period !== null) return new FixedRateTask(runnable, period, delay ?? 0n);
  if (delay === null)
    throw new IllegalArgumentException('One-time task only supported with specified initial delay');
  return new OneTimeTask(runnable, delay);
}

/** A task takes a `Duration` or milliseconds. */
function taskTime(nanos: bigint): Value {
  return hasJdk() ? duration(nanos) : nanos / MILLISECOND;
}

/** From `5000`, `5s`, `1h 30m` or ISO's `PT5S`. */
function parseDuration(text: string, unit: bigint, attribute: string): bigint {
  if (/^[+-]?\d+$/.test(text)) return BigInt(text) * unit;
  const plain = text.toLowerCase().replace(/^p(\d+d)?t?/, '$1');
  const parts = [...plain.matchAll(/(\d+(?:\.\d+)?)(ms|us|ns|d|h|m|s) ?/gy)];
  if (plain === '' || parts.map(([part]) => part).join('') !== plain) {
    throw new IllegalArgumentException(
      `Invalid ${attribute}String value "${text}"; java.lang.IllegalArgumentException: '${text}' is not a valid duration, cannot detect any known style`,
    );
  }
  const nanosOf = ([, amount, suffix]: RegExpMatchArray) =>
    BigInt(Math.round(Number(amount) * Number(UNITS.find((each) => each[1] === suffix)![2])));
  return parts.reduce((sum, part) => sum + nanosOf(part), 0n);
}

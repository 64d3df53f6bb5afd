import { IllegalArgumentException, NumberFormatException } from '../../reflect/exceptions';
import { caught } from '../../reflect/throwable';
import { SCHEDULING } from './threads';

// Spring's dialect: six fields, of which both the day of the month and the day of the week must fit.

const MACROS = new Map([
  ['@yearly', '0 0 0 1 1 *'],
  ['@annually', '0 0 0 1 1 *'],
  ['@monthly', '0 0 0 1 * *'],
  ['@weekly', '0 0 0 * * 0'],
  ['@daily', '0 0 0 * * *'],
  ['@midnight', '0 0 0 * * *'],
  ['@hourly', '0 0 * * * *'],
]);

interface Unit {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly words?: string;
  /** Its value at a wall-clock time, which a `Date` holds as if it were UTC. */
  of(time: Date): number;
  /** Reads `L`, `W` and `#`. */
  special?(text: string): Test | undefined;
}

type Test = (time: Date) => boolean;

const DAY = 86_400_000;
const weekday = (time: Date) => time.getUTCDay() || 7;
const daysIn = (time: Date) =>
  new Date(Date.UTC(time.getUTCFullYear(), time.getUTCMonth() + 1, 0)).getUTCDate();

const UNITS: readonly Unit[] = [
  { name: 'SecondOfMinute', min: 0, max: 59, of: (time) => time.getUTCSeconds() },
  { name: 'MinuteOfHour', min: 0, max: 59, of: (time) => time.getUTCMinutes() },
  { name: 'HourOfDay', min: 0, max: 23, of: (time) => time.getUTCHours() },
  { name: 'DayOfMonth', min: 1, max: 31, of: (time) => time.getUTCDate(), special: specialDay },
  {
    name: 'MonthOfYear',
    min: 1,
    max: 12,
    words: 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC',
    of: (time) => time.getUTCMonth() + 1,
  },
  {
    name: 'DayOfWeek',
    min: 1,
    max: 7,
    words: 'MON TUE WED THU FRI SAT SUN',
    of: weekday,
    special: specialWeekday,
  },
];

function specialDay(text: string): Test | undefined {
  const last = /^L(?:-(\d+))?$/.exec(text);
  if (last) return (time) => time.getUTCDate() === daysIn(time) - Number(last[1] ?? 0);
  const near = /^(L|\d+)W$/.exec(text)?.[1];
  if (near === undefined) return undefined;
  return (time) => {
    const day = near === 'L' ? daysIn(time) : Number(near);
    const falls = weekday(new Date(time.getTime() + (day - time.getUTCDate()) * DAY));
    const afterSaturday = day === 1 ? 2 : -1;
    const afterSunday = day === daysIn(time) ? -2 : 1;
    return (
      time.getUTCDate() === day + (falls === 6 ? afterSaturday : falls === 7 ? afterSunday : 0)
    );
  };
}

function specialWeekday(text: string): Test | undefined {
  const [, day, week] = /^(\d)(?:L|#(\d))$/.exec(text) ?? [];
  if (day === undefined) return undefined;
  return (time) =>
    weekday(time) === (Number(day) || 7) &&
    (week
      ? Math.ceil(time.getUTCDate() / 7) === Number(week)
      : time.getUTCDate() + 7 > daysIn(time));
}

function integer(text: string): number {
  if (/^[+-]?\d+$/.test(text)) return Number(text);
  throw new NumberFormatException(`For input string: "${text}"`);
}

function checked(text: string, { name, min, max }: Unit): number {
  const value = integer(text);
  if ((value >= min && value <= max) || (value === 0 && name === 'DayOfWeek')) return value;
  throw new IllegalArgumentException(
    `Invalid value for ${name} (valid values ${min} - ${name === 'DayOfMonth' ? '28/31' : max}): ${value}`,
  );
}

function parseRange(text: string, unit: Unit): Test {
  const [range = '', step] = text.split('/');
  const [first = '', last] = range.split('-');
  const isAll = range === '*' || (range === '?' && unit.special !== undefined);
  let from = isAll ? unit.min : checked(first, unit);
  const to =
    last !== undefined ? checked(last, unit) : isAll || step !== undefined ? unit.max : from;
  if (unit.name === 'DayOfWeek' && from === 7 && last !== undefined) from = 0;
  if (from > to)
    throw new IllegalArgumentException('Minimum value must be less than maximum value');
  const delta = step === undefined ? 1 : integer(step);
  if (delta <= 0) throw new IllegalArgumentException('Incrementer delta must be 1 or higher');
  const has = (value: number) => value >= from && value <= to && (value - from) % delta === 0;
  return (time) =>
    has(unit.of(time)) || (unit.name === 'DayOfWeek' && unit.of(time) === 7 && has(0));
}

function parseField(written: string, unit: Unit): Test {
  const words = unit.words?.split(' ') ?? [];
  const text = words.reduce(
    (soFar, word, index) => soFar.toUpperCase().replaceAll(word, `${index + 1}`),
    written,
  );
  try {
    const tests = text.split(',').map((part) => unit.special?.(part) ?? parseRange(part, unit));
    return (time) => tests.some((test) => test(time));
  } catch (error) {
    throw new IllegalArgumentException(`${caught(error).getMessage()} '${text}'`, caught(error));
  }
}

/** Long enough for a 29 February that falls on a given day of the week. */
const HORIZON = 40 * 366 * DAY;

export class CronExpression {
  static readonly javaName: string = `${SCHEDULING}support.CronExpression`;

  private constructor(
    private readonly text: string,
    private readonly tests: readonly Test[],
  ) {}

  static parse(written: string): CronExpression {
    if (!written) throw new IllegalArgumentException('Expression must not be empty');
    const text = MACROS.get(written.trim().toLowerCase()) ?? written.trim();
    const fields = text.split(/ +/);
    if (fields.length !== UNITS.length)
      throw new IllegalArgumentException(
        `Cron expression must consist of 6 fields (found ${fields.length} in "${text}")`,
      );
    try {
      return new CronExpression(
        text,
        UNITS.map((unit, index) => parseField(fields[index]!, unit)),
      );
    } catch (error) {
      throw new IllegalArgumentException(
        `${caught(error).getMessage()} in cron expression "${text}"`,
        caught(error),
      );
    }
  }

  static isValidExpression(text: string | null): boolean {
    try {
      return Boolean(CronExpression.parse(text ?? ''));
    } catch (error) {
      return !caught(error);
    }
  }

  /** The first wall-clock time after that one, both in milliseconds as if they were UTC. */
  after(wallClock: number): number | null {
    const spans = [1000, 60_000, 3_600_000, DAY, DAY, DAY];
    const next = (time: number, span: number) => (Math.floor(time / span) + 1) * span;
    for (let time = next(wallClock, 1000); time < wallClock + HORIZON;) {
      const date = new Date(time);
      const unfit = this.tests.findLastIndex((test) => !test(date));
      if (unfit < 0) return time;
      time = next(time, spans[unfit]!);
    }
    return null;
  }

  toString(): string {
    return this.text;
  }
}

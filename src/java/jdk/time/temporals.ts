import * as joda from '@js-joda/core';
import {
  ChronoUnit,
  Duration,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  type DayOfWeek,
  type Instant,
  type Month,
  type MonthDay,
  type TemporalAccessor,
  type TemporalUnit,
  type Year,
  type YearMonth,
  type ZoneId,
  type ZoneOffset,
} from '@js-joda/core';
import type { Value } from '../../../reflect/members';
import { stringHash } from '../../../reflect/string-hash';
import { classNamed, classOf, collectionOf } from '../../../reflect/values';
import { methods, statics, type Adapters } from '../../values/bind';
import { lambda, type JFunction } from '../../values/functional';
import { callJava, exception, hashOf, stringOf } from '../../values/objects';
import type { Locale } from '../text/locale';
import { bridged, fromJoda, toJoda } from './bridge';
import { durationOf, nanosOf, present, type Clock } from './clocks';
import { DateTimeException, translating } from './errors';
import type { DateTimeFormatter } from './formatter';
import { isoFormatter, type IsoFormat } from './iso-formats';
import { namesOf, widthOf } from './names';
import { Parsed } from './parsed';
import { defaultZone } from './zones';

type Additions = Parameters<typeof bridged>[1];
type Style = Parameters<typeof widthOf>[0];

/** A class that can be taken from another temporal, from the clock and from a text. */
function temporal(
  name: keyof typeof joda,
  format: IsoFormat | null,
  additions: Additions = {},
): Adapters {
  const type = joda[name] as unknown as { from(time: TemporalAccessor): unknown };
  const from = (time: TemporalAccessor) => {
    try {
      return translating(() => type.from(time));
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
      const source = fromJoda(time);
      const kind = time instanceof Parsed ? 'java.time.format.Parsed' : classOf(source).name;
      throw new DateTimeException(
        `Unable to obtain ${name} from TemporalAccessor: ${stringOf(source)} of type ${kind}`,
      );
    }
  };
  const shared = {
    from,
    now: (source?: Clock | ZoneId) => from(present(source)),
    format: (self: Value, formatter: DateTimeFormatter) => formatter.format(self),
    parse: (text: Value, formatter = isoFormatter(format!)) => formatter.read(text, from),
  };
  return { [`java.time.${name}`]: bridged(`java.time.${name}`, { ...shared, ...additions }) };
}

// Hash codes decide the order of a HashMap's keys, so they are the JDK's.
const dateHash = (date: LocalDate) =>
  (date.year() & 0xfffff800) ^ ((date.year() << 11) + (date.monthValue() << 6) + date.dayOfMonth());
const timeHash = (time: LocalTime) => hashOf(BigInt(time.toNanoOfDay()));
const secondsHash = (seconds: number, nano: number) =>
  (hashOf(BigInt(seconds)) + Math.imul(51, nano)) | 0;

const compareMonths = (a: YearMonth | LocalDate, b: YearMonth | LocalDate) =>
  a.year() - b.year() || a.monthValue() - b.monthValue();
const compareDates = (a: LocalDate, b: LocalDate) =>
  compareMonths(a, b) || a.dayOfMonth() - b.dayOfMonth();

function datesUntil(start: LocalDate, end: LocalDate, step = Period.ofDays(1)): Value {
  const sign = step.isNegative() ? -1 : 1;
  if (step.isZero()) throw exception('java.lang.IllegalArgumentException', 'step is zero');
  if (sign * end.compareTo(start) < 0) {
    const message = `${end.toString()} ${sign > 0 ? '<' : '>'} ${start.toString()}`;
    throw exception('java.lang.IllegalArgumentException', message);
  }
  const dates: LocalDate[] = [];
  for (
    let date = start;
    sign * date.compareTo(end) < 0;
    date = start.plus(step.multipliedBy(dates.length))
  )
    dates.push(date);
  return callJava(collectionOf('java.util.ArrayList', dates), 'stream');
}

function dividedBy(self: Duration, divisor: number | Duration): Duration | bigint {
  const by = typeof divisor === 'number' ? BigInt(divisor) : nanosOf(divisor);
  if (by === 0n) throw exception('java.lang.ArithmeticException', 'Cannot divide by zero');
  return typeof divisor === 'number' ? durationOf(nanosOf(self) / by) : nanosOf(self) / by;
}

const plain = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`java.time.${name}`, bridged(`java.time.${name}`)]));

export const adapters: Adapters = {
  ...temporal('Instant', 'ISO_INSTANT', {
    hashCode: (self: Instant) => secondsHash(self.epochSecond(), self.nano()),
    compareTo: (a: Instant, b: Instant) =>
      Math.sign(a.epochSecond() - b.epochSecond()) || a.nano() - b.nano(),
  }),
  ...temporal('LocalDate', 'ISO_LOCAL_DATE', {
    '#EPOCH': () => LocalDate.ofEpochDay(0),
    hashCode: dateHash,
    compareTo: compareDates,
    datesUntil,
    getEra: (self: LocalDate) =>
      classNamed('java.time.chrono.IsoEra').enumConstants![self.year() > 0 ? 1 : 0],
    toEpochSecond: (self: LocalDate, time: LocalTime, offset: ZoneOffset) =>
      self.atTime(time).toEpochSecond(offset),
  }),
  ...temporal('LocalTime', 'ISO_LOCAL_TIME', {
    hashCode: timeHash,
    toEpochSecond: (self: LocalTime, date: LocalDate, offset: ZoneOffset) =>
      date.atTime(self).toEpochSecond(offset),
  }),
  ...temporal('LocalDateTime', 'ISO_LOCAL_DATE_TIME', {
    hashCode: (self: LocalDateTime) => dateHash(self.toLocalDate()) ^ timeHash(self.toLocalTime()),
    compareTo: (a: LocalDateTime, b: LocalDateTime) =>
      compareDates(a.toLocalDate(), b.toLocalDate()) || a.toLocalTime().compareTo(b.toLocalTime()),
  }),
  ...temporal('ZonedDateTime', 'ISO_ZONED_DATE_TIME'),
  ...temporal('OffsetDateTime', 'ISO_OFFSET_DATE_TIME'),
  ...temporal('OffsetTime', 'ISO_OFFSET_TIME'),
  ...temporal('Year', 'YEAR', {
    hashCode: (self: Year) => self.value(),
    compareTo: (a: Year, b: Year) => a.value() - b.value(),
  }),
  ...temporal('YearMonth', 'YEAR_MONTH', {
    hashCode: (self: YearMonth) => self.year() ^ (self.monthValue() << 27),
    compareTo: compareMonths,
  }),
  ...temporal('MonthDay', 'MONTH_DAY', {
    hashCode: (self: MonthDay) => (self.monthValue() << 6) + self.dayOfMonth(),
  }),
  ...temporal('Month', null, {
    getDisplayName: (self: Month, style: Style, locale: Locale) =>
      namesOf('month', widthOf(style), locale)[self.ordinal()],
  }),
  ...temporal('DayOfWeek', null, {
    getDisplayName: (self: DayOfWeek, style: Style, locale: Locale) =>
      namesOf('weekday', widthOf(style), locale)[self.ordinal()],
  }),
  ...temporal('ZoneId', null, {
    systemDefault: () => defaultZone().zone,
    hashCode: (self: ZoneId) => stringHash(self.id()),
  }),
  ...temporal('ZoneOffset', null, { hashCode: (self: ZoneOffset) => self.totalSeconds() }),
  'java.time.Duration': bridged('java.time.Duration', {
    hashCode: (self: Duration) => secondsHash(self.seconds(), self.nano()),
    compareTo: (a: Duration, b: Duration) =>
      Math.sign(a.seconds() - b.seconds()) || a.nano() - b.nano(),
    isPositive: (self: Duration) => nanosOf(self) > 0n,
    toSeconds: (self: Duration) => self.seconds(),
    toNanos: nanosOf,
    getUnits: () => [ChronoUnit.SECONDS, ChronoUnit.NANOS],
    multipliedBy: (self: Duration, factor: number) => durationOf(nanosOf(self) * BigInt(factor)),
    dividedBy,
    truncatedTo: (self: Duration, unit: TemporalUnit) =>
      self.minus(durationOf(nanosOf(self) % nanosOf(unit.duration()))),
  }),
  'java.time.Period': bridged('java.time.Period', {
    hashCode: (self: Period) => (self.years() + (self.months() << 8) + (self.days() << 16)) | 0,
    getUnits: () => [ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS],
  }),
  ...plain(
    'temporal.ChronoField',
    'temporal.ChronoUnit',
    'temporal.IsoFields',
    'temporal.TemporalAdjuster',
    'temporal.TemporalField',
    'temporal.TemporalUnit',
    'temporal.TemporalQuery',
    'temporal.TemporalQueries',
    'temporal.ValueRange',
    'zone.ZoneRules',
    'zone.ZoneOffsetTransition',
  ),
  'java.time.temporal.TemporalAdjusters': {
    ...bridged('java.time.temporal.TemporalAdjusters'),
    ...statics({
      ofDateAdjuster: (operator: JFunction<LocalDate>) =>
        lambda('java.time.temporal.TemporalAdjuster', (time: LocalDateTime) =>
          time.with(operator.apply(LocalDate.from(time))),
        ),
    }),
  },
  // These serve the result of parsing. The classes above have their own.
  'java.time.temporal.TemporalAccessor': methods<TemporalAccessor>(
    Object.fromEntries(
      (['get', 'getLong', 'isSupported', 'range', 'query'] as const).map((name) => [
        name,
        (self: TemporalAccessor, argument: Value) =>
          fromJoda(translating(() => self[name](toJoda(argument) as never))),
      ]),
    ),
  ),
};

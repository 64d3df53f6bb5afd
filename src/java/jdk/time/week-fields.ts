import {
  ChronoField,
  LocalDate,
  ValueRange,
  type Temporal,
  type TemporalAccessor,
} from '@js-joda/core';
import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { stringOf } from '../../values/objects';
import { checkArgument } from '../concurrent/waiting';
import type { Locale } from '../text/locale';

const SUNDAY_FIRST = /^(|US|CA|MX|BR|JP|KR|CN|TW|HK|IN|IL|PH|ZA|AU)$/;
const FOUR_DAYS =
  /^(AT|BE|BG|CH|CZ|DE|DK|EE|ES|FI|FR|GB|GR|HU|IE|IS|IT|LT|LU|NL|NO|PL|PT|RU|SE|SK)$/;

/** The field that a pattern letter stands for: `Y`, `w`, `W`, or the day of the week. */
export function weekField(weeks: WeekFields, letter: string): WeekField {
  if (letter === 'Y') return weeks.weekBasedYear();
  if (letter === 'w') return weeks.weekOfWeekBasedYear();
  return letter === 'W' ? weeks.weekOfMonth() : weeks.dayOfWeek();
}

/** Has what js-joda asks of a field. */
class WeekField {
  static readonly javaName: string = 'java.time.temporal.TemporalField';

  constructor(
    private readonly label: string,
    private readonly limits: ValueRange,
    private readonly read: (date: LocalDate) => number,
    private readonly move: (date: LocalDate, amount: number) => LocalDate,
  ) {}

  getFrom(time: TemporalAccessor): number {
    return this.read(LocalDate.from(time));
  }

  adjustInto(time: Temporal, value: number): Temporal {
    const amount = this.limits.checkValidValue(value, this as never) - this.getFrom(time);
    return time.with(this.move(LocalDate.from(time), amount));
  }

  isSupportedBy(time: TemporalAccessor): boolean {
    return time.isSupported(ChronoField.EPOCH_DAY);
  }

  range(): ValueRange {
    return this.limits;
  }

  rangeRefinedBy(): ValueRange {
    return this.limits;
  }

  toString(): string {
    return this.label;
  }
}

/** A way of numbering weeks: the day that they start on, and the days that the first must have. */
export class WeekFields {
  static readonly javaName: string = 'java.time.temporal.WeekFields';
  static readonly ISO = new WeekFields(1, 4);
  static readonly SUNDAY_START = new WeekFields(7, 1);

  constructor(
    /** From 1 for Monday. */
    readonly start: number,
    readonly minimalDaysInFirstWeek: number,
  ) {}

  static of(source: Locale | { ordinal(): number }, minimalDays = 1): WeekFields {
    checkArgument(minimalDays >= 1 && minimalDays <= 7, 'Minimal number of days is invalid');
    if ('ordinal' in source) return new WeekFields(source.ordinal() + 1, minimalDays);
    const { country } = source;
    return new WeekFields(SUNDAY_FIRST.test(country) ? 7 : 1, FOUR_DAYS.test(country) ? 4 : 1);
  }

  getFirstDayOfWeek(): Value {
    return classNamed('java.time.DayOfWeek').enumConstants![this.start - 1];
  }

  dayOfWeek(): WeekField {
    const read = (date: LocalDate) => this.dayIn(date);
    return this.field('DayOfWeek', 1, 7, read, (date, days) => date.plusDays(days));
  }

  weekOfMonth(): WeekField {
    return this.field('WeekOfMonth', 0, 6, (date) => this.weekOf(date, date.dayOfMonth()));
  }

  weekOfYear(): WeekField {
    return this.field('WeekOfYear', 0, 54, (date) => this.weekOf(date, date.dayOfYear()));
  }

  weekOfWeekBasedYear(): WeekField {
    const read = (date: LocalDate) => Math.ceil(this.decidingDay(date).dayOfYear() / 7);
    return this.field('WeekOfWeekBasedYear', 1, 53, read);
  }

  weekBasedYear(): WeekField {
    const read = (date: LocalDate) => this.decidingDay(date).year();
    return this.field('WeekBasedYear', -999_999, 999_999, read, (date, years) => {
      const week = this.weekOfWeekBasedYear();
      const summer = LocalDate.of(read(date) + years, 7, 1);
      const moved = summer
        .plusWeeks(week.getFrom(date) - week.getFrom(summer))
        .plusDays(this.dayIn(date) - this.dayIn(summer));
      return read(moved) === summer.year() ? moved : moved.minusWeeks(1);
    });
  }

  equals(other: Value): boolean {
    return other instanceof WeekFields && other.hashCode() === this.hashCode();
  }

  hashCode(): number {
    return (this.start - 1) * 7 + this.minimalDaysInFirstWeek;
  }

  toString(): string {
    return `WeekFields[${stringOf(this.getFirstDayOfWeek())},${this.minimalDaysInFirstWeek}]`;
  }

  private dayIn(date: LocalDate): number {
    return ((date.dayOfWeek().value() - this.start + 7) % 7) + 1;
  }

  /** A week belongs to the month or year that this day of it is in. */
  private decidingDay(date: LocalDate): LocalDate {
    return date.plusDays(8 - this.minimalDaysInFirstWeek - this.dayIn(date));
  }

  private weekOf(date: LocalDate, dayNumber: number): number {
    return Math.abs(
      Math.ceil((dayNumber + 8 - this.minimalDaysInFirstWeek - this.dayIn(date)) / 7),
    );
  }

  private field(
    name: string,
    least: number,
    most: number,
    read: (date: LocalDate) => number,
    move = (date: LocalDate, weeks: number) => date.plusWeeks(weeks),
  ): WeekField {
    return new WeekField(`${name}[${this.toString()}]`, ValueRange.of(least, most), read, move);
  }
}

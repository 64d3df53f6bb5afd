import { ChronoUnit, type ZonedDateTime } from '@js-joda/core';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { exception, hashOf, unsupported } from '../../values/objects';
import { Locale } from '../text/locale';
import { clock } from './clock';
import { fieldsOf, JDate, lenientTime, millisOf, zonedAt } from './date';
import { translating } from './errors';
import { halfDayNames, namesOf } from './names';
import { TimeZone } from './time-zone';
import { weekField, WeekFields } from './week-fields';

/** By the numbers of Calendar's constants. */
const FIELDS = (
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK ' +
  'DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET'
).split(' ');
/** The fields that make up a time, in the order of `fieldsOf`. */
const PARTS = ['YEAR', 'MONTH', 'DAY_OF_MONTH', 'HOUR_OF_DAY', 'MINUTE', 'SECOND', 'MILLISECOND'];
const { YEARS, MONTHS, WEEKS, DAYS, HALF_DAYS, HOURS, MINUTES, SECONDS, MILLIS } = ChronoUnit;
const UNITS = [
  null,
  YEARS,
  MONTHS,
  WEEKS,
  WEEKS,
  DAYS,
  DAYS,
  DAYS,
  WEEKS,
  HALF_DAYS,
  HOURS,
  HOURS,
  MINUTES,
  SECONDS,
  MILLIS,
];
const MINIMUMS = [0, 1, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0];
const MAXIMUMS = [1, 292278994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999];

export class Calendar {
  static readonly javaName: string = 'java.util.Calendar';
  lenient = true;
  private zone: TimeZone;
  private weeks: WeekFields;
  private millis = clock().millis();
  /** Fields that were set, and that count together at the next reading. */
  private pending: readonly number[] | null = null;

  constructor(...args: Value[]) {
    this.zone = args.find((arg) => arg instanceof TimeZone) ?? TimeZone.getDefault();
    this.weeks = WeekFields.of(args.find((arg) => arg instanceof Locale) ?? Locale.getDefault());
    if (typeof args[0] === 'number') this.pending = [...(args as number[]), 0, 0, 0, 0].slice(0, 7);
  }

  static getInstance(...args: Value[]): Calendar {
    return new GregorianCalendar(...args);
  }

  getTimeInMillis(): bigint {
    const { pending } = this;
    if (!pending) return this.millis;
    const time = lenientTime(pending);
    const carried = fieldsOf(time).findIndex((value, index) => value !== pending[index]);
    if (!this.lenient && carried >= 0) throw new IllegalArgumentException(PARTS[carried]);
    this.setTimeInMillis(millisOf(time.atZone(this.zone.zone)));
    return this.millis;
  }

  setTimeInMillis(millis: bigint): void {
    this.millis = millis;
    this.pending = null;
  }

  getTime(): JDate {
    return new JDate(this.getTimeInMillis());
  }

  setTime(date: JDate): void {
    this.setTimeInMillis(date.getTime());
  }

  getTimeZone(): TimeZone {
    return this.zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.zone = zone;
  }

  toZonedDateTime(): ZonedDateTime {
    return zonedAt(this.getTimeInMillis(), this.zone.zone);
  }

  toInstant(): Value {
    return this.toZonedDateTime().toInstant();
  }

  get(field: number): number {
    const time = this.toZonedDateTime();
    const week = (letter: string) => weekField(this.weeks, letter).getFrom(time);
    const derived: Record<string, () => number> = {
      ERA: () => (time.year() > 0 ? 1 : 0),
      WEEK_OF_YEAR: () => week('w'),
      WEEK_OF_MONTH: () => week('W'),
      DAY_OF_YEAR: () => time.dayOfYear(),
      DAY_OF_WEEK: () => (time.dayOfWeek().value() % 7) + 1,
      DAY_OF_WEEK_IN_MONTH: () => Math.ceil(time.dayOfMonth() / 7),
      AM_PM: () => Math.floor(time.hour() / 12),
      HOUR: () => time.hour() % 12,
      ZONE_OFFSET: () => this.zone.getRawOffset(),
      DST_OFFSET: () => this.zone.getOffset(this.millis) - this.zone.getRawOffset(),
    };
    const name = FIELDS[field];
    if (!name)
      throw exception(
        'java.lang.ArrayIndexOutOfBoundsException',
        `Index ${field} out of bounds for length 17`,
      );
    return derived[name]?.() ?? fieldsOf(time)[PARTS.indexOf(name)]!;
  }

  set(...values: number[]): void {
    const fields = this.pending ?? fieldsOf(this.toZonedDateTime());
    const [field, value] = values as [number, number];
    const index = PARTS.indexOf(FIELDS[field]!);
    if (values.length > 2) this.pending = [...values, ...fields.slice(values.length)];
    else if (index >= 0) this.pending = fields.with(index, value);
    else if (FIELDS[field] !== 'DAY_OF_WEEK') this.add(field, value - this.get(field));
    else {
      const inWeek = (day: number) => (day - this.getFirstDayOfWeek() + 7) % 7;
      this.add(field, inWeek(value) - inWeek(this.get(field)));
    }
  }

  add(field: number, amount: number): void {
    const unit = UNITS[field];
    if (!unit) throw unsupported(`changing a Calendar's ${FIELDS[field]}`);
    this.setTimeInMillis(millisOf(translating(() => this.toZonedDateTime().plus(amount, unit))));
  }

  roll(field: number, by: number | boolean): void {
    const amount = typeof by === 'number' ? by : by ? 1 : -1;
    const [least, now] = [this.getMinimum(field), this.get(field)];
    const size = this.getActualMaximum(field) - least + 1;
    this.add(field, least + ((((now - least + amount) % size) + size) % size) - now);
  }

  clear(field?: number): void {
    if (field === undefined) this.pending = [1970, 0, 1, 0, 0, 0, 0];
    else this.set(field, FIELDS[field] === 'YEAR' ? 1970 : this.getMinimum(field));
  }

  getMinimum(field: number): number {
    return MINIMUMS[field]!;
  }

  getActualMinimum(field: number): number {
    return this.getMinimum(field);
  }

  getMaximum(field: number): number {
    return MAXIMUMS[field]!;
  }

  getActualMaximum(field: number): number {
    const date = this.toZonedDateTime().toLocalDate();
    const name = FIELDS[field]!;
    if (name.includes('WEEK_')) throw unsupported(`the actual maximum of ${name}`);
    if (name === 'DAY_OF_MONTH') return date.lengthOfMonth();
    return name === 'DAY_OF_YEAR' ? date.lengthOfYear() : this.getMaximum(field);
  }

  getFirstDayOfWeek(): number {
    return (this.weeks.start % 7) + 1;
  }

  setFirstDayOfWeek(day: number): void {
    this.weeks = new WeekFields(day - 1 || 7, this.weeks.minimalDaysInFirstWeek);
  }

  getMinimalDaysInFirstWeek(): number {
    return this.weeks.minimalDaysInFirstWeek;
  }

  setMinimalDaysInFirstWeek(days: number): void {
    this.weeks = new WeekFields(this.weeks.start, days);
  }

  getWeekYear(): number {
    return this.weeks.weekBasedYear().getFrom(this.toZonedDateTime());
  }

  getDisplayName(field: number, style: number, locale: Locale): string | undefined {
    const width = style & 2 ? 'long' : style & 4 ? 'narrow' : 'short';
    const value = this.get(field);
    if (FIELDS[field] === 'MONTH') return namesOf('month', width, locale)[value];
    if (FIELDS[field] === 'DAY_OF_WEEK') return namesOf('weekday', width, locale)[(value + 5) % 7];
    return FIELDS[field] === 'AM_PM' ? halfDayNames(locale)[value] : undefined;
  }

  compareTo(other: Calendar): number {
    return this.getTime().compareTo(other.getTime());
  }

  before(other: Value): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: Value): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  equals(other: Value): boolean {
    return other instanceof Calendar && this.compareTo(other) === 0 && this.zone.equals(other.zone);
  }

  hashCode(): number {
    return hashOf(this.getTimeInMillis());
  }

  toString(): string {
    if (this.pending) throw unsupported('printing a Calendar whose fields were just set');
    const parts = [
      `time=${this.millis},areFieldsSet=true,areAllFieldsSet=true,lenient=${this.lenient}`,
      `zone=${this.zone.toString()}`,
      `firstDayOfWeek=${this.getFirstDayOfWeek()}`,
      `minimalDaysInFirstWeek=${this.getMinimalDaysInFirstWeek()}`,
      ...FIELDS.map((name, field) => `${name}=${this.get(field)}`),
    ];
    return `java.util.GregorianCalendar[${parts.join(',')}]`;
  }
}

export class GregorianCalendar extends Calendar {
  static override readonly javaName: string = 'java.util.GregorianCalendar';

  static from(time: ZonedDateTime): GregorianCalendar {
    const calendar = new GregorianCalendar(TimeZone.getTimeZone(time.zone()));
    calendar.setTimeInMillis(millisOf(time));
    return calendar;
  }

  isLeapYear(year: number): boolean {
    return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0 || year < 1582);
  }

  getCalendarType(): string {
    return 'gregory';
  }
}

import {
  ChronoField as F,
  LocalDate,
  LocalTime,
  TemporalAccessor,
  TemporalQueries,
  UnsupportedTemporalTypeException,
  ZoneOffset,
  type TemporalField,
  type TemporalQuery,
  type ZoneId,
} from '@js-joda/core';
import { DateTimeException } from './errors';

export type Strictness = 'STRICT' | 'SMART' | 'LENIENT';

/** The fields that were read from a text, put together into a date and a time where they can be. */
export class Parsed extends TemporalAccessor {
  static readonly javaName: string = 'java.time.temporal.TemporalAccessor';
  private date: LocalDate | null;
  private readonly time: LocalTime | null;

  constructor(
    private readonly fields: Map<TemporalField, number>,
    private readonly zone: ZoneId | null,
    private readonly strictness: Strictness,
  ) {
    super();
    this.date = this.resolveDate();
    this.time = this.resolveTime();
    const place = this.offset() ?? zone;
    if (this.date && this.time && place)
      fields.set(F.INSTANT_SECONDS, this.date.atTime(this.time).atZone(place).toEpochSecond());
  }

  isSupported(field: TemporalField): boolean {
    return this.fields.has(field) || this.holderOf(field) !== undefined;
  }

  getLong(field: TemporalField): number {
    const value = this.fields.get(field) ?? this.holderOf(field)?.getLong(field);
    if (value !== undefined) return value;
    throw new UnsupportedTemporalTypeException(`Unsupported field: ${field.name()}`);
  }

  override query<R>(query: TemporalQuery<R>): R | null {
    const answers = new Map<unknown, unknown>([
      [TemporalQueries.localDate(), this.date],
      [TemporalQueries.localTime(), this.time],
      [TemporalQueries.zoneId(), this.zone],
      [TemporalQueries.offset(), this.offset()],
    ]);
    return answers.has(query) ? (answers.get(query) as R) : super.query(query);
  }

  override toString(): string {
    const fields = [...this.fields].map(([field, value]) => `${field.name()}=${value}`);
    const resolved = [this.date, this.time].flatMap((each) => each?.toString() ?? []).join('T');
    const zone = this.zone ? `,${this.zone.id()}` : '';
    return `{${fields.join(', ')}},ISO${zone}${resolved && ` resolved to ${resolved}`}`;
  }

  private holderOf(field: TemporalField): TemporalAccessor | undefined {
    return [this.date, this.time].find((each) => each?.isSupported(field)) ?? undefined;
  }

  private offset(): ZoneOffset | null {
    const seconds = this.fields.get(F.OFFSET_SECONDS);
    return seconds === undefined ? null : ZoneOffset.ofTotalSeconds(seconds);
  }

  private remove(
    field: TemporalField,
    isChecked = this.strictness !== 'LENIENT',
  ): number | undefined {
    const value = this.fields.get(field);
    this.fields.delete(field);
    if (value !== undefined && isChecked) field.range().checkValidValue(value, field);
    return value;
  }

  private resolveDate(): LocalDate | null {
    const { fields, strictness } = this;
    if (fields.has(F.YEAR_OF_ERA) && (strictness !== 'STRICT' || fields.has(F.ERA))) {
      const year = this.remove(F.YEAR_OF_ERA)!;
      fields.set(F.YEAR, this.remove(F.ERA) === 0 ? 1 - year : year);
    }
    if (!fields.has(F.YEAR)) return null;
    let date: LocalDate;
    if (fields.has(F.MONTH_OF_YEAR) && fields.has(F.DAY_OF_MONTH)) {
      const january = LocalDate.of(this.remove(F.YEAR)!, 1, 1);
      const month = january.plusMonths(this.remove(F.MONTH_OF_YEAR)! - 1);
      const day = this.remove(F.DAY_OF_MONTH)!;
      if (strictness === 'LENIENT') date = month.plusDays(day - 1);
      else
        date = month.withDayOfMonth(
          strictness === 'SMART' ? Math.min(day, month.lengthOfMonth()) : day,
        );
    } else if (fields.has(F.DAY_OF_YEAR)) {
      date = LocalDate.ofYearDay(this.remove(F.YEAR)!, this.remove(F.DAY_OF_YEAR)!);
    } else return null;
    const [said, actual] = [this.remove(F.DAY_OF_WEEK), date.dayOfWeek().value()];
    if (said === undefined || said === actual) return date;
    throw new DateTimeException(
      `Conflict found: Field DayOfWeek ${actual} differs from DayOfWeek ${said} derived from ${date.toString()}`,
    );
  }

  private resolveTime(): LocalTime | null {
    const { fields, strictness } = this;
    if (fields.has(F.CLOCK_HOUR_OF_DAY))
      fields.set(F.HOUR_OF_DAY, this.remove(F.CLOCK_HOUR_OF_DAY)! % 24);
    if (fields.has(F.CLOCK_HOUR_OF_AMPM)) {
      const isChecked = strictness === 'STRICT' || fields.get(F.CLOCK_HOUR_OF_AMPM) !== 0;
      fields.set(F.HOUR_OF_AMPM, this.remove(F.CLOCK_HOUR_OF_AMPM, isChecked)! % 12);
    }
    if (fields.has(F.HOUR_OF_AMPM) && fields.has(F.AMPM_OF_DAY))
      fields.set(F.HOUR_OF_DAY, this.remove(F.AMPM_OF_DAY)! * 12 + this.remove(F.HOUR_OF_AMPM)!);
    if (!fields.has(F.HOUR_OF_DAY)) return null;
    const [minute, second, nano] = [F.MINUTE_OF_HOUR, F.SECOND_OF_MINUTE, F.NANO_OF_SECOND].map(
      (field) => this.remove(field) ?? 0,
    ) as [number, number, number];
    const isEndOfDay =
      strictness === 'SMART' && fields.get(F.HOUR_OF_DAY) === 24 && minute + second + nano === 0;
    const hour = this.remove(F.HOUR_OF_DAY, strictness !== 'LENIENT' && !isEndOfDay)!;
    const seconds = hour * 3600 + minute * 60 + second;
    this.date &&= this.date.plusDays(Math.floor(seconds / 86_400));
    return LocalTime.MIDNIGHT.plusSeconds(seconds).withNano(nano);
  }
}

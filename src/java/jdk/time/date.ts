import { Instant, LocalDateTime, type ZoneId, type ZonedDateTime } from '@js-joda/core';
import type { Value } from '../../../reflect/members';
import { methods, type Adapters } from '../../values/bind';
import { hashOf, unsupported } from '../../values/objects';
import { required } from '../reflect/arguments';
import { Locale } from '../text/locale';
import { clock } from './clock';
import { translating } from './errors';
import { DateTimeFormatter } from './formatter';
import { defaultZone } from './zones';

export function zonedAt(millis: bigint, zone: ZoneId = defaultZone().zone): ZonedDateTime {
  return translating(() => Instant.ofEpochMilli(Number(millis)).atZone(zone));
}

export function millisOf(time: ZonedDateTime): bigint {
  return BigInt(time.toInstant().toEpochMilli());
}

/** From the year down to the millisecond, with months from 0. A value too large carries over. */
export function lenientTime(fields: readonly number[]): LocalDateTime {
  const [year = 1970, month = 0, day = 1, hour = 0, minute = 0, second = 0, milli = 0] = fields;
  return translating(() =>
    LocalDateTime.of(year, 1, 1, 0, 0)
      .plusMonths(month)
      .plusDays(day - 1)
      .plusSeconds(hour * 3600 + minute * 60 + second)
      .plusNanos(milli * 1_000_000),
  );
}

export function fieldsOf(time: ZonedDateTime | LocalDateTime): number[] {
  const date = [time.year(), time.monthValue() - 1, time.dayOfMonth()];
  return [...date, time.hour(), time.minute(), time.second(), Math.floor(time.nano() / 1_000_000)];
}

export class JDate {
  static readonly javaName: string = 'java.util.Date';
  private millis: bigint;

  constructor(...args: Value[]) {
    const [first, ...rest] = args;
    if (typeof first === 'string') throw unsupported('new Date(String)');
    this.millis =
      typeof first === 'number'
        ? localMillis([first + 1900, ...(rest as number[])])
        : ((first as bigint | undefined) ?? clock().millis());
  }

  static from(instant: Instant): JDate {
    return new JDate(BigInt(required(instant).toEpochMilli()));
  }

  getTime(): bigint {
    return this.millis;
  }

  setTime(millis: bigint): void {
    this.millis = millis;
  }

  toInstant(): Instant {
    return zonedAt(this.millis).toInstant();
  }

  before(other: JDate): boolean {
    return this.compareTo(other) < 0;
  }

  after(other: JDate): boolean {
    return this.compareTo(other) > 0;
  }

  compareTo(other: JDate): number {
    return Math.sign(Number(this.millis - required(other).getTime()));
  }

  equals(other: Value): boolean {
    return other instanceof JDate && other.millis === this.millis;
  }

  hashCode(): number {
    return hashOf(this.millis);
  }

  toString(): string {
    const format = DateTimeFormatter.ofPattern('EEE MMM dd HH:mm:ss z y', Locale.of('en'));
    return format.format(zonedAt(this.millis));
  }
}

function localMillis(fields: readonly number[]): bigint {
  return millisOf(lenientTime(fields).atZone(defaultZone().zone));
}

const accessors = ['Year', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds'].flatMap(
  (name, index) => {
    const base = index === 0 ? 1900 : 0;
    const fields = (date: JDate) => fieldsOf(zonedAt(date.getTime()));
    return Object.entries({
      [`get${name}`]: (self: JDate) => fields(self)[index]! - base,
      [`set${name}`]: (self: JDate, value: number) =>
        self.setTime(localMillis(fields(self).with(index, value + base))),
    });
  },
);

export const adapters: Adapters = {
  [JDate.javaName]: methods<JDate>({
    ...Object.fromEntries(accessors),
    getDay: (self) => zonedAt(self.getTime()).dayOfWeek().value() % 7,
    getTimezoneOffset: (self) => 0 - zonedAt(self.getTime()).offset().totalSeconds() / 60,
  }),
};

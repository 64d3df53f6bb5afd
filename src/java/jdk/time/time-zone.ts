import { Instant, ZoneId } from '@js-joda/core';
import type { Value } from '../../../reflect/members';
import { unsupported } from '../../values/objects';
import { attempt } from '../concurrent/future';
import { required } from '../reflect/arguments';
import { clock } from './clock';
import { translating } from './errors';
import { defaultZone, zoneName } from './zones';

const SHORT_IDS = new Map(
  Object.entries({
    EST: '-05:00',
    MST: '-07:00',
    HST: '-10:00',
    CST: 'America/Chicago',
    PST: 'America/Los_Angeles',
    IST: 'Asia/Kolkata',
    JST: 'Asia/Tokyo',
    CTT: 'Asia/Shanghai',
    ECT: 'Europe/Paris',
    AET: 'Australia/Sydney',
  }),
);
const HALF_YEAR = 182 * 86_400;

export class TimeZone {
  static readonly javaName: string = 'java.util.TimeZone';

  constructor(
    readonly zone: ZoneId,
    private readonly id = zone.id(),
  ) {}

  static getDefault(): TimeZone {
    return new TimeZone(defaultZone().zone);
  }

  static setDefault(chosen: TimeZone | null): void {
    defaultZone().zone = chosen?.zone ?? ZoneId.of('UTC');
  }

  /** An id that it does not know gives GMT. */
  static getTimeZone(given: string | ZoneId): TimeZone {
    const written =
      typeof required(given) === 'string' ? (given as string) : (given as ZoneId).id();
    const id =
      typeof given === 'string'
        ? written
        : written.replace(/^Z$/, 'UTC').replace(/^(UTC?)?(?=[+-])/, 'GMT');
    const full = SHORT_IDS.get(id) ?? id.replace(/^(GMT[+-])(\d)(?=:|$)/, '$10$2');
    const zone = attempt(() => translating(() => ZoneId.of(full))).value as ZoneId | undefined;
    if (!zone || /^(UTC)?[+-]/.test(id)) return new TimeZone(ZoneId.of('GMT'));
    return new TimeZone(zone, SHORT_IDS.has(id) ? id : zone.id());
  }

  static getAvailableIDs(): string[] {
    return ZoneId.getAvailableZoneIds();
  }

  getID(): string {
    return this.id;
  }

  toZoneId(): ZoneId {
    return this.zone;
  }

  getOffset(millis: bigint): number {
    return this.offsetAt(Number(millis / 1000n));
  }

  getRawOffset(): number {
    return this.offsetAt(this.seasons()[0]);
  }

  getDSTSavings(): number {
    return this.offsetAt(this.seasons()[1]) - this.getRawOffset();
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() !== 0;
  }

  observesDaylightTime(): boolean {
    return this.useDaylightTime();
  }

  inDaylightTime(date: { getTime(): bigint }): boolean {
    return this.getOffset(date.getTime()) !== this.getRawOffset();
  }

  hasSameRules(other: TimeZone): boolean {
    return this.seasons().every((second) => this.offsetAt(second) === other.offsetAt(second));
  }

  getDisplayName(daylight?: Value, style = 1): string {
    return zoneName(this.zone, this.seasons()[daylight === true ? 1 : 0], style === 1);
  }

  clone(): this {
    return this;
  }

  equals(other: Value): boolean {
    return other instanceof TimeZone && other.id === this.id;
  }

  hashCode(): number {
    return this.getRawOffset();
  }

  toString(): string {
    // A region's text holds details of the JDK's own zone tables.
    if (!/^(Etc\/)?(UTC|GMT)/.test(this.id)) throw unsupported(`printing the time zone ${this.id}`);
    return `sun.util.calendar.ZoneInfo[id="${this.id}",offset=${this.getRawOffset()},dstSavings=0,useDaylight=false,transitions=0,lastRule=null]`;
  }

  private offsetAt(epochSecond: number): number {
    return this.zone.rules().offset(Instant.ofEpochSecond(epochSecond)).totalSeconds() * 1000;
  }

  /** A moment of standard time and one of summer time. The clock starts in January. */
  private seasons(): [number, number] {
    const now = Number(clock().millis() / 1000n);
    const later = now + HALF_YEAR;
    return this.offsetAt(now) <= this.offsetAt(later) ? [now, later] : [later, now];
  }
}

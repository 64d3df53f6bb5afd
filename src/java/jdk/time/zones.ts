import {
  Duration,
  Instant,
  LocalDateTime,
  ZoneId,
  ZoneOffset,
  ZoneOffsetTransition,
  ZoneRules,
  ZoneRulesProvider,
} from '@js-joda/core';
import { perRun } from '../../../reflect/runtime';
import { exception } from '../../values/objects';
import { DateTimeException } from './errors';

// js-joda has no time-zone data of its own. The JavaScript engine has, behind `Intl`.

const DAY = 86_400;
const REGION = /^[A-Za-z][A-Za-z0-9~/._+-]+$/;
/** `Intl` takes any case, and the old three-letter ids. */
const WELL_SPELT =
  /^([A-Z][\w+-]*(\/[A-Z][\w+-]*)+|[A-Z][a-z]{3,}|[CEMW]ET|[A-Z]{3}\d[A-Z]{3}|GB|NZ|PRC|ROK|UCT)$/;

export const defaultZone = perRun(() => ({ zone: ZoneId.of('UTC') }));

function zoneText(format: Intl.DateTimeFormat, epochSecond: number): string {
  return format.formatToParts(epochSecond * 1000).find(({ type }) => type === 'timeZoneName')!
    .value;
}

class IntlRules {
  constructor(private readonly format: Intl.DateTimeFormat) {}

  isFixedOffset(): boolean {
    return false;
  }

  offset(time: Instant | LocalDateTime): ZoneOffset {
    if (time instanceof Instant) return this.offsetAt(time.epochSecond());
    return this.validOffsets(time)[0] ?? this.transition(time)!.offsetBefore();
  }

  validOffsets(time: LocalDateTime): ZoneOffset[] {
    return [...new Set(this.offsetsAround(time))].filter((offset) =>
      this.offsetAt(time.toEpochSecond(offset)).equals(offset),
    );
  }

  isValidOffset(time: LocalDateTime, offset: ZoneOffset): boolean {
    return this.validOffsets(time).some((valid) => valid.equals(offset));
  }

  transition(time: LocalDateTime): ZoneOffsetTransition | null {
    if (this.validOffsets(time).length === 1) return null;
    const [before, after] = this.offsetsAround(time);
    let low = time.toEpochSecond(ZoneOffset.UTC) - DAY;
    let high = low + 2 * DAY;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.offsetAt(middle).equals(before)) low = middle;
      else high = middle;
    }
    return ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(high, 0, before), before, after);
  }

  standardOffset(instant: Instant): ZoneOffset {
    const seconds = [-182, -91, 0, 91, 182].map((days) =>
      this.offsetAt(instant.epochSecond() + days * DAY).totalSeconds(),
    );
    return ZoneOffset.ofTotalSeconds(Math.min(...seconds));
  }

  daylightSavings(instant: Instant): Duration {
    const standard = this.standardOffset(instant).totalSeconds();
    return Duration.ofSeconds(this.offset(instant).totalSeconds() - standard);
  }

  isDaylightSavings(instant: Instant): boolean {
    return !this.daylightSavings(instant).isZero();
  }

  private offsetsAround(time: LocalDateTime): [ZoneOffset, ZoneOffset] {
    const second = time.toEpochSecond(ZoneOffset.UTC);
    const [before, after] = [this.offsetAt(second - DAY), this.offsetAt(second + DAY)];
    return [before, after.equals(before) ? before : after];
  }

  private offsetAt(epochSecond: number): ZoneOffset {
    return ZoneOffset.of(zoneText(this.format, epochSecond).slice('GMT'.length) || 'Z');
  }
}

// The base class is abstract in name only, and its typings hide the constructor.
Object.setPrototypeOf(IntlRules, ZoneRules);
Object.setPrototypeOf(IntlRules.prototype, ZoneRules.prototype);

function rulesOf(id: string): IntlRules {
  if (!REGION.test(id))
    throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  try {
    const options = { timeZone: id, timeZoneName: 'longOffset' } as const;
    if (WELL_SPELT.test(id)) return new IntlRules(new Intl.DateTimeFormat('en-US', options));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw exception('java.time.zone.ZoneRulesException', `Unknown time-zone ID: ${id}`);
}

Object.assign(ZoneRulesProvider, {
  getRules: rulesOf,
  getAvailableZoneIds: () => [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', 'GMT'])],
});

/** The zone's English name at that moment, such as `CET` or `Central European Standard Time`. */
export function zoneName(zone: ZoneId, epochSecond: number, isLong: boolean): string {
  const id = zone.id();
  if (/^(Etc\/)?UTC$/.test(id)) return isLong ? 'Coordinated Universal Time' : 'UTC';
  if (id === 'GMT' && isLong) return 'Greenwich Mean Time';
  if (zone.rules().isFixedOffset()) return id;
  const name = (tag: string, timeZoneName: 'long' | 'short') =>
    zoneText(new Intl.DateTimeFormat(tag, { timeZone: id, timeZoneName }), epochSecond);
  if (isLong) return name('en-US', 'long');
  // Each region's English knows only the abbreviations that are in use there.
  const short = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-SG', 'en-HK', 'en-ZA']
    .map((tag) => name(tag, 'short'))
    .find((text) => /^[A-Z]+$/.test(text));
  return short ?? name('en-US', 'long').replace(/\b(\p{Lu})\p{Ll}+ ?/gu, '$1');
}

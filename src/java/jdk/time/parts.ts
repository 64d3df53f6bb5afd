import {
  ChronoField,
  TemporalQueries,
  ZoneId,
  ZoneOffset,
  type TemporalAccessor,
  type TemporalField,
} from '@js-joda/core';
import { stringOf } from '../../values/objects';
import type { Locale } from '../text/locale';
import { DateTimeException } from './errors';
import { zoneName } from './zones';

// The pieces of a date format. Each prints its share of a value and reads it back.

/** A text that is being read, and what has been found in it. */
export interface Reading {
  readonly text: string;
  readonly locale: Locale;
  position: number;
  fields: Map<TemporalField, number>;
  zone?: ZoneId | undefined;
  ignoresCase: boolean;
  isLenient: boolean;
}

export interface Part {
  print(time: TemporalAccessor, locale: Locale): string;
  /** On failure, leaves the position at the fault. `reserved` digits belong to the parts after it. */
  read(reading: Reading, reserved: number): boolean;
  /** The number of digits, for a number that always has as many. */
  readonly digits?: number | undefined;
  /** As `DateTimeFormatter.toString` shows it. */
  readonly label: string;
}

function take(reading: Reading, pattern: RegExp): string | undefined {
  const found = pattern.exec(reading.text.slice(reading.position))?.[0];
  reading.position += found?.length ?? 0;
  return found;
}

function takeText(reading: Reading, text: string): boolean {
  const ahead = reading.text.slice(reading.position, reading.position + text.length);
  const matches = reading.ignoresCase ? ahead.toLowerCase() === text.toLowerCase() : ahead === text;
  if (matches) reading.position += text.length;
  return matches;
}

export function readAll(parts: readonly Part[], reading: Reading): boolean {
  return parts.every((part, index) => {
    let reserved = 0;
    for (let next = index + 1; parts[next]?.digits; next++) reserved += parts[next]!.digits!;
    return part.read(reading, reserved);
  });
}

export function literal(text: string): Part {
  return { print: () => text, read: (reading) => takeText(reading, text), label: `'${text}'` };
}

/** Changes how the rest is read. */
export function setting(label: string, apply: (reading: Reading) => unknown): Part {
  return { print: () => '', read: (reading) => (apply(reading), true), label };
}

export function number(field: TemporalField, min = 1, max = 19): Part {
  const sign = min >= 4 && min < max ? 'EXCEEDS_PAD' : 'NOT_NEGATIVE';
  const widths = min === max ? `,${min}` : min === 1 && max === 19 ? '' : `,${min},${max},${sign}`;
  return {
    digits: min === max ? min : undefined,
    label: `Value(${field.name()}${widths})`,
    print(time) {
      const value = time.getLong(field);
      const digits = String(Math.abs(value)).padStart(min, '0');
      return (value < 0 ? '-' : sign === 'EXCEEDS_PAD' && digits.length > min ? '+' : '') + digits;
    },
    read(reading, reserved) {
      const [, mark, run] = /^([+-]?)(\d*)/.exec(reading.text.slice(reading.position))!;
      const least = reading.isLenient ? 1 : min;
      const length = Math.min(max, Math.max(least, run!.length - reserved));
      const isOverlong = sign === 'EXCEEDS_PAD' && !mark && length > min && !reading.isLenient;
      if (run!.length < least || (mark && min === max) || isOverlong) return false;
      reading.fields.set(field, Number(mark + run!.slice(0, length)));
      reading.position += mark!.length + length;
      return true;
    },
  };
}

/** A year of two digits, in the century that starts with `base`. */
export function shortYear(field: TemporalField, base: number): Part {
  return {
    digits: 2,
    label: `ReducedValue(${field.name()},2,2,${base}-01-01)`,
    print: (time) => String(Math.abs(time.getLong(field)) % 100).padStart(2, '0'),
    read(reading) {
      const digits = take(reading, /^\d\d/);
      if (digits) reading.fields.set(field, base + ((Number(digits) - (base % 100) + 100) % 100));
      return digits !== undefined;
    },
  };
}

export function fraction(min: number, max: number, hasPoint: boolean): Part {
  const field = ChronoField.NANO_OF_SECOND;
  const point = hasPoint ? '.' : '';
  return {
    digits: min === max && !hasPoint ? min : undefined,
    label: `Fraction(NanoOfSecond,${min},${max}${hasPoint ? ',DecimalPoint' : ''})`,
    print(time) {
      const all = String(time.getLong(field)).padStart(9, '0');
      const digits = all.replace(/0+$/, '').padEnd(min, '0').slice(0, max);
      return digits && point + digits;
    },
    read(reading) {
      if (!takeText(reading, point)) return min === 0;
      const digits = take(reading, new RegExp(`^\\d{${min},${max}}`));
      if (digits !== undefined) reading.fields.set(field, Number(digits.padEnd(9, '0')));
      return digits !== undefined;
    },
  };
}

/** `names` are those of the values from `first` on. */
export function named(
  field: TemporalField,
  first: number,
  style: string,
  names: (locale: Locale) => string[],
): Part {
  return {
    label: `Text(${field.name()}${style === 'FULL' ? '' : `,${style}`})`,
    print: (time, locale) => names(locale)[time.getLong(field) - first]!,
    read(reading) {
      const all = names(reading.locale);
      const found = all
        .toSorted((a, b) => b.length - a.length)
        .find((name) => takeText(reading, name));
      if (found) reading.fields.set(field, all.indexOf(found) + first);
      return found !== undefined;
    },
  };
}

/** `layout` is as in `appendOffset`: `+HH:MM`, or `+HHmm` to leave out minutes that are zero. */
export function offset(layout: string, zero: string): Part {
  const separator = layout.includes(':') ? ':' : '';
  const minutes = `(${separator}\\d\\d)${layout.includes('MM') ? '' : '?'}`;
  const pattern = new RegExp(`^[+-]\\d\\d${minutes}(${separator}\\d\\d)?`);
  return {
    label: `Offset(${layout},'${zero}')`,
    print(time) {
      const total = time.getLong(ChronoField.OFFSET_SECONDS);
      if (total === 0) return zero;
      const [hh, mm, ss = '00'] = ZoneOffset.ofTotalSeconds(total).id().split(':');
      const shows = (letters: string, digits: string) =>
        layout.includes(letters.toUpperCase()) || (layout.includes(letters) && digits !== '00');
      return [hh, ...(shows('mm', mm!) ? [mm] : []), ...(shows('ss', ss) ? [ss] : [])].join(
        separator,
      );
    },
    read(reading) {
      const text = take(reading, pattern) ?? (takeText(reading, zero) ? 'Z' : undefined);
      if (text) reading.fields.set(ChronoField.OFFSET_SECONDS, ZoneOffset.of(text).totalSeconds());
      return text !== undefined;
    },
  };
}

export function gmtOffset(isLong: boolean): Part {
  const digits = offset(isLong ? '+HH:MM:ss' : '+HH:mm:ss', '');
  return {
    label: `LocalizedOffset(${isLong ? 'FULL' : 'SHORT'})`,
    print: (time, locale) =>
      `GMT${digits.print(time, locale).replace(/^([+-])0/, isLong ? '$&' : '$1')}`,
    read: (reading) => takeText(reading, 'GMT') && digits.read(reading, 0),
  };
}

const ABBREVIATIONS = new Map(
  Object.entries({
    'America/New_York': 'EST EDT',
    'America/Chicago': 'CST CDT',
    'America/Denver': 'MST MDT',
    'America/Los_Angeles': 'PST PDT',
    'Europe/Paris': 'CET CEST',
    'Europe/London': 'BST',
    'Asia/Tokyo': 'JST',
  }).flatMap(([id, names]) => names.split(' ').map((name) => [name, id])),
);

export function zone(style: 'id' | 'region' | 'SHORT' | 'FULL'): Part {
  return {
    label:
      style === 'id' ? 'ZoneId()' : style === 'region' ? 'ZoneRegionId()' : `ZoneText(${style})`,
    print(time) {
      const found = time.query(TemporalQueries.zoneId());
      if (!found || (style === 'region' && found instanceof ZoneOffset))
        throw new DateTimeException(`Unable to extract ZoneId from temporal ${stringOf(time)}`);
      if (style === 'id' || style === 'region') return found.id();
      return zoneName(found, time.getLong(ChronoField.INSTANT_SECONDS), style === 'FULL');
    },
    read(reading) {
      const id = take(reading, /^(((UTC|GMT)?[+-]\d\d:\d\d)|[A-Z][\w/-]*)/);
      if (id) reading.zone = ZoneId.of(ABBREVIATIONS.get(id) ?? id);
      return id !== undefined;
    },
  };
}

export function sequence(parts: readonly Part[]): Part {
  return {
    label: `(${parts.map(({ label }) => label).join('')})`,
    print: (time, locale) => parts.map((part) => part.print(time, locale)).join(''),
    read: (reading) => readAll(parts, reading),
  };
}

export function optional(parts: readonly Part[]): Part {
  const all = sequence(parts);
  return {
    label: `[${all.label.slice(1, -1)}]`,
    print(time, locale) {
      try {
        return all.print(time, locale);
      } catch (error) {
        const isLacking = error instanceof Error && error.name.startsWith('UnsupportedTemporal');
        if (isLacking || error instanceof DateTimeException) return '';
        throw error;
      }
    },
    read(reading) {
      const before = { ...reading, fields: new Map(reading.fields) };
      if (!all.read(reading, 0)) Object.assign(reading, before);
      return true;
    },
  };
}

import { ChronoField as F, IsoFields, type TemporalField } from '@js-joda/core';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import { unsupported } from '../../values/objects';
import { halfDayNames, namesOf, type Width } from './names';
import * as part from './parts';
import type { Part } from './parts';
import { weekField, WeekFields } from './week-fields';

const CLOCK_FIELDS = new Map(
  Object.entries({
    d: F.DAY_OF_MONTH,
    H: F.HOUR_OF_DAY,
    h: F.CLOCK_HOUR_OF_AMPM,
    K: F.HOUR_OF_AMPM,
    k: F.CLOCK_HOUR_OF_DAY,
    m: F.MINUTE_OF_HOUR,
    s: F.SECOND_OF_MINUTE,
  }),
);
const OFFSETS = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];
const ZERO_OFFSETS = ['+00', '+0000', '+00:00', '+0000', '+00:00'];
const STYLES = { short: 'SHORT', long: 'FULL', narrow: 'NARROW' };

export function clockField(letter: string): TemporalField | undefined {
  return CLOCK_FIELDS.get(letter);
}

/** The name of a field's value, for the fields that have names. */
export function textPart(field: TemporalField, width: Width): Part {
  const style = STYLES[width];
  const isLong = width === 'long';
  switch (field) {
    case F.MONTH_OF_YEAR:
      return part.named(field, 1, style, (locale) => namesOf('month', width, locale));
    case F.DAY_OF_WEEK:
      return part.named(field, 1, style, (locale) => namesOf('weekday', width, locale));
    case F.AMPM_OF_DAY:
      return part.named(field, 0, style, halfDayNames);
    case F.ERA:
      return part.named(field, 0, style, () =>
        isLong ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'],
      );
    case IsoFields.QUARTER_OF_YEAR:
      return part.named(field, 1, style, () =>
        ['1st', '2nd', '3rd', '4th'].map((nth, index) =>
          isLong ? `${nth} quarter` : `Q${index + 1}`,
        ),
      );
    default:
      return part.number(field);
  }
}

/** A field of the locale's week. */
export function weekPart(letter: string, count: number): Part {
  return {
    label: `Localized(${letter},${count})`,
    print(time, locale) {
      const value = weekField(WeekFields.of(locale), letter).getFrom(time);
      return String(count === 2 ? value % 100 : value).padStart(count, '0');
    },
    read() {
      throw unsupported(`parsing with the pattern letter ${letter}`);
    },
  };
}

function letterPart(letter: string, count: number): Part {
  const atMost = (most: number) => {
    if (count > most) throw new IllegalArgumentException(`Too many pattern letters: ${letter}`);
  };
  const digits = (field: TemporalField) => part.number(field, count, count === 1 ? 19 : count);
  const text = (field: TemporalField) => {
    atMost(5);
    return textPart(field, count === 4 ? 'long' : count === 5 ? 'narrow' : 'short');
  };
  const field = clockField(letter);
  if (field) return (atMost(2), digits(field));
  switch (letter) {
    case 'u':
    case 'y': {
      const year = letter === 'u' ? F.YEAR : F.YEAR_OF_ERA;
      return count === 2 ? part.shortYear(year, 2000) : part.number(year, count);
    }
    case 'M':
    case 'L':
      return (count > 2 ? text : digits)(F.MONTH_OF_YEAR);
    case 'Q':
    case 'q':
      return (count > 2 ? text : digits)(IsoFields.QUARTER_OF_YEAR);
    case 'E':
      return text(F.DAY_OF_WEEK);
    case 'e':
    case 'c':
      return count > 2 ? text(F.DAY_OF_WEEK) : weekPart(letter, count);
    case 'Y':
    case 'w':
    case 'W':
      return weekPart(letter, count);
    case 'G':
      return text(F.ERA);
    case 'a':
      return (atMost(1), text(F.AMPM_OF_DAY));
    case 'D':
      return (atMost(3), part.number(F.DAY_OF_YEAR, count, count === 1 ? 19 : 3));
    case 'F':
      return digits(F.ALIGNED_DAY_OF_WEEK_IN_MONTH);
    case 'S':
      return part.fraction(count, count, false);
    case 'A':
      return part.number(F.MILLI_OF_DAY, count);
    case 'n':
      return part.number(F.NANO_OF_SECOND, count);
    case 'N':
      return part.number(F.NANO_OF_DAY, count);
    case 'V':
      if (count !== 2) throw new IllegalArgumentException('Pattern letter count must be 2: V');
      return part.zone('id');
    case 'z':
      return (atMost(4), part.zone(count === 4 ? 'FULL' : 'SHORT'));
    case 'O':
      return part.gmtOffset(count === 4);
    case 'Z':
      atMost(5);
      if (count === 4) return part.gmtOffset(true);
      return count < 4 ? part.offset('+HHMM', '+0000') : part.offset('+HH:MM:ss', 'Z');
    case 'X':
    case 'x':
      atMost(5);
      return part.offset(OFFSETS[count - 1]!, letter === 'X' ? 'Z' : ZERO_OFFSETS[count - 1]!);
  }
  if ('Bgpv'.includes(letter)) throw unsupported(`the pattern letter ${letter}`);
  throw new IllegalArgumentException(`Unknown pattern letter: ${letter}`);
}

/** Runs of a letter, quoted texts, and single other characters. A lone quote is one left open. */
export function tokensOf(pattern: string): string[] {
  return pattern.match(/([A-Za-z])\1*|'(?:[^']|'')*'|[^]/g) ?? [];
}

export function unquoted(token: string): string {
  if (!token.startsWith("'")) return token;
  return token.slice(1, -1).replaceAll("''", "'") || "'";
}

/** Collects parts, with optional sections that may still be open. */
export class PartList {
  private readonly open: Part[][] = [[]];

  add(...parts: Part[]): void {
    this.open.at(-1)!.push(...parts);
  }

  startOptional(): void {
    this.open.push([]);
  }

  /** Returns false if none is open. */
  endOptional(): boolean {
    if (this.open.length === 1) return false;
    this.add(part.optional(this.open.pop()!));
    return true;
  }

  addPattern(pattern: string): this {
    for (const token of tokensOf(pattern)) {
      if (token === "'")
        throw new IllegalArgumentException(
          `Pattern ends with an incomplete string literal: ${pattern}`,
        );
      if ('{}#'.includes(token))
        throw new IllegalArgumentException(`Pattern includes reserved character: '${token}'`);
      if (/^[A-Za-z]/.test(token)) this.add(letterPart(token[0]!, token.length));
      else if (token === '[') this.startOptional();
      else if (token !== ']') this.add(part.literal(unquoted(token)));
      else if (!this.endOptional())
        throw new IllegalArgumentException('Pattern invalid as it contains ] without previous [');
    }
    return this;
  }

  finish(): Part[] {
    while (this.endOptional());
    return [...this.open[0]!];
  }
}

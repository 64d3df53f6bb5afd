import { ChronoField as F, ZoneOffset, type TemporalField } from '@js-joda/core';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { stringHash } from '../../../reflect/string-hash';
import { isA } from '../../../reflect/values';
import { callJava, unsupported } from '../../values/objects';
import { ParseException } from '../lang/exceptions';
import { required } from '../reflect/arguments';
import { Locale } from '../text/locale';
import { present } from './clocks';
import { fieldsOf, JDate, lenientTime, millisOf, zonedAt } from './date';
import { translating } from './errors';
import { localizedPattern } from './names';
import * as part from './parts';
import type { Part, Reading } from './parts';
import { clockField, textPart, tokensOf, unquoted, weekPart } from './pattern';
import { TimeZone } from './time-zone';

const NUMBERS = new Map<string, TemporalField>(
  Object.entries({
    y: F.YEAR_OF_ERA,
    M: F.MONTH_OF_YEAR,
    L: F.MONTH_OF_YEAR,
    D: F.DAY_OF_YEAR,
    F: F.ALIGNED_WEEK_OF_MONTH,
    u: F.DAY_OF_WEEK,
    S: F.MILLI_OF_SECOND,
  }),
);

/** Reads every digit there is, unless another number follows at once. */
function numberPart(letter: string, field: TemporalField, count: number, abuts: boolean): Part {
  const isShortYear = letter === 'y' && count <= 2;
  const pattern = new RegExp(`^ *(-?\\d{1,${abuts ? count : ''}})`);
  return {
    label: letter,
    print(time) {
      const value = time.getLong(field);
      return String(isShortYear && count === 2 ? value % 100 : value).padStart(count, '0');
    },
    read(reading) {
      const [all, digits] = pattern.exec(reading.text.slice(reading.position)) ?? [];
      if (!all) return false;
      if (isShortYear && digits!.length === 2)
        return part.shortYear(field, present().year() - 80).read(reading, 0);
      reading.fields.set(field, Number(digits));
      reading.position += all.length;
      return true;
    },
  };
}

/** Prints with the first, and reads with whichever fits. */
function either(printer: Part, ...readers: Part[]): Part {
  return { ...printer, read: (reading) => readers.some((each) => each.read(reading, 0)) };
}

function letterPart(letter: string, count: number, abuts: boolean): Part {
  const text = (field: TemporalField) =>
    either(
      textPart(field, count > 3 ? 'long' : 'short'),
      textPart(field, 'long'),
      textPart(field, 'short'),
    );
  const field = clockField(letter) ?? NUMBERS.get(letter);
  if (field === F.MONTH_OF_YEAR && count > 2) return text(field);
  if (field) return numberPart(letter, field, count, abuts);
  if ('YwW'.includes(letter)) return weekPart(letter, count);
  if (letter === 'E') return text(F.DAY_OF_WEEK);
  if (letter === 'a' || letter === 'G')
    return textPart(letter === 'a' ? F.AMPM_OF_DAY : F.ERA, 'short');
  const [numeric, name] = [part.offset('+HHMM', '+0000'), part.zone(count > 3 ? 'FULL' : 'SHORT')];
  if (letter === 'z' || letter === 'Z')
    return either(letter === 'z' ? name : numeric, numeric, name);
  if (letter !== 'X') throw new IllegalArgumentException(`Illegal pattern character '${letter}'`);
  if (count > 3) throw new IllegalArgumentException(`invalid ISO 8601 format: length=${count}`);
  return part.offset(['+HH', '+HHMM', '+HH:MM'][count - 1]!, 'Z');
}

function compile(pattern: string): Part[] {
  const tokens = tokensOf(required(pattern));
  return tokens.map((token, index) => {
    if (token === "'") throw new IllegalArgumentException('Unterminated quote');
    if (!/^[A-Za-z]/.test(token)) return part.literal(unquoted(token));
    return letterPart(
      token[0]!,
      token.length,
      /^([ydHhKkmsSD]+|MM?)$/.test(tokens[index + 1] ?? ''),
    );
  });
}

/** Styles come before the locale. A missing one is medium. */
function styled(hasDate: boolean, hasTime: boolean, args: Value[]): SimpleDateFormat {
  const locale = args.find((arg) => arg instanceof Locale) ?? Locale.getDefault();
  const styles = args.filter((arg) => typeof arg === 'number');
  const pattern = localizedPattern(
    hasDate ? (styles[0] ?? 2) : null,
    hasTime ? (styles.at(-1) ?? 2) : null,
    locale,
  );
  if (!pattern) throw unsupported(`the date styles of the locale ${locale.intlTag}`);
  return new SimpleDateFormat(pattern, locale);
}

export class DateFormat {
  static readonly javaName: string = 'java.text.DateFormat';

  static getInstance(): DateFormat {
    return new SimpleDateFormat();
  }

  static getDateInstance(...args: Value[]): DateFormat {
    return styled(true, false, args);
  }

  static getTimeInstance(...args: Value[]): DateFormat {
    return styled(false, true, args);
  }

  static getDateTimeInstance(...args: Value[]): DateFormat {
    return styled(true, true, args);
  }
}

export class SimpleDateFormat extends DateFormat {
  static override readonly javaName: string = 'java.text.SimpleDateFormat';
  lenient = true;
  timeZone = TimeZone.getDefault();
  private parts: Part[];

  constructor(
    private source = 'M/d/yy, h:mm a',
    private readonly locale = Locale.getDefault(),
  ) {
    super();
    if (!(required(locale) instanceof Locale)) throw unsupported('DateFormatSymbols');
    this.parts = compile(source);
  }

  toPattern(): string {
    return this.source;
  }

  applyPattern(pattern: string): void {
    this.parts = compile(pattern);
    this.source = pattern;
  }

  format(date: Value, target?: Value): Value {
    const isNumber = isA(required(date), 'java.lang.Number');
    if (!isNumber && !isA(date, 'java.util.Date'))
      throw new IllegalArgumentException('Cannot format given Object as a Date');
    const time = zonedAt(
      callJava(date, isNumber ? 'longValue' : 'getTime') as bigint,
      this.timeZone.zone,
    );
    const text = translating(() => part.sequence(this.parts).print(time, this.locale));
    return target === undefined ? text : callJava(target, 'append', text);
  }

  parse(text: string, position?: Value): JDate {
    if (position !== undefined) throw unsupported('SimpleDateFormat.parse with a ParsePosition');
    const { locale } = this;
    const reading: Reading = {
      text: required(text),
      locale,
      position: 0,
      fields: new Map(),
      ignoresCase: true,
      isLenient: true,
    };
    const date = translating(() => part.readAll(this.parts, reading) && this.resolve(reading));
    if (!date) throw new ParseException(`Unparseable date: "${text}"`, reading.position);
    return date;
  }

  parseObject(text: string): JDate {
    return this.parse(text);
  }

  equals(other: Value): boolean {
    return other instanceof SimpleDateFormat && other.source === this.source;
  }

  hashCode(): number {
    return stringHash(this.source);
  }

  override toString(): string {
    return `${SimpleDateFormat.javaName}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  private resolve({ fields, zone }: Reading): JDate | null {
    const get = (field: TemporalField, fallback = 0) => fields.get(field) ?? fallback;
    const inHalfDay = get(
      F.HOUR_OF_AMPM,
      get(F.CLOCK_HOUR_OF_AMPM) === 12 ? 0 : get(F.CLOCK_HOUR_OF_AMPM),
    );
    const values = [
      get(F.YEAR_OF_ERA, 1970),
      get(F.MONTH_OF_YEAR, 1) - 1,
      get(F.DAY_OF_MONTH, 1),
      get(F.HOUR_OF_DAY, get(F.CLOCK_HOUR_OF_DAY, inHalfDay + 12 * get(F.AMPM_OF_DAY)) % 24),
      get(F.MINUTE_OF_HOUR),
      get(F.SECOND_OF_MINUTE),
      get(F.MILLI_OF_SECOND),
    ];
    const time = lenientTime(values);
    if (!this.lenient && fieldsOf(time).some((value, index) => value !== values[index]))
      return null;
    const place = fields.has(F.OFFSET_SECONDS)
      ? ZoneOffset.ofTotalSeconds(get(F.OFFSET_SECONDS))
      : (zone ?? this.timeZone.zone);
    const days = fields.has(F.DAY_OF_MONTH) ? 0 : get(F.DAY_OF_YEAR, 1) - 1;
    return new JDate(millisOf(time.plusDays(days).atZone(place)));
  }
}

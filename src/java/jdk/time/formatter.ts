import {
  ChronoField,
  Instant,
  LocalDateTime,
  type TemporalAccessor,
  type ZoneId,
} from '@js-joda/core';
import { findField } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classNamed, isA } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { callJava, stringOf, unsupported } from '../../values/objects';
import { attempt } from '../concurrent/future';
import { required } from '../reflect/arguments';
import { Locale } from '../text/locale';
import { toJoda } from './bridge';
import { DateTimeException, DateTimeParseException, translating } from './errors';
import { localizedPattern } from './names';
import { Parsed, type Strictness } from './parsed';
import { readAll, sequence, type Part, type Reading } from './parts';
import { PartList } from './pattern';

interface Settings {
  readonly parts: readonly Part[];
  readonly locale: Locale;
  readonly zone: ZoneId | null;
  readonly strictness: Strictness;
}

type Style = { name(): string; ordinal(): number };

export function formatterOf(
  parts: readonly Part[],
  settings: Partial<Settings> = {},
): DateTimeFormatter {
  const locale = Locale.getDefault();
  return new DateTimeFormatter({ parts, locale, zone: null, strictness: 'SMART', ...settings });
}

/** Its pattern depends on the locale, which may be set later. */
export function localizedPart(date: Style | null, time: Style | null): Part {
  const inLocale = (locale: Locale) => {
    const pattern = localizedPattern(date?.ordinal() ?? null, time?.ordinal() ?? null, locale);
    if (!pattern) throw unsupported(`the date styles of the locale ${stringOf(locale)}`);
    return sequence(new PartList().addPattern(pattern).finish());
  };
  return {
    label: `Localized(${date?.name() ?? ''},${time?.name() ?? ''})`,
    print: (value, locale) => inLocale(locale).print(value, locale),
    read: (reading) => inLocale(reading.locale).read(reading, 0),
  };
}

export class DateTimeFormatter {
  static readonly javaName: string = 'java.time.format.DateTimeFormatter';

  constructor(readonly settings: Settings) {}

  static ofPattern(pattern: string, locale = Locale.getDefault()): DateTimeFormatter {
    return formatterOf(new PartList().addPattern(required(pattern)).finish(), { locale });
  }

  static ofLocalizedDate(style: Style): DateTimeFormatter {
    return formatterOf([localizedPart(style, null)]);
  }

  static ofLocalizedTime(style: Style): DateTimeFormatter {
    return formatterOf([localizedPart(null, style)]);
  }

  static ofLocalizedDateTime(date: Style, time = date): DateTimeFormatter {
    return formatterOf([localizedPart(date, time)]);
  }

  format(value: Value): string {
    const { parts, locale } = this.settings;
    const time = toJoda(required(value)) as TemporalAccessor;
    return translating(() => sequence(parts).print(this.inZone(time), locale));
  }

  formatTo(value: Value, target: Value): void {
    callJava(target, 'append', this.format(value));
  }

  parse(source: Value, query?: Value): Value {
    if (query !== undefined && !isA(query, 'java.time.temporal.TemporalQuery'))
      throw unsupported('DateTimeFormatter.parse with a ParsePosition');
    return this.read(source, (parsed) => (query ? callJava(query, 'queryFrom', parsed) : parsed));
  }

  parseBest(source: Value, queries: JArray): Value {
    return this.read(source, (parsed) => {
      for (const query of queries.items) {
        const { value, error } = attempt(() => callJava(query, 'queryFrom', parsed));
        if (!error) return value;
      }
      throw new DateTimeException(
        'Unable to convert parsed text using any of the specified queries',
      );
    });
  }

  read<T>(source: Value, convert: (parsed: Parsed) => T): T {
    const { parts, locale, zone, strictness } = this.settings;
    const text = stringOf(required(source));
    const failure = `Text '${text.length > 64 ? `${text.slice(0, 64)}...` : text}' could not be parsed`;
    const explained = <R>(body: () => R): R => {
      try {
        return translating(body);
      } catch (error) {
        const cause = caught(error);
        throw new DateTimeParseException(`${failure}: ${cause.getMessage()}`, text, 0, cause);
      }
    };
    const reading: Reading = {
      text,
      locale,
      position: 0,
      fields: new Map(),
      ignoresCase: false,
      isLenient: false,
    };
    const matches = explained(() => readAll(parts, reading));
    const { position, fields } = reading;
    if (!matches || position < text.length) {
      const where = `${matches ? ', unparsed text found' : ''} at index ${position}`;
      throw new DateTimeParseException(failure + where, text, position);
    }
    return explained(() => convert(new Parsed(fields, reading.zone ?? zone, strictness)));
  }

  getLocale(): Locale {
    return this.settings.locale;
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, locale });
  }

  localizedBy(locale: Locale): DateTimeFormatter {
    return this.withLocale(locale);
  }

  getZone(): ZoneId | null {
    return this.settings.zone;
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, zone });
  }

  getResolverStyle(): Value {
    const type = classNamed('java.time.format.ResolverStyle');
    return findField(type, this.settings.strictness)!.get(null);
  }

  withResolverStyle(style: Style): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, strictness: style.name() as Strictness });
  }

  toString(): string {
    return sequence(this.settings.parts).label.slice(1, -1);
  }

  private inZone(time: TemporalAccessor): TemporalAccessor {
    const { zone } = this.settings;
    if (zone && time instanceof LocalDateTime) return time.atZone(zone);
    return zone && time.isSupported(ChronoField.INSTANT_SECONDS)
      ? Instant.from(time).atZone(zone)
      : time;
  }
}

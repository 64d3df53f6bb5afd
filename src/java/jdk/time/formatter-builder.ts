import { ChronoField, type TemporalField } from '@js-joda/core';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { entriesOf } from '../../../reflect/values';
import { stringOf, unsupported } from '../../values/objects';
import { Locale } from '../text/locale';
import { toJoda } from './bridge';
import { formatterOf, localizedPart, type DateTimeFormatter } from './formatter';
import { IGNORE_CASE, INSTANT, OFFSET_ID } from './iso-formats';
import { widthOf } from './names';
import * as part from './parts';
import { PartList, textPart } from './pattern';

type Style = { name(): string; ordinal(): number };

const fieldOf = (field: Value) => toJoda(field) as TemporalField;

export class DateTimeFormatterBuilder {
  static readonly javaName: string = 'java.time.format.DateTimeFormatterBuilder';
  private readonly list = new PartList();

  append(formatter: DateTimeFormatter): this {
    return this.add(part.sequence(formatter.settings.parts));
  }

  appendOptional(formatter: DateTimeFormatter): this {
    return this.add(part.optional(formatter.settings.parts));
  }

  appendPattern(pattern: string): this {
    this.list.addPattern(pattern);
    return this;
  }

  appendLiteral(text: Value): this {
    return this.add(part.literal(stringOf(text)));
  }

  appendValue(field: Value, min?: number, max = min): this {
    return this.add(part.number(fieldOf(field), min, max));
  }

  appendValueReduced(field: Value, min: number, max: number, base: Value): this {
    if (min !== 2 || max !== 2 || typeof base !== 'number')
      throw unsupported('reduced values other than two-digit years');
    return this.add(part.shortYear(fieldOf(field), base));
  }

  appendFraction(field: Value, min: number, max: number, hasPoint: boolean): this {
    const { NANO_OF_SECOND, MICRO_OF_SECOND, MILLI_OF_SECOND } = ChronoField;
    if (![NANO_OF_SECOND, MICRO_OF_SECOND, MILLI_OF_SECOND].some((each) => each === fieldOf(field)))
      throw unsupported('fractions of anything but a second');
    return this.add(part.fraction(min, max, hasPoint));
  }

  appendText(field: Value, style?: Value): this {
    const entries = entriesOf(style);
    if (!entries)
      return this.add(textPart(fieldOf(field), style ? widthOf(style as Style) : 'long'));
    const names: string[] = [];
    for (const [key, name] of entries) names[Number(key)] = name as string;
    return this.add(part.named(fieldOf(field), 0, 'FULL', () => names));
  }

  appendInstant(digits?: number): this {
    if (digits !== undefined) throw unsupported('appendInstant with a number of digits');
    return this.add(INSTANT);
  }

  appendOffsetId(): this {
    return this.add(OFFSET_ID);
  }

  appendOffset(layout: string, zero: string): this {
    return this.add(part.offset(layout, zero));
  }

  appendLocalizedOffset(style: Style): this {
    return this.add(part.gmtOffset(widthOf(style) === 'long'));
  }

  appendZoneId(): this {
    return this.add(part.zone('id'));
  }

  appendZoneRegionId(): this {
    return this.add(part.zone('region'));
  }

  appendZoneText(style: Style): this {
    return this.add(part.zone(widthOf(style) === 'long' ? 'FULL' : 'SHORT'));
  }

  appendLocalized(date: Style | null, time: Style | null): this {
    return this.add(localizedPart(date, time));
  }

  optionalStart(): this {
    this.list.startOptional();
    return this;
  }

  optionalEnd(): this {
    if (this.list.endOptional()) return this;
    throw new IllegalStateException(
      'Cannot call optionalEnd() as there was no previous call to optionalStart()',
    );
  }

  parseCaseInsensitive(): this {
    return this.add(IGNORE_CASE);
  }

  parseCaseSensitive(): this {
    return this.add(
      part.setting('ParseCaseSensitive(true)', (reading) => (reading.ignoresCase = false)),
    );
  }

  parseLenient(): this {
    return this.add(part.setting('ParseStrict(false)', (reading) => (reading.isLenient = true)));
  }

  parseStrict(): this {
    return this.add(part.setting('ParseStrict(true)', (reading) => (reading.isLenient = false)));
  }

  parseDefaulting(given: Value, value: bigint): this {
    const field = fieldOf(given);
    return this.add(
      part.setting('', ({ fields }) => fields.has(field) || fields.set(field, Number(value))),
    );
  }

  toFormatter(locale = Locale.getDefault()): DateTimeFormatter {
    return formatterOf(this.list.finish(), { locale });
  }

  private add(next: part.Part): this {
    this.list.add(next);
    return this;
  }
}

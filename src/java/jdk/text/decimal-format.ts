import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import { type Adapters, methods, statics } from '../../values/bind';
import { JDouble } from '../../values/boxes';
import { callJava } from '../../values/objects';
import { required } from '../lang/arguments';
import { ParseException } from '../lang/exceptions';
import { BigDecimal, bigDecimal } from '../math/big-decimal';
import {
  type Decimal,
  decimalOf,
  exactDecimal,
  type Rounding,
  stripZeros,
  withPlaces,
} from '../math/decimal';
import { roundingMode, roundingOf } from '../math/math-context';
import type { Currency } from './currency';
import { layOut, type Marks } from './decimal-digits';
import {
  type DecimalPattern,
  expandAffix,
  parseDecimalPattern,
  patternText,
  quoteAffix,
} from './decimal-pattern';
import { integralOf } from './format-number';
import { Locale } from './locale';
import { DecimalFormatSymbols } from './number-symbols';

export class ParsePosition {
  static readonly javaName: string = 'java.text.ParsePosition';
  errorIndex = -1;

  constructor(public index: number) {}

  toString(): string {
    return `java.text.ParsePosition[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}

const escaped = (text: string) => text.replace(/[^\w\s]/g, '\\$&');

export class DecimalFormat {
  static readonly javaName: string = 'java.text.DecimalFormat';
  layout: DecimalPattern;
  parseBigDecimal = false;
  parseIntegerOnly = false;
  private symbols: DecimalFormatSymbols;
  private rounding: Rounding = 'HALF_EVEN';

  constructor(pattern = '#,##0.###', symbols = new DecimalFormatSymbols()) {
    this.layout = parseDecimalPattern(required(pattern));
    this.symbols = symbols.clone();
  }

  applyPattern(pattern: string): void {
    this.layout = parseDecimalPattern(required(pattern));
  }

  toPattern(): string {
    return patternText(this.layout);
  }

  format(value: Value, target?: Value): Value {
    const text = this.textFor(value);
    return target === undefined ? text : callJava(target, 'append', text);
  }

  textFor(value: Value): string {
    const { multiplier } = this.layout;
    const whole = integralOf(value)?.whole;
    const given = whole === undefined ? value : new BigDecimal(whole, 0);
    if (given instanceof BigDecimal) {
      const scaled = { unscaled: given.unscaled * BigInt(multiplier), places: given.places };
      return this.affixes(scaled.unscaled < 0n).join(this.digitsFor(scaled, scaled));
    }
    if (!isA(value, 'java.lang.Number'))
      throw new IllegalArgumentException('Cannot format given Object as a Number');
    const number = (callJava(value, 'doubleValue') as JDouble).value * multiplier;
    if (Number.isNaN(number)) return this.symbols.naN;
    const digits = Number.isFinite(number)
      ? this.digitsFor(decimalOf(String(number)), exactDecimal(number))
      : this.symbols.infinity;
    return this.affixes(number < 0 || Object.is(number, -0)).join(digits);
  }

  parse(text: string, position?: ParsePosition): Value {
    const start = position?.index ?? 0;
    const [best] = [false, true]
      .flatMap((isNegative) => this.read(required(text).slice(start), isNegative) ?? [])
      .sort((a, b) => b.length - a.length);
    if (position) position[best ? 'index' : 'errorIndex'] = start + (best?.length ?? 0);
    if (best) return this.numberFor(best.value);
    if (position) return null;
    throw new ParseException(`Unparseable number: "${text}"`, 0);
  }

  parseObject(text: string, position?: ParsePosition): Value {
    return this.parse(text, position);
  }

  getRoundingMode(): Value {
    return roundingMode(this.rounding);
  }

  setRoundingMode(mode: Value): void {
    this.rounding = roundingOf(mode);
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone();
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.symbols = symbols.clone();
  }

  getCurrency(): Currency {
    return this.symbols.getCurrency();
  }

  setCurrency(currency: Currency): void {
    this.symbols.setCurrency(currency);
  }

  clone(): DecimalFormat {
    return Object.assign(new DecimalFormat(), this, {
      layout: structuredClone(this.layout),
      symbols: this.symbols.clone(),
    });
  }

  affixPatterns(isNegative: boolean): [string, string] {
    const { positive, negative } = this.layout;
    return !isNegative ? positive : (negative ?? [`-${positive[0]}`, positive[1]]);
  }

  affixes(isNegative: boolean): string[] {
    return this.affixPatterns(isNegative).map((affix) => expandAffix(affix, this.symbols));
  }

  private marks(): Marks {
    const { symbols } = this;
    const isMoney = this.layout.positive.join('').includes('¤');
    return {
      point: (isMoney ? symbols.monetaryDecimalSeparator : symbols.decimalSeparator).text,
      group: (isMoney ? symbols.monetaryGroupingSeparator : symbols.groupingSeparator).text,
      exponent: symbols.exponentSeparator,
      minus: symbols.minusSign.text,
    };
  }

  private digitsFor(shown: Decimal, exact: Decimal): string {
    return layOut({ shown, exact }, this.layout, this.rounding, this.marks());
  }

  private read(text: string, isNegative: boolean): { value: Decimal; length: number } | undefined {
    const [prefix, suffix] = this.affixes(isNegative).map(escaped);
    const { point, group } = this.marks();
    const groups = this.layout.groupingUsed ? `(?:${escaped(group)}+\\d+)*` : '';
    const fractionPart = this.parseIntegerOnly ? '' : `(?:${escaped(point)}(\\d*))?`;
    const match = new RegExp(
      `^${prefix}(\\d*${groups})${fractionPart}(?:E(?<power>-?\\d+))?${suffix}`,
    ).exec(text);
    const [whole, fraction] = [
      match?.[1]?.replace(/\D/g, '') ?? '',
      (!this.parseIntegerOnly && match?.[2]) || '',
    ];
    if (!match || whole + fraction === '') return undefined;
    const value = decimalOf(
      `${isNegative ? '-' : ''}${whole}.${fraction}e${match.groups!.power ?? 0}`,
    );
    return { value, length: match[0].length };
  }

  private numberFor(read: Decimal): Value {
    const { multiplier } = this.layout;
    if (this.parseBigDecimal)
      return callJava(bigDecimal(read), 'divide', new BigDecimal(BigInt(multiplier), 0));
    const whole = stripZeros(read).places <= 0 ? withPlaces(read, 0).unscaled : undefined;
    const isLong =
      whole !== undefined &&
      BigInt.asIntN(64, whole) === whole &&
      whole % BigInt(multiplier) === 0n;
    return isLong
      ? whole / BigInt(multiplier)
      : new JDouble(Number(bigDecimal(read).toString()) / multiplier);
  }
}

/** A locale's pattern for money or percentages, read off a number that Intl formats. */
function patternOf(locale: Locale, options: Intl.NumberFormatOptions, digits: string): string {
  const format = new Intl.NumberFormat(locale.intlTag, options);
  const pattern = (value: number) =>
    format
      .formatToParts(value)
      .map(
        (part) =>
          ({
            integer: digits,
            currency: '¤',
            percentSign: '%',
            minusSign: '-',
            literal: part.value,
          })[part.type as string] ?? '',
      )
      .join('');
  return pattern(-1) === `-${pattern(1)}` ? pattern(1) : `${pattern(1)};${pattern(-1)}`;
}

export function numberFormat(
  style: 'number' | 'integer' | 'percent' | 'currency',
  locale = Locale.getDefault(),
): DecimalFormat {
  const symbols = new DecimalFormatSymbols(locale);
  if (style === 'percent') return new DecimalFormat(patternOf(locale, { style }, '#,##0'), symbols);
  if (style === 'number') return new DecimalFormat(undefined, symbols);
  if (style === 'integer')
    return Object.assign(new DecimalFormat('#,##0', symbols), { parseIntegerOnly: true });
  const places = symbols.getCurrency().getDefaultFractionDigits();
  const digits = places === 0 ? '#,##0' : `#,##0.${'0'.repeat(places < 0 ? 2 : places)}`;
  return new DecimalFormat(
    patternOf(locale, { style, currency: 'EUR', currencyDisplay: 'narrowSymbol' }, digits),
    symbols,
  );
}

type Accessor = (self: DecimalFormat, value: never) => unknown;
const accessors: Record<string, Accessor> = {};

for (const part of ['Integer', 'Fraction'] as const) {
  const [least, most] = [`minimum${part}Digits`, `maximum${part}Digits`] as const;
  accessors[`getMinimum${part}Digits`] = ({ layout }) => layout[least];
  accessors[`getMaximum${part}Digits`] = ({ layout }) => layout[most];
  accessors[`setMinimum${part}Digits`] = ({ layout }, count: number) => {
    layout[least] = Math.max(0, count);
    layout[most] = Math.max(layout[least], layout[most]);
  };
  accessors[`setMaximum${part}Digits`] = ({ layout }, count: number) => {
    layout[most] = Math.max(0, count);
    layout[least] = Math.min(layout[least], layout[most]);
  };
}

for (const sign of ['Positive', 'Negative']) {
  ['Prefix', 'Suffix'].forEach((side, index) => {
    accessors[`get${sign}${side}`] = (self) => self.affixes(sign === 'Negative')[index];
    accessors[`set${sign}${side}`] = (self, text: string) => {
      self.layout.negative = self.affixPatterns(true);
      self.affixPatterns(sign === 'Negative')[index] = quoteAffix(text);
    };
  });
}

export const adapters: Adapters = {
  'java.text.NumberFormat': statics({
    getInstance: (locale?: Locale) => numberFormat('number', locale),
    getNumberInstance: (locale?: Locale) => numberFormat('number', locale),
    getIntegerInstance: (locale?: Locale) => numberFormat('integer', locale),
    getPercentInstance: (locale?: Locale) => numberFormat('percent', locale),
    getCurrencyInstance: (locale?: Locale) => numberFormat('currency', locale),
  }),
  'java.text.DecimalFormat': methods<DecimalFormat>({
    ...accessors,
    isGroupingUsed: ({ layout }) => layout.groupingUsed,
    setGroupingUsed: ({ layout }, isUsed: boolean) => (layout.groupingUsed = isUsed),
    getGroupingSize: ({ layout }) => layout.groupingSize,
    setGroupingSize: ({ layout }, size: number) => (layout.groupingSize = size),
    getMultiplier: ({ layout }) => layout.multiplier,
    setMultiplier: ({ layout }, factor: number) => (layout.multiplier = factor),
    isDecimalSeparatorAlwaysShown: ({ layout }) => layout.decimalSeparatorAlwaysShown,
    setDecimalSeparatorAlwaysShown: ({ layout }, isShown: boolean) =>
      (layout.decimalSeparatorAlwaysShown = isShown),
  }),
};

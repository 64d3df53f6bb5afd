import type { Value } from '../../../reflect/members';
import { type Adapters, statics } from '../../values/bind';
import { JChar, numberOf } from '../../values/boxes';
import { charArray, textOf } from './arguments';
import { wrapper } from './numbers';
import { changeCase, codePointBefore, codePointsOf, substring, WHITESPACE } from './strings';

/** A `char` or a code point. */
type Point = JChar | number;

/** Unicode's general categories, each at the index that is its constant in Character. */
const CATEGORIES =
  'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf'.split(
    ' ',
  );

/** The character class behind each `isX` method. Patterns know them as `\p{javaX}`. */
export const CHARACTER_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Digit: '\\p{Nd}',
    Letter: '\\p{L}',
    LetterOrDigit: '\\p{L}\\p{Nd}',
    Alphabetic: '\\p{Alphabetic}',
    Ideographic: '\\p{Ideographic}',
    UpperCase: '\\p{Uppercase}',
    LowerCase: '\\p{Lowercase}',
    TitleCase: '\\p{Lt}',
    Whitespace: WHITESPACE,
    Space: '\\t\\n\\f\\r\\x20',
    SpaceChar: '\\p{Z}',
    ISOControl: '\\p{Cc}',
    Defined: '\\P{Cn}',
    Mirrored: '\\p{Bidi_Mirrored}',
    Emoji: '\\p{Emoji}',
    JavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
    JavaIdentifierPart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}',
    UnicodeIdentifierStart: '\\p{ID_Start}',
    UnicodeIdentifierPart: '\\p{ID_Continue}',
  }),
);

const within = (low: number, high: number) => (point: Point) =>
  numberOf(point) >= low && numberOf(point) <= high;
const isValid = within(0, 0x10ffff);
const isHigh = within(0xd800, 0xdbff);
const isLow = within(0xdc00, 0xdfff);
const text = (point: Point) => (isValid(point) ? String.fromCodePoint(numberOf(point)) : '');

function tester(members: string): (point: Point) => boolean {
  let pattern: RegExp | undefined;
  return (point) => (pattern ??= new RegExp(`[${members}]`, 'u')).test(text(point));
}

const isDigit = tester('\\p{Nd}');

const inCase = (to: 'toUpperCase' | 'toLowerCase') => (point: Point) => {
  const changed = changeCase(text(point), to).codePointAt(0) ?? numberOf(point);
  return point instanceof JChar ? new JChar(changed) : changed;
};

function digit(point: Point, radix: number): number {
  let value = parseInt(text(point), 36);
  if (Number.isNaN(value) && isDigit(point)) {
    // Every script has its ten digits in a row.
    let zero = numberOf(point);
    while (isDigit(zero - 1)) zero--;
    value = (numberOf(point) - zero) % 10;
  }
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

export const adapters: Adapters = {
  'java.lang.Character': {
    ...wrapper<JChar>('char', (a, b) => a.value - b.value),
    ...statics({
      ...Object.fromEntries(
        [...CHARACTER_CLASSES].map(([name, members]) => [`is${name}`, tester(members)]),
      ),
      'toString(int)': text,
      toUpperCase: inCase('toUpperCase'),
      toTitleCase: inCase('toUpperCase'),
      toLowerCase: inCase('toLowerCase'),
      digit,
      getNumericValue: (point: Point) => digit(point, 36),
      forDigit: (value: number, radix: number) =>
        new JChar(value >= 0 && value < radix && radix <= 36 ? value.toString(36) : 0),
      getType: (point: Point) => CATEGORIES.findIndex((name) => tester(`\\p{${name}}`)(point)),
      isValidCodePoint: isValid,
      isBmpCodePoint: within(0, 0xffff),
      isSupplementaryCodePoint: within(0x10000, 0x10ffff),
      isSurrogate: within(0xd800, 0xdfff),
      isHighSurrogate: isHigh,
      isLowSurrogate: isLow,
      isSurrogatePair: (high: JChar, low: JChar) => isHigh(high) && isLow(low),
      highSurrogate: (point: number) => new JChar(text(point).charCodeAt(0)),
      lowSurrogate: (point: number) => new JChar(text(point).charCodeAt(1)),
      toCodePoint: (high: JChar, low: JChar) => (high.text + low.text).codePointAt(0),
      charCount: (point: number) => (point > 0xffff ? 2 : 1),
      'toChars(int)': (point: number) => charArray(text(point)),
      codePointAt: (chars: Value, index: number) => substring(textOf(chars), index).codePointAt(0),
      codePointBefore: (chars: Value, index: number) => codePointBefore(textOf(chars), index),
      'codePointCount(java.lang.CharSequence,int,int)': (
        chars: Value,
        begin: number,
        end: number,
      ) => codePointsOf(substring(textOf(chars), begin, end)).length,
    }),
  },
};

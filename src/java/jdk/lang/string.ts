import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { JChar } from '../../values/boxes';
import { iterate, type JFunction, type JIterable, lambda } from '../../values/functional';
import { callJava, hashOf, stringOf } from '../../values/objects';
import {
  badStringIndex,
  cannotInvoke,
  cannotRead,
  charArray,
  type Chars,
  refusingNull,
  required,
  textOf,
} from './arguments';
import { intStreamOf, optionalOf, streamOf } from './containers';
import {
  codePointBefore,
  codePointsOf,
  compareText,
  foldCase,
  indent,
  linesOf,
  stripIndent,
  stripLeading,
  stripTrailing,
  substring,
  textAt,
  trim,
} from './strings';

// Formatting, regular expressions and encodings add their own methods of String.

const ESCAPES = new Map(
  Object.entries({
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    s: ' ',
    t: '\t',
    '\n': '',
    "'": "'",
    '"': '"',
    '\\': '\\',
  }),
);

const NULL_ARGUMENTS = {
  concat: cannotInvoke('String.isEmpty', 'str'),
  contains: cannotInvoke('java.lang.CharSequence.toString', 's'),
  startsWith: cannotInvoke('String.length', 'prefix'),
  endsWith: cannotInvoke('String.length', 'suffix'),
  compareTo: cannotRead('value', 'anotherString'),
  replace: cannotInvoke('java.lang.CharSequence.toString', 'replacement'),
  indexOf: cannotInvoke('String.coder', 'str'),
};

const sought = (part: string | number) =>
  typeof part === 'string' ? part : String.fromCodePoint(part);
const compareIgnoringCase = (a: string, b: string) =>
  compareText(foldCase(required(a)), foldCase(required(b)));
const caseInsensitiveOrder = perRun(() => lambda('java.util.Comparator', compareIgnoringCase));
const fromChars = (chars: Chars, offset?: number, count?: number) =>
  textAt(textOf(required(chars)), offset, count);

function checkIndex(text: string, index: number): number {
  if (index >= 0 && index < text.length) return index;
  throw badStringIndex(`String index out of range: ${index}`);
}

function regionMatches(text: string, start: number, other: string, from: number, count: number) {
  if (start < 0 || from < 0 || start + count > text.length || from + count > other.length)
    return false;
  return count <= 0 || text.slice(start, start + count) === other.slice(from, from + count);
}

function translateEscapes(text: string): string {
  return text.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|.)/gs, (_, code: string) => {
    const char = /^[0-7]/.test(code) ? String.fromCharCode(parseInt(code, 8)) : ESCAPES.get(code);
    if (char !== undefined) return char;
    const hex = code.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw new IllegalArgumentException(`Invalid escape sequence: \\${code} \\\\u${hex}`);
  });
}

/** A program's own CharSequence need not have a `toString` that gives its characters. */
function unitsOf(sequence: Value): string {
  if (typeof sequence === 'string') return sequence;
  const length = callJava(sequence, 'length') as number;
  return Array.from({ length }, (_, i) => (callJava(sequence, 'charAt', i) as JChar).text).join('');
}

const queries = methods<string>({
  length: (text) => text.length,
  isEmpty: (text) => text === '',
  isBlank: (text) => stripLeading(text) === '',
  charAt: (text, index: number) => new JChar(text.charCodeAt(checkIndex(text, index))),
  codePointAt: (text, index: number) => text.codePointAt(checkIndex(text, index)),
  codePointBefore: (text, index: number) => codePointBefore(text, checkIndex(text, index - 1) + 1),
  codePointCount: (text, begin: number, end: number) =>
    codePointsOf(substring(text, begin, end)).length,
  offsetByCodePoints: (text, index: number, count: number) =>
    count >= 0
      ? index + Array.from(text.slice(index)).slice(0, count).join('').length
      : index - Array.from(text.slice(0, index)).slice(count).join('').length,
  contains: (text, part: Value) => text.includes(stringOf(part)),
  contentEquals: (text, other: Value) => text === stringOf(other),
  startsWith: (text, prefix: string, at: number = 0) =>
    at >= 0 && at <= text.length && text.startsWith(prefix, at),
  endsWith: (text, suffix: string) => text.endsWith(suffix),
  indexOf: (text, part: string | number, from?: number, end?: number) =>
    text.slice(0, end).indexOf(sought(part), from),
  lastIndexOf: (text, part: string | number, from: number = text.length) =>
    from < 0 ? -1 : text.lastIndexOf(sought(part), from),
  compareTo: compareText,
  compareToIgnoreCase: compareIgnoringCase,
  'regionMatches(int,java.lang.String,int,int)': regionMatches,
  regionMatches: (text, fold: boolean, start: number, other: string, from: number, count: number) =>
    regionMatches(fold ? foldCase(text) : text, start, fold ? foldCase(other) : other, from, count),
  hashCode: hashOf,
});

const derivations = methods<string>({
  toString: (text: string) => text,
  intern: (text) => text,
  describeConstable: optionalOf,
  substring,
  subSequence: substring,
  concat: (text, more: string) => text + more,
  replace: (text, from: Value, to: Value) => text.replaceAll(stringOf(from), () => stringOf(to)),
  'toUpperCase()': (text) => text.toUpperCase(),
  'toLowerCase()': (text) => text.toLowerCase(),
  trim,
  strip: (text) => stripLeading(stripTrailing(text)),
  stripLeading,
  stripTrailing,
  stripIndent,
  indent,
  translateEscapes,
  repeat(text, count: number) {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return text.repeat(count);
  },
  lines: (text) => streamOf(linesOf(text)),
  transform: (text, change: JFunction) => change.apply(text),
  toCharArray: charArray,
});

export const adapters: Adapters = {
  'java.lang.String': {
    ...refusingNull({ ...queries, ...derivations }, NULL_ARGUMENTS),
    ...methods<string>({
      equals: (text, other: Value) => text === other,
      equalsIgnoreCase: (text, other: string | null) =>
        other !== null && foldCase(text) === foldCase(other),
    }),
    ...statics({
      '<init>()': () => '',
      '<init>(java.lang.String)': (text: string) => required(text),
      '<init>(java.lang.StringBuilder)': (text: Value) => stringOf(required(text)),
      '<init>(java.lang.StringBuffer)': (text: Value) => stringOf(required(text)),
      '<init>(char[])': fromChars,
      '<init>(char[],int,int)': fromChars,
      '<init>(int[],int,int)': (points: JArray<number>, offset: number, count: number) =>
        points.items
          .slice(offset, offset + count)
          .map(sought)
          .join(''),
      'valueOf(char[])': fromChars,
      'valueOf(char[],int,int)': fromChars,
      copyValueOf: fromChars,
      valueOf: stringOf,
      join(delimiter: Value, parts: JArray | JIterable) {
        const items = parts instanceof JArray ? parts.items : [...iterate(required(parts))];
        return items.map(stringOf).join(stringOf(required(delimiter)));
      },
      '#CASE_INSENSITIVE_ORDER': caseInsensitiveOrder,
    }),
  },
  'java.lang.CharSequence': {
    ...methods<Value>({
      isEmpty: (self) => callJava(self, 'length') === 0,
      chars: (self) =>
        intStreamOf(
          unitsOf(self)
            .split('')
            .map((char) => char.charCodeAt(0)),
        ),
      codePoints: (self) => intStreamOf(codePointsOf(unitsOf(self))),
      getChars(self, begin: number, end: number, target: Chars, at: number) {
        const part = substring(unitsOf(self), begin, end);
        textAt(textOf(required(target)), at, part.length);
        charArray(part).items.forEach((char, i) => (target.items[at + i] = char));
      },
    }),
    ...refusingNull(
      statics({ compare: (a: Value, b: Value) => compareText(unitsOf(a), unitsOf(b)) }),
    ),
  },
};

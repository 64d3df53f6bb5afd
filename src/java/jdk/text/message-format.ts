import { callStatic } from '../../../container/io/jdk';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import type { JDouble } from '../../values/boxes';
import { callJava, stringOf } from '../../values/objects';
import { required } from '../lang/arguments';
import { badNumber } from '../lang/parse-number';
import { DecimalFormat, numberFormat } from './decimal-format';
import { formatDate } from './format-time';
import { Locale } from './locale';
import { DecimalFormatSymbols } from './number-symbols';

interface Placeholder {
  readonly index: number;
  readonly type: string;
  readonly style: string;
}

/** In the order of DateFormat's constants. */
const DATE_STYLES = ['full', 'long', 'medium', 'short'];

function parseMessage(pattern: string): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let isQuoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at]!;
    if (char === "'" && pattern[at + 1] === "'") parts.push(pattern[at++]!);
    else if (char === "'") isQuoted = !isQuoted;
    else if (char !== '{' || isQuoted) parts.push(char);
    else {
      const end = closingBrace(pattern, at);
      parts.push(placeholderOf(pattern.slice(at + 1, end)));
      at = end;
    }
  }
  return parts;
}

function closingBrace(pattern: string, start: number): number {
  let [depth, isQuoted] = [0, false];
  for (let at = start; at < pattern.length; at++) {
    if (pattern[at] === "'") isQuoted = !isQuoted;
    else if (!isQuoted && pattern[at] === '{') depth++;
    else if (!isQuoted && pattern[at] === '}' && --depth === 0) return at;
  }
  throw new IllegalArgumentException('Unmatched braces in the pattern.');
}

function placeholderOf(text: string): Placeholder {
  const [index = '', given = '', ...style] = text.split(',');
  if (!/^[+-]?\d+$/.test(index))
    throw new IllegalArgumentException(`can't parse argument number: ${index}`, badNumber(index));
  if (Number(index) < 0) throw new IllegalArgumentException(`negative argument number: ${index}`);
  const type = given.trim().toLowerCase();
  if (!['', 'number', 'date', 'time', 'choice'].includes(type))
    throw new IllegalArgumentException(`unknown format type: ${given.trimStart()}`);
  return { index: Number(index), type, style: style.join(',') };
}

/** The text that a pattern such as `0#none|1#one|1<many` has for a number. */
function choose(pattern: string, value: Value): string {
  if (!isA(value, 'java.lang.Number'))
    throw new IllegalArgumentException('Cannot format given Object as a Number');
  const number = (callJava(value, 'doubleValue') as JDouble).value;
  const choices = [...pattern.matchAll(/([^#<≤|]+)([#<≤])((?:'[^']*'|[^|'])*)/g)];
  const chosen = choices.findLast(([, text, relation]) => {
    const limit = Number(text!.replace('∞', 'Infinity'));
    return relation === '<' ? number > limit : number >= limit;
  });
  return ((chosen ?? choices[0])?.[3] ?? '').replace(/''?/g, (quotes) => quotes.slice(1));
}

function formatArgument(
  { index, type, style }: Placeholder,
  values: readonly Value[],
  locale: Locale,
): string {
  if (index >= values.length) return `{${index}}`;
  const value = values[index];
  if (value === null) return 'null';
  const keyword = style.trim().toLowerCase();
  if (type === 'choice') {
    const text = choose(style, value);
    return text.includes('{') ? formatMessage(text, values, locale) : text;
  }
  if (type === 'number' || (type === '' && isA(value, 'java.lang.Number'))) {
    const known = (['', 'integer', 'percent', 'currency'] as const).find(
      (each) => each === keyword,
    );
    const format =
      known === undefined
        ? new DecimalFormat(style, new DecimalFormatSymbols(locale))
        : numberFormat(known || 'number', locale);
    return format.textFor(value);
  }
  if (type === '' && !isA(value, 'java.util.Date')) return stringOf(value);
  const length = DATE_STYLES.indexOf(keyword || (type === '' ? 'short' : 'medium'));
  if (length < 0) return formatDate(style, value, locale);
  const format =
    type === ''
      ? callStatic(
          'java.text.DateFormat',
          'getDateTimeInstance(int,int,Locale)',
          length,
          length,
          locale,
        )
      : callStatic(
          'java.text.DateFormat',
          `get${type === 'date' ? 'Date' : 'Time'}Instance(int,Locale)`,
          length,
          locale,
        );
  return callJava(format, 'format', value) as string;
}

export function formatMessage(
  pattern: string,
  values: readonly Value[],
  locale = Locale.getDefault(),
): string {
  return parseMessage(required(pattern))
    .map((part) => (typeof part === 'string' ? part : formatArgument(part, values, locale)))
    .join('');
}

export class MessageFormat {
  static readonly javaName: string = 'java.text.MessageFormat';
  private text = '';

  constructor(
    pattern: string,
    public locale = Locale.getDefault(),
  ) {
    this.applyPattern(pattern);
  }

  static format(pattern: string, values: JArray | null): string {
    return formatMessage(pattern, values?.items ?? []);
  }

  applyPattern(pattern: string): void {
    parseMessage(required(pattern));
    this.text = pattern;
  }

  toPattern(): string {
    return this.text;
  }

  format(values: JArray | null, target?: Value): Value {
    const text = formatMessage(this.text, values?.items ?? [], this.locale);
    return target === undefined ? text : callJava(target, 'append', text);
  }
}

export class ChoiceFormat {
  static readonly javaName: string = 'java.text.ChoiceFormat';
  private readonly text: string;

  constructor(source: string | JArray<JDouble>, texts?: JArray<string>) {
    const quoted = (text: string) => text.replaceAll("'", "''").replaceAll('|', "'|'");
    this.text =
      typeof source === 'string'
        ? source
        : source.items
            .map((limit, i) => `${stringOf(limit)}#${quoted(texts!.items[i]!)}`)
            .join('|');
  }

  format(value: Value): string {
    return choose(this.text, value);
  }
}

import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { DecimalFormatSymbols } from './number-symbols';

/** What a pattern such as `#,##0.00` says. The names are those of DecimalFormat's properties. */
export interface DecimalPattern {
  /** Prefix and suffix as the pattern has them, with their quotes and symbols. */
  positive: [string, string];
  negative: [string, string] | undefined;
  minimumIntegerDigits: number;
  maximumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  groupingUsed: boolean;
  groupingSize: number;
  decimalSeparatorAlwaysShown: boolean;
  multiplier: number;
  /** Zero unless the notation is scientific. */
  exponentDigits: number;
}

const UNLIMITED = 2 ** 31 - 1;
const SUBPATTERN =
  /^((?:'[^']*'|[^#0,.;'])*)((?:'[^']*'|[^;'])*?[#0,.](?:E0+)?)?((?:'[^']*'|[^#0,.;'])*)(?:;(.*))?$/s;

const countOf = (text: string, char: string) => text.split(char).length - 1;

export function parseDecimalPattern(pattern: string): DecimalPattern {
  const refuse = (problem: string) => new IllegalArgumentException(`${problem} "${pattern}"`);
  const match = SUBPATTERN.exec(pattern);
  if (!match) throw refuse('Malformed pattern');
  const [, prefix = '', body = '', tail = '', second] = match;
  const [, number = '', exponent = ''] = /^(.*?)(?:E(0+))?$/s.exec(body)!;
  // Text among the digits ends up after them.
  const suffix = number.replace(/'[^']*'|[#0,.]/g, (part) => (part.length > 1 ? part : '')) + tail;
  const digits = number.replace(/'[^']*'|[^#0,.]/g, '');
  if (countOf(digits, '.') > 1) throw refuse('Multiple decimal separators in pattern');
  if (/0.*#.*0/.test(digits)) throw refuse("Unexpected '0' in pattern");
  if (!/^[#,]*[0,]*(?<!,)(\.0*#*)?$/.test(digits)) throw refuse('Malformed pattern');
  const [whole = '', fraction = ''] = digits.split('.');
  // With a point and no zero, the digit beside the point counts as one.
  const implied = digits.includes('.') && !digits.includes('0') ? 1 : 0;
  const negative = second ? SUBPATTERN.exec(second) : null;
  const symbols = (prefix + suffix).replace(/'[^']*'/g, '');
  return {
    positive: [prefix, suffix],
    negative:
      negative && (negative[1] !== prefix || negative[3] !== suffix)
        ? [negative[1]!, negative[3]!]
        : undefined,
    minimumIntegerDigits: countOf(whole, '0') + (whole === '' ? 0 : implied),
    maximumIntegerDigits: exponent ? whole.replaceAll(',', '').length : UNLIMITED,
    minimumFractionDigits: countOf(fraction, '0') + (whole === '' ? implied : 0),
    maximumFractionDigits: pattern === '' ? UNLIMITED : fraction.length,
    groupingUsed: whole.includes(',') || pattern === '',
    groupingSize: whole.includes(',')
      ? whole.length - 1 - whole.lastIndexOf(',')
      : pattern === ''
        ? 3
        : 0,
    decimalSeparatorAlwaysShown: digits.includes('.') && (whole === '' || fraction === ''),
    multiplier: symbols.includes('%') ? 100 : symbols.includes('‰') ? 1000 : 1,
    exponentDigits: exponent.length,
  };
}

export function patternText(pattern: DecimalPattern): string {
  const {
    minimumIntegerDigits: least,
    minimumFractionDigits,
    groupingUsed,
    groupingSize,
    exponentDigits,
  } = pattern;
  const count =
    exponentDigits > 0 ? pattern.maximumIntegerDigits : Math.max(groupingSize, least) + 1;
  let whole = '';
  for (let place = count; place > 0; place--) {
    if (place !== count && groupingUsed && place % groupingSize === 0) whole += ',';
    whole += place <= least ? '0' : '#';
  }
  const fraction = '0'
    .repeat(minimumFractionDigits)
    .padEnd(Math.min(340, pattern.maximumFractionDigits), '#');
  const point = fraction !== '' || pattern.decimalSeparatorAlwaysShown ? '.' : '';
  const number =
    whole + point + fraction + (exponentDigits > 0 ? `E${'0'.repeat(exponentDigits)}` : '');
  return [pattern.positive, pattern.negative]
    .flatMap((affixes) => affixes?.map(requoted).join(number) ?? [])
    .join(';');
}

export function expandAffix(affix: string, symbols: DecimalFormatSymbols): string {
  return affix.replace(/''|'(?:[^']|'')*'|¤¤|[¤%‰-]/g, (token) => {
    switch (token) {
      case "''":
        return "'";
      case '¤¤':
        return symbols.getInternationalCurrencySymbol();
      case '¤':
        return symbols.getCurrencySymbol();
      case '%':
        return symbols.percent.text;
      case '‰':
        return symbols.perMill.text;
      case '-':
        return symbols.minusSign.text;
      default:
        return token.slice(1, -1).replaceAll("''", "'");
    }
  });
}

export function quoteAffix(text: string): string {
  const doubled = text.replaceAll("'", "''");
  return /[#0,.;%‰¤-]/.test(text) ? `'${doubled}'` : doubled;
}

/** With quotes only where they are needed. */
function requoted(affix: string): string {
  return affix.replace(/''|'((?:[^']|'')*)'/g, (token, text?: string) =>
    text === undefined ? token : quoteAffix(text.replaceAll("''", "'")),
  );
}

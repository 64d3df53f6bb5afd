import { NumberFormatException } from '../../reflect/exceptions';
import type { Node } from './ast';
import { SpelParseException } from './errors';
import type { Token } from './tokens';

export function unquoted(text: string): string {
  const quote = text[0]!;
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}

/** The node of a token whose kind starts with `literal_`. */
export function literalOf({ kind, text, start }: Token): Node {
  if (kind === 'literal_string') return { kind: 'literal', value: unquoted(text), start };
  const invalid = (code: 'NOT_A_REAL' | 'NOT_A_LONG' | 'NOT_AN_INTEGER', radix = '') =>
    new SpelParseException(null, start, code, text).initCause(
      new NumberFormatException(`For input string: "${text}"${radix}`),
    );
  if (kind.startsWith('literal_real')) {
    const value = Number(text.replace(/[fd]$/i, ''));
    if (Number.isNaN(value)) throw invalid('NOT_A_REAL');
    if (kind === 'literal_real') return { kind: 'number', type: 'double', value, start };
    return { kind: 'number', type: 'float', value: Math.fround(value), start };
  }
  const [isHex, isLong] = [kind.includes('hex'), kind.endsWith('long')];
  const value = BigInt(isHex ? `0x${text}` : text);
  if (BigInt.asIntN(isLong ? 64 : 32, value) !== value) {
    throw invalid(isLong ? 'NOT_A_LONG' : 'NOT_AN_INTEGER', isHex ? ' under radix 16' : '');
  }
  return {
    kind: 'number',
    type: isLong ? 'long' : 'int',
    value: isLong ? value : Number(value),
    start,
  };
}

import { NumberFormatException } from '../../../reflect/exceptions';
import { cannotInvoke, required } from './arguments';
import { trim } from './strings';

const DECIMAL = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;
const HEXADECIMAL = /^([+-]?)0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/i;

export function badNumber(text: string, radix = 10): NumberFormatException {
  return new NumberFormatException(
    `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`,
  );
}

/** A whole number of any size; undefined if the text is not one. */
export function wholeNumber(text: string, radix: number): bigint | undefined {
  const digits = text.replace(/^[+-]/, '');
  if (digits === '') return undefined;
  if (radix === 10 && /^\d+$/.test(digits)) return BigInt(text);
  let value = 0n;
  for (const char of digits) {
    const digit = parseInt(char, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return text.startsWith('-') ? -value : value;
}

function parseAnySize(text: string | null, radix: number): bigint {
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36)
    throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const value = wholeNumber(text, radix);
  if (value === undefined) throw badNumber(text, radix);
  return value;
}

export function parseSigned(text: string, radix: number, bits: number): bigint {
  const value = parseAnySize(text, radix);
  // A byte or a short is read as an int first.
  if (BigInt.asIntN(Math.max(bits, 32), value) !== value) throw badNumber(text, radix);
  if (BigInt.asIntN(bits, value) === value) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

export function parseUnsigned(text: string, radix: number, bits: number): bigint {
  const value = parseAnySize(text, radix);
  if (text.startsWith('-'))
    throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
  if (BigInt.asUintN(bits, value) === value) return BigInt.asIntN(bits, value);
  throw new NumberFormatException(
    `String value ${text} exceeds range of unsigned ${bits === 64 ? 'long' : 'int'}.`,
  );
}

/** Takes `0x`, `#` and a leading zero for what they mean in source code. */
export function decode(text: string, bits: number): bigint {
  if (required(text) === '') throw new NumberFormatException('Zero length string');
  const [, sign, prefix, digits] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(text)!;
  if (/^[+-]/.test(digits!)) throw new NumberFormatException('Sign character in wrong position');
  const radix = prefix === '' ? 10 : prefix === '0' ? 8 : 16;
  const value = parseSigned((sign === '-' ? '-' : '') + digits!, radix, Math.max(bits, 32));
  if (BigInt.asIntN(bits, value) === value) return value;
  throw new NumberFormatException(`Value ${value} out of range from input ${text}`);
}

export function parseFloating(given: string): number {
  const text = trim(required(given, cannotInvoke('String.trim', 'in')));
  if (text === '') throw new NumberFormatException('empty String');
  if (DECIMAL.test(text)) return Number(text.replace(/[fFdD]$/, ''));
  if (/^[+-]?\d*\.\d*\./.test(text)) throw new NumberFormatException('multiple points');
  const [, sign, whole = '', fraction = '', exponent] = HEXADECIMAL.exec(text) ?? [];
  if (whole + fraction === '') throw badNumber(text);
  const size = parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -size : size;
}

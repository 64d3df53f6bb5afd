import type { Value } from '../../../reflect/members';
import { JByte, JDouble, JFloat, JShort } from '../../values/boxes';
import { bigintOf, hexadecimalText } from '../lang/numbers';
import { BigDecimal } from '../math/big-decimal';
import { BigInteger } from '../math/big-integer';
import {
  type Decimal,
  decimalOf,
  digitsOf,
  exponentOf,
  magnitude,
  splitDigits,
  withPlaces,
  withPrecision,
} from '../math/decimal';
import { flagMismatch, type Specifier } from './format-specifier';
import type { Locale } from './locale';
import { grouped, separatorsOf } from './number-symbols';

// The numeric conversions of Formatter. Each gives undefined for a value of the wrong type.

export function integralOf(value: Value): { whole: bigint; bits?: number } | undefined {
  if (value instanceof BigInteger) return { whole: value.whole };
  if (typeof value === 'bigint') return { whole: value, bits: 64 };
  if (typeof value === 'number') return { whole: BigInt(value), bits: 32 };
  if (value instanceof JShort || value instanceof JByte)
    return { whole: bigintOf(value), bits: value instanceof JByte ? 8 : 16 };
  return undefined;
}

function signed(
  { flags, width = 0 }: Specifier,
  isNegative: boolean,
  digits: string,
  prefix = '',
): string {
  const inBrackets = isNegative && flags.includes('(');
  const sign = inBrackets ? '(' : isNegative ? '-' : (/[+ ]/.exec(flags)?.[0] ?? '');
  const rest = digits + (inBrackets ? ')' : '');
  return (
    sign +
    prefix +
    rest.padStart(flags.includes('0') ? width - sign.length - prefix.length : 0, '0')
  );
}

export function formatIntegral(
  specifier: Specifier,
  value: Value,
  locale: Locale | null,
): string | undefined {
  const integral = integralOf(value);
  if (!integral) return undefined;
  const { flags, conversion } = specifier;
  const { whole, bits } = integral;
  if (conversion === 'd') {
    const digits = magnitude(whole).toString();
    return signed(
      specifier,
      whole < 0n,
      flags.includes(',') ? grouped(digits, separatorsOf(locale).group) : digits,
    );
  }
  const signFlag = /[+ (]/.exec(flags)?.[0];
  if (bits && signFlag) throw flagMismatch(specifier, signFlag);
  const shown = bits ? BigInt.asUintN(bits, whole) : whole;
  const prefix = !flags.includes('#') ? '' : conversion === 'x' ? '0x' : '0';
  return signed(
    specifier,
    shown < 0n,
    magnitude(shown).toString(conversion === 'x' ? 16 : 8),
    prefix,
  );
}

export function formatFloating(
  specifier: Specifier,
  value: Value,
  locale: Locale | null,
): string | undefined {
  if (value instanceof BigDecimal)
    return signed(specifier, value.unscaled < 0n, digitsFor(specifier, value, locale));
  if (!(value instanceof JDouble || value instanceof JFloat)) return undefined;
  const isNegative = value.value < 0 || Object.is(value.value, -0);
  const size = Math.abs(value.value);
  if (Number.isNaN(size)) return 'NaN';
  if (size === Infinity) return signed({ ...specifier, width: 0 }, isNegative, 'Infinity');
  if (specifier.conversion === 'a')
    return signed(specifier, isNegative, hexadecimalText(size).slice(2), '0x');
  // Java rounds the shortest digits that name the double, so 1.005 gives 1.01.
  return signed(specifier, isNegative, digitsFor(specifier, decimalOf(String(size)), locale));
}

function digitsFor(
  { conversion, flags, precision = 6 }: Specifier,
  value: Decimal,
  locale: Locale | null,
): string {
  const { point, group } = separatorsOf(locale);
  const joined = (whole: string, fraction: string) =>
    whole + (fraction !== '' || flags.includes('#') ? point : '') + fraction;
  const fixed = (places: number) => {
    const [whole, fraction] = splitDigits(withPlaces(value, places, 'HALF_UP'));
    return joined(flags.includes(',') ? grouped(whole, group) : whole, fraction);
  };
  if (conversion === 'f') return fixed(precision);
  const count = conversion === 'e' ? precision + 1 : Math.max(1, precision);
  const rounded = withPrecision(value, count, 'HALF_UP');
  const exponent = value.unscaled === 0n ? 0 : exponentOf(rounded);
  if (conversion === 'g' && exponent >= -4 && exponent < count) return fixed(count - 1 - exponent);
  const digits = digitsOf(rounded).padEnd(count, '0');
  return `${joined(digits[0]!, digits.slice(1))}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

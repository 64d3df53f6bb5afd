import { arithmeticError } from '../lang/arguments';

// Exact decimal arithmetic, for BigDecimal and for everything that formats numbers.

/** The number `unscaled / 10 ** places`. */
export interface Decimal {
  readonly unscaled: bigint;
  readonly places: number;
}

/** In the order of RoundingMode's constants. */
export const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);
export const digitsOf = ({ unscaled }: Decimal): string => magnitude(unscaled).toString();
export const tenTo = (power: number): bigint => 10n ** BigInt(power);

export function divideRounding(dividend: bigint, divisor: bigint, mode: Rounding): bigint {
  const [quotient, rest] = [dividend / divisor, dividend % divisor];
  if (rest === 0n) return quotient;
  if (mode === 'UNNECESSARY') throw arithmeticError('Rounding necessary');
  const sign = signOf(dividend) * signOf(divisor);
  const half = signOf(magnitude(rest) * 2n - magnitude(divisor));
  const away = {
    UP: true,
    DOWN: false,
    CEILING: sign > 0,
    FLOOR: sign < 0,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (half === 0 && quotient % 2n !== 0n),
  }[mode];
  return away ? quotient + BigInt(sign) : quotient;
}

export function withPlaces(
  value: Decimal,
  places: number,
  mode: Rounding = 'UNNECESSARY',
): Decimal {
  const shift = places - value.places;
  const unscaled =
    shift >= 0
      ? value.unscaled * tenTo(shift)
      : divideRounding(value.unscaled, tenTo(-shift), mode);
  return { unscaled, places };
}

/** At most that many significant digits; zero means any number. */
export function withPrecision(value: Decimal, precision: number, mode: Rounding): Decimal {
  const excess = digitsOf(value).length - precision;
  if (precision === 0 || excess <= 0) return value;
  // Rounding up may add a digit, as from 999 to 1000.
  return withPrecision(withPlaces(value, value.places - excess, mode), precision, mode);
}

/** Without the trailing zeros that lie beyond `keep` places. */
export function stripZeros(value: Decimal, keep = -Infinity): Decimal {
  if (value.unscaled === 0n) return { unscaled: 0n, places: Number.isFinite(keep) ? keep : 0 };
  let { unscaled, places } = value;
  for (; places > keep && unscaled % 10n === 0n; places--) unscaled /= 10n;
  return { unscaled, places };
}

/** The power of ten of the first digit. */
export function exponentOf(value: Decimal): number {
  return digitsOf(value).length - 1 - value.places;
}

/** The text must be a well-formed number. */
export function decimalOf(text: string): Decimal {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { unscaled: BigInt(whole + fraction), places: fraction.length - Number(exponent) };
}

/** Every digit of a finite double's binary value. */
export function exactDecimal(value: number): Decimal {
  let [scaled, places] = [value, 0];
  for (; !Number.isInteger(scaled); places++) scaled *= 2;
  return { unscaled: BigInt(scaled) * 5n ** BigInt(places), places };
}

/** The digits before and after the point, with no sign. */
export function splitDigits(value: Decimal): [whole: string, fraction: string] {
  if (value.places <= 0) return [digitsOf(withPlaces(value, 0)), ''];
  const digits = digitsOf(value).padStart(value.places + 1, '0');
  return [digits.slice(0, -value.places), digits.slice(-value.places)];
}

export function plainText(value: Decimal): string {
  const [whole, fraction] = splitDigits(value);
  return (value.unscaled < 0n ? '-' : '') + whole + (fraction && `.${fraction}`);
}

import {
  type Decimal,
  digitsOf,
  exponentOf,
  type Rounding,
  splitDigits,
  stripZeros,
  withPlaces,
  withPrecision,
} from '../math/decimal';
import type { DecimalPattern } from './decimal-pattern';
import { grouped } from './number-symbols';

export interface Marks {
  readonly point: string;
  readonly group: string;
  readonly exponent: string;
  readonly minus: string;
}

/** A double has two decimal forms: the shortest is shown, and the exact one settles a tie. */
export interface Amount {
  readonly shown: Decimal;
  readonly exact: Decimal;
}

/** The number as a pattern lays it out, with no sign, prefix or suffix. */
export function layOut(
  amount: Amount,
  pattern: DecimalPattern,
  mode: Rounding,
  marks: Marks,
): string {
  return (pattern.exponentDigits > 0 ? scientific : fixed)(amount, pattern, mode, marks);
}

function rounded({ shown, exact }: Amount, places: number, mode: Rounding): Decimal {
  if (stripZeros(shown).places <= places) return shown;
  return withPlaces(mode.startsWith('HALF') ? exact : shown, places, mode);
}

function withFraction(
  whole: string,
  fraction: string,
  least: number,
  pattern: DecimalPattern,
  marks: Marks,
): string {
  const shown = fraction.replace(/0+$/, '').padEnd(least, '0');
  const point = shown !== '' || pattern.decimalSeparatorAlwaysShown ? marks.point : '';
  return (whole === '' && shown === '' ? '0' : whole) + point + shown;
}

function fixed(amount: Amount, pattern: DecimalPattern, mode: Rounding, marks: Marks): string {
  const [whole, fraction] = splitDigits(rounded(amount, pattern.maximumFractionDigits, mode));
  const padded = whole.replace(/^0/, '').padStart(pattern.minimumIntegerDigits, '0');
  const digits = padded.slice(Math.max(0, padded.length - pattern.maximumIntegerDigits));
  const isGrouped = pattern.groupingUsed && pattern.groupingSize > 0;
  return withFraction(
    isGrouped ? grouped(digits, marks.group, pattern.groupingSize) : digits,
    fraction,
    pattern.minimumFractionDigits,
    pattern,
    marks,
  );
}

function scientific(amount: Amount, pattern: DecimalPattern, mode: Rounding, marks: Marks): string {
  const { minimumIntegerDigits: least, maximumIntegerDigits: most } = pattern;
  const count = most + pattern.maximumFractionDigits;
  const value = withPrecision(
    rounded(amount, count - 1 - exponentOf(amount.shown), mode),
    count,
    mode,
  );
  const first = exponentOf(value);
  // As in `##0.##E0`, whose exponent is a multiple of three.
  const isEngineering = most > 1 && most > least;
  const exponent =
    value.unscaled === 0n ? 0 : isEngineering ? Math.floor(first / most) * most : first + 1 - least;
  const wholeCount = !isEngineering ? least : value.unscaled === 0n ? 1 : first + 1 - exponent;
  const digits = digitsOf(value).padEnd(wholeCount, '0');
  const leastFraction = Math.max(0, least + pattern.minimumFractionDigits - wholeCount);
  const mantissa = withFraction(
    digits.slice(0, wholeCount),
    digits.slice(wholeCount),
    leastFraction,
    pattern,
    marks,
  );
  return (
    mantissa +
    marks.exponent +
    (exponent < 0 ? marks.minus : '') +
    String(Math.abs(exponent)).padStart(pattern.exponentDigits, '0')
  );
}

import { doubleFromBits } from './numbers';

// A JVM's Math gives the double nearest to the true result nearly always, where JavaScript's is
// often one off in the last digit. These work in fixed point, with bits to spare.

const BITS = 192n;
const ONE = 1n << BITS;

const powerOfTwo = (exponent: number) => doubleFromBits(BigInt(exponent + 1023) << 52n);
const fixed = (value: number) => BigInt(value * powerOfTwo(Number(BITS)));
const double = (value: bigint) => Number(value) * powerOfTwo(-Number(BITS));
const times = (a: bigint, b: bigint) => (a * b) / ONE;
const over = (a: bigint, b: bigint) => (a * ONE) / b;

/** `x + x * step / 3 + x * step² / 5 ...`: atanh if `step` is x², and atan if it is -x². */
function oddSeries(x: bigint, step: bigint): bigint {
  let sum = 0n;
  for (let [term, n] = [x, 1n]; term !== 0n; term = times(term, step), n += 2n) sum += term / n;
  return sum;
}

const atanh = (x: bigint) => oddSeries(x, times(x, x));
const atan = (x: bigint) => oddSeries(x, -times(x, x));
const LN2 = 2n * atanh(ONE / 3n);
const TWO_PI = 32n * atan(ONE / 5n) - 8n * atan(ONE / 239n);

function logarithm(value: number): bigint {
  const twos = Math.round(Math.log2(value));
  const rest = fixed(value / powerOfTwo(twos));
  return 2n * atanh(over(rest - ONE, rest + ONE)) + BigInt(twos) * LN2;
}

const LN10 = logarithm(10);

function exponential(x: bigint): number {
  const rest = x % LN2;
  let sum = 0n;
  for (let [term, n] = [ONE, 1n]; term !== 0n; term = times(term, rest) / n++) sum += term;
  return double(sum) * powerOfTwo(Number(x / LN2));
}

/** The sine for `first` 1, the cosine for 0. */
function circular(angle: number, first: bigint): bigint {
  const x = fixed(angle) % TWO_PI;
  const square = times(x, x);
  let sum = 0n;
  for (let [term, n] = [first ? x : ONE, first]; term !== 0n; n += 2n) {
    sum += term;
    term = -times(term, square) / ((n + 1n) * (n + 2n));
  }
  return sum;
}

const isWithin = (value: number, limit: number) =>
  Math.abs(value) > 1 / limit && Math.abs(value) < limit;
const isOrdinary = (value: number) => isWithin(value, 1e280);
const isModest = (value: number) => isWithin(value, 1e15);

export const NEAREST = {
  exp: (x: number) => (isModest(x) && Math.abs(x) < 640 ? exponential(fixed(x)) : Math.exp(x)),
  log: (x: number) => (x > 0 && isOrdinary(x) ? double(logarithm(x)) : Math.log(x)),
  log10: (x: number) => (x > 0 && isOrdinary(x) ? double(over(logarithm(x), LN10)) : Math.log10(x)),
  sin: (x: number) => (isModest(x) ? double(circular(x, 1n)) : Math.sin(x)),
  cos: (x: number) => (isModest(x) ? double(circular(x, 0n)) : Math.cos(x)),
  tan: (x: number) => (isModest(x) ? double(over(circular(x, 1n), circular(x, 0n))) : Math.tan(x)),
  pow(this: void, base: number, exponent: number): number {
    if (exponent === 2) return base * base;
    const rough = base ** exponent;
    if (!isOrdinary(base) || !isModest(exponent) || !isOrdinary(rough)) return rough;
    // A whole result may lie exactly between two doubles.
    if (Number.isInteger(base) && Number.isInteger(exponent) && exponent > 0)
      return Number(BigInt(base) ** BigInt(exponent));
    return Math.sign(rough) * exponential(times(logarithm(Math.abs(base)), fixed(exponent)));
  },
};

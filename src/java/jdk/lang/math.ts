import { construct } from '../../../container/io/jdk';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import { perRun } from '../../../reflect/runtime';
import { type Adapters, statics } from '../../values/bind';
import { castNumber, JDouble, JFloat, numberOf, type Numeric } from '../../values/boxes';
import { callJava, stringOf } from '../../values/objects';
import { exactDecimal, tenTo } from '../math/decimal';
import { arithmeticError } from './arguments';
import { NEAREST } from './nearest';
import { doubleBits, doubleFromBits, floatBits, floatFromBits } from './numbers';

type Whole = number | bigint;
type Floating = JDouble | JFloat;

const SAME_AS_JAVASCRIPT = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'sinh',
  'cosh',
  'tanh',
  'exp',
  'expm1',
  'log',
  'log10',
  'log1p',
  'sqrt',
  'cbrt',
  'ceil',
  'floor',
] as const;

const generator = perRun(() => construct('java.util.Random', ''));

const onDoubles =
  (body: (...values: number[]) => number) =>
  (...values: Numeric[]) =>
    body(...values.map(numberOf));

/** Works on exact values. The result has the type of the first operand, and must fit it. */
const exact =
  (body: (...values: bigint[]) => bigint) =>
  (...values: Whole[]) =>
    fitted(body(...values.map(BigInt)), typeof values[0] === 'bigint' ? 64 : 32);

function fitted(value: bigint, bits: number): Whole {
  if (BigInt.asIntN(bits, value) === value) return bits === 64 ? value : Number(value);
  throw arithmeticError(bits === 64 ? 'long overflow' : 'integer overflow');
}

function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw arithmeticError('/ by zero');
  return divisor;
}

const floorMod = (a: bigint, b: bigint) => ((a % nonZero(b)) + b) % b;
const floorDiv = (a: bigint, b: bigint) => (a - floorMod(a, b)) / b;
const like = (model: Whole, value: bigint) =>
  castNumber(BigInt.asIntN(64, value), typeof model === 'bigint' ? 'long' : 'int');

function rint(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function nextUp(value: number, isFloat: boolean): number {
  if (Number.isNaN(value) || value === Infinity) return value;
  const step = value >= 0 ? 1 : -1;
  return isFloat
    ? floatFromBits(floatBits(value + 0) + step)
    : doubleFromBits(doubleBits(value + 0) + BigInt(step));
}

function hypot(a: number, b: number): number {
  const plain = Math.sqrt(a * a + b * b);
  return plain > 1e-150 && plain < 1e150 ? plain : Math.hypot(a, b);
}

const larger = (a: Numeric, b: Numeric) =>
  typeof a === 'object' ? Math.max(a.value, numberOf(b)) : a > (b as Whole) ? a : b;
const smaller = (a: Numeric, b: Numeric) =>
  typeof a === 'object' ? Math.min(a.value, numberOf(b)) : a < (b as Whole) ? a : b;

const math = statics({
  ...Object.fromEntries(SAME_AS_JAVASCRIPT.map((name) => [name, onDoubles(Math[name])])),
  pow: onDoubles(NEAREST.pow),
  hypot: onDoubles(hypot),
  rint: onDoubles(rint),
  signum: onDoubles(Math.sign),
  toRadians: onDoubles((degrees) => degrees * (Math.PI / 180)),
  toDegrees: onDoubles((radians) => radians * (180 / Math.PI)),
  IEEEremainder: onDoubles((a, b) => a - b * rint(a / b)),
  scalb: onDoubles((value, power) => value * 2 ** power),
  copySign: onDoubles((size, sign) => (doubleBits(sign) < 0n ? -Math.abs(size) : Math.abs(size))),
  round: (x: Floating) => castNumber(Math.round(x.value), x instanceof JFloat ? 'int' : 'long'),
  abs: (x: Numeric) =>
    typeof x === 'object' ? Math.abs(x.value) : like(x, BigInt(x < 0 ? -x : x)),
  max: larger,
  min: smaller,
  clamp(x: Numeric, min: Numeric, max: Numeric) {
    if (numberOf(min) > numberOf(max))
      throw new IllegalArgumentException(`${stringOf(min)} > ${stringOf(max)}`);
    if (x instanceof JDouble || x instanceof JFloat)
      return Math.min(numberOf(max), Math.max(x.value, numberOf(min)));
    return like(min as Whole, BigInt(smaller(max, larger(x, min)) as Whole));
  },
  fma(a: Floating, b: Floating, c: Floating) {
    if (![a, b, c].every(({ value }) => Number.isFinite(value))) return a.value * b.value + c.value;
    const [x, y, z] = [exactDecimal(a.value), exactDecimal(b.value), exactDecimal(c.value)];
    const sum = x.unscaled * y.unscaled * tenTo(z.places) + z.unscaled * tenTo(x.places + y.places);
    return Number(`${sum}e-${x.places + y.places + z.places}`);
  },
  random: () => callJava(generator(), 'nextDouble'),
  addExact: exact((a, b) => a + b),
  subtractExact: exact((a, b) => a - b),
  multiplyExact: exact((a, b) => a * b),
  divideExact: exact((a, b) => a / nonZero(b)),
  incrementExact: exact((a) => a + 1n),
  decrementExact: exact((a) => a - 1n),
  negateExact: exact((a) => -a),
  absExact(x: Whole) {
    const size = BigInt(x < 0 ? -x : x);
    if (numberOf(like(x, size)) >= 0) return like(x, size);
    throw arithmeticError(
      `Overflow to represent absolute value of ${typeof x === 'bigint' ? 'Long' : 'Integer'}.MIN_VALUE`,
    );
  },
  toIntExact: (x: bigint) => fitted(x, 32),
  multiplyFull: (a: number, b: number) => BigInt(a) * BigInt(b),
  multiplyHigh: (a: bigint, b: bigint) => (a * b) >> 64n,
  floorDiv: (a: Whole, b: Whole) => like(a, floorDiv(BigInt(a), BigInt(b))),
  floorMod: (a: Whole, b: Whole) => like(b, floorMod(BigInt(a), BigInt(b))),
  ceilDiv: (a: Whole, b: Whole) => like(a, -floorDiv(-BigInt(a), BigInt(b))),
  ceilMod: (a: Whole, b: Whole) => like(b, -floorMod(-BigInt(a), BigInt(b))),
  nextUp: (x: Floating) => nextUp(x.value, x instanceof JFloat),
  nextDown: (x: Floating) => -nextUp(-x.value, x instanceof JFloat),
  nextAfter(x: Floating, toward: JDouble) {
    const direction = Math.sign(toward.value - x.value);
    return direction === 0
      ? toward.value
      : direction * nextUp(direction * x.value, x instanceof JFloat);
  },
  ulp: (x: Floating) => nextUp(Math.abs(x.value), x instanceof JFloat) - Math.abs(x.value),
  getExponent: (x: Floating) =>
    x instanceof JFloat
      ? (floatBits(Math.abs(x.value)) >> 23) - 127
      : Number(doubleBits(Math.abs(numberOf(x))) >> 52n) - 1023,
});

export const adapters: Adapters = {
  'java.lang.Math': {
    ...math,
    ...statics(
      Object.fromEntries(Object.entries(NEAREST).map(([name, body]) => [name, onDoubles(body)])),
    ),
  },
  'java.lang.StrictMath': math,
};

import type { Value } from '../../reflect/members';
import { RuntimeException } from '../../reflect/exceptions';
import { primitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf, isA } from '../../reflect/values';
import { convertNumber, wholePart } from '../convert/numbers';
import type { Arithmetic } from './ast';
import { SpelEvaluationException } from './errors';
import { call, isUnknown } from './values';

/** An operation is done in the first of these that either operand has, or else in `int`. */
const RANKS = [
  'java.math.BigDecimal',
  'java.lang.Double',
  'java.lang.Float',
  'java.math.BigInteger',
  'java.lang.Long',
] as const;
const [BIG_DECIMAL, DOUBLE, FLOAT, BIG_INTEGER, LONG] = RANKS;
const INTEGRAL = /^java\.lang\.(Integer|Short|Byte)$/;
const BIG_METHODS = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
};

export function isNumber(value: Value): boolean {
  return isA(value, 'java.lang.Number');
}

export function doubleOf(value: Value): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  const isBox = classOf(value).packageName === 'java.lang';
  return Number(runtime().toHost(isBox ? value : call(value, 'doubleValue'), primitive('double')));
}

export function arithmetic(
  operator: Arithmetic,
  left: Value,
  right: Value,
  maxPowerBits = Infinity,
): Value {
  if (operator === '^') return power(left, right, maxPowerBits);
  const rank = rankOf(left, right);
  if (rank === BIG_DECIMAL || rank === BIG_INTEGER) {
    const [a, b] = [left, right].map((each) => convertNumber(each, classNamed(rank)));
    if (operator !== '/' || rank === BIG_INTEGER) return call(a, BIG_METHODS[operator], b);
    const scale = Math.max(call(a, 'scale') as number, call(b, 'scale') as number);
    return call(
      a,
      'divide',
      b,
      scale,
      call(classNamed('java.math.RoundingMode'), 'valueOf', 'HALF_EVEN'),
    );
  }
  if (rank === DOUBLE) return floating(apply(operator, doubleOf(left), doubleOf(right)), 'double');
  if (rank === FLOAT) return floating(apply(operator, floatOf(left), floatOf(right)), 'float');
  const [a, b] = [wholePart(left), wholePart(right)];
  if (b === 0n && (operator === '/' || operator === '%'))
    throw new ArithmeticException('/ by zero');
  return integral(apply(operator, a, b), rank === LONG ? 'long' : 'int');
}

export function negate(value: Value): Value {
  const rank = rankOf(value, value);
  if (rank === BIG_DECIMAL || rank === BIG_INTEGER) return call(value, 'negate');
  return arithmetic('-', 0, value);
}

/** As `<` and `==` see them: NaN if either is NaN. */
export function compareNumbers(left: Value, right: Value): number {
  const rank = rankOf(left, right);
  if (rank === BIG_DECIMAL) {
    const [a, b] = [left, right].map((each) => convertNumber(each, classNamed(rank)));
    const order = call(a, 'compareTo', b);
    return isUnknown(order) ? Number.NaN : (order as number);
  }
  const read = rank === DOUBLE ? doubleOf : rank === FLOAT ? floatOf : wholePart;
  const [a, b] = [read(left), read(right)];
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : Number.NaN;
}

class ArithmeticException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.ArithmeticException';
}

function rankOf(left: Value, right: Value): (typeof RANKS)[number] | 'int' {
  const rank = RANKS.find((name) => isA(left, name) || isA(right, name));
  if (rank) return rank;
  return [left, right].some((each) => INTEGRAL.test(classOf(each).name)) ? 'int' : DOUBLE;
}

function power(base: Value, exponent: Value, maxBits: number): Value {
  if (isA(base, BIG_DECIMAL) || isA(base, BIG_INTEGER)) {
    const times = integral(wholePart(exponent), 'int') as number;
    const bits = call(
      isA(base, BIG_DECIMAL) ? call(base, 'unscaledValue') : base,
      'bitLength',
    ) as number;
    if (bits * times > maxBits) {
      throw new SpelEvaluationException('MAX_BIG_POWER_RESULT_EXCEEDED', bits, times, maxBits);
    }
    return call(base, 'pow', times);
  }
  const rank = rankOf(base, exponent);
  if (rank === FLOAT) return floating(floatOf(base) ** floatOf(exponent), 'double');
  const result = floating(doubleOf(base) ** doubleOf(exponent), 'double');
  if (rank === DOUBLE) return result;
  const real = doubleOf(result);
  if (real <= 2 ** 31 - 1 && rank !== LONG) return Math.max(-(2 ** 31), real) | 0;
  return real >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(-(2 ** 63), real)));
}

function apply<N extends number | bigint>(operator: Arithmetic, left: N, right: N): N {
  const [a, b] = [left, right] as [number, number];
  if (operator === '+') return (a + b) as N;
  if (operator === '-') return (a - b) as N;
  if (operator === '*') return (a * b) as N;
  return (operator === '/' ? a / b : a % b) as N;
}

function floatOf(value: Value): number {
  return Math.fround(doubleOf(value));
}

function floating(value: number, type: 'float' | 'double'): Value {
  return runtime().fromHost(type === 'float' ? Math.fround(value) : value, primitive(type));
}

function integral(value: bigint, type: 'int' | 'long'): Value {
  return type === 'long' ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));
}

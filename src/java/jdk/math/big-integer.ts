import { NumberFormatException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Adapters, methods, statics } from '../../values/bind';
import { castNumber } from '../../values/boxes';
import { callJava } from '../../values/objects';
import {
  arithmeticError,
  byteArray,
  type Bytes,
  refusingNull,
  required,
  unsignedBytes,
} from '../lang/arguments';
import { badNumber, wholeNumber } from '../lang/parse-number';
import { magnitude, signOf } from './decimal';

const PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

export class BigInteger {
  static readonly javaName: string = 'java.math.BigInteger';
  static readonly ZERO = new BigInteger(0n);
  static readonly ONE = new BigInteger(1n);
  static readonly TWO = new BigInteger(2n);
  static readonly TEN = new BigInteger(10n);

  constructor(readonly whole: bigint) {}

  equals(other: Value): boolean {
    return other instanceof BigInteger && other.whole === this.whole;
  }

  hashCode(): number {
    let hash = 0;
    const size = magnitude(this.whole);
    for (let word = Math.ceil(bitLength(size) / 32) - 1; word >= 0; word--) {
      hash = (Math.imul(hash, 31) + Number(BigInt.asIntN(32, size >> BigInt(32 * word)))) | 0;
    }
    return Math.imul(hash, signOf(this.whole));
  }

  toString(radix = 10): string {
    return this.whole.toString(radix < 2 || radix > 36 ? 10 : radix);
  }
}

const bitsOf = (value: bigint) => (value < 0n ? ~value : value).toString(2).replace(/^0/, '');
const bitLength = (value: bigint) => bitsOf(value).length;
const fromBytes = (bytes: readonly number[]) =>
  bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);

function parse(text: string, radix = 10): BigInteger {
  if (radix < 2 || radix > 36) throw new NumberFormatException('Radix out of range');
  if (/^[+-]?$/.test(required(text))) throw new NumberFormatException('Zero length BigInteger');
  if (/.[+-]/.test(text)) throw new NumberFormatException('Illegal embedded sign character');
  const value = wholeNumber(text, radix);
  if (value === undefined) throw badNumber(text.replace(/^[+-]?0*/, ''), radix);
  return new BigInteger(value);
}

function divisor(value: bigint): bigint {
  if (value === 0n) throw arithmeticError('BigInteger divide by zero');
  return value;
}

function mod(value: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw arithmeticError('BigInteger: modulus not positive');
  return ((value % modulus) + modulus) % modulus;
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

function modInverse(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [mod(value, modulus), modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throw arithmeticError('BigInteger not invertible.');
  return mod(x, modulus);
}

function modPow(value: bigint, exponent: bigint, modulus: bigint): bigint {
  const base = exponent < 0n ? modInverse(value, modulus) : mod(value, modulus);
  let result = 1n;
  for (const bit of magnitude(exponent).toString(2))
    result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}

export function squareRoot(value: bigint): bigint {
  if (value < 0n) throw arithmeticError('Negative BigInteger');
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}

/** Miller and Rabin's test. */
function isPrime(value: bigint): boolean {
  if (value < 2n || PRIMES.some((prime) => value % prime === 0n)) return PRIMES.includes(value);
  const odd = (value - 1n) / ((value - 1n) & (1n - value));
  return PRIMES.every((base) => {
    let power = modPow(base, odd, value);
    if (power === 1n) return true;
    for (let exponent = odd; exponent < value - 1n; exponent *= 2n) {
      if (power === value - 1n) return true;
      power = (power * power) % value;
    }
    return false;
  });
}

/** Methods on plain bigints, whose result is a BigInteger again. */
const OPERATIONS: Record<string, (...values: bigint[]) => bigint> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / divisor(b),
  remainder: (a, b) => a % divisor(b),
  mod,
  modPow,
  modInverse,
  gcd,
  pow(a, exponent) {
    if (exponent < 0n) throw arithmeticError('Negative exponent');
    return a ** exponent;
  },
  sqrt: squareRoot,
  abs: magnitude,
  negate: (a) => -a,
  max: (a, b) => (a > b ? a : b),
  min: (a, b) => (a < b ? a : b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  andNot: (a, b) => a & ~b,
  not: (a) => ~a,
  shiftLeft: (a, count) => a << count,
  shiftRight: (a, count) => a >> count,
  setBit: (a, bit) => a | (1n << bit),
  clearBit: (a, bit) => a & ~(1n << bit),
  flipBit: (a, bit) => a ^ (1n << bit),
  nextProbablePrime(a) {
    let next = a + 1n;
    while (!isPrime(next)) next++;
    return next;
  },
};

const operations = Object.entries(OPERATIONS).map(
  ([name, body]) =>
    [
      name,
      (...values: (BigInteger | number)[]) =>
        new BigInteger(
          body(...values.map((each) => (typeof each === 'number' ? BigInt(each) : each.whole))),
        ),
    ] as const,
);

const conversions = Object.entries({ byte: 8, short: 16, int: 32, long: 64 }).flatMap(
  ([type, bits]) => {
    const narrow = ({ whole }: BigInteger) => castNumber(BigInt.asIntN(64, whole), type);
    const exact = (self: BigInteger) => {
      if (bitLength(self.whole) < bits) return narrow(self);
      throw arithmeticError(`BigInteger out of ${type} range`);
    };
    return [
      [`${type}Value`, narrow],
      [`${type}ValueExact`, exact],
    ] as const;
  },
);

export const adapters: Adapters = {
  'java.math.BigInteger': refusingNull({
    ...statics({
      '<init>(java.lang.String)': parse,
      '<init>(java.lang.String,int)': parse,
      '<init>(byte[])': (bytes: Bytes) =>
        new BigInteger(BigInt.asIntN(8 * bytes.items.length, fromBytes(unsignedBytes(bytes)))),
      '<init>(int,byte[])': (sign: number, bytes: Bytes) =>
        new BigInteger(BigInt(sign) * fromBytes(unsignedBytes(bytes))),
      '<init>(int,java.util.Random)'(bits: number, random: Value) {
        const bytes = byteArray(new Uint8Array(Math.ceil(bits / 8)));
        callJava(random, 'nextBytes', bytes);
        return new BigInteger(BigInt.asUintN(bits, fromBytes(unsignedBytes(bytes))));
      },
      valueOf: (value: bigint) => new BigInteger(value),
    }),
    ...methods<BigInteger>({
      ...Object.fromEntries(operations),
      ...Object.fromEntries(conversions),
      doubleValue: ({ whole }) => Number(whole),
      floatValue: ({ whole }) => Number(whole),
      compareTo: ({ whole }, other: BigInteger) => signOf(whole - other.whole),
      signum: ({ whole }) => signOf(whole),
      divideAndRemainder: ({ whole }, other: BigInteger) =>
        [whole / divisor(other.whole), whole % other.whole].map((each) => new BigInteger(each)),
      bitLength: ({ whole }) => bitLength(whole),
      bitCount: ({ whole }) => bitsOf(whole).replaceAll('0', '').length,
      getLowestSetBit: ({ whole }) => bitLength(whole & -whole) - 1,
      testBit: ({ whole }, bit: number) => ((whole >> BigInt(bit)) & 1n) === 1n,
      isProbablePrime: ({ whole }, certainty: number) =>
        certainty <= 0 || isPrime(magnitude(whole)),
      toByteArray({ whole }) {
        const length = (bitLength(whole) >> 3) + 1;
        return byteArray(
          Array.from({ length }, (_, i) => Number((whole >> BigInt(8 * (length - 1 - i))) & 0xffn)),
        );
      },
    }),
  }),
};

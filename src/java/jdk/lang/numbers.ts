import type { AdapterTable } from '../../../library/binding/bindings';
import { NumberFormatException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { primitive, type PrimitiveName } from '../../../reflect/primitives';
import { runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import { type Adapters, methods, statics } from '../../values/bind';
import { castNumber, type JDouble, type JFloat, numberOf, type Numeric } from '../../values/boxes';
import { callJava, equal, hashOf, stringOf } from '../../values/objects';
import { arithmeticError, cannotRead, required } from './arguments';
import { decode, parseFloating, parseSigned, parseUnsigned } from './parse-number';
import { substring } from './strings';

const NUMBER_TYPES = ['byte', 'short', 'int', 'long', 'float', 'double'];
const view = new DataView(new ArrayBuffer(8));

export function bigintOf(value: Numeric): bigint {
  return typeof value === 'bigint' ? value : BigInt(numberOf(value));
}

/** What all eight wrappers have. */
export function wrapper<T>(name: PrimitiveName, compare: (a: T, b: T) => number): AdapterTable {
  return {
    ...methods<T>({
      'toString()': stringOf,
      'hashCode()': hashOf,
      equals: equal,
      compareTo: (self, other: T) =>
        compare(
          self,
          required(
            other,
            cannotRead('value', name === 'boolean' ? 'b' : `another${classOf(self).simpleName}`),
          ),
        ),
      [`${name}Value`]: (self) => self,
    }),
    ...statics({
      [`<init>(${name})`]: (value: T) => value,
      [`valueOf(${name})`]: (value: T) => value,
      [`toString(${name})`]: stringOf,
      [`hashCode(${name})`]: hashOf,
      compare,
      '#TYPE': () => primitive(name),
    }),
  };
}

function conversions(): AdapterTable {
  return methods<Numeric>(
    Object.fromEntries(
      NUMBER_TYPES.map((to) => [`${to}Value`, (self: Numeric) => castNumber(self, to)]),
    ),
  );
}

const capitalized = (name: string) => name[0]!.toUpperCase() + name.slice(1);
const order = (a: bigint, b: bigint) => Number(a > b) - Number(a < b);
const validRadix = (radix: number) => (radix < 2 || radix > 36 ? 10 : radix);

function integral(name: PrimitiveName, bits: number): AdapterTable {
  const own = (value: bigint) => castNumber(BigInt.asIntN(64, value), name);
  const unsigned = (value: Numeric) => BigInt.asUintN(bits, bigintOf(value));
  const compare = (a: bigint, b: bigint) => (bits < 32 ? Number(a - b) : order(a, b));
  const parse = (text: string, radix = 10) => own(parseSigned(text, radix, bits));
  return {
    ...wrapper<Numeric>(name, (a, b) => compare(bigintOf(a), bigintOf(b))),
    ...conversions(),
    ...statics({
      '<init>': parse,
      valueOf: parse,
      [`parse${capitalized(name)}`]: parse,
      [`parse${capitalized(name)}(java.lang.CharSequence,int,int,int)`]: (
        text: Value,
        begin: number,
        end: number,
        radix: number,
      ) => parse(substring(stringOf(text), begin, end), radix),
      decode: (text: string) => own(decode(text, bits)),
      compareUnsigned: (a: Numeric, b: Numeric) => compare(unsigned(a), unsigned(b)),
      toUnsignedInt: (value: Numeric) => Number(unsigned(value)),
      toUnsignedLong: unsigned,
      reverseBytes: (value: Numeric) =>
        own(
          BigInt(
            `0x${unsigned(value)
              .toString(16)
              .padStart(bits / 4, '0')
              .match(/../g)!
              .reverse()
              .join('')}`,
          ),
        ),
    }),
  };
}

/** What only Integer and Long have. */
function wide(name: 'int' | 'long', bits: number): AdapterTable {
  const own = (value: bigint) => castNumber(BigInt.asIntN(64, value), name);
  const unsigned = (value: Numeric) => BigInt.asUintN(bits, bigintOf(value));
  const binary = (value: Numeric) => unsigned(value).toString(2).padStart(bits, '0');
  const orAll = (index: number) => (index < 0 ? bits : index);
  const divisor = (value: Numeric) => {
    if (unsigned(value) === 0n) throw arithmeticError('/ by zero');
    return unsigned(value);
  };
  const rotate = (value: Numeric, distance: number) => {
    const cut = distance & (bits - 1);
    return own(BigInt(`0b${binary(value).slice(cut)}${binary(value).slice(0, cut)}`));
  };
  return statics({
    [`toString(${name},int)`]: (value: Numeric, radix: number) =>
      bigintOf(value).toString(validRadix(radix)),
    toUnsignedString: (value: Numeric, radix: number = 10) =>
      unsigned(value).toString(validRadix(radix)),
    toBinaryString: (value: Numeric) => unsigned(value).toString(2),
    toOctalString: (value: Numeric) => unsigned(value).toString(8),
    toHexString: (value: Numeric) => unsigned(value).toString(16),
    [`parseUnsigned${capitalized(name)}(java.lang.String)`]: (text: string) =>
      own(parseUnsigned(text, 10, bits)),
    [`parseUnsigned${capitalized(name)}(java.lang.String,int)`]: (text: string, radix: number) =>
      own(parseUnsigned(text, radix, bits)),
    divideUnsigned: (a: Numeric, b: Numeric) => own(unsigned(a) / divisor(b)),
    remainderUnsigned: (a: Numeric, b: Numeric) => own(unsigned(a) % divisor(b)),
    sum: (a: Numeric, b: Numeric) => own(bigintOf(a) + bigintOf(b)),
    max: (a: number | bigint, b: number | bigint) => (a > b ? a : b),
    min: (a: number | bigint, b: number | bigint) => (a < b ? a : b),
    signum: (value: Numeric) => Math.sign(numberOf(value)),
    bitCount: (value: Numeric) => binary(value).replaceAll('0', '').length,
    numberOfLeadingZeros: (value: Numeric) => orAll(binary(value).indexOf('1')),
    numberOfTrailingZeros: (value: Numeric) =>
      orAll(binary(value).split('').reverse().indexOf('1')),
    highestOneBit: (value: Numeric) =>
      own(1n << BigInt(bits - 1 - orAll(binary(value).indexOf('1')))),
    lowestOneBit: (value: Numeric) => own(bigintOf(value) & -bigintOf(value)),
    reverse: (value: Numeric) => own(BigInt(`0b${binary(value).split('').reverse().join('')}`)),
    rotateLeft: rotate,
    rotateRight: (value: Numeric, distance: number) => rotate(value, -distance),
    [name === 'int' ? 'getInteger' : 'getLong'](key: string, fallback: Value = null) {
      try {
        return own(decode(runtime().systemProperties.get(key) ?? '', bits));
      } catch (error) {
        if (error instanceof NumberFormatException) return fallback;
        throw error;
      }
    },
  });
}

/** The total order, in which -0.0 is below 0.0 and NaN is above everything. */
function compareFloating({ value: a }: JDouble, { value: b }: JDouble): number {
  if (Object.is(a, b)) return 0;
  if (a === b) return Object.is(a, -0) ? -1 : 1;
  return a > b || Number.isNaN(a) ? 1 : -1;
}

export function doubleBits(value: number): bigint {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8n << 48n : view.getBigInt64(0);
}

export function doubleFromBits(bits: bigint): number {
  view.setBigInt64(0, bits);
  return view.getFloat64(0);
}

export function floatBits(value: number): number {
  view.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : view.getInt32(0);
}

export function floatFromBits(bits: number): number {
  view.setInt32(0, bits);
  return view.getFloat32(0);
}

export function hexadecimalText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  const bits = doubleBits(Math.abs(value));
  const exponent = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits)
    .toString(16)
    .padStart(13, '0')
    .replace(/(?<=.)0+$/, '');
  const power = value === 0 ? 0 : Math.max(exponent, 1) - 1023;
  return `${doubleBits(value) < 0n ? '-' : ''}0x${Math.sign(exponent)}.${fraction}p${power}`;
}

function floating(name: 'float' | 'double'): AdapterTable {
  const parse = (text: string) => castNumber(parseFloating(text), name);
  const isInfinite = ({ value }: JDouble) => Math.abs(value) === Infinity;
  const isNaN = ({ value }: JDouble) => Number.isNaN(value);
  return {
    ...wrapper(name, compareFloating),
    ...conversions(),
    ...methods<JDouble>({ 'isNaN()': isNaN, 'isInfinite()': isInfinite }),
    ...statics({
      '<init>(java.lang.String)': parse,
      '<init>(double)': (value: JDouble) => castNumber(value, name),
      valueOf: parse,
      [`parse${capitalized(name)}`]: parse,
      isNaN,
      isInfinite,
      isFinite: ({ value }: JDouble) => Number.isFinite(value),
      sum: (a: JDouble, b: JDouble) => a.value + b.value,
      max: (a: JDouble, b: JDouble) => Math.max(a.value, b.value),
      min: (a: JDouble, b: JDouble) => Math.min(a.value, b.value),
      toHexString: ({ value }: JDouble) => hexadecimalText(value),
    }),
  };
}

const parseBoolean = (text: string | null | undefined) => text?.toLowerCase() === 'true';

/** What a program's own kind of number extends. */
export class JavaNumber {
  static readonly javaName: string = 'java.lang.Number';

  byteValue(): Numeric {
    return castNumber(callJava(this, 'intValue') as number, 'byte');
  }

  shortValue(): Numeric {
    return castNumber(callJava(this, 'intValue') as number, 'short');
  }
}

export const adapters: Adapters = {
  'java.lang.Byte': integral('byte', 8),
  'java.lang.Short': integral('short', 16),
  'java.lang.Integer': { ...integral('int', 32), ...wide('int', 32) },
  'java.lang.Long': { ...integral('long', 64), ...wide('long', 64) },
  'java.lang.Float': {
    ...floating('float'),
    ...statics({
      floatToIntBits: ({ value }: JFloat) => floatBits(value),
      floatToRawIntBits: ({ value }: JFloat) => floatBits(value),
      intBitsToFloat: floatFromBits,
    }),
  },
  'java.lang.Double': {
    ...floating('double'),
    ...statics({
      doubleToLongBits: ({ value }: JDouble) => doubleBits(value),
      doubleToRawLongBits: ({ value }: JDouble) => doubleBits(value),
      longBitsToDouble: doubleFromBits,
    }),
  },
  'java.lang.Boolean': {
    ...wrapper<boolean>('boolean', (a, b) => Number(a) - Number(b)),
    ...statics({
      '<init>': parseBoolean,
      valueOf: parseBoolean,
      parseBoolean,
      getBoolean: (key: string) => parseBoolean(runtime().systemProperties.get(key)),
      logicalAnd: (a: boolean, b: boolean) => a && b,
      logicalOr: (a: boolean, b: boolean) => a || b,
      logicalXor: (a: boolean, b: boolean) => a !== b,
      '#TRUE': () => true,
      '#FALSE': () => false,
    }),
  },
  'java.lang.Void': statics({ '#TYPE': () => primitive('void') }),
};

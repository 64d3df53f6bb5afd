import type { Value } from '../../reflect/members';

// Every value says what it is, so boxing changes nothing: an `int` or Integer is a JavaScript
// number, a `long` a bigint, a `boolean` a boolean, a String a string, and the rest are these.

export class JDouble {
  constructor(readonly value: number) {}
}

export class JFloat {
  readonly value: number;

  constructor(value: number) {
    this.value = Math.fround(value);
  }
}

export class JShort {
  readonly value: number;

  constructor(value: number) {
    this.value = (value << 16) >> 16;
  }
}

export class JByte {
  readonly value: number;

  constructor(value: number) {
    this.value = (value << 24) >> 24;
  }
}

export class JChar {
  /** The UTF-16 code unit. */
  readonly value: number;

  constructor(value: number | string) {
    this.value = typeof value === 'string' ? value.charCodeAt(0) : value & 0xffff;
  }

  get text(): string {
    return String.fromCharCode(this.value);
  }
}

export type Box = JDouble | JFloat | JShort | JByte | JChar;
export type Numeric = number | bigint | Box;

export function isBox(value: Value): value is Box {
  return (
    value instanceof JDouble ||
    value instanceof JChar ||
    value instanceof JFloat ||
    value instanceof JByte ||
    value instanceof JShort
  );
}

export function numberOf(value: Numeric): number {
  return typeof value === 'object' ? value.value : Number(value);
}

/** The name of a primitive value's type; undefined for anything else. */
export function primitiveNameOf(value: Value) {
  if (typeof value === 'number') return 'int';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return 'long';
  if (value instanceof JDouble) return 'double';
  if (value instanceof JChar) return 'char';
  if (value instanceof JFloat) return 'float';
  if (value instanceof JByte) return 'byte';
  return value instanceof JShort ? 'short' : undefined;
}

const LONG_MAX = 2n ** 63n - 1n;

/** Java's cast. For `long`, `float` and `double`, a JavaScript number may have a fraction. */
export function castNumber(value: Numeric, to: string): Numeric {
  if (to === 'double') return value instanceof JDouble ? value : new JDouble(numberOf(value));
  if (to === 'float') return new JFloat(numberOf(value));
  if (to === 'long') return typeof value === 'bigint' ? value : toLong(numberOf(value));
  const int =
    typeof value === 'bigint'
      ? Number(BigInt.asIntN(32, value))
      : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, numberOf(value))) | 0;
  if (to === 'char') return new JChar(int);
  if (to === 'short') return new JShort(int);
  return to === 'byte' ? new JByte(int) : int;
}

function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_MAX : -LONG_MAX - 1n;
  return BigInt(Math.trunc(value));
}

/** What a field or an array element holds before it is set. */
export function defaultValue(type: { name: string; isPrimitive: boolean }): Value {
  if (!type.isPrimitive || type.name === 'void') return null;
  return type.name === 'boolean' ? false : castNumber(0, type.name);
}

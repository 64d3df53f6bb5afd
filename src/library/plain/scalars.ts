import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { boxed, unboxed } from '../../reflect/primitives';
import { perRun } from '../../reflect/runtime';

/** A Byte, Short, Float, Double or Character, whose JavaScript value would pass for another class. */
export class Box {
  readonly [CLASS]: JClass;

  constructor(
    type: JClass,
    readonly value: number | string,
  ) {
    this[CLASS] = type;
  }

  toString(): string {
    const { name } = unboxed(this[CLASS]);
    return name === 'double' || name === 'float'
      ? decimalText(this.value as number, name)
      : String(this.value);
  }
}

/** Equal boxes are one object, so that they work as keys of a Map or Set. */
const boxes = perRun(() => new Map<string, Box>());

function box(type: JClass, value: number | string): Box {
  const key = `${type.name} ${Object.is(value, -0) ? '-0' : value}`;
  if (!boxes().has(key)) boxes().set(key, new Box(type, value));
  return boxes().get(key)!;
}

/** A host number or character as a value of `type`. Anything else stays as it is. */
export function scalarOf(host: unknown, type: JClass): Value {
  const { name } = unboxed(type);
  if (typeof host === 'string') return name === 'char' ? box(boxed(type), host) : host;
  if (typeof host !== 'number' && typeof host !== 'bigint') return host;
  switch (name) {
    case 'int':
      return Number(host);
    case 'long':
      return typeof host === 'bigint' ? host : BigInt(Math.trunc(host));
    case 'float':
      return box(boxed(type), Math.fround(Number(host)));
    case 'byte':
    case 'short':
    case 'double':
      return box(boxed(type), Number(host));
    default:
      return host;
  }
}

/** The host value for a primitive or wrapper `type`, widened if need be. */
export function hostScalar(value: Value, type: JClass): unknown {
  const host = value instanceof Box ? value.value : value;
  if (unboxed(type).name === 'long')
    return typeof host === 'number' ? BigInt(Math.trunc(host)) : host;
  return typeof host === 'bigint' ? Number(host) : host;
}

/** As Java's `Double.toString` and `Float.toString`. */
export function decimalText(value: number, precision: 'double' | 'float' = 'double'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (Math.abs(value) === Number.MIN_VALUE) return value < 0 ? '-4.9E-324' : '4.9E-324';
  const shortest = precision === 'float' ? shortestFloat(value) : value;
  const withPoint = (digits: string) => (digits.includes('.') ? digits : `${digits}.0`);
  if (Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7) return withPoint(String(shortest));
  const [digits, exponent] = shortest.toExponential().split('e');
  return `${withPoint(digits!)}E${Number(exponent)}`;
}

function shortestFloat(value: number): number {
  for (let digits = 2; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

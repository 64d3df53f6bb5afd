import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, NumberFormatException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { boxed, primitive, unboxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import { ask, construct } from '../io/jdk';

const BITS = new Map(Object.entries({ byte: 8, short: 16, int: 32, long: 64 }));
const BIG_INTEGER = 'java.math.BigInteger';
const BIG_DECIMAL = 'java.math.BigDecimal';
const HEX = /^(-?)(?:0x|#)(.*)$/is;
const DECIMAL = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;

/** Reads decimal or hexadecimal text, ignoring all white space in it. */
export function parseNumber(text: string, target: JClass): Value {
  const compact = text.replace(/\s/g, '');
  const type = unboxed(target);
  const bits = BITS.get(type.name);
  if (bits) return integral(parseInteger(compact, bits), type);
  if (isFloating(type)) return floating(parseDecimal(compact), type);
  if (type.name === BIG_DECIMAL || type.name === 'java.lang.Number') {
    // Checked here as well, since a program with no Java cannot run BigDecimal's constructor.
    const stray = /[^\d.eE+-]/.exec(compact.split(/e/i)[0]!)?.[0];
    if (stray === undefined) return construct(BIG_DECIMAL, 'String', compact);
    throw new NumberFormatException(
      `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  if (type.name !== BIG_INTEGER) {
    throw new IllegalArgumentException(
      `Cannot convert String [${text}] to target class [${type.name}]`,
    );
  }
  const hex = HEX.exec(compact);
  return construct(
    type,
    'String',
    String(hex ? digitsOf(hex[1]! + hex[2]!, 16) : digitsOf(compact, 10)),
  );
}

/** Converts between kinds of number. Fractions are cut off; overflow is an error. */
export function convertNumber(value: Value, target: JClass): Value {
  if (boxed(target).isInstance(value)) return value;
  const type = unboxed(target);
  const bits = BITS.get(type.name);
  const refusal = (what: string) =>
    new IllegalArgumentException(
      `Could not convert number [${runtime().show(value)}] of type [${classOf(value).name}] to ${what}`,
    );
  if (bits) {
    const whole = wholePart(value);
    if (BigInt.asIntN(bits, whole) === whole) return integral(whole, type);
    throw refusal(`target class [${boxed(type).name}]: overflow`);
  }
  if (isFloating(type)) return floating(doubleOf(value), type);
  if (type.name === BIG_INTEGER) return construct(type, 'String', String(wholePart(value)));
  if (type.name === BIG_DECIMAL) return construct(type, 'String', runtime().show(value));
  throw refusal(`unsupported target class [${type.name}]`);
}

/** What a field of that type holds before anything is put in it. */
export function zeroOf(type: JClass): Value {
  if (!type.isPrimitive) return null;
  if (type.name === 'boolean') return false;
  return runtime().fromHost(type.name === 'long' ? 0n : type.name === 'char' ? '\0' : 0, type);
}

export function intValue(value: number): Value {
  return runtime().fromHost(value, primitive('int'));
}

export function wholePart(value: Value): bigint {
  const whole = /^(-?\d+)(\.\d*)?$/.exec(runtime().show(value))?.[1];
  if (whole !== undefined) return BigInt(whole);
  const double = doubleOf(value);
  const limit = 2 ** 63;
  return Number.isNaN(double) ? 0n : BigInt(Math.trunc(Math.max(-limit, Math.min(limit, double))));
}

function doubleOf(value: Value): number {
  const type = unboxed(classOf(value));
  return Number(type.isPrimitive ? runtime().toHost(value, type) : ask(value, 'doubleValue()'));
}

function isFloating(type: JClass): boolean {
  return type.name === 'float' || type.name === 'double';
}

function integral(value: bigint, type: JClass): Value {
  return runtime().fromHost(type.name === 'long' ? value : Number(value), type);
}

function floating(value: number, type: JClass): Value {
  return runtime().fromHost(type.name === 'float' ? Math.fround(value) : value, type);
}

function parseInteger(text: string, bits: number): bigint {
  const hex = HEX.exec(text);
  if (hex && /^[+-]/.test(hex[2]!))
    throw new NumberFormatException('Sign character in wrong position');
  const digits = hex ? hex[1]! + hex[2]! : text;
  const radix = hex ? 16 : 10;
  const value = digitsOf(digits, radix);
  // Java reads a byte or a short as an int first, and then checks its range.
  if (BigInt.asIntN(Math.max(bits, 32), value) !== value) throw badInput(digits, radix);
  if (BigInt.asIntN(bits, value) === value) return value;
  throw new NumberFormatException(
    hex
      ? `Value ${value} out of range from input ${text}`
      : `Value out of range. Value:"${text}" Radix:10`,
  );
}

function digitsOf(text: string, radix: number): bigint {
  const match = (radix === 16 ? /^([+-]?)([\da-f]+)$/i : /^([+-]?)(\d+)$/).exec(text);
  if (!match) throw badInput(text, radix);
  const magnitude = BigInt((radix === 16 ? '0x' : '') + match[2]!);
  return match[1] === '-' ? -magnitude : magnitude;
}

function parseDecimal(text: string): number {
  if (text === '') throw new NumberFormatException('empty String');
  if (/^[+-]?\d*\.\d*\./.test(text)) throw new NumberFormatException('multiple points');
  if (!DECIMAL.test(text)) throw badInput(text, 10);
  return Number(text.replace(/[fFdD]$/, ''));
}

function badInput(text: string, radix: number): NumberFormatException {
  const suffix = radix === 10 ? '' : ` under radix ${radix}`;
  return new NumberFormatException(`For input string: "${text}"${suffix}`);
}

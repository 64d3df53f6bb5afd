import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { castNumber, isBox, numberOf, primitiveNameOf, type Numeric } from '../values/boxes';

// Java's operators on constants. Undefined, in or out, means "not a constant".

export function isNumeric(value: Value): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || isBox(value);
}

export function foldUnary(operator: string, operand: Value): Value {
  if (operator === '!') return typeof operand === 'boolean' ? !operand : undefined;
  if (!isNumeric(operand)) return undefined;
  if (operator === '~') return foldBinary('^', operand, -1);
  return foldBinary('*', operand, operator === '-' ? -1 : 1);
}

export function foldBinary(operator: string, left: Value, right: Value): Value {
  if (left === undefined || right === undefined) return undefined;
  if (isNumeric(left) && isNumeric(right)) return foldNumbers(operator, left, right);
  if (operator === '+') return runtime().show(left) + runtime().show(right);
  if (operator === '==') return left === right;
  if (operator === '!=' || operator === '^') return left !== right;
  if (typeof left !== 'boolean' || typeof right !== 'boolean') return undefined;
  if (operator === '&' || operator === '&&') return left && right;
  return operator === '|' || operator === '||' ? left || right : undefined;
}

export function foldConditional(condition: Value, yes: Value, no: Value): Value {
  if (typeof condition !== 'boolean' || yes === undefined || no === undefined) return undefined;
  if (!isNumeric(yes) || !isNumeric(no))
    return typeof yes === typeof no ? (condition ? yes : no) : undefined;
  const fitsIn = (value: Numeric, other: Numeric) =>
    ['byte', 'short', 'char'].includes(primitiveNameOf(other)!) &&
    numberOf(castNumber(value, primitiveNameOf(other)!)) === value;
  const sameType = primitiveNameOf(yes) === primitiveNameOf(no);
  const narrow = sameType || fitsIn(no, yes) ? yes : fitsIn(yes, no) ? no : null;
  return castNumber(
    condition ? yes : no,
    narrow === null ? promoted(yes, no) : primitiveNameOf(narrow)!,
  );
}

function promoted(...operands: Numeric[]): string {
  const names: unknown[] = operands.map(primitiveNameOf);
  return ['double', 'float', 'long'].find((name) => names.includes(name)) ?? 'int';
}

function foldNumbers(operator: string, left: Numeric, right: Numeric): Value {
  const type = /<<|>>/.test(operator) ? promoted(left) : promoted(left, right);
  const isFloating = type === 'double' || type === 'float';
  const [a, b] = [left, right].map((each) =>
    isFloating ? numberOf(castNumber(each, type)) : castNumber(each, 'long'),
  ) as [number, number] | [bigint, bigint];
  const compared = compare(operator, a, b);
  if (compared !== undefined) return compared;
  const result = isFloating
    ? floating(operator, a as number, b as number)
    : integral(operator, a as bigint, b as bigint, type === 'long' ? 64 : 32);
  if (result === undefined) return undefined;
  return castNumber(typeof result === 'bigint' ? BigInt.asIntN(64, result) : result, type);
}

function compare(operator: string, a: number | bigint, b: number | bigint): boolean | undefined {
  return { '==': a === b, '!=': a !== b, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[
    operator
  ];
}

function floating(operator: string, a: number, b: number): number | undefined {
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '%': a % b }[operator];
}

function integral(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  // Division by zero is left for the run, where it throws.
  if (operator === '/' || operator === '%')
    return b === 0n ? undefined : operator === '/' ? a / b : a % b;
  const distance = b & BigInt(bits - 1);
  return {
    '+': a + b,
    '-': a - b,
    '*': a * b,
    '&': a & b,
    '|': a | b,
    '^': a ^ b,
    '<<': a << distance,
    '>>': a >> distance,
    '>>>': BigInt.asUintN(bits, a) >> distance,
  }[operator];
}

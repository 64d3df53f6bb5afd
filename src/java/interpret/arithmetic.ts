import type { Value } from '../../reflect/members';
import { castNumber, JDouble, JFloat, numberOf, type Numeric } from '../values/boxes';
import { exception } from '../values/objects';

// Java's operators on numbers.

/** The types in which arithmetic is done. */
export type Kind = 'int' | 'long' | 'float' | 'double';

export type Operation = (a: Numeric, b: Numeric) => Value;
type Table<A, B = A> = Readonly<Record<string, (a: A, b: B) => Value>>;

const COMPARISONS: Table<number | bigint> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export const INT_OPERATIONS: Table<number> = {
  ...COMPARISONS,
  '+': (a, b) => (a + b) | 0,
  '-': (a, b) => (a - b) | 0,
  '*': Math.imul,
  '/': (a, b) => (b === 0 ? byZero() : (a / b) | 0),
  '%': (a, b) => (b === 0 ? byZero() : (a % b) | 0),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => (a >>> b) | 0,
};

const LONG_OPERATIONS: Table<bigint> = {
  ...COMPARISONS,
  '+': (a, b) => BigInt.asIntN(64, a + b),
  '-': (a, b) => BigInt.asIntN(64, a - b),
  '*': (a, b) => BigInt.asIntN(64, a * b),
  '/': (a, b) => (b === 0n ? byZero() : BigInt.asIntN(64, a / b)),
  '%': (a, b) => (b === 0n ? byZero() : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => BigInt.asIntN(64, a << (b & 63n)),
  '>>': (a, b) => a >> (b & 63n),
  '>>>': (a, b) => BigInt.asIntN(64, BigInt.asUintN(64, a) >> (b & 63n)),
};

function floating(Box: new (value: number) => Value): Table<number> {
  return {
    ...COMPARISONS,
    '+': (a, b) => new Box(a + b),
    '-': (a, b) => new Box(a - b),
    '*': (a, b) => new Box(a * b),
    '/': (a, b) => new Box(a / b),
    '%': (a, b) => new Box(a % b),
  };
}

function reading<T>(table: Table<T>, read: (value: Numeric) => T): Map<string, Operation> {
  return new Map(
    Object.entries(table).map(([name, apply]) => [name, (a, b) => apply(read(a), read(b))]),
  );
}

const OPERATIONS: Readonly<Record<Kind, Map<string, Operation>>> = {
  int: reading(INT_OPERATIONS, (value) => castNumber(value, 'int') as number),
  long: reading(LONG_OPERATIONS, (value) =>
    typeof value === 'bigint' ? value : BigInt(numberOf(value)),
  ),
  float: reading(floating(JFloat), (value) => Math.fround(numberOf(value))),
  double: reading(floating(JDouble), numberOf),
};

export function isComparison(operator: string): boolean {
  return Object.hasOwn(COMPARISONS, operator);
}

/** Numeric promotion, of primitives by name. */
export function promoted(a: string, b = a): Kind {
  if (a === 'double' || b === 'double') return 'double';
  if (a === 'float' || b === 'float') return 'float';
  return a === 'long' || b === 'long' ? 'long' : 'int';
}

/** A shift's type is that of its left side alone. */
export function kindOf(operator: string, left: string, right: string): Kind {
  return operator.startsWith('<<') || operator.startsWith('>>')
    ? promoted(left)
    : promoted(left, right);
}

/** Undefined if Java has no such operator for that type. */
export function operation(operator: string, kind: Kind): Operation | undefined {
  return OPERATIONS[kind].get(operator);
}

function byZero(): never {
  throw exception('java.lang.ArithmeticException', '/ by zero');
}

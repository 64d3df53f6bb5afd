import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { scheduler } from '../../../reflect/threads/scheduler';
import { JArray } from '../../values/array';
import { methods, type Adapters } from '../../values/bind';
import { castNumber, isBox, type Numeric } from '../../values/boxes';
import { equal, exception, stringOf } from '../../values/objects';

const CELLS = Symbol('cells');
/** So many readings with no writing between them are a loop that waits for another thread. */
const SPINNING = 1000;
const readings = perRun(() => ({ count: 0 }));

/** One variable, or an array of them. */
abstract class Atomic {
  readonly [CELLS]: Value[];

  constructor(cells: Value[]) {
    this[CELLS] = cells;
  }

  toString(): string {
    return stringOf(this[CELLS][0]);
  }
}

export class AtomicBoolean extends Atomic {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicBoolean';

  constructor(value = false) {
    super([value]);
  }
}

export class AtomicInteger extends Atomic {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicInteger';

  constructor(value = 0) {
    super([value]);
  }
}

export class AtomicLong extends Atomic {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicLong';

  constructor(value = 0n) {
    super([value]);
  }
}

export class AtomicReference extends Atomic {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicReference';

  constructor(value: Value = null) {
    super([value]);
  }
}

abstract class AtomicArray extends Atomic {
  constructor(source: number | JArray, zero: Value) {
    super(
      source instanceof JArray ? [...source.items] : Array.from({ length: source }, () => zero),
    );
  }

  length(): number {
    return this[CELLS].length;
  }

  override toString(): string {
    return `[${this[CELLS].map(stringOf).join(', ')}]`;
  }
}

export class AtomicIntegerArray extends AtomicArray {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicIntegerArray';

  constructor(source: number | JArray) {
    super(source, 0);
  }
}

export class AtomicLongArray extends AtomicArray {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicLongArray';

  constructor(source: number | JArray) {
    super(source, 0n);
  }
}

export class AtomicReferenceArray extends AtomicArray {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicReferenceArray';

  constructor(source: number | JArray) {
    super(source, null);
  }
}

interface Cell {
  readonly value: Value;
  /** Returns the value that it replaces. */
  swap(value: Value): Value;
}
type Operation = (cell: Cell, ...args: never[]) => Value;
/** An operator of the program's, whichever primitive it is for. */
type Operator = Record<string, (...values: Value[]) => Value>;

function cellOf(atomic: Atomic, index: number): Cell {
  const cells = atomic[CELLS];
  if (index < 0 || index >= cells.length) {
    const message = `Index ${index} out of bounds for length ${cells.length}`;
    throw exception('java.lang.ArrayIndexOutOfBoundsException', message);
  }
  return {
    get value() {
      return cells[index];
    },
    swap(value) {
      readings().count = 0;
      return cells.splice(index, 1, value)[0];
    },
  };
}

function sum(a: Value, b: Value): Value {
  if (typeof a === 'bigint') return BigInt.asIntN(64, a + BigInt(b as bigint));
  return ((a as number) + (b as number)) | 0;
}

function operations(apply: string): Record<string, Operation> {
  const get: Operation = (cell) => {
    if (++readings().count % SPINNING === 0) scheduler().pause();
    return cell.value;
  };
  const set: Operation = (cell, value: Value) => cell.swap(value);
  const compareAndSet = (cell: Cell, expected: Value, value: Value) => {
    const isSame = isBox(expected) ? equal(expected, cell.value) : expected === cell.value;
    if (isSame) cell.swap(value);
    return isSame;
  };
  const compareAndExchange: Operation = (cell, expected: Value, value: Value) => {
    const witness = cell.value;
    compareAndSet(cell, expected, value);
    return witness;
  };
  const updates: Record<string, (old: Value, ...args: never[]) => Value> = {
    Increment: (old) => sum(old, 1),
    Decrement: (old) => sum(old, -1),
    Add: sum,
    Update: (old, operator: Operator) => operator[apply]!(old),
    Accumulate: (old, value: Value, operator: Operator) => operator[apply]!(old, value),
  };
  const table: Record<string, Operation> = { compareAndSet, lazySet: set, getAndSet: set };
  for (const order of ['', 'Plain', 'Opaque', 'Volatile', 'Acquire', 'Release']) {
    table[`get${order}`] = get;
    table[`set${order}`] = set;
    table[`weakCompareAndSet${order}`] = compareAndSet;
    table[`compareAndExchange${order}`] = compareAndExchange;
  }
  for (const [name, update] of Object.entries(updates)) {
    table[`getAnd${name}`] = (cell, ...args) => cell.swap(update(cell.value, ...args));
    table[`${name.toLowerCase()}AndGet`] = (cell, ...args) => {
      cell.swap(update(cell.value, ...args));
      return cell.value;
    };
  }
  return table;
}

const NUMBER: Record<string, Operation> = Object.fromEntries(
  ['byte', 'short', 'int', 'long', 'float', 'double'].map((name) => [
    `${name}Value`,
    (cell: Cell) => castNumber(cell.value as Numeric, name),
  ]),
);

function bound(table: Record<string, Operation>, isArray = false) {
  return methods<Atomic>(
    Object.fromEntries(
      Object.entries(table).map(([name, operation]) => [
        name,
        (self: Atomic, ...args: never[]) =>
          operation(cellOf(self, isArray ? args.shift()! : 0), ...args),
      ]),
    ),
  );
}

export const adapters: Adapters = {
  [AtomicBoolean.javaName]: bound(operations('apply')),
  [AtomicReference.javaName]: bound(operations('apply')),
  [AtomicInteger.javaName]: bound({ ...operations('applyAsInt'), ...NUMBER }),
  [AtomicLong.javaName]: bound({ ...operations('applyAsLong'), ...NUMBER }),
  [AtomicReferenceArray.javaName]: bound(operations('apply'), true),
  [AtomicIntegerArray.javaName]: bound(operations('applyAsInt'), true),
  [AtomicLongArray.javaName]: bound(operations('applyAsLong'), true),
};

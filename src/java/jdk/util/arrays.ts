import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import { defaultValue } from '../../values/boxes';
import type { Comparator, JIterator } from '../../values/functional';
import { equal, exception, hashOf, stringOf } from '../../values/objects';
import { sequenceHash } from '../collections/abstract-list';
import { FixedList } from '../collections/array-list';
import { send } from '../collections/dispatch';
import { checkArrayIndex, nonNull, outsideArray } from '../collections/errors';
import { Walk } from '../collections/iterators';
import { binarySearch, orderOf } from '../collections/ordering';

/** What `Arrays.asList` makes: it writes through to the array. */
export class ArrayAsList extends FixedList {
  static override readonly javaName: string = 'java.util.Arrays$ArrayList';

  override iterator(): JIterator {
    return new Walk(this.backing.keys(), {
      className: 'java.util.Arrays$ArrayItr',
      project: (index) => this.backing[index],
    });
  }

  protected override checkElement(index: number): void {
    checkArrayIndex(index, this.backing.length);
  }
}

interface Slice {
  readonly items: Value[];
  readonly from: number;
  readonly to: number;
}

function sliceOf(array: JArray, from = 0, to = nonNull(array).items.length): Slice {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  const outside = from < 0 ? from : to > array.items.length ? to : undefined;
  if (outside !== undefined) throw outsideArray(`Array index out of range: ${outside}`);
  return { items: array.items, from, to };
}

/** For the methods whose overloads put an optional `from, to` straight after the array. */
function ranged(array: JArray, args: Value[]): [Slice, ...rest: Value[]] {
  const [from, to] = args;
  const hasRange = typeof from === 'number' && typeof to === 'number';
  return hasRange ? [sliceOf(array, from, to), ...args.slice(2)] : [sliceOf(array), ...args];
}

function sort(array: JArray, ...args: Value[]): void {
  const [{ items, from, to }, comparator] = ranged(array, args);
  const sorted = items.slice(from, to).sort(orderOf(comparator as Comparator | undefined));
  for (const [offset, item] of sorted.entries()) items[from + offset] = item;
}

/** The two arrays or ranges that `equals`, `compare` and `mismatch` take, and their comparator. */
function operands(first: JArray, args: Value[]): [Value[], Value[], Comparator | undefined] {
  const [a, second, ...rest] = ranged(first, args);
  const [b, comparator] = ranged(second as JArray, rest);
  const part = ({ items, from, to }: Slice) => items.slice(from, to);
  return [part(a), part(b), comparator as Comparator | undefined];
}

function mismatch(a: Value[], b: Value[], comparator: Comparator | undefined): number {
  const same = comparator ? (x: Value, y: Value) => comparator.compare(x, y) === 0 : equal;
  const index = a.findIndex((item, i) => i >= b.length || !same(item, b[i]));
  return index < 0 && a.length < b.length ? a.length : index;
}

function copyOfRange(array: JArray, from: number, to: number, type?: JClass): JArray {
  const { componentType, items } = nonNull(array);
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  if (from < 0 || from > items.length) {
    const kind = componentType.isPrimitive ? componentType.name : 'object array';
    throw outsideArray(
      from < 0
        ? `arraycopy: source index ${from} out of bounds for ${kind}[${items.length}]`
        : `arraycopy: length ${items.length - from} is negative`,
    );
  }
  const filler = defaultValue(componentType);
  const copy = Array.from({ length: to - from }, (_, offset) => items[from + offset] ?? filler);
  return new JArray(type?.componentType ?? componentType, copy);
}

/** The name of the method of an operator or a generator of this array's elements. */
function applyMethod({ componentType: { name, isPrimitive } }: JArray): string {
  return isPrimitive ? `applyAs${name[0]!.toUpperCase()}${name.slice(1)}` : 'apply';
}

function setAll(array: JArray, generator: Value): void {
  for (const index of array.items.keys()) {
    array.items[index] = send(generator, applyMethod(array), index);
  }
}

export function deepEqual(a: Value, b: Value): boolean {
  if (!(a instanceof JArray && b instanceof JArray)) return equal(a, b);
  return a.items.length === b.items.length && a.items.every((x, i) => deepEqual(x, b.items[i]));
}

function deepHash(value: Value): number {
  return value instanceof JArray ? sequenceHash(value.items, deepHash) : hashOf(value);
}

function deepText(value: Value, enclosing: readonly Value[]): string {
  if (!(value instanceof JArray)) return stringOf(value);
  if (enclosing.includes(value)) return '[...]';
  return `[${value.items.map((item) => deepText(item, [...enclosing, value])).join(', ')}]`;
}

export const adapters: Adapters = {
  'java.util.Arrays': statics({
    asList: (array: JArray) => new ArrayAsList(nonNull(array).items),
    sort,
    parallelSort: sort,
    setAll,
    parallelSetAll: setAll,
    parallelPrefix(array: JArray, ...args: Value[]) {
      const [{ items, from, to }, operator] = ranged(array, args);
      for (let i = from + 1; i < to; i++) {
        items[i] = send(operator, applyMethod(array), items[i - 1], items[i]);
      }
    },
    fill(array: JArray, ...args: Value[]) {
      const [{ items, from, to }, item] = ranged(array, args);
      items.fill(item, from, to);
    },
    binarySearch(array: JArray, ...args: Value[]) {
      const [{ items, from, to }, key, comparator] = ranged(array, args);
      const order = orderOf(comparator as Comparator | undefined);
      return binarySearch(from, to, (index) => order(items[index], key));
    },
    copyOf(array: JArray, length: number, type?: JClass) {
      if (length < 0) throw exception('java.lang.NegativeArraySizeException', String(length));
      return copyOfRange(array, 0, length, type);
    },
    copyOfRange,
    equals(first: JArray | null, ...args: Value[]) {
      if (first === null || args[0] === null) return first === args[0];
      return mismatch(...operands(first, args)) < 0;
    },
    mismatch: (first: JArray, ...args: Value[]) => mismatch(...operands(first, args)),
    compare(first: JArray | null, ...args: Value[]) {
      if (first === null || args[0] === null) return Number(!!first) - Number(!!args[0]);
      const [a, b, comparator] = operands(first, args);
      const index = mismatch(a, b, comparator);
      if (index < 0 || index >= Math.min(a.length, b.length)) return a.length - b.length;
      return orderOf(comparator)(a[index], b[index]);
    },
    hashCode: (array: JArray | null) => (array ? sequenceHash(array.items) : 0),
    toString: (array: JArray | null) =>
      array ? `[${array.items.map((item) => stringOf(item)).join(', ')}]` : 'null',
    deepEquals: deepEqual,
    deepHashCode: deepHash,
    deepToString: (array: JArray | null) => deepText(array, []),
  }),
};

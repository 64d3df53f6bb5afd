import type { Value } from '../../../reflect/members';
import type { Comparator } from '../../values/functional';
import { compare } from '../../values/objects';

export type Order = (a: Value, b: Value) => number;

/** A null comparator means the natural order. */
export function orderOf(comparator: Comparator | null | undefined): Order {
  return comparator ? (a, b) => comparator.compare(a, b) : compare;
}

/** The index of a match, else `-(insertion point) - 1`. `versus` compares an element with the key. */
export function binarySearch(from: number, to: number, versus: (index: number) => number): number {
  let low = from;
  let high = to - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const sign = versus(middle);
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

/** The first of the greatest items; with `sign` -1, of the least. */
export function extreme<T>(items: Iterable<T>, order: Order, sign: 1 | -1): { value: T } | null {
  let best: { value: T } | null = null;
  for (const value of items) if (!best || order(best.value, value) * sign < 0) best = { value };
  return best;
}

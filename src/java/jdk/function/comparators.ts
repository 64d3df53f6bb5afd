import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { methods, statics, type Adapters } from '../../values/bind';
import { lambda, type Comparator, type JFunction } from '../../values/functional';
import { compare } from '../../values/objects';
import type { JEntry } from '../collections/contracts';
import { named } from '../collections/dispatch';
import { nonNull } from '../collections/errors';
import { orderOf, type Order } from '../collections/ordering';

function comparator(order: Order): Comparator {
  return lambda('java.util.Comparator', order);
}

export const naturalOrder = perRun(() => comparator(compare));

const naturalReversed = perRun(() =>
  named(
    comparator((a, b) => compare(b, a)),
    'java.util.Collections$ReverseComparator',
  ),
);

export function reverseOrder(forwards?: Comparator | null): Comparator {
  if (!forwards || forwards === naturalOrder()) return naturalReversed();
  const backwards = comparator((a, b) => forwards.compare(b, a));
  return named(backwards, 'java.util.Collections$ReverseComparator2');
}

function byKey(keyOf: (item: Value) => Value, keyOrder?: Comparator): Comparator {
  const order = orderOf(keyOrder);
  return comparator((a, b) => order(keyOf(a), keyOf(b)));
}

function comparing(extractor: JFunction, keyOrder?: Comparator): Comparator {
  nonNull(extractor);
  return byKey((item) => extractor.apply(item), keyOrder);
}

type Extractor<Name extends string> = Record<Name, (item: Value) => Value>;

const comparingInt = (key: Extractor<'applyAsInt'>) => byKey((item) => key.applyAsInt(item));
const comparingLong = (key: Extractor<'applyAsLong'>) => byKey((item) => key.applyAsLong(item));
const comparingDouble = (key: Extractor<'applyAsDouble'>) =>
  byKey((item) => key.applyAsDouble(item));

function chained(first: Comparator, second: Comparator): Comparator {
  nonNull(second);
  return comparator((a, b) => first.compare(a, b) || second.compare(a, b));
}

function withNulls(others: Comparator | null, nullSign: number): Comparator {
  return comparator((a, b) => {
    if (a == null) return b == null ? 0 : nullSign;
    return b == null ? -nullSign : (others?.compare(a, b) ?? 0);
  });
}

export const adapters: Adapters = {
  'java.util.Comparator': {
    ...statics({
      naturalOrder,
      reverseOrder,
      comparing,
      comparingInt,
      comparingLong,
      comparingDouble,
      nullsFirst: (others: Comparator | null) => withNulls(others, -1),
      nullsLast: (others: Comparator | null) => withNulls(others, 1),
    }),
    ...methods<Comparator>({
      reversed: reverseOrder,
      'thenComparing(java.util.Comparator)': chained,
      thenComparing: (self, key: JFunction, order?: Comparator) =>
        chained(self, comparing(key, order)),
      thenComparingInt: (self, key: never) => chained(self, comparingInt(key)),
      thenComparingLong: (self, key: never) => chained(self, comparingLong(key)),
      thenComparingDouble: (self, key: never) => chained(self, comparingDouble(key)),
    }),
  },
  'java.util.Collections': statics({ reverseOrder }),
  'java.util.Map$Entry': statics({
    comparingByKey: (order?: Comparator) => byKey((entry) => (entry as JEntry).getKey(), order),
    comparingByValue: (order?: Comparator) => byKey((entry) => (entry as JEntry).getValue(), order),
  }),
};

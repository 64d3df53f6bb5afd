import { IndexOutOfBoundsException, NullPointerException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { identityString } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import type { Comparator, Supplier } from '../../values/functional';
import { equal, hashOf, stringOf } from '../../values/objects';
import { sequenceHash } from '../collections/abstract-list';
import { nonNull, outOfBounds } from '../collections/errors';
import { deepEqual } from './arrays';

type Index = number | bigint;

function checkRange(from: Index, to: Index, length: Index, range: string): Index {
  if (from >= 0 && from <= to && to <= length) return from;
  throw new IndexOutOfBoundsException(`Range [${range}) out of bounds for length ${length}`);
}

export const adapters: Adapters = {
  'java.util.Objects': statics({
    equals: equal,
    deepEquals: deepEqual,
    hashCode: hashOf,
    hash: (values: JArray | null) => (values ? sequenceHash(values.items) : 0),
    toString: (value: Value, fallback: string | null = 'null') =>
      value == null ? fallback : stringOf(value),
    toIdentityString: (value: Value) => identityString(Object(nonNull(value)) as object),
    isNull: (value: Value) => value == null,
    nonNull: (value: Value) => value != null,
    compare: (a: Value, b: Value, comparator: Comparator) =>
      a === b ? 0 : comparator.compare(a, b),
    requireNonNull(value: Value, message: string | Supplier<string> | null = null) {
      if (value != null) return value;
      throw new NullPointerException(
        typeof message === 'string' ? message : (message?.get() ?? null),
      );
    },
    requireNonNullElse: (value: Value, fallback: Value) => value ?? nonNull(fallback, 'defaultObj'),
    requireNonNullElseGet: (value: Value, supplier: Supplier) =>
      value ?? nonNull(nonNull(supplier, 'supplier').get(), 'supplier.get()'),
    checkIndex(index: Index, length: Index) {
      if (index >= 0 && index < length) return index;
      throw new IndexOutOfBoundsException(outOfBounds(index, length));
    },
    checkFromToIndex: (from: Index, to: Index, length: Index) =>
      checkRange(from, to, length, `${from}, ${to}`),
    checkFromIndexSize: (from: Index, size: Index, length: Index) =>
      checkRange(from, BigInt(from) + BigInt(size), length, `${from}, ${from} + ${size}`),
  }),
};

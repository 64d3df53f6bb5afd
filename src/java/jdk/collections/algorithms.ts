import { IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import type { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import type { Comparator } from '../../values/functional';
import { callJava, equal } from '../../values/objects';
import { Random } from '../util/random';
import { elements, snapshot } from './abstract-collection';
import { arrayListOf } from './array-list';
import type { JCollection, JEnumeration, JList } from './contracts';
import { send } from './dispatch';
import { noSuchElement } from './errors';
import { enumerate, Enumeration } from './iterators';
import { binarySearch, extreme, orderOf } from './ordering';

// The static methods of `Collections` that work on a collection.

const sharedRandom = perRun(() => new Random());

function overwrite(list: JList, items: readonly Value[]): void {
  for (const [index, item] of items.entries()) list.set(index, item);
}

function swap(list: JList, i: number, j: number): void {
  list.set(i, list.set(j, list.get(i)));
}

function extremeOf(items: JCollection, comparator: Comparator | undefined, sign: 1 | -1): Value {
  const found = extreme(elements(items), orderOf(comparator), sign);
  if (!found) throw noSuchElement();
  return found.value;
}

/** The indices at which `part` occurs. */
function occurrences(list: JList, part: JList): number[] {
  const [items, wanted] = [snapshot(list), snapshot(part)];
  const starts = Array.from({ length: items.length - wanted.length + 1 }, (_, start) => start);
  return starts.filter((start) => wanted.every((item, i) => equal(item, items[start + i])));
}

export const adapters: Adapters = {
  'java.util.Collections': statics({
    sort: (list: JList, comparator: Comparator | null = null) => send(list, 'sort', comparator),
    binarySearch: (list: JList, key: Value, comparator?: Comparator) =>
      binarySearch(0, list.size(), (index) => orderOf(comparator)(list.get(index), key)),
    reverse(list: JList) {
      if (list.size() > 1) overwrite(list, snapshot(list).reverse());
    },
    shuffle(list: JList, random: Value = sharedRandom()) {
      for (let left = list.size(); left > 1; left--) {
        swap(list, left - 1, callJava(random, 'nextInt', left) as number);
      }
    },
    swap,
    fill(list: JList, item: Value) {
      overwrite(list, snapshot(list).fill(item));
    },
    copy(target: JList, source: JList) {
      if (source.size() > target.size()) {
        throw new IndexOutOfBoundsException('Source does not fit in dest');
      }
      overwrite(target, snapshot(source));
    },
    rotate(list: JList, distance: number) {
      const items = snapshot(list);
      const cut = -distance % items.length;
      if (cut) overwrite(list, [...items.slice(cut), ...items.slice(0, cut)]);
    },
    replaceAll(list: JList, old: Value, replacement: Value) {
      const found = snapshot(list).flatMap((item, index) => (equal(old, item) ? [index] : []));
      for (const index of found) list.set(index, replacement);
      return found.length > 0;
    },
    min: (items: JCollection, comparator?: Comparator) => extremeOf(items, comparator, -1),
    max: (items: JCollection, comparator?: Comparator) => extremeOf(items, comparator, 1),
    indexOfSubList: (list: JList, part: JList) => occurrences(list, part)[0] ?? -1,
    lastIndexOfSubList: (list: JList, part: JList) => occurrences(list, part).at(-1) ?? -1,
    frequency: (items: JCollection, item: Value) =>
      snapshot(items).filter((each) => equal(item, each)).length,
    disjoint: (a: JCollection, b: JCollection) => !snapshot(a).some((item) => b.contains(item)),
    addAll: (target: JCollection, array: JArray) =>
      array.items.filter((item) => target.add(item)).length > 0,
    enumeration: (items: JCollection) => new Enumeration(items.iterator()),
    list: (enumeration: JEnumeration) => arrayListOf([...enumerate(enumeration)]),
  }),
};

import { IllegalArgumentException, IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { statics, type Adapters } from '../../values/bind';
import type { JIterator } from '../../values/functional';
import { AbstractSet } from './abstract-collection';
import { AbstractMap } from './abstract-map';
import { FixedList } from './array-list';
import type { JCollection, JEntry } from './contracts';
import { define, named } from './dispatch';
import { SimpleImmutableEntry } from './entries';
import { refuse } from './errors';
import { Enumeration, iteratorOf } from './iterators';
import { TreeMap, TreeSet } from './tree-map';
import { unmodifiable } from './wrappers';

// The empty, singleton and repeating collections. They refuse only a change that would change something.

const PREFIX = 'java.util.Collections$';

class ConstantList extends FixedList {
  override sort(): void {}

  protected override checkElement(index: number): void {
    const { length } = this.backing;
    if (index >= 0 && index < length) return;
    throw new IndexOutOfBoundsException(`Index: ${index}${length ? `, Size: ${length}` : ''}`);
  }
}
define(ConstantList, 'set', refuse);

class ConstantSet<T> extends AbstractSet<T> {
  constructor(private readonly members: readonly T[]) {
    super();
  }

  iterator(): JIterator<T> {
    return Object.assign(iteratorOf(this.members), { remove: refuse });
  }

  size(): number {
    return this.members.length;
  }
}

class ConstantMap extends AbstractMap {
  constructor(private readonly members: readonly JEntry[]) {
    super();
  }

  entrySet(): JCollection<JEntry> {
    return named(new ConstantSet(this.members), `${PREFIX}SingletonSet`);
  }
}

const emptyList = perRun(() => named(new ConstantList([]), `${PREFIX}EmptyList`));
const emptySet = perRun(() => named(new ConstantSet([]), `${PREFIX}EmptySet`));
const emptyMap = perRun(() => named(new ConstantMap([]), `${PREFIX}EmptyMap`));

export const adapters: Adapters = {
  'java.util.Collections': statics({
    emptyList,
    emptySet,
    emptyMap,
    '#EMPTY_LIST': emptyList,
    '#EMPTY_SET': emptySet,
    '#EMPTY_MAP': emptyMap,
    emptySortedSet: () => unmodifiable('NavigableSet', new TreeSet()),
    emptyNavigableSet: () => unmodifiable('NavigableSet', new TreeSet()),
    emptySortedMap: () => unmodifiable('NavigableMap', new TreeMap()),
    emptyNavigableMap: () => unmodifiable('NavigableMap', new TreeMap()),
    emptyIterator: () => named(iteratorOf([]), `${PREFIX}EmptyIterator`),
    emptyListIterator: () => named(emptyList().listIterator(), `${PREFIX}EmptyListIterator`),
    emptyEnumeration: () => named(new Enumeration(iteratorOf([])), `${PREFIX}EmptyEnumeration`),
    singleton: (item: Value) => named(new ConstantSet([item]), `${PREFIX}SingletonSet`),
    singletonList: (item: Value) => named(new ConstantList([item]), `${PREFIX}SingletonList`),
    singletonMap: (key: Value, value: Value) =>
      named(new ConstantMap([new SimpleImmutableEntry(key, value)]), `${PREFIX}SingletonMap`),
    nCopies(length: number, item: Value) {
      if (length < 0) throw new IllegalArgumentException(`List length = ${length}`);
      return named(new ConstantList(Array.from({ length }, () => item)), `${PREFIX}CopiesList`);
    },
  }),
};

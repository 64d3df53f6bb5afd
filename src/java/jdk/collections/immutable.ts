import { IllegalArgumentException, IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import type { JIterator } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { snapshot } from './abstract-collection';
import { pairsIn } from './abstract-map';
import { FixedList } from './array-list';
import type { JCollection, JEntry, JListIterator, JMap } from './contracts';
import { ReadOnlyListIterator } from './copy-on-write';
import { named, refuseChanges } from './dispatch';
import { KeyValueHolder, type MapNode } from './entries';
import { checkArrayIndex, checkIndex, checkSubList, nonNull, refuse } from './errors';
import { LinkedHashMap } from './hash-map';
import { filled, LinkedHashSet } from './hash-set';
import { Walk } from './iterators';
import { NodeKeys } from './node-map';

// `List.of` and its kin. The JDK shuffles these sets and maps anew in every run; here they keep the
// order in which they were written.

const PREFIX = 'java.util.ImmutableCollections$';

class ImmutableList extends FixedList {
  constructor(
    items: Value[],
    private readonly kind: 'List12' | 'ListN' | 'SubList',
    readonly allowsNull: boolean,
  ) {
    super(items);
    named(this, PREFIX + kind);
  }

  override indexOf(item: Value): number {
    return super.indexOf(this.allowsNull ? item : nonNull(item));
  }

  override iterator(): JIterator {
    return this.listIterator();
  }

  override listIterator(index = 0): JListIterator {
    if (index < 0 || index > this.backing.length) throw this.outside(index);
    return named(new ReadOnlyListIterator(this, index), `${PREFIX}ListItr`);
  }

  override subList(from: number, to: number): ImmutableList {
    checkSubList(from, to, this.backing.length);
    return new ImmutableList(this.backing.slice(from, to), 'SubList', this.allowsNull);
  }

  protected override checkElement(index: number): void {
    const { length } = this.backing;
    if (this.kind === 'ListN') checkArrayIndex(index, length);
    else if (this.kind === 'SubList') checkIndex(index, length);
    else if (index < 0 || index >= length) throw this.outside(index);
  }

  private outside(index: number): IndexOutOfBoundsException {
    return new IndexOutOfBoundsException(`Index: ${index} Size: ${this.backing.length}`);
  }
}
refuseChanges(ImmutableList);

export function immutableList(items: readonly Value[]): JCollection {
  const kind = items.length === 1 || items.length === 2 ? 'List12' : 'ListN';
  const checked = items.map((item) => nonNull(item));
  return new ImmutableList(checked, kind, false);
}

/** What `Stream.toList` makes. */
export function immutableListWithNulls(items: Value[]): JCollection {
  return new ImmutableList(items, 'ListN', true);
}

class ImmutableMap extends LinkedHashMap {
  override findNode(key: Value): MapNode | undefined {
    return super.findNode(nonNull(key));
  }

  override nodeIterator<T>(_kind: string, project: (node: MapNode) => T): JIterator<T> {
    const readOnly = ({ key, value }: MapNode) =>
      Object.assign(new KeyValueHolder(key, value), { hash: 0, isRemoved: false });
    const walk = new Walk(this.walkNodes(), { project: (node) => project(readOnly(node)) });
    return Object.assign(walk, { remove: refuse });
  }

  override entrySet(): JCollection<JEntry> {
    return Object.assign(super.entrySet(), { remove: refuse });
  }

  override keySet(): JCollection {
    return named(new ImmutableSet(this), 'java.util.AbstractSet');
  }
}
refuseChanges(ImmutableMap);

class ImmutableSet extends NodeKeys {}
refuseChanges(ImmutableSet);

function distinctNodes(pairs: readonly (readonly [Value, Value])[], what: string): ImmutableMap {
  const map = new ImmutableMap();
  for (const [key, value] of pairs) {
    if (map.putNode(key, nonNull(value)) === null) continue;
    throw new IllegalArgumentException(`duplicate ${what}: ${stringOf(key)}`);
  }
  return map;
}

export function immutableMap(pairs: readonly (readonly [Value, Value])[]): JMap {
  return named(distinctNodes(pairs, 'key'), PREFIX + (pairs.length === 1 ? 'Map1' : 'MapN'));
}

export function immutableSet(items: readonly Value[]): JCollection {
  const pairs = items.map((item) => [item, true] as const);
  const kind = items.length === 1 || items.length === 2 ? 'Set12' : 'SetN';
  return named(new ImmutableSet(distinctNodes(pairs, 'element')), PREFIX + kind);
}

function isAlready(source: Value, kind: string): boolean {
  return classOf(nonNull(source)).name.startsWith(PREFIX + kind);
}

const VARARGS = 'of(java.lang.Object[])';

export const adapters: Adapters = {
  'java.util.List': statics({
    of: (...items: Value[]) => immutableList(items),
    [VARARGS]: (array: JArray) => immutableList(nonNull(array).items),
    copyOf: (source: JCollection) =>
      isAlready(source, 'List') && !(source as ImmutableList).allowsNull
        ? source
        : immutableList(snapshot(source)),
  }),
  'java.util.Set': statics({
    of: (...items: Value[]) => immutableSet(items),
    [VARARGS]: (array: JArray) => immutableSet(nonNull(array).items),
    copyOf: (source: JCollection) =>
      isAlready(source, 'Set')
        ? source
        : immutableSet(snapshot(filled(new LinkedHashSet(), snapshot(source)))),
  }),
  'java.util.Map': statics({
    of: (...parts: Value[]) =>
      immutableMap(parts.flatMap((key, i) => (i % 2 === 0 ? [[key, parts[i + 1]] as const] : []))),
    ofEntries: (entries: JArray<JEntry>) =>
      immutableMap(entries.items.map((entry) => [entry.getKey(), entry.getValue()])),
    entry: (key: Value, value: Value) => new KeyValueHolder(nonNull(key), nonNull(value)),
    copyOf: (source: JMap) => (isAlready(source, 'Map') ? source : immutableMap(pairsIn(source))),
  }),
  'java.util.Map$Entry': statics({
    copyOf: (entry: JEntry) =>
      new KeyValueHolder(nonNull(entry.getKey()), nonNull(entry.getValue())),
  }),
};

import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { isA } from '../../../reflect/values';
import { statics, type Adapters } from '../../values/bind';
import type { JIterator } from '../../values/functional';
import { equal, hashOf, stringOf } from '../../values/objects';
import { AbstractSet } from './abstract-collection';
import { removeIndex } from './abstract-list';
import { pairsIn } from './abstract-map';
import type { JCollection, JEntry, JList, JMap } from './contracts';
import { define, MUTATORS, named, refuseChanges, send } from './dispatch';
import { SimpleImmutableEntry } from './entries';
import { nonNull } from './errors';
import { Walk } from './iterators';

// The views that `Collections` puts round another collection.

const PREFIX = 'java.util.Collections$';

const READERS = `size isEmpty contains containsAll toArray forEach get indexOf lastIndexOf getFirst
  getLast containsKey containsValue getOrDefault comparator first last lower floor ceiling higher
  firstKey lastKey lowerKey floorKey ceilingKey higherKey firstEntry lastEntry lowerEntry floorEntry
  ceilingEntry higherEntry hasNext next hasPrevious previous nextIndex previousIndex
  forEachRemaining`.split(/\s+/);

/** The methods that answer with a further view, and the kind of that view. */
const VIEWS = new Map<string, string>([
  ...['iterator', 'descendingIterator', 'listIterator'].map((name) => [name, 'Iterator'] as const),
  ...['headSet', 'tailSet', 'subSet', 'descendingSet', 'navigableKeySet', 'descendingKeySet'].map(
    (name) => [name, 'NavigableSet'] as const,
  ),
  ...['headMap', 'tailMap', 'subMap', 'descendingMap'].map(
    (name) => [name, 'NavigableMap'] as const,
  ),
  ['subList', 'List'],
  ['keySet', 'Set'],
  ['values', 'Collection'],
]);

/** Passes every call on. With one thread at a time, that is all a synchronized view does. */
class Wrapper {
  static readonly javaName: string = 'java.lang.Object';

  constructor(
    readonly wrapped: Value,
    private readonly hasIdentity: boolean,
  ) {}

  equals(other: Value): boolean {
    return other === this || (!this.hasIdentity && equal(this.wrapped, other));
  }

  hashCode(): number {
    return this.hasIdentity ? runtime().identityHash(this) : hashOf(this.wrapped);
  }

  toString(): string {
    return stringOf(this.wrapped);
  }
}

for (const name of [...READERS, ...MUTATORS, ...VIEWS.keys(), 'entrySet']) {
  define(Wrapper, name, function (...args) {
    if (name === 'removeAt') return removeIndex(this.wrapped as JList, args[0] as number);
    return send(this.wrapped, name, ...args);
  });
}

class Unmodifiable extends Wrapper {
  entrySet(): JCollection<JEntry> {
    return named(
      new UnmodifiableEntries(this.wrapped as JMap),
      `${PREFIX}UnmodifiableMap$UnmodifiableEntrySet`,
    );
  }
}
refuseChanges(Unmodifiable);

for (const [name, kind] of VIEWS) {
  define(Unmodifiable, name, function (...args) {
    const view = send(this.wrapped, name, ...args);
    if (kind !== 'Iterator') return unmodifiable(kind, view);
    const type = name === 'listIterator' ? 'java.util.ListIterator' : 'java.util.Iterator';
    return named(new Unmodifiable(view, true), type);
  });
}

class UnmodifiableEntries extends AbstractSet<JEntry> {
  constructor(private readonly owner: JMap) {
    super();
  }

  iterator(): JIterator<JEntry> {
    return new Walk(pairsIn(this.owner), { project: (pair) => new SimpleImmutableEntry(...pair) });
  }

  size(): number {
    return this.owner.size();
  }
}
refuseChanges(UnmodifiableEntries);

function wrap(type: typeof Wrapper, family: string, kind: string, target: Value): Value {
  const isFast = kind === 'List' && isA(target, 'java.util.RandomAccess');
  const wrapper = new type(nonNull(target), kind.endsWith('Collection'));
  return named(wrapper, PREFIX + family + (isFast ? 'RandomAccessList' : kind));
}

export function unmodifiable(kind: string, target: Value): Value {
  const isAlready = target instanceof Unmodifiable && isA(target, `${PREFIX}Unmodifiable${kind}`);
  return isAlready ? target : wrap(Unmodifiable, 'Unmodifiable', kind, target);
}

class SetFromMap extends AbstractSet {
  constructor(private readonly owner: JMap) {
    super();
  }

  iterator(): JIterator {
    return this.owner.keySet().iterator();
  }

  size(): number {
    return this.owner.size();
  }

  override contains(item: Value): boolean {
    return this.owner.containsKey(item);
  }

  override add(item: Value): boolean {
    return this.owner.put(item, true) == null;
  }

  override remove(item?: Value): Value {
    return this.owner.remove(item) != null;
  }
}

const KINDS = 'Collection List Set SortedSet NavigableSet Map SortedMap NavigableMap'.split(' ');
const SEQUENCED_KINDS = ['SequencedCollection', 'SequencedSet', 'SequencedMap'];

export const adapters: Adapters = {
  'java.util.Collections': statics({
    ...Object.fromEntries([
      ...[...KINDS, ...SEQUENCED_KINDS].map(
        (kind) => [`unmodifiable${kind}`, (target: Value) => unmodifiable(kind, target)] as const,
      ),
      ...KINDS.map(
        (kind) =>
          [
            `synchronized${kind}`,
            (target: Value) => wrap(Wrapper, 'Synchronized', kind, target),
          ] as const,
      ),
    ]),
    newSetFromMap(map: JMap) {
      if (map.size() > 0) throw new IllegalArgumentException('Map is non-empty');
      return named(new SetFromMap(map), `${PREFIX}SetFromMap`);
    },
  }),
};

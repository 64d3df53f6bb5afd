import type { JClass } from '../../../reflect/class';
import { ClassCastException, IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classOf, isA } from '../../../reflect/values';
import { statics, type Adapters } from '../../values/bind';
import type { JIterator } from '../../values/functional';
import { equal, hashOf, stringOf } from '../../values/objects';
import { AbstractSet, snapshot } from './abstract-collection';
import { removeIndex } from './abstract-list';
import { pairsIn } from './abstract-map';
import type { JCollection, JEntry, JList, JMap } from './contracts';
import { AbstractQueue } from './deques';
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
  forEachRemaining peek element`.split(/\s+/);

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

/** Refuses to take an element, a key or a value of the wrong class. */
function checked(kind: string, target: Value, types: JClass[]): Value {
  const wrapper = wrap(Wrapper, 'Checked', kind, target) as Wrapper;
  const check = (item: Value, index: number) => {
    const type = types[index]!;
    if (item == null || type.isInstance(item)) return;
    const [part, whole] =
      types.length === 1 ? ['element', 'collection'] : [['key', 'value'][index], 'map'];
    throw new ClassCastException(
      `Attempt to insert ${classOf(item).toString()} ${part} into ${whole} with ${part} type ${type.toString()}`,
    );
  };
  const guard = (name: string, incoming: (args: Value[]) => Value[][]) => {
    const method = (...args: Value[]) => {
      for (const parts of incoming(args)) parts.forEach(check);
      return send(target, name, ...args);
    };
    Object.assign(wrapper, { [name]: method });
  };
  for (const name of ['add', 'set', 'offer']) guard(name, (args) => [args.slice(-1)]);
  for (const name of ['put', 'putIfAbsent']) guard(name, (args) => [args]);
  guard('addAll', (args) => snapshot(args.at(-1)).map((item) => [item]));
  guard('putAll', ([source]) => pairsIn(source));
  return wrapper;
}

class LifoQueue extends AbstractQueue {
  constructor(private readonly deque: JCollection) {
    super();
  }

  iterator(): JIterator {
    return this.deque.iterator();
  }

  size(): number {
    return this.deque.size();
  }

  offer(item: Value): boolean {
    return send(this.deque, 'offerFirst', item) as boolean;
  }

  poll(): Value {
    return send(this.deque, 'pollFirst');
  }

  peek(): Value {
    return send(this.deque, 'peekFirst');
  }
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
      ...[...KINDS, 'Queue'].map(
        (kind) =>
          [
            `checked${kind}`,
            (target: Value, ...types: JClass[]) => checked(kind, target, types),
          ] as const,
      ),
    ]),
    asLifoQueue: (deque: JCollection) => named(new LifoQueue(deque), `${PREFIX}AsLIFOQueue`),
    newSetFromMap(map: JMap) {
      if (map.size() > 0) throw new IllegalArgumentException('Map is non-empty');
      return named(new SetFromMap(map), `${PREFIX}SetFromMap`);
    },
  }),
};

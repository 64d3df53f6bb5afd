import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { methods, type Adapters } from '../../values/bind';
import type { JIterator } from '../../values/functional';
import { unsupported } from '../../values/objects';
import { AbstractSet, elements, snapshot } from './abstract-collection';
import { AbstractList, removeIndex } from './abstract-list';
import { entriesIn } from './abstract-map';
import type { JCollection, JEntry, JList, JMap } from './contracts';
import { define, defaultsFrom, named, send } from './dispatch';
import { SimpleImmutableEntry, type MapNode } from './entries';
import { checkIndex, checkPosition, noSuchElement, refuse } from './errors';
import { Walk } from './iterators';
import { NodeMap, type MapTraits } from './node-map';

// Java 21's two-ended methods and reversed views.

class ReversedList extends AbstractList {
  constructor(readonly forwards: JList) {
    super();
  }

  size(): number {
    return this.forwards.size();
  }

  get(index: number): Value {
    return this.forwards.get(this.mirrored(index));
  }

  override set(index: number, item: Value): Value {
    return this.forwards.set(this.mirrored(index), item);
  }

  override insertAt(index: number, item: Value): void {
    checkPosition(index, this.size());
    this.forwards.add(this.size() - index, item);
  }

  override removeAt(index: number): Value {
    if (isA(this.forwards, 'java.util.List'))
      return removeIndex(this.forwards, this.mirrored(index));
    return send(this.forwards, 'removeAt', this.mirrored(index));
  }

  private mirrored(index: number): number {
    checkIndex(index, this.size());
    return this.size() - 1 - index;
  }
}

/** Each of a deque's methods, and the one that does the same at the other end. */
const MIRRORED = {
  offer: 'offerFirst',
  offerFirst: 'offerLast',
  offerLast: 'offerFirst',
  poll: 'pollLast',
  pollFirst: 'pollLast',
  pollLast: 'pollFirst',
  peek: 'peekLast',
  peekFirst: 'peekLast',
  peekLast: 'peekFirst',
  removeFirst: 'removeLast',
  removeLast: 'removeFirst',
  element: 'getLast',
  push: 'addLast',
  pop: 'removeLast',
  iterator: 'descendingIterator',
  descendingIterator: 'iterator',
};

class ReversedDeque extends ReversedList {}
for (const [name, opposite] of Object.entries(MIRRORED)) {
  define(ReversedDeque, name, function (...args) {
    return send(this.forwards, opposite, ...args);
  });
}

class ReversedSet extends AbstractSet {
  constructor(readonly forwards: JCollection) {
    super();
  }

  iterator(): JIterator {
    const remove = (item: Value) => this.forwards.remove(item);
    return new Walk(snapshot(this.forwards).reverse(), { remove });
  }

  size(): number {
    return this.forwards.size();
  }

  override add(item: Value): boolean {
    return this.forwards.add(item);
  }
}

class ReversedMap extends NodeMap {
  readonly mapTraits: MapTraits;

  constructor(readonly forwards: NodeMap) {
    super();
    this.mapTraits = forwards.mapTraits;
  }

  nodeCount(): number {
    return this.forwards.nodeCount();
  }

  findNode(key: Value): MapNode | undefined {
    return this.forwards.findNode(key);
  }

  linkNode(key: Value, value: Value): void {
    this.forwards.putNode(key, value);
  }

  unlinkNode(node: MapNode): void {
    this.forwards.dropNode(node);
  }

  walkNodes(): Iterable<MapNode> {
    return [...this.forwards.walkNodes()].reverse();
  }
}

function reversed(self: Value): Value {
  if (self instanceof ReversedList || self instanceof ReversedSet) return self.forwards;
  if (isA(self, 'java.util.NavigableSet')) return send(self, 'descendingSet');
  if (isA(self, 'java.util.Deque')) {
    const isList = isA(self, 'java.util.List');
    const name = isList ? 'LinkedList$ReverseOrderLinkedListView' : 'Deque';
    return named(new ReversedDeque(self as JList), `java.util.${name}`);
  }
  if (isA<JList>(self, 'java.util.List')) {
    return named(new ReversedList(self), 'java.util.ReverseOrderListView$Rand');
  }
  return named(new ReversedSet(self as JCollection), 'java.util.SequencedSet');
}

function reversedMap(self: Value): Value {
  if (self instanceof ReversedMap) return self.forwards;
  if (isA(self, 'java.util.NavigableMap')) return send(self, 'descendingMap');
  if (!(self instanceof NodeMap)) throw unsupported(`${classOf(self).name}.reversed()`);
  return named(new ReversedMap(self), 'java.util.LinkedHashMap$ReversedLinkedHashMapView');
}

abstract class SequencedDefaults extends AbstractSet {
  getFirst(): Value {
    for (const item of elements(this)) return item;
    throw noSuchElement();
  }

  getLast(): Value {
    if (this.isEmpty()) throw noSuchElement();
    return snapshot(this).at(-1);
  }

  removeFirst(): Value {
    return removed(this, SequencedDefaults.prototype.getFirst.call(this));
  }

  removeLast(): Value {
    return removed(this, SequencedDefaults.prototype.getLast.call(this));
  }

  addFirst(): void {
    refuse();
  }

  addLast(): void {
    refuse();
  }
}

function removed(collection: JCollection, item: Value): Value {
  collection.remove(item);
  return item;
}

function endEntry(map: JMap, isFirst: boolean): JEntry | null {
  const [first] = isFirst ? entriesIn(map) : [...entriesIn(map)].reverse();
  return first ? new SimpleImmutableEntry(first) : null;
}

function pollEntry(map: JMap, isFirst: boolean): JEntry | null {
  const entry = endEntry(map, isFirst);
  if (entry) map.remove(entry.getKey());
  return entry;
}

const SEQUENCED_MAP_DEFAULTS = {
  firstEntry(this: JMap) {
    return endEntry(this, true);
  },
  lastEntry(this: JMap) {
    return endEntry(this, false);
  },
  pollFirstEntry(this: JMap) {
    return pollEntry(this, true);
  },
  pollLastEntry(this: JMap) {
    return pollEntry(this, false);
  },
  putFirst: refuse,
  putLast: refuse,
};

export const adapters: Adapters = {
  'java.util.SequencedCollection': {
    ...defaultsFrom(
      SequencedDefaults,
      'getFirst getLast addFirst addLast removeFirst removeLast'.split(' '),
    ),
    ...methods({ reversed }),
  },
  'java.util.SequencedMap': {
    ...defaultsFrom({ prototype: SEQUENCED_MAP_DEFAULTS }, Object.keys(SEQUENCED_MAP_DEFAULTS)),
    ...methods<JMap>({
      reversed: reversedMap,
      sequencedKeySet: (self) => self.keySet(),
      sequencedValues: (self) => self.values(),
      sequencedEntrySet: (self) => self.entrySet(),
    }),
  },
};

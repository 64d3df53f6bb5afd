import {
  ManagedList,
  ManagedMap,
  ManagedProperties,
  ManagedSet,
  type ManagedEntries,
} from '../../../container/definition/managed';
import type { AdapterTable } from '../../../library/binding/bindings';
import type { Value } from '../../../reflect/members';
import type { JArray } from '../../values/array';
import { methods, statics, type Adapters } from '../../values/bind';
import type { JIterator } from '../../values/functional';
import { equal } from '../../values/objects';
import { AbstractSet } from './abstract-collection';
import { ArrayList, arrayListOf } from './array-list';
import type { JEntry } from './contracts';
import { define, methodNamesOf, send } from './dispatch';
import { MapNode } from './entries';
import { LINKED_TRAITS } from './hash-map';
import { Properties } from './properties';

// To Java, a definition's ManagedList is an ArrayList, and so on. Each call goes to a view that
// reads and writes the container's own arrays.

class SetView extends AbstractSet {
  constructor(private readonly managed: ManagedSet) {
    super();
  }

  iterator(): JIterator {
    return arrayListOf(this.managed.items).iterator();
  }

  size(): number {
    return this.managed.items.length;
  }

  override add(item: Value): boolean {
    return !this.contains(item) && this.managed.items.push(item) > 0;
  }
}

class PairNode extends MapNode {
  constructor(readonly pair: [Value, Value]) {
    super(...pair);
  }

  override setValue(value: Value): Value {
    this.pair[1] = value;
    return super.setValue(value);
  }
}

/** Extends Properties to have the methods of both kinds of managed map. */
class MapView extends Properties {
  override readonly mapTraits = LINKED_TRAITS;

  constructor(private readonly managed: ManagedEntries) {
    super();
  }

  override nodeCount(): number {
    return this.managed.entries.length;
  }

  override findNode(key: Value): MapNode | undefined {
    const pair = this.managed.entries.find(([each]) => equal(key, each));
    return pair && new PairNode(pair);
  }

  override linkNode(key: Value, value: Value): void {
    this.managed.entries.push([key, value]);
  }

  override unlinkNode(node: PairNode): void {
    this.managed.entries.splice(this.managed.entries.indexOf(node.pair), 1);
  }

  override walkNodes(): Iterable<MapNode> {
    return this.managed.entries.map((pair) => new PairNode(pair));
  }
}

/** Other collections call these in JavaScript, on any collection or map that they are given. */
const CALLED_DIRECTLY = `iterator listIterator size isEmpty contains containsKey get set remove
  addAll clear keySet values entrySet`.split(/\s+/);

function viewed<M extends object>(
  type: { prototype: M },
  viewType: { prototype: object },
  viewOf: (managed: M) => object,
): AdapterTable {
  // `merge` is also Mergeable's, and a clone of the view would not be managed.
  const names = methodNamesOf(viewType).filter((name) => name !== 'merge' && name !== 'clone');
  for (const name of names.filter((each) => CALLED_DIRECTLY.includes(each))) {
    define(type, name, function (...args) {
      return send(viewOf(this), name, ...args);
    });
  }
  const forward =
    (name: string) =>
    (self: M, ...args: Value[]) =>
      send(viewOf(self), name, ...args);
  return methods<M>({
    ...Object.fromEntries(names.map((name) => [name, forward(name)])),
    'remove(int)': forward('removeAt'),
    'merge(java.lang.Object,java.lang.Object,java.util.function.BiFunction)': forward('merge'),
  });
}

function holding<M extends ManagedList | ManagedSet>(managed: M, items: JArray): M {
  for (const item of items.items) managed.add(item);
  return managed;
}

const mapView = (managed: ManagedEntries) => new MapView(managed);

export const adapters: Adapters = {
  [ManagedList.javaName]: {
    ...viewed(ManagedList, ArrayList, (managed) => arrayListOf(managed.items)),
    ...statics({ of: (items: JArray) => holding(new ManagedList(), items) }),
  },
  [ManagedSet.javaName]: {
    ...viewed(ManagedSet, SetView, (managed) => new SetView(managed)),
    ...statics({ of: (items: JArray) => holding(new ManagedSet(), items) }),
  },
  [ManagedMap.javaName]: {
    ...viewed(ManagedMap, MapView, mapView),
    ...statics({
      ofEntries(entries: JArray<JEntry>) {
        const managed = new ManagedMap();
        for (const entry of entries.items) managed.put(entry.getKey(), entry.getValue());
        return managed;
      },
    }),
  },
  [ManagedProperties.javaName]: viewed(ManagedProperties, MapView, mapView),
};

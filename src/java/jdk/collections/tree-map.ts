import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import type { Comparator } from '../../values/functional';
import { pairsIn } from './abstract-map';
import type { JCollection, JMap, JSorted } from './contracts';
import { shallowCopy } from './dispatch';
import type { MapNode } from './entries';
import { nonNull, receiver } from './errors';
import { NavigableKeys, NavigableNodes, SKIP_LIST, TREE } from './navigable';
import { traitsOf } from './node-map';
import { SortedNodes } from './sorted-nodes';

const TREE_TRAITS = traitsOf(TREE);
const SKIP_LIST_TRAITS = traitsOf(SKIP_LIST, { isConcurrent: true, refusesNullValues: true });

export class TreeMap extends NavigableNodes {
  static override readonly javaName: string = TREE;

  constructor(source?: Comparator | JMap | null, traits = TREE_TRAITS) {
    const isMap = isA<JMap>(source, 'java.util.Map');
    super(new SortedNodes(isMap ? comparatorOf(source) : (source ?? null)), traits);
    if (isMap) for (const [key, value] of pairsIn(source)) this.putNode(key, value);
  }

  override putNode(key: Value, value: Value): Value {
    if (this.nodeCount() === 0 && !this.comparator() && !this.mapTraits.isConcurrent) {
      receiver(key, 'java.lang.Comparable.compareTo(Object)', 'k1');
    }
    return super.putNode(key, value);
  }

  clone(): this {
    const copy = shallowCopy(this);
    copy.sortedNodes = new SortedNodes(this.comparator());
    for (const { key, value } of this.walkNodes()) copy.linkNode(key, value);
    return copy;
  }
}

export function comparatorOf(source: Value): Comparator | null {
  const isSorted = isA(source, 'java.util.SortedMap') || isA(source, 'java.util.SortedSet');
  return isSorted ? (source as JSorted).comparator() : null;
}

export class ConcurrentSkipListMap extends TreeMap {
  static override readonly javaName: string = SKIP_LIST;

  constructor(source?: Comparator | JMap | null) {
    super(source, SKIP_LIST_TRAITS);
  }

  override findNode(key: Value): MapNode | undefined {
    return super.findNode(nonNull(key));
  }
}

export class TreeSet extends NavigableKeys {
  static override readonly javaName: string = 'java.util.TreeSet';

  constructor(source?: Comparator | JCollection | null, MapClass = TreeMap) {
    const isCollection = isA<JCollection>(source, 'java.util.Collection');
    super(new MapClass(isCollection ? comparatorOf(source) : source));
    if (isCollection) this.addAll(source);
  }

  override add(item: Value): boolean {
    return this.backingMap.putNode(item, true) === null;
  }

  clone(): this {
    return Object.assign(shallowCopy(this), { backingMap: new TreeMap(this.backingMap) });
  }

  protected override keysOf(range: NavigableNodes): JCollection {
    const view = range.mapTraits.isConcurrent ? new ConcurrentSkipListSet() : new TreeSet();
    return Object.assign(view, { backingMap: range });
  }
}

export class ConcurrentSkipListSet extends TreeSet {
  static override readonly javaName: string = 'java.util.concurrent.ConcurrentSkipListSet';

  constructor(source?: Comparator | JCollection | null) {
    super(source, ConcurrentSkipListMap);
  }
}

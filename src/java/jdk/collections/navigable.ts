import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { Comparator, JIterator } from '../../values/functional';
import { reverseOrder } from '../function/comparators';
import type { JCollection, JEntry } from './contracts';
import { named } from './dispatch';
import { exported, MapNode } from './entries';
import { noSuchElement } from './errors';
import { NodeKeys, NodeMap, type MapTraits } from './node-map';
import type { Bound, SortedNodes } from './sorted-nodes';

export const TREE = 'java.util.TreeMap';
export const SKIP_LIST = 'java.util.concurrent.ConcurrentSkipListMap';

export type RangeArguments =
  [from: Value, to: Value] | [from: Value, fromInclusive: boolean, to: Value, toInclusive: boolean];

/** A sorted map, or a view of a range of one, in either direction. */
export class NavigableNodes extends NodeMap {
  constructor(
    protected sortedNodes: SortedNodes,
    readonly mapTraits: MapTraits,
    private readonly lowBound?: Bound,
    private readonly highBound?: Bound,
    private readonly isDescending = false,
  ) {
    super();
  }

  /** The views of one map fail fast together. */
  override get modCount(): number {
    return this.sortedNodes.changes;
  }

  nodeCount(): number {
    const [from, to] = this.nodeSpan();
    return to - from;
  }

  findNode(key: Value): MapNode | undefined {
    return this.coversKey(key) ? this.sortedNodes.find(key) : undefined;
  }

  linkNode(key: Value, value: Value): void {
    if (!this.coversKey(key)) throw new IllegalArgumentException('key out of range');
    this.sortedNodes.insert(named(new MapNode(key, value), 'java.util.TreeMap$Entry'));
  }

  unlinkNode(node: MapNode): void {
    this.sortedNodes.remove(node);
  }

  *walkNodes(): Iterable<MapNode> {
    let [from, to] = this.nodeSpan();
    let { changes } = this.sortedNodes;
    while (from < to) {
      const node = this.sortedNodes.nodes[this.isDescending ? --to : from++]!;
      yield node;
      if (changes === this.sortedNodes.changes) continue;
      changes = this.sortedNodes.changes;
      [from, to] = this.spanBeyond(node.key, false, true);
    }
  }

  comparator(): Comparator | null {
    const { comparator } = this.sortedNodes;
    return this.isDescending ? reverseOrder(comparator) : comparator;
  }

  firstKey(): Value {
    return keyOf(this.endNode(true));
  }

  lastKey(): Value {
    return keyOf(this.endNode(false));
  }

  firstEntry(): JEntry | null {
    return exported(this.endNode(true));
  }

  lastEntry(): JEntry | null {
    return exported(this.endNode(false));
  }

  pollFirstEntry(): JEntry | null {
    return this.takeNode(this.endNode(true));
  }

  pollLastEntry(): JEntry | null {
    return this.takeNode(this.endNode(false));
  }

  lowerEntry(key: Value): JEntry | null {
    return exported(this.neighbourNode(key, false, false));
  }

  floorEntry(key: Value): JEntry | null {
    return exported(this.neighbourNode(key, true, false));
  }

  ceilingEntry(key: Value): JEntry | null {
    return exported(this.neighbourNode(key, true, true));
  }

  higherEntry(key: Value): JEntry | null {
    return exported(this.neighbourNode(key, false, true));
  }

  lowerKey(key: Value): Value {
    return this.lowerEntry(key)?.getKey() ?? null;
  }

  floorKey(key: Value): Value {
    return this.floorEntry(key)?.getKey() ?? null;
  }

  ceilingKey(key: Value): Value {
    return this.ceilingEntry(key)?.getKey() ?? null;
  }

  higherKey(key: Value): Value {
    return this.higherEntry(key)?.getKey() ?? null;
  }

  headMap(to: Value, inclusive = false): NavigableNodes {
    return this.narrowed(undefined, { key: to, inclusive });
  }

  tailMap(from: Value, inclusive = true): NavigableNodes {
    return this.narrowed({ key: from, inclusive }, undefined);
  }

  subMap(...args: RangeArguments): NavigableNodes {
    if (args.length === 2) return this.subMap(args[0], true, args[1], false);
    return this.narrowed(
      { key: args[0], inclusive: args[1] },
      { key: args[2], inclusive: args[3] },
    );
  }

  descendingMap(): NavigableNodes {
    return this.rangeView(this.lowBound, this.highBound, !this.isDescending);
  }

  override keySet(): NavigableKeys {
    return named(new NavigableKeys(this), this.mapTraits.keySet);
  }

  navigableKeySet(): NavigableKeys {
    return this.keySet();
  }

  descendingKeySet(): NavigableKeys {
    return this.descendingMap().keySet();
  }

  private nodeSpan(): [from: number, to: number] {
    return this.sortedNodes.span(this.lowBound, this.highBound);
  }

  /** The part of the range that comes after the key in this view's order, or before it. */
  private spanBeyond(key: Value, inclusive: boolean, isAfter: boolean): [number, number] {
    const [from, to] = this.nodeSpan();
    const bound = { key, inclusive };
    return isAfter === this.isDescending
      ? [from, Math.min(to, this.sortedNodes.span(undefined, bound)[1])]
      : [Math.max(from, this.sortedNodes.span(bound, undefined)[0]), to];
  }

  private endNode(isFirst: boolean, [from, to] = this.nodeSpan()): MapNode | undefined {
    if (from >= to) return undefined;
    return this.sortedNodes.nodes[isFirst === this.isDescending ? to - 1 : from];
  }

  private neighbourNode(key: Value, inclusive: boolean, isAfter: boolean): MapNode | undefined {
    return this.endNode(isAfter, this.spanBeyond(key, inclusive, isAfter));
  }

  private takeNode(node: MapNode | undefined): JEntry | null {
    this.dropNode(node);
    return exported(node);
  }

  /** An exclusive bound of a narrower view may be this view's own exclusive bound. */
  private coversKey(key: Value, inclusive = true): boolean {
    const inside = (bound: Bound | undefined, side: number) => {
      if (!bound) return true;
      const sign = this.sortedNodes.order(key, bound.key) * side;
      return sign > 0 || (sign === 0 && (bound.inclusive || !inclusive));
    };
    return inside(this.lowBound, 1) && inside(this.highBound, -1);
  }

  private narrowed(from: Bound | undefined, to: Bound | undefined): NavigableNodes {
    for (const [name, bound] of [['fromKey', from] as const, ['toKey', to] as const]) {
      if (bound && !this.coversKey(bound.key, bound.inclusive)) {
        throw new IllegalArgumentException(`${name} out of range`);
      }
    }
    const [low, high] = this.isDescending ? [to, from] : [from, to];
    if (low && high && this.sortedNodes.order(low.key, high.key) > 0) {
      throw new IllegalArgumentException('fromKey > toKey');
    }
    return this.rangeView(low ?? this.lowBound, high ?? this.highBound, this.isDescending);
  }

  private rangeView(low: Bound | undefined, high: Bound | undefined, isDescending: boolean) {
    const view = new NavigableNodes(this.sortedNodes, this.mapTraits, low, high, isDescending);
    if (this.mapTraits.isConcurrent) return named(view, `${SKIP_LIST}$SubMap`);
    return named(view, `${TREE}$${isDescending ? 'Descending' : 'Ascending'}SubMap`);
  }
}

function keyOf(node: MapNode | undefined): Value {
  if (!node) throw noSuchElement();
  return node.key;
}

export class NavigableKeys extends NodeKeys<NavigableNodes> {
  comparator(): Comparator | null {
    return this.backingMap.comparator();
  }

  first(): Value {
    return this.backingMap.firstKey();
  }

  last(): Value {
    return this.backingMap.lastKey();
  }

  lower(item: Value): Value {
    return this.backingMap.lowerKey(item);
  }

  floor(item: Value): Value {
    return this.backingMap.floorKey(item);
  }

  ceiling(item: Value): Value {
    return this.backingMap.ceilingKey(item);
  }

  higher(item: Value): Value {
    return this.backingMap.higherKey(item);
  }

  pollFirst(): Value {
    return this.backingMap.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): Value {
    return this.backingMap.pollLastEntry()?.getKey() ?? null;
  }

  headSet(to: Value, inclusive?: boolean): JCollection {
    return this.keysOf(this.backingMap.headMap(to, inclusive));
  }

  tailSet(from: Value, inclusive?: boolean): JCollection {
    return this.keysOf(this.backingMap.tailMap(from, inclusive));
  }

  subSet(...args: RangeArguments): JCollection {
    return this.keysOf(this.backingMap.subMap(...args));
  }

  descendingSet(): JCollection {
    return this.keysOf(this.backingMap.descendingMap());
  }

  descendingIterator(): JIterator {
    return this.descendingSet().iterator();
  }

  protected keysOf(range: NavigableNodes): JCollection {
    return range.keySet();
  }
}

import type { Value } from '../../../reflect/members';
import type { Consumer, JFunction, JIterator } from '../../values/functional';
import { equal } from '../../values/objects';
import { AbstractSet } from './abstract-collection';
import { AbstractMap, pairsIn, ValueView, type ReplaceArguments } from './abstract-map';
import type { JCollection, JEntry, JMap } from './contracts';
import { named } from './dispatch';
import { isEntry, type MapNode } from './entries';
import { concurrentModification, nonNull, receiver } from './errors';
import { Walk } from './iterators';

/** What differs between the JDK's maps apart from how they keep their nodes. */
export interface MapTraits {
  readonly keySet: string;
  readonly values: string;
  readonly entrySet: string;
  /** An iterator's class name is this, then `KeyIterator`, `ValueIterator` or `EntryIterator`. */
  readonly iterators?: string;
  /** Its iterators go on after the map has changed. */
  readonly isConcurrent?: boolean;
  readonly refusesNullValues?: boolean;
}

export function traitsOf(mapClass: string, others: Partial<MapTraits> = {}): MapTraits {
  return {
    keySet: `${mapClass}$KeySet`,
    values: `${mapClass}$Values`,
    entrySet: `${mapClass}$EntrySet`,
    iterators: `${mapClass}$`,
    ...others,
  };
}

/**
 * A map made of nodes. A subclass says how they are found, linked and ordered. As in the JDK, its
 * methods do not call each other, so an override sees only the program's calls.
 */
export abstract class NodeMap extends AbstractMap {
  protected changeCount = 0;
  abstract readonly mapTraits: MapTraits;

  abstract nodeCount(): number;
  abstract findNode(key: Value): MapNode | undefined;
  /** `isComputed` tells the compute methods from `put`, since HashMap places their nodes differently. */
  abstract linkNode(key: Value, value: Value, isComputed: boolean): void;
  abstract unlinkNode(node: MapNode): void;
  abstract walkNodes(): Iterable<MapNode>;

  get modCount(): number {
    return this.changeCount;
  }

  override size(): number {
    return this.nodeCount();
  }

  override containsKey(key: Value): boolean {
    return this.findNode(key) !== undefined;
  }

  override containsValue(value: Value): boolean {
    this.checkValue(value);
    return [...this.walkNodes()].some((node) => equal(value, node.value));
  }

  override get(key: Value): Value {
    return this.accessNode(key)?.value ?? null;
  }

  override getOrDefault(key: Value, fallback: Value): Value {
    const node = this.accessNode(key);
    return node ? node.value : fallback;
  }

  override put(key: Value, value: Value): Value {
    return this.putNode(key, value);
  }

  override putAll(source: JMap): void {
    const pairs = pairsIn(receiver(source, 'java.util.Map.size()', 'm'));
    this.makeRoomFor(pairs.length);
    for (const [key, value] of pairs) this.putNode(key, value);
  }

  override putIfAbsent(key: Value, value: Value): Value {
    this.checkValue(value);
    return this.accessNode(key)?.value ?? this.putNode(key, value);
  }

  override replace(...args: ReplaceArguments): Value {
    const node = this.findNode(args[0]);
    if (args.length === 2) return node ? this.putNode(...args) : null;
    if (!node || !equal(node.value, args[1])) return false;
    this.putNode(args[0], args[2]);
    return true;
  }

  override computeIfAbsent(key: Value, mapper: JFunction): Value {
    nonNull(mapper);
    this.beforeCompute();
    const node = this.accessNode(key);
    if (node?.value != null) return node.value;
    const value = this.unchangedBy(() => mapper.apply(key));
    return value == null ? null : this.settleNode(key, node, value);
  }

  override computeIfPresent(key: Value, remapper: JFunction): Value {
    nonNull(remapper);
    const node = this.findNode(key);
    if (node?.value == null) return null;
    const value = this.unchangedBy(() => remapper.apply(key, node.value));
    return this.settleNode(key, node, value);
  }

  override compute(key: Value, remapper: JFunction): Value {
    nonNull(remapper);
    this.beforeCompute();
    const node = this.findNode(key);
    const value = this.unchangedBy(() => remapper.apply(key, node?.value ?? null));
    return this.settleNode(key, node, value);
  }

  override merge(key: Value, value: Value, remapper: JFunction): Value {
    nonNull(value);
    nonNull(remapper);
    this.beforeCompute();
    const node = this.findNode(key);
    const merged =
      node?.value == null ? value : this.unchangedBy(() => remapper.apply(node.value, value));
    return this.settleNode(key, node, merged);
  }

  override clear(): void {
    for (const node of Array.from(this.walkNodes()).reverse()) this.dropNode(node);
  }

  override forEach(action: Consumer): void {
    nonNull(action);
    for (const node of this.visitNodes()) {
      this.unchangedBy(() => action.accept(node.key, node.value));
    }
  }

  override keySet(): JCollection {
    return named(new NodeKeys(this), this.mapTraits.keySet);
  }

  override values(): JCollection {
    const view = new ValueView(this, () => this.nodeIterator('Value', (node) => node.value));
    return named(view, this.mapTraits.values);
  }

  entrySet(): JCollection<JEntry> {
    return named(new NodeEntries(this), this.mapTraits.entrySet);
  }

  nodeIterator<T>(kind: 'Key' | 'Value' | 'Entry', project: (node: MapNode) => T): JIterator<T> {
    const { iterators, isConcurrent } = this.mapTraits;
    return new Walk(this.walkNodes(), {
      className: iterators && `${iterators}${kind}Iterator`,
      owner: isConcurrent ? null : this,
      project,
      remove: (node) => this.dropNode(node),
    });
  }

  putNode(key: Value, value: Value): Value {
    this.checkValue(value);
    const node = this.accessNode(key);
    if (node) return node.setValue(value);
    this.addNode(key, value, false);
    return null;
  }

  dropNode(node: MapNode | undefined): boolean {
    if (!node || node.isRemoved) return false;
    this.unlinkNode(node);
    node.isRemoved = true;
    this.changeCount++;
    return true;
  }

  protected override removeKey(key: Value): Value {
    const node = this.findNode(key);
    this.dropNode(node);
    return node?.value ?? null;
  }

  /** The order of `forEach`, which in some maps is not that of the iterators. */
  protected visitNodes(): Iterable<MapNode> {
    return this.walkNodes();
  }

  protected makeRoomFor(_count: number): void {}

  protected beforeCompute(): void {}

  protected afterNodeAccess(_node: MapNode): void {}

  protected afterNodeInsertion(): void {}

  private accessNode(key: Value): MapNode | undefined {
    const node = this.findNode(key);
    if (node) this.afterNodeAccess(node);
    return node;
  }

  private addNode(key: Value, value: Value, isComputed: boolean): void {
    this.linkNode(key, value, isComputed);
    this.changeCount++;
    this.afterNodeInsertion();
  }

  private settleNode(key: Value, node: MapNode | undefined, value: Value): Value {
    if (value == null) this.dropNode(node);
    else if (node || this.mapTraits.isConcurrent) this.putNode(key, value);
    else this.addNode(key, value, true);
    return value;
  }

  private checkValue(value: Value): void {
    if (this.mapTraits.refusesNullValues) nonNull(value);
  }

  private unchangedBy<T>(action: () => T): T {
    const expected = this.modCount;
    const result = action();
    if (this.modCount !== expected && !this.mapTraits.isConcurrent) throw concurrentModification();
    return result;
  }
}

export class NodeKeys<M extends NodeMap = NodeMap> extends AbstractSet {
  constructor(public backingMap: M) {
    super();
  }

  iterator(): JIterator {
    return this.backingMap.nodeIterator('Key', (node) => node.key);
  }

  size(): number {
    return this.backingMap.nodeCount();
  }

  override contains(key: Value): boolean {
    return this.backingMap.findNode(key) !== undefined;
  }

  override remove(key?: Value): Value {
    return this.backingMap.dropNode(this.backingMap.findNode(key));
  }

  override clear(): void {
    this.backingMap.clear();
  }
}

class NodeEntries extends AbstractSet<JEntry> {
  constructor(readonly backingMap: NodeMap) {
    super();
  }

  iterator(): JIterator<JEntry> {
    return this.backingMap.nodeIterator('Entry', (node) => node);
  }

  size(): number {
    return this.backingMap.nodeCount();
  }

  override contains(entry: Value): boolean {
    return this.nodeLike(entry) !== undefined;
  }

  override remove(entry?: Value): Value {
    return this.backingMap.dropNode(this.nodeLike(entry));
  }

  private nodeLike(entry: Value): MapNode | undefined {
    const node = isEntry(entry) ? this.backingMap.findNode(entry.getKey()) : undefined;
    return node?.equals(entry) ? node : undefined;
  }
}

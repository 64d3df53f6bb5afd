import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { JFloat } from '../../values/boxes';
import { pairsIn } from './abstract-map';
import { BucketMap, emptyTable, loadFactorOf, nodesIn, powerOfTwoFor } from './bucket-map';
import type { JEntry, JMap } from './contracts';
import { shallowCopy } from './dispatch';
import type { MapNode } from './entries';
import { receiver } from './errors';
import { traitsOf, type MapTraits } from './node-map';

const HASH_TRAITS = traitsOf('java.util.HashMap');
const LONG_CHAIN = 8;
const SMALLEST_TREE_TABLE = 64;

export function capacityFor(mappings: number, what: string): number {
  if (mappings < 0) throw new IllegalArgumentException(`Negative number of ${what}: ${mappings}`);
  return Math.ceil(mappings / 0.75);
}

/** A bucket of more than eight keys in a large table stays a chain, where the JDK makes a tree. */
export class HashMap extends BucketMap {
  static override readonly javaName: string = 'java.util.HashMap';
  readonly mapTraits = HASH_TRAITS;
  private readonly fillFactor: number;
  /** Before the table exists, its first length, or 0 for the default. */
  private growsAbove = 0;

  constructor(source?: number | JMap, loadFactor?: JFloat) {
    super();
    if (typeof source === 'number' && source < 0) {
      throw new IllegalArgumentException(`Illegal initial capacity: ${source}`);
    }
    this.fillFactor = loadFactorOf(loadFactor, 'Illegal load factor');
    if (typeof source === 'number') this.growsAbove = powerOfTwoFor(source);
    else if (source !== undefined) this.copyNodes(source);
  }

  static newHashMap(mappings: number): HashMap {
    return new HashMap(capacityFor(mappings, 'mappings'));
  }

  linkNode(key: Value, value: Value, isComputed: boolean): void {
    this.placeNode(this.newNode(key, value), isComputed);
  }

  clone(): this {
    const copy = shallowCopy(this);
    copy.forgetNodes();
    copy.copyNodes(this);
    return copy;
  }

  protected forgetNodes(): void {
    this.buckets = [];
    this.linkedCount = this.growsAbove = 0;
  }

  protected copyNodes(source: JMap): void {
    const pairs = pairsIn(receiver(source, 'java.util.Map.size()', 'm'));
    this.makeRoomFor(pairs.length);
    for (const [key, value] of pairs) {
      const node = this.findNode(key);
      if (node) node.value = value;
      else this.linkNode(key, value, false);
    }
  }

  protected placeNode(node: MapNode, isComputed: boolean): void {
    if (this.buckets.length === 0) this.growTable();
    const bucket = this.bucketFor(node);
    const length = isComputed ? bucket.unshift(node) + 1 : bucket.push(node);
    if (length > LONG_CHAIN && this.buckets.length < SMALLEST_TREE_TABLE) this.growTable();
    if (!isComputed && this.linkedCount > this.growsAbove) this.growTable();
  }

  protected override beforeCompute(): void {
    if (this.buckets.length === 0 || this.linkedCount > this.growsAbove) this.growTable();
  }

  protected override makeRoomFor(count: number): void {
    if (count === 0) return;
    if (this.buckets.length > 0) {
      while (count > this.growsAbove) this.growTable();
      return;
    }
    const wanted = Math.floor(Math.fround(count / this.fillFactor) + 1);
    if (wanted > this.growsAbove) this.growsAbove = powerOfTwoFor(wanted);
  }

  private growTable(): void {
    const old = this.buckets;
    const length = old.length * 2 || this.growsAbove || 16;
    this.growsAbove = old.length >= 16 ? this.growsAbove * 2 : Math.floor(length * this.fillFactor);
    this.buckets = emptyTable(length);
    for (const node of nodesIn(old)) this.bucketFor(node).push(node);
  }
}

const LINKED = 'java.util.LinkedHashMap';
export const LINKED_TRAITS: MapTraits = {
  keySet: `${LINKED}$LinkedKeySet`,
  values: `${LINKED}$LinkedValues`,
  entrySet: `${LINKED}$LinkedEntrySet`,
  iterators: `${LINKED}$Linked`,
};

export class LinkedHashMap extends HashMap {
  static override readonly javaName: string = LINKED;
  override readonly mapTraits = LINKED_TRAITS;
  private nodeOrder = new Set<MapNode>();

  constructor(
    source?: number | JMap,
    loadFactor?: JFloat,
    private readonly isAccessOrdered = false,
  ) {
    super(typeof source === 'number' ? source : undefined, loadFactor);
    if (typeof source === 'object') this.copyNodes(source);
  }

  static newLinkedHashMap(mappings: number): LinkedHashMap {
    return new LinkedHashMap(capacityFor(mappings, 'mappings'));
  }

  removeEldestEntry(_eldest: JEntry): boolean {
    return false;
  }

  putFirst(key: Value, value: Value): Value {
    const previous = this.putNode(key, value);
    const node = this.findNode(key);
    if (node) this.nodeOrder = new Set([node, ...this.nodeOrder]);
    return previous;
  }

  putLast(key: Value, value: Value): Value {
    const previous = this.putNode(key, value);
    const node = this.findNode(key);
    if (node) this.moveNodeLast(node);
    return previous;
  }

  override linkNode(key: Value, value: Value, isComputed: boolean): void {
    const node = this.newNode(key, value, `${LINKED}$Entry`);
    this.placeNode(node, isComputed);
    this.nodeOrder.add(node);
  }

  override unlinkNode(node: MapNode): void {
    super.unlinkNode(node);
    this.nodeOrder.delete(node);
  }

  override walkNodes(): Iterable<MapNode> {
    return this.nodeOrder;
  }

  protected override forgetNodes(): void {
    super.forgetNodes();
    this.nodeOrder = new Set();
  }

  protected override afterNodeAccess(node: MapNode): void {
    if (this.isAccessOrdered) this.moveNodeLast(node);
  }

  protected override afterNodeInsertion(): void {
    // Finding the eldest is not free, and only a subclass can want it gone.
    if (this.removeEldestEntry === LinkedHashMap.prototype.removeEldestEntry) return;
    const eldest = this.eldestNode()!;
    if (this.removeEldestEntry(eldest)) this.dropNode(eldest);
  }

  private eldestNode(): MapNode | undefined {
    return this.nodeOrder.values().next().value;
  }

  private moveNodeLast(node: MapNode): void {
    this.nodeOrder.delete(node);
    this.nodeOrder.add(node);
    this.changeCount++;
  }
}

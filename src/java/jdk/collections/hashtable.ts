import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { JFloat } from '../../values/boxes';
import { hashOf } from '../../values/objects';
import { BucketMap, emptyTable, loadFactorOf, nodesIn, powerOfTwoFor } from './bucket-map';
import type { JEnumeration, JMap } from './contracts';
import { shallowCopy } from './dispatch';
import { MapNode } from './entries';
import { receiver } from './errors';
import { capacityFor } from './hash-map';
import { Enumeration, iteratorOf } from './iterators';
import { traitsOf, type MapTraits } from './node-map';

/** The older tables put a node first in its bucket, and their iterators start at the last bucket. */
abstract class BackwardsTable extends BucketMap {
  override walkNodes(): Iterable<MapNode> {
    return nodesIn(this.buckets.toReversed());
  }

  protected override visitNodes(): Iterable<MapNode> {
    return nodesIn(this.buckets);
  }

  protected moveNodes(nodes: Iterable<MapNode>, length: number): void {
    this.buckets = emptyTable(length);
    for (const node of nodes) this.bucketFor(node).unshift(node);
  }
}

export const HASHTABLE_TRAITS: MapTraits = {
  keySet: 'java.util.Collections$SynchronizedSet',
  values: 'java.util.Collections$SynchronizedCollection',
  entrySet: 'java.util.Collections$SynchronizedSet',
  refusesNullValues: true,
};

export class Hashtable extends BackwardsTable {
  static override readonly javaName: string = 'java.util.Hashtable';
  readonly mapTraits = HASHTABLE_TRAITS;
  private readonly fillFactor: number;

  constructor(source: number | JMap = 11, loadFactor?: JFloat) {
    super();
    const capacity = typeof source === 'number' ? source : Math.max(2 * source.size(), 11);
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
    this.fillFactor = loadFactorOf(loadFactor, 'Illegal Load');
    this.buckets = emptyTable(capacity || 1);
    if (typeof source !== 'number') this.putAll(source);
  }

  contains(value: Value): boolean {
    return this.containsValue(value);
  }

  keys(): JEnumeration {
    return new Enumeration(iteratorOf(Array.from(this.walkNodes(), (node) => node.key)));
  }

  elements(): JEnumeration {
    return new Enumeration(iteratorOf(Array.from(this.walkNodes(), (node) => node.value)));
  }

  clone(): this {
    const copy = shallowCopy(this);
    const copyNode = ({ key, value, hash }: MapNode) =>
      Object.assign(new MapNode(key, value), { hash });
    copy.buckets = this.buckets.map((bucket) => bucket?.map(copyNode));
    return copy;
  }

  linkNode(key: Value, value: Value): void {
    if (this.linkedCount >= Math.floor(this.buckets.length * this.fillFactor)) {
      this.moveNodes(this.walkNodes(), this.buckets.length * 2 + 1);
    }
    const node = this.newNode(key, value, 'java.util.Hashtable$Entry');
    this.bucketFor(node).unshift(node);
  }

  protected override keyHash(key: Value): number {
    return hashOf(receiver(key, 'Object.hashCode()', 'key'));
  }

  protected override slotOf(hash: number): number {
    return (hash & 0x7fffffff) % this.buckets.length;
  }
}

/** No garbage is ever collected, so no entry vanishes. */
export class WeakHashMap extends BackwardsTable {
  static override readonly javaName: string = 'java.util.WeakHashMap';
  readonly mapTraits = traitsOf(WeakHashMap.javaName);
  private readonly fillFactor: number;

  constructor(source: number | JMap = 16, loadFactor?: JFloat) {
    super();
    const capacity =
      typeof source === 'number' ? source : Math.max(Math.floor(source.size() / 0.75) + 1, 16);
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Initial Capacity: ${capacity}`);
    this.fillFactor = loadFactorOf(loadFactor, 'Illegal Load factor');
    this.buckets = emptyTable(powerOfTwoFor(capacity));
    if (typeof source !== 'number') this.putAll(source);
  }

  static newWeakHashMap(mappings: number): WeakHashMap {
    return new WeakHashMap(capacityFor(mappings, 'mappings'));
  }

  linkNode(key: Value, value: Value): void {
    const node = this.newNode(key, value, 'java.util.WeakHashMap$Entry');
    this.bucketFor(node).unshift(node);
    if (this.linkedCount >= Math.floor(this.buckets.length * this.fillFactor)) {
      this.moveNodes(this.visitNodes(), this.buckets.length * 2);
    }
  }

  protected override keyHash(key: Value): number {
    const code = hashOf(key);
    const mixed = code ^ (code >>> 20) ^ (code >>> 12);
    return mixed ^ (mixed >>> 7) ^ (mixed >>> 4);
  }
}

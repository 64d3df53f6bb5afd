import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { JFloat } from '../../values/boxes';
import { BucketMap, emptyTable, powerOfTwoFor } from './bucket-map';
import type { JCollection, JEnumeration, JMap } from './contracts';
import { nonNull, receiver, refuse } from './errors';
import { Enumeration } from './iterators';
import { NodeKeys, traitsOf } from './node-map';

const NAME = 'java.util.concurrent.ConcurrentHashMap';
const TRAITS = traitsOf(NAME, {
  keySet: `${NAME}$KeySetView`,
  values: `${NAME}$ValuesView`,
  entrySet: `${NAME}$EntrySetView`,
  isConcurrent: true,
  refusesNullValues: true,
});

export class ConcurrentHashMap extends BucketMap {
  static override readonly javaName: string = NAME;
  readonly mapTraits = TRAITS;
  /** Before the table exists, its first length, or 0 for the default. */
  private growsAt = 0;

  constructor(source?: number | JMap, loadFactor?: JFloat, threads = 1) {
    super();
    if (typeof source === 'number') {
      const factor = loadFactor?.value ?? 0.75;
      if (source < 0 || !(factor > 0) || threads <= 0) throw new IllegalArgumentException();
      this.growsAt = powerOfTwoFor(Math.floor(1 + Math.max(source, threads) / factor));
    } else if (source !== undefined) {
      this.growsAt = 16;
      this.putAll(source);
    }
  }

  static newKeySet(capacity?: number): JCollection {
    return new KeySetView(new ConcurrentHashMap(capacity), true);
  }

  override get(key: Value): Value {
    return super.get(receiver(key, 'Object.hashCode()', 'key'));
  }

  override containsKey(key: Value): boolean {
    return super.containsKey(receiver(key, 'Object.hashCode()', 'key'));
  }

  override keySet(mappedValue: Value = null): JCollection {
    return new KeySetView(this, mappedValue);
  }

  mappingCount(): bigint {
    return BigInt(this.linkedCount);
  }

  contains(value: Value): boolean {
    return this.containsValue(value);
  }

  keys(): JEnumeration {
    return new Enumeration(this.nodeIterator('Key', (node) => node.key));
  }

  elements(): JEnumeration {
    return new Enumeration(this.nodeIterator('Value', (node) => node.value));
  }

  linkNode(key: Value, value: Value): void {
    if (this.buckets.length === 0) this.resizeTable(this.growsAt || 16);
    const node = this.newNode(key, value, `${NAME}$MapEntry`);
    const chainLength = this.bucketFor(node).push(node);
    if (chainLength > 8 && this.buckets.length < 64) this.makeRoomFor(this.buckets.length * 2);
    while (this.linkedCount >= this.growsAt) this.resizeTable(this.buckets.length * 2);
  }

  protected override keyHash(key: Value): number {
    return super.keyHash(nonNull(key)) & 0x7fffffff;
  }

  protected override makeRoomFor(count: number): void {
    const wanted = powerOfTwoFor(count + (count >>> 1) + 1);
    if (this.buckets.length === 0) this.resizeTable(Math.max(this.growsAt, wanted));
    while (wanted > this.growsAt) this.resizeTable(this.buckets.length * 2);
  }

  private resizeTable(length: number): void {
    const old = this.buckets;
    this.buckets = emptyTable(length);
    this.growsAt = length - (length >>> 2);
    for (const bucket of old) {
      if (!bucket?.length) continue;
      // The tail that stays together keeps its order; the nodes before it are reversed.
      const lastSlot = this.slotOf(bucket.at(-1)!.hash);
      const tail = bucket.findLastIndex((node) => this.slotOf(node.hash) !== lastSlot) + 1;
      for (const node of [...bucket.slice(0, tail).reverse(), ...bucket.slice(tail)]) {
        this.bucketFor(node).push(node);
      }
    }
  }
}

export class KeySetView extends NodeKeys {
  static override readonly javaName: string = TRAITS.keySet;

  constructor(
    map: ConcurrentHashMap,
    readonly mappedValue: Value,
  ) {
    super(map);
  }

  getMap(): JMap {
    return this.backingMap;
  }

  override add(key: Value): boolean {
    return this.backingMap.putIfAbsent(key, this.mappedValue ?? refuse()) === null;
  }
}

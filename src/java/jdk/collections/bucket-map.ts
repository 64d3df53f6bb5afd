import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { JFloat } from '../../values/boxes';
import { equal, hashOf, stringOf } from '../../values/objects';
import { named } from './dispatch';
import { MapNode } from './entries';
import { NodeMap } from './node-map';

export type Table = (MapNode[] | undefined)[];

export function emptyTable(length: number): Table {
  const table: Table = [];
  table.length = length;
  return table;
}

export function powerOfTwoFor(capacity: number): number {
  return capacity <= 1 ? 1 : 2 ** Math.min(30, 32 - Math.clz32(capacity - 1));
}

export function loadFactorOf(factor: JFloat | undefined, complaint: string): number {
  if (factor && !(factor.value > 0)) {
    throw new IllegalArgumentException(`${complaint}: ${stringOf(factor)}`);
  }
  return factor?.value ?? 0.75;
}

/** A hash table. Programs see its order, so each subclass places and moves nodes as the JDK's does. */
export abstract class BucketMap extends NodeMap {
  protected buckets: Table = [];
  protected linkedCount = 0;

  nodeCount(): number {
    return this.linkedCount;
  }

  findNode(key: Value): MapNode | undefined {
    const hash = this.keyHash(key);
    const bucket = this.buckets[this.slotOf(hash)];
    return bucket?.find((node) => node.hash === hash && equal(key, node.key));
  }

  unlinkNode(node: MapNode): void {
    const bucket = this.bucketFor(node);
    bucket.splice(bucket.indexOf(node), 1);
    this.linkedCount--;
  }

  walkNodes(): Iterable<MapNode> {
    return nodesIn(this.buckets);
  }

  protected keyHash(key: Value): number {
    const hash = hashOf(key);
    return hash ^ (hash >>> 16);
  }

  protected slotOf(hash: number): number {
    return hash & (this.buckets.length - 1);
  }

  protected bucketFor(node: MapNode): MapNode[] {
    return (this.buckets[this.slotOf(node.hash)] ??= []);
  }

  protected newNode(key: Value, value: Value, className?: string): MapNode {
    const node = new MapNode(key, value);
    node.hash = this.keyHash(key);
    this.linkedCount++;
    return className ? named(node, className) : node;
  }
}

export function* nodesIn(table: Table): Generator<MapNode> {
  for (const bucket of table) {
    if (!bucket) continue;
    for (const node of bucket.slice()) if (!node.isRemoved) yield node;
  }
}

import type { Value } from '../../../reflect/members';
import type { JFloat } from '../../values/boxes';
import type { JCollection } from './contracts';
import { shallowCopy } from './dispatch';
import { receiver } from './errors';
import { capacityFor, HashMap, LinkedHashMap } from './hash-map';
import { NodeKeys, type NodeMap } from './node-map';

/** A set that is the keys of a map of its own. */
export class MapSet<M extends NodeMap> extends NodeKeys<M> {
  override add(item: Value): boolean {
    return this.backingMap.putNode(item, true) === null;
  }
}

type Source = number | JCollection | undefined;

function capacityOf(source: Source): number | undefined {
  if (typeof source !== 'object') return source;
  return Math.max(
    Math.floor(receiver(source, 'java.util.Collection.size()', 'c').size() / 0.75) + 1,
    16,
  );
}

export class HashSet extends MapSet<HashMap> {
  static override readonly javaName: string = 'java.util.HashSet';

  constructor(source?: Source, loadFactor?: JFloat) {
    super(new HashMap(capacityOf(source), loadFactor));
    if (typeof source === 'object') this.addAll(source);
  }

  static newHashSet(count: number): HashSet {
    return new HashSet(capacityFor(count, 'elements'));
  }

  clone(): this {
    return Object.assign(shallowCopy(this), { backingMap: this.backingMap.clone() });
  }
}

export class LinkedHashSet extends MapSet<LinkedHashMap> {
  static override readonly javaName: string = 'java.util.LinkedHashSet';

  constructor(source?: Source, loadFactor?: JFloat) {
    super(new LinkedHashMap(capacityOf(source), loadFactor));
    if (typeof source === 'object') this.addAll(source);
  }

  static newLinkedHashSet(count: number): LinkedHashSet {
    return new LinkedHashSet(capacityFor(count, 'elements'));
  }

  addFirst(item: Value): void {
    this.backingMap.putFirst(item, true);
  }

  addLast(item: Value): void {
    this.backingMap.putLast(item, true);
  }

  clone(): this {
    return Object.assign(shallowCopy(this), { backingMap: this.backingMap.clone() });
  }
}

export function filled<C extends JCollection>(collection: C, items: Iterable<Value>): C {
  for (const item of items) collection.add(item);
  return collection;
}

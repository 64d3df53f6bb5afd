import { NullPointerException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { Comparator } from '../../values/functional';
import type { MapNode } from './entries';
import { binarySearch, orderOf, type Order } from './ordering';

export interface Bound {
  readonly key: Value;
  readonly inclusive: boolean;
}

/** The nodes of a sorted map, in an array. */
export class SortedNodes {
  readonly nodes: MapNode[] = [];
  readonly order: Order;
  changes = 0;

  constructor(readonly comparator: Comparator | null) {
    this.order = orderOf(comparator);
  }

  find(key: Value): MapNode | undefined {
    if (key == null && !this.comparator) throw new NullPointerException();
    return this.nodes[this.search(key)];
  }

  insert(node: MapNode): void {
    // The JDK compares a first key with itself, so that one that cannot be compared fails at once.
    if (this.nodes.length === 0) this.order(node.key, node.key);
    this.nodes.splice(-this.search(node.key) - 1, 0, node);
    this.changes++;
  }

  remove(node: MapNode): void {
    this.nodes.splice(this.nodes.indexOf(node), 1);
    this.changes++;
  }

  /** The indices of the nodes between two bounds. */
  span(low: Bound | undefined, high: Bound | undefined): [from: number, to: number] {
    const from = low ? this.boundary(low.key, !low.inclusive) : 0;
    const to = high ? this.boundary(high.key, high.inclusive) : this.nodes.length;
    return [from, Math.max(from, to)];
  }

  private boundary(key: Value, isAfterMatch: boolean): number {
    const index = this.search(key);
    return index < 0 ? -index - 1 : index + Number(isAfterMatch);
  }

  private search(key: Value): number {
    return binarySearch(0, this.nodes.length, (index) => -this.order(key, this.nodes[index]!.key));
  }
}

import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed, isA } from '../../../reflect/values';
import type { Comparator, JIterator, Predicate } from '../../values/functional';
import { castFailure, equal } from '../../values/objects';
import { snapshot } from './abstract-collection';
import type { JCollection, JSorted } from './contracts';
import { AbstractQueue } from './deques';
import { nonNull } from './errors';
import { Walk } from './iterators';
import { orderOf } from './ordering';

/** A binary heap laid out as the JDK's, since iteration and `toString` show the layout. */
export class PriorityQueue extends AbstractQueue {
  static override readonly javaName: string = 'java.util.PriorityQueue';
  modCount = 0;
  private heapItems: Value[] = [];
  private readonly ordering: Comparator | null;

  constructor(source?: number | Comparator | JCollection | null, comparator?: Comparator | null) {
    super();
    if (typeof source === 'number' && source < 1) throw new IllegalArgumentException();
    if (!isA<JCollection>(source, 'java.util.Collection')) {
      this.ordering = (typeof source === 'number' ? comparator : source) ?? null;
      return;
    }
    const isOrdered = source instanceof PriorityQueue || isA(source, 'java.util.SortedSet');
    this.ordering = isOrdered ? (source as unknown as JSorted).comparator() : null;
    this.rebuildHeap(snapshot(source).map((item) => nonNull(item)));
  }

  comparator(): Comparator | null {
    return this.ordering;
  }

  size(): number {
    return this.heapItems.length;
  }

  offer(item: Value): boolean {
    nonNull(item);
    if (!this.ordering && !classNamed('java.lang.Comparable').isInstance(item)) {
      throw castFailure(item, 'java.lang.Comparable');
    }
    this.modCount++;
    this.siftUp(this.heapItems.length, item);
    return true;
  }

  peek(): Value {
    return this.heapItems[0] ?? null;
  }

  poll(): Value {
    const head = this.heapItems[0] ?? null;
    if (head !== null) this.removeSlot(0);
    return head;
  }

  override remove(...args: [item?: Value]): Value {
    if (args.length === 0) return super.remove();
    const index = this.heapItems.findIndex((each) => equal(args[0], each));
    if (index >= 0) this.removeSlot(index);
    return index >= 0;
  }

  override removeIf(filter: Predicate): boolean {
    const kept = this.heapItems.filter((item) => !filter.test(item));
    if (kept.length === this.heapItems.length) return false;
    this.rebuildHeap(kept);
    return true;
  }

  override removeAll(items: JCollection): boolean {
    return this.removeIf({ test: (item) => items.contains(item) });
  }

  override retainAll(items: JCollection): boolean {
    return this.removeIf({ test: (item) => !items.contains(item) });
  }

  override clear(): void {
    this.rebuildHeap([]);
  }

  iterator(): JIterator {
    return new Walk([...this.heapItems], {
      className: 'java.util.PriorityQueue$Itr',
      owner: isA(this, 'java.util.PriorityQueue') ? this : null,
      remove: (item) => this.removeSlot(this.heapItems.indexOf(item)),
    });
  }

  private rebuildHeap(items: Value[]): void {
    this.heapItems = items;
    this.modCount++;
    for (let index = (items.length >>> 1) - 1; index >= 0; index--) {
      this.siftDown(index, items[index]);
    }
  }

  private removeSlot(index: number): void {
    this.modCount++;
    const last = this.heapItems.pop();
    if (index === this.heapItems.length) return;
    if (this.siftDown(index, last) === index) this.siftUp(index, last);
  }

  private siftUp(from: number, item: Value): void {
    const [heap, order] = [this.heapItems, orderOf(this.ordering)];
    let index = from;
    while (index > 0) {
      const parent = (index - 1) >>> 1;
      if (order(item, heap[parent]) >= 0) break;
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = item;
  }

  private siftDown(from: number, item: Value): number {
    const [heap, order] = [this.heapItems, orderOf(this.ordering)];
    let index = from;
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && order(heap[child], heap[child + 1]) > 0) child++;
      if (order(item, heap[child]) <= 0) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = item;
    return index;
  }
}

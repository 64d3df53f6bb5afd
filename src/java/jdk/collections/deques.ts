import { IllegalStateException, IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { isA } from '../../../reflect/values';
import type { JIterator } from '../../values/functional';
import { equal } from '../../values/objects';
import { AbstractCollection, snapshot } from './abstract-collection';
import { GrowingList } from './array-list';
import type { JCollection } from './contracts';
import { noSuchElement, nonNull } from './errors';
import { BaseIterator, Walk } from './iterators';

/** Deque's methods on a list. */
export abstract class DequeList extends GrowingList {
  override addFirst(item: Value): void {
    this.insertAt(0, item);
  }

  override addLast(item: Value): void {
    this.insertAt(this.backing.length, item);
  }

  offer(item: Value): boolean {
    return this.add(item);
  }

  offerFirst(item: Value): boolean {
    this.addFirst(item);
    return true;
  }

  offerLast(item: Value): boolean {
    this.addLast(item);
    return true;
  }

  push(item: Value): void {
    this.addFirst(item);
  }

  pop(): Value {
    return this.removeFirst();
  }

  override remove(...args: [item?: Value]): Value {
    return args.length === 0 ? this.removeFirst() : super.remove(args[0]);
  }

  override removeFirst(): Value {
    if (this.backing.length === 0) throw noSuchElement();
    return this.removeAt(0);
  }

  override removeLast(): Value {
    if (this.backing.length === 0) throw noSuchElement();
    return this.removeAt(this.backing.length - 1);
  }

  poll(): Value {
    return this.backing.length === 0 ? null : this.removeAt(0);
  }

  pollFirst(): Value {
    return this.backing.length === 0 ? null : this.removeAt(0);
  }

  pollLast(): Value {
    return this.backing.length === 0 ? null : this.removeAt(this.backing.length - 1);
  }

  element(): Value {
    return this.getFirst();
  }

  peek(): Value {
    return this.backing[0] ?? null;
  }

  peekFirst(): Value {
    return this.backing[0] ?? null;
  }

  peekLast(): Value {
    return this.backing.at(-1) ?? null;
  }

  removeFirstOccurrence(item: Value): Value {
    return super.remove(item);
  }

  removeLastOccurrence(item: Value): boolean {
    const index = this.backing.findLastIndex((each) => equal(item, each));
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  descendingIterator(): JIterator {
    return new Backwards(this);
  }
}

class Backwards extends BaseIterator {
  private readonly source;

  constructor(list: DequeList) {
    super();
    this.source = list.listIterator(list.backing.length);
  }

  hasNext(): boolean {
    return this.source.hasPrevious();
  }

  next(): Value {
    return this.source.previous();
  }

  override remove(): void {
    this.source.remove();
  }
}

export class LinkedList extends DequeList {
  static override readonly javaName: string = 'java.util.LinkedList';

  constructor(source?: JCollection) {
    super(source === undefined ? [] : snapshot(source));
  }

  override iterator(): JIterator {
    return this.listIterator();
  }

  protected override checkElement(index: number): void {
    if (index < 0 || index >= this.backing.length) {
      throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.backing.length}`);
    }
  }
}

export class ArrayDeque extends DequeList {
  static override readonly javaName: string = 'java.util.ArrayDeque';

  constructor(source?: number | JCollection) {
    super(typeof source === 'object' ? snapshot(source).map((item) => nonNull(item)) : []);
  }

  override insertAt(index: number, item: Value): void {
    super.insertAt(index, nonNull(item));
  }

  override equals(other: Value): boolean {
    return other === this;
  }

  override hashCode(): number {
    return runtime().identityHash(this);
  }
}

/**
 * The base of the concurrent and the blocking queues and deques: no nulls, iterators that never
 * fail, and a bound on the size if the subclass sets one. `backing` holds the elements, head first.
 */
export abstract class ConcurrentQueue extends ArrayDeque {
  protected sizeLimit = 2 ** 31 - 1;

  remainingCapacity(): number {
    return this.sizeLimit - this.backing.length;
  }

  override insertAt(index: number, item: Value): void {
    if (!this.hasRoomFor(item)) {
      throw new IllegalStateException(isA(this, 'java.util.Deque') ? 'Deque full' : 'Queue full');
    }
    super.insertAt(index, item);
  }

  override offer(item: Value): boolean {
    return this.offerAt(this.backing.length, item);
  }

  override offerFirst(item: Value): boolean {
    return this.offerAt(0, item);
  }

  override offerLast(item: Value): boolean {
    return this.offerAt(this.backing.length, item);
  }

  override iterator(): JIterator {
    return new Walk([...this.backing], { remove: (item) => this.removeFirstOccurrence(item) });
  }

  override descendingIterator(): JIterator {
    const remove = (item: Value) => this.removeLastOccurrence(item);
    return new Walk(this.backing.toReversed(), { remove });
  }

  private hasRoomFor(item: Value): boolean {
    nonNull(item);
    return this.backing.length < this.sizeLimit;
  }

  private offerAt(index: number, item: Value): boolean {
    if (!this.hasRoomFor(item)) return false;
    this.insertAt(index, item);
    return true;
  }
}

export class ConcurrentLinkedQueue extends ConcurrentQueue {
  static override readonly javaName: string = 'java.util.concurrent.ConcurrentLinkedQueue';
}

export class ConcurrentLinkedDeque extends ConcurrentQueue {
  static override readonly javaName: string = 'java.util.concurrent.ConcurrentLinkedDeque';
}

export abstract class AbstractQueue extends AbstractCollection {
  static override readonly javaName: string = 'java.util.AbstractQueue';

  abstract offer(item: Value): boolean;
  abstract poll(): Value;
  abstract peek(): Value;

  override add(item: Value): boolean {
    if (!this.offer(item)) throw new IllegalStateException('Queue full');
    return true;
  }

  override remove(...args: [item?: Value]): Value {
    return args.length === 0 ? present(this.poll()) : super.remove(args[0]);
  }

  element(): Value {
    return present(this.peek());
  }

  override clear(): void {
    while (this.poll() != null);
  }
}

function present(item: Value): Value {
  if (item == null) throw noSuchElement();
  return item;
}

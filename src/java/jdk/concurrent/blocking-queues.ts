import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { classNamed, elementsOf, isA } from '../../../reflect/values';
import { methods, type Adapters } from '../../values/bind';
import type { Comparator, JIterator } from '../../values/functional';
import { callJava, compare, exception } from '../../values/objects';
import { AbstractCollection } from '../collections/abstract-collection';
import { required } from '../reflect/arguments';
import { timeoutOf, timeUnit, type TimeUnit } from './time-unit';
import { block, checkArgument, threads } from './waiting';

const UNBOUNDED = 2 ** 31 - 1;
const STORE = Symbol('store');

/** The elements of a queue. Those on their way from a thread that is ahead already take up room. */
class Store {
  readonly items: Value[] = [];
  order: ((a: Value, b: Value) => number) | undefined;
  /** The threads that wait for an element. */
  takers = 0;
  private coming = 0;

  constructor(readonly capacity: number) {}

  get hasRoom(): boolean {
    return this.items.length + this.coming < (this.capacity || this.takers);
  }

  insert(item: Value, atHead = false): void {
    const { items, order } = this;
    const after = order && items.findLastIndex((each) => order(each, item) <= 0);
    items.splice(atHead ? 0 : (after ?? items.length) + 1, 0, item);
  }

  offer(item: Value, wait: (hasRoom: () => boolean) => boolean, atHead = false): boolean {
    required(item);
    if (!wait(() => this.hasRoom)) return false;
    this.coming++;
    threads().effect(() => {
      this.coming--;
      this.insert(item, atHead);
    });
    return true;
  }

  take(wait: (hasItem: () => boolean) => boolean, atTail = false): Value {
    this.takers++;
    try {
      if (!wait(() => this.items.length > 0)) return null;
    } finally {
      this.takers--;
    }
    return atTail ? this.items.pop() : this.items.shift();
  }
}

/** How a method waits: for the timeout if it was given one, else not at all. */
function within(timeout?: bigint, unit?: TimeUnit) {
  return (isReady: () => boolean) =>
    timeout === undefined ? threads().poll(isReady) : block(isReady, timeoutOf(timeout, unit));
}

function present(item: Value): Value {
  if (item == null) throw exception('java.util.NoSuchElementException');
  return item;
}

/** For a pool, which does its own waiting. */
export function offerAtOnce(queue: BlockingQueue, item: Value): boolean {
  if (queue.offer !== BlockingQueue.prototype.offer) return queue.offer(item);
  if (!queue[STORE].hasRoom) return false;
  queue[STORE].insert(item);
  return true;
}

export abstract class BlockingQueue extends AbstractCollection {
  readonly [STORE]: Store;

  constructor(capacity: number, items?: Value) {
    super();
    this[STORE] = new Store(capacity);
    for (const item of elementsOf(items) ?? []) this[STORE].insert(required(item));
  }

  size(): number {
    threads().catchUp();
    return this[STORE].items.length;
  }

  iterator(): JIterator {
    const { items } = this[STORE];
    const left = items.slice(0, this.size());
    let last: Value;
    const iterator = {
      [CLASS]: classNamed('java.util.Iterator'),
      hasNext: () => left.length > 0,
      next: () => (last = present(left.shift())),
      remove() {
        if (items.includes(last)) items.splice(items.indexOf(last), 1);
      },
    };
    return iterator;
  }

  remainingCapacity(): number {
    return this[STORE].capacity - this.size();
  }

  offer(item: Value, timeout?: bigint, unit?: TimeUnit): boolean {
    return this[STORE].offer(item, within(timeout, unit));
  }

  override add(item: Value): boolean {
    if (this.offer(item)) return true;
    throw new IllegalStateException('Queue full');
  }

  put(item: Value): void {
    this[STORE].offer(item, block);
  }

  poll(timeout?: bigint, unit?: TimeUnit): Value {
    return this[STORE].take(within(timeout, unit));
  }

  take(): Value {
    return this[STORE].take(block);
  }

  override remove(item?: Value): Value {
    return item === undefined ? present(this.poll()) : super.remove(item);
  }

  peek(): Value {
    return this.size() > 0 ? this[STORE].items[0] : null;
  }

  element(): Value {
    return present(this.peek());
  }

  drainTo(target: Value, limit = UNBOUNDED): number {
    checkArgument(required(target) !== this);
    const items = this[STORE].items.splice(0, Math.min(limit, this.size()));
    for (const item of items) callJava(target, 'add', item);
    return items.length;
  }
}

function capacityOf(given: Value): number {
  checkArgument(typeof given !== 'number' || given > 0);
  return typeof given === 'number' ? given : UNBOUNDED;
}

export class LinkedBlockingQueue extends BlockingQueue {
  static override readonly javaName: string = 'java.util.concurrent.LinkedBlockingQueue';

  constructor(capacityOrItems?: Value) {
    super(capacityOf(capacityOrItems), capacityOrItems);
  }
}

export class ArrayBlockingQueue extends BlockingQueue {
  static override readonly javaName: string = 'java.util.concurrent.ArrayBlockingQueue';

  constructor(capacity: number, _isFair?: boolean, items?: Value) {
    super(capacityOf(capacity), items);
  }
}

export class SynchronousQueue extends BlockingQueue {
  static override readonly javaName: string = 'java.util.concurrent.SynchronousQueue';

  constructor() {
    super(0);
  }
}

export class PriorityBlockingQueue extends BlockingQueue {
  static override readonly javaName: string = 'java.util.concurrent.PriorityBlockingQueue';
  readonly #comparator: Comparator | null;

  constructor(capacityOrItems?: Value, comparator: Comparator | null = null) {
    super(UNBOUNDED);
    this.#comparator = comparator;
    this[STORE].order = comparator ? (a, b) => comparator.compare(a, b) : compare;
    for (const item of elementsOf(capacityOrItems) ?? []) this.add(item);
  }

  comparator(): Comparator | null {
    return this.#comparator;
  }

  override remainingCapacity(): number {
    return UNBOUNDED;
  }
}

export class DelayQueue extends PriorityBlockingQueue {
  static override readonly javaName: string = 'java.util.concurrent.DelayQueue';

  override poll(timeout?: bigint, unit?: TimeUnit): Value {
    return this.#next(timeoutOf(timeout, unit) ?? 0n);
  }

  override take(): Value {
    return this.#next(undefined);
  }

  #next(nanos: bigint | undefined): Value {
    const { items } = this[STORE];
    const deadline = nanos === undefined ? undefined : threads().now + nanos;
    for (;;) {
      const [head] = items;
      const delay = isA(head, 'java.util.concurrent.Delayed')
        ? (callJava(head, 'getDelay', timeUnit('NANOSECONDS')) as bigint)
        : undefined;
      if (delay !== undefined && delay <= 0n) return items.shift();
      const left = deadline === undefined ? delay : deadline - threads().now;
      if (left !== undefined && left <= 0n) return null;
      block(() => items[0] !== head, delay !== undefined && delay < left! ? delay : left);
    }
  }
}

export class LinkedBlockingDeque extends LinkedBlockingQueue {
  static override readonly javaName: string = 'java.util.concurrent.LinkedBlockingDeque';
}

/** The methods that a deque has for one of its ends. */
function endMethods(end: 'First' | 'Last') {
  const atHead = end === 'First';
  const offer = (self: BlockingQueue, item: Value, timeout?: bigint, unit?: TimeUnit) =>
    self[STORE].offer(item, within(timeout, unit), atHead);
  const poll = (self: BlockingQueue, timeout?: bigint, unit?: TimeUnit) =>
    self[STORE].take(within(timeout, unit), !atHead);
  const peek = (self: BlockingQueue) => self[STORE].items.at(atHead ? 0 : -1);
  const add = (self: BlockingQueue, item: Value) => {
    if (!offer(self, item)) throw new IllegalStateException('Deque full');
  };
  const remove = (self: BlockingQueue) => present(poll(self));
  return {
    [`offer${end}`]: offer,
    [`add${end}`]: add,
    [`put${end}`]: (self: BlockingQueue, item: Value) => self[STORE].offer(item, block, atHead),
    [`poll${end}`]: poll,
    [`remove${end}`]: remove,
    [`take${end}`]: (self: BlockingQueue) => self[STORE].take(block, !atHead),
    [`peek${end}`]: peek,
    [`get${end}`]: (self: BlockingQueue) => present(peek(self)),
    ...(atHead && { push: add, pop: remove }),
  };
}

export const adapters: Adapters = {
  [LinkedBlockingDeque.javaName]: methods<BlockingQueue>({
    ...endMethods('First'),
    ...endMethods('Last'),
  }),
};

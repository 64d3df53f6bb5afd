import { IllegalStateException, IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { methods, type Adapters } from '../../values/bind';
import type { Comparator, JFunction, JIterator } from '../../values/functional';
import { equal, hashOf } from '../../values/objects';
import { AbstractCollection, snapshot } from './abstract-collection';
import type { JCollection, JList, JListIterator } from './contracts';
import { defaultsFrom, named } from './dispatch';
import {
  checkIndex,
  checkPosition,
  checkSubList,
  concurrentModification,
  noSuchElement,
  nonNull,
  refuse,
} from './errors';
import { BaseIterator } from './iterators';
import { orderOf } from './ordering';

export type AddArguments = [item: Value] | [index: number, item: Value];
export type AddAllArguments = [items: JCollection] | [index: number, items: JCollection];

/** `list.remove(int)`. In JavaScript `remove` takes an element, since an Integer looks like an index. */
export function removeIndex(list: JList, index: number): Value {
  return classNamed('java.util.List')
    .declaredMethodsNamed('remove')
    .find((method) => method.parameterTypes[0]!.isPrimitive)!
    .invoke(list, [index]);
}

export function sequenceHash(items: readonly Value[], hash = hashOf): number {
  return items.reduce<number>((sum, item) => (Math.imul(sum, 31) + hash(item)) | 0, 1);
}

export abstract class AbstractList extends AbstractCollection implements JList {
  static override readonly javaName: string = 'java.util.AbstractList';
  modCount = 0;

  abstract get(index: number): Value;

  set(_index: number, _item: Value): Value {
    return refuse();
  }

  override add(...args: AddArguments): boolean {
    if (args.length === 1) this.add(this.size(), args[0]);
    else this.insertAt(...args);
    return true;
  }

  insertAt(_index: number, _item: Value): void {
    refuse();
  }

  removeAt(_index: number): Value {
    return refuse();
  }

  override addAll(...args: AddAllArguments): boolean {
    if (args.length === 1) return super.addAll(args[0]);
    checkPosition(args[0], this.size());
    const items = snapshot(args[1]);
    for (const [offset, item] of items.entries()) this.add(args[0] + offset, item);
    return items.length > 0;
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  removeRange(from: number, to: number): void {
    for (let left = to - from; left > 0; left--) removeIndex(this, from);
  }

  indexOf(item: Value): number {
    return snapshot(this).findIndex((each) => equal(item, each));
  }

  lastIndexOf(item: Value): number {
    return snapshot(this).findLastIndex((each) => equal(item, each));
  }

  iterator(): JIterator {
    return named(new ListIterator(this, 0), `${this.iteratorOwner()}$Itr`);
  }

  listIterator(index = 0): JListIterator {
    checkPosition(index, this.size());
    return named(new ListIterator(this, index), `${this.iteratorOwner()}$ListItr`);
  }

  subList(from: number, to: number): AbstractList {
    checkSubList(from, to, this.size());
    return named(new SubList(this, from, to - from), this.subListClass());
  }

  replaceAll(operator: JFunction): void {
    nonNull(operator);
    for (const iterator = this.listIterator(); iterator.hasNext();) {
      iterator.set(operator.apply(iterator.next()));
    }
  }

  sort(comparator: Comparator | null): void {
    const iterator = this.listIterator();
    for (const item of snapshot(this).sort(orderOf(comparator))) {
      iterator.next();
      iterator.set(item);
    }
  }

  getFirst(): Value {
    return nonEmpty(this).get(0);
  }

  getLast(): Value {
    return nonEmpty(this).get(this.size() - 1);
  }

  addFirst(item: Value): void {
    this.add(0, item);
  }

  addLast(item: Value): void {
    this.add(item);
  }

  removeFirst(): Value {
    return removeIndex(nonEmpty(this), 0);
  }

  removeLast(): Value {
    return removeIndex(nonEmpty(this), this.size() - 1);
  }

  equals(other: Value): boolean {
    if (other === this) return true;
    if (!isA(other, 'java.util.List')) return false;
    const [ours, theirs] = [snapshot(this), snapshot(other)];
    return ours.length === theirs.length && ours.every((item, i) => equal(item, theirs[i]));
  }

  hashCode(): number {
    return sequenceHash(snapshot(this));
  }

  protected iteratorOwner(): string {
    return 'java.util.AbstractList';
  }

  protected subListClass(): string {
    const kind = isA(this, 'java.util.RandomAccess') ? 'RandomAccess' : '';
    return `java.util.AbstractList$${kind}SubList`;
  }
}

function nonEmpty(list: JList): JList {
  if (list.isEmpty()) throw noSuchElement();
  return list;
}

export class ListIterator extends BaseIterator implements JListIterator {
  private returned = -1;
  private expected: number;

  constructor(
    private readonly owner: AbstractList,
    private cursor: number,
  ) {
    super();
    this.expected = owner.modCount;
  }

  hasNext(): boolean {
    return this.cursor !== this.owner.size();
  }

  hasPrevious(): boolean {
    return this.cursor > 0;
  }

  nextIndex(): number {
    return this.cursor;
  }

  previousIndex(): number {
    return this.cursor - 1;
  }

  next(): Value {
    const item = this.visit(this.cursor);
    this.cursor++;
    return item;
  }

  previous(): Value {
    const item = this.visit(this.cursor - 1);
    this.cursor--;
    return item;
  }

  override remove(): void {
    this.change(() => removeIndex(this.owner, this.lastReturned()));
    this.cursor = this.returned;
    this.returned = -1;
  }

  set(item: Value): void {
    this.change(() => this.owner.set(this.lastReturned(), item));
  }

  add(item: Value): void {
    this.change(() => this.owner.add(this.cursor, item));
    this.cursor++;
    this.returned = -1;
  }

  private visit(index: number): Value {
    if (this.owner.modCount !== this.expected) throw concurrentModification();
    if (index < 0 || index >= this.owner.size()) throw noSuchElement();
    this.returned = index;
    return this.owner.get(index);
  }

  private lastReturned(): number {
    if (this.returned < 0) throw new IllegalStateException();
    return this.returned;
  }

  private change(action: () => void): void {
    if (this.owner.modCount !== this.expected) throw concurrentModification();
    action();
    this.expected = this.owner.modCount;
  }
}

class SubList extends AbstractList {
  constructor(
    private readonly parent: AbstractList,
    private readonly offset: number,
    private length: number,
  ) {
    super();
    this.modCount = parent.modCount;
  }

  size(): number {
    if (this.parent.modCount !== this.modCount) throw concurrentModification();
    this.parent.size(); // A parent that is itself a sublist checks its own parent.
    return this.length;
  }

  get(index: number): Value {
    return this.parent.get(this.inParent(index));
  }

  override set(index: number, item: Value): Value {
    return this.parent.set(this.inParent(index), item);
  }

  override insertAt(index: number, item: Value): void {
    checkPosition(index, this.size());
    this.parent.add(this.offset + index, item);
    this.resized(1);
  }

  override removeAt(index: number): Value {
    const removed = removeIndex(this.parent, this.inParent(index));
    this.resized(-1);
    return removed;
  }

  override subList(from: number, to: number): AbstractList {
    checkSubList(from, to, this.size());
    return named(new SubList(this, from, to - from), classOf(this).name);
  }

  private inParent(index: number): number {
    checkIndex(index, this.size());
    return this.offset + index;
  }

  private resized(by: number): void {
    this.length += by;
    this.modCount = this.parent.modCount;
  }
}

export abstract class AbstractSequentialList extends AbstractList {
  static override readonly javaName: string = 'java.util.AbstractSequentialList';

  override iterator(): JIterator {
    return this.listIterator(0);
  }

  get(index: number): Value {
    return this.steppedOver(index).item;
  }

  override set(index: number, replacement: Value): Value {
    const { iterator, item } = this.steppedOver(index);
    iterator.set(replacement);
    return item;
  }

  override insertAt(index: number, item: Value): void {
    this.listIterator(index).add(item);
  }

  override removeAt(index: number): Value {
    const { iterator, item } = this.steppedOver(index);
    iterator.remove();
    return item;
  }

  private steppedOver(index: number): { iterator: JListIterator; item: Value } {
    const iterator = this.listIterator(index);
    if (!iterator.hasNext()) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return { iterator, item: iterator.next() };
  }
}

export const adapters: Adapters = {
  'java.util.List': {
    ...defaultsFrom(
      AbstractList,
      'replaceAll sort getFirst getLast addFirst addLast removeFirst removeLast'.split(' '),
    ),
    ...methods<AbstractList>({ 'remove(int)': (self, index: number) => self.removeAt(index) }),
  },
};

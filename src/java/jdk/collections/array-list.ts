import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { Comparator, Consumer, JFunction, Predicate } from '../../values/functional';
import { equal } from '../../values/objects';
import { snapshot } from './abstract-collection';
import { AbstractList, type AddAllArguments, type AddArguments } from './abstract-list';
import type { JCollection } from './contracts';
import { shallowCopy } from './dispatch';
import { checkIndex, checkPosition, concurrentModification, nonNull, receiver } from './errors';
import { orderOf } from './ordering';

/** A list that cannot change its size, over a JavaScript array. */
export abstract class FixedList extends AbstractList {
  constructor(public backing: Value[]) {
    super();
  }

  size(): number {
    return this.backing.length;
  }

  get(index: number): Value {
    this.checkElement(index);
    return this.backing[index];
  }

  override set(index: number, item: Value): Value {
    this.checkElement(index);
    const previous = this.backing[index];
    this.backing[index] = item;
    return previous;
  }

  override contains(item: Value): boolean {
    return this.indexOf(item) >= 0;
  }

  override indexOf(item: Value): number {
    return this.backing.findIndex((each) => equal(item, each));
  }

  override sort(comparator: Comparator | null): void {
    this.backing.sort(orderOf(comparator));
  }

  protected checkElement(index: number): void {
    checkIndex(index, this.backing.length);
  }
}

/** As in the JDK, its methods do not call each other, so an override sees only the program's calls. */
export abstract class GrowingList extends FixedList {
  override add(...args: AddArguments): boolean {
    if (args.length === 1) this.insertAt(this.backing.length, args[0]);
    else this.insertAt(...args);
    return true;
  }

  override insertAt(index: number, item: Value): void {
    checkPosition(index, this.backing.length);
    if (index === this.backing.length) this.backing.push(item);
    else this.backing.splice(index, 0, item);
    this.modCount++;
  }

  override addAll(...args: AddAllArguments): boolean {
    const [index, source] = args.length === 1 ? [this.backing.length, args[0]] : args;
    checkPosition(index, this.backing.length);
    const items = copyOf(source);
    for (const [offset, item] of items.entries()) this.insertAt(index + offset, item);
    return items.length > 0;
  }

  override removeAt(index: number): Value {
    this.checkElement(index);
    this.modCount++;
    return index === 0 ? this.backing.shift() : this.backing.splice(index, 1)[0];
  }

  override remove(item?: Value): Value {
    const index = this.backing.findIndex((each) => equal(item, each));
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override removeRange(from: number, to: number): void {
    this.backing.splice(from, to - from);
    this.modCount++;
  }

  override removeIf(filter: Predicate): boolean {
    nonNull(filter);
    return this.keepWhere((item) => !filter.test(item));
  }

  override removeAll(items: JCollection): boolean {
    nonNull(items);
    return this.keepWhere((item) => !items.contains(item));
  }

  override retainAll(items: JCollection): boolean {
    nonNull(items);
    return this.keepWhere((item) => items.contains(item));
  }

  override clear(): void {
    this.backing.length = 0;
    this.modCount++;
  }

  override sort(comparator: Comparator | null): void {
    super.sort(comparator);
    this.modCount++;
  }

  override replaceAll(operator: JFunction): void {
    nonNull(operator);
    for (const [index, item] of this.backing.entries()) this.backing[index] = operator.apply(item);
  }

  clone(): this {
    return Object.assign(shallowCopy(this), { backing: [...this.backing] });
  }

  private keepWhere(test: (item: Value) => boolean): boolean {
    const expected = this.modCount;
    const kept = this.backing.filter(test);
    if (this.modCount !== expected) throw concurrentModification();
    if (kept.length === this.backing.length) return false;
    this.removeRange(0, this.backing.length);
    for (const item of kept) this.backing.push(item);
    return true;
  }
}

function copyOf(source: JCollection): Value[] {
  return snapshot(receiver(source, 'java.util.Collection.toArray()', 'c'));
}

/** The first elements of a collection whose constructor takes a capacity or another collection. */
export function initialItems(source?: number | JCollection): Value[] {
  if (typeof source !== 'number') return source === undefined ? [] : copyOf(source);
  if (source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
  return [];
}

export class ArrayList extends GrowingList {
  static override readonly javaName: string = 'java.util.ArrayList';

  constructor(source?: number | JCollection) {
    super(initialItems(source));
  }

  override forEach(action: Consumer): void {
    nonNull(action);
    const expected = this.modCount;
    for (const item of this.backing) {
      action.accept(item);
      if (this.modCount !== expected) throw concurrentModification();
    }
  }

  ensureCapacity(): void {}

  trimToSize(): void {}

  protected override iteratorOwner(): string {
    return ArrayList.javaName;
  }

  protected override subListClass(): string {
    return 'java.util.ArrayList$SubList';
  }
}

/** An ArrayList that takes over the array. */
export function arrayListOf(items: Value[]): ArrayList {
  return Object.assign(new ArrayList(), { backing: items });
}

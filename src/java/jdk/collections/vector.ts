import type { Value } from '../../../reflect/members';
import type { JArray } from '../../values/array';
import { equal, exception } from '../../values/objects';
import { GrowingList, initialItems } from './array-list';
import type { JCollection, JEnumeration } from './contracts';
import { checkArrayIndex, outsideArray } from './errors';
import { Enumeration, iteratorOf } from './iterators';

export class Vector extends GrowingList {
  static override readonly javaName: string = 'java.util.Vector';
  private reservedSlots: number;

  constructor(
    source?: number | JCollection,
    private readonly capacityIncrement = 0,
  ) {
    super(initialItems(source));
    this.reservedSlots = typeof source === 'object' ? this.backing.length : (source ?? 10);
  }

  capacity(): number {
    return this.reservedSlots;
  }

  ensureCapacity(wanted: number): void {
    if (wanted <= this.reservedSlots) return;
    const step = this.capacityIncrement > 0 ? this.capacityIncrement : this.reservedSlots;
    this.reservedSlots = Math.max(wanted, this.reservedSlots + step);
  }

  trimToSize(): void {
    this.reservedSlots = this.backing.length;
  }

  setSize(size: number): void {
    this.ensureCapacity(size);
    this.removeRange(size, Math.max(size, this.backing.length));
    while (this.backing.length < size) this.backing.push(null);
  }

  override insertAt(index: number, item: Value): void {
    if (index > this.backing.length) throw outsideArray(`${index} > ${this.backing.length}`);
    this.ensureCapacity(this.backing.length + 1);
    super.insertAt(index, item);
  }

  addElement(item: Value): void {
    this.insertAt(this.backing.length, item);
  }

  insertElementAt(item: Value, index: number): void {
    this.insertAt(index, item);
  }

  elementAt(index: number): Value {
    return this.get(this.belowCount(index));
  }

  setElementAt(item: Value, index: number): void {
    this.set(this.belowCount(index), item);
  }

  removeElementAt(index: number): void {
    this.removeAt(this.belowCount(index));
  }

  removeElement(item: Value): Value {
    return super.remove(item);
  }

  removeAllElements(): void {
    super.clear();
  }

  firstElement(): Value {
    return this.getFirst();
  }

  lastElement(): Value {
    return this.getLast();
  }

  override indexOf(item: Value, from = 0): number {
    return this.backing.findIndex((each, index) => index >= from && equal(item, each));
  }

  override lastIndexOf(item: Value, from = this.backing.length): number {
    return this.backing.findLastIndex((each, index) => index <= from && equal(item, each));
  }

  elements(): JEnumeration {
    return new Enumeration(iteratorOf(this.backing));
  }

  copyInto(array: JArray): void {
    for (const [index, item] of this.backing.entries()) {
      checkArrayIndex(index, array.items.length);
      array.items[index] = item;
    }
  }

  protected override checkElement(index: number): void {
    if (index >= this.backing.length) throw outsideArray(`Array index out of range: ${index}`);
    if (index < 0) checkArrayIndex(index, this.reservedSlots);
  }

  protected override iteratorOwner(): string {
    return Vector.javaName;
  }

  private belowCount(index: number): number {
    if (index >= this.backing.length) throw outsideArray(`${index} >= ${this.backing.length}`);
    return index;
  }
}

export class Stack extends Vector {
  static override readonly javaName: string = 'java.util.Stack';

  push(item: Value): Value {
    this.addElement(item);
    return item;
  }

  pop(): Value {
    const top = this.peek();
    this.removeElementAt(this.backing.length - 1);
    return top;
  }

  peek(): Value {
    if (this.backing.length === 0) throw exception('java.util.EmptyStackException');
    return this.backing.at(-1);
  }

  empty(): boolean {
    return this.backing.length === 0;
  }

  search(item: Value): number {
    const index = this.lastIndexOf(item);
    return index < 0 ? -1 : this.backing.length - index;
  }
}

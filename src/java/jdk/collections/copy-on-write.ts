import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import type { JIterator, Predicate } from '../../values/functional';
import { equal } from '../../values/objects';
import { AbstractSet, snapshot } from './abstract-collection';
import { ListIterator } from './abstract-list';
import { arrayListOf, GrowingList } from './array-list';
import type { JCollection, JListIterator } from './contracts';
import { named, refuseChanges } from './dispatch';
import { checkArrayIndex, checkPosition } from './errors';

const NAME = 'java.util.concurrent.CopyOnWriteArrayList';

export class ReadOnlyListIterator extends ListIterator {}
refuseChanges(ReadOnlyListIterator);

export class CopyOnWriteArrayList extends GrowingList {
  static override readonly javaName: string = NAME;

  constructor(source?: JCollection | JArray) {
    super(
      source === undefined ? [] : source instanceof JArray ? [...source.items] : snapshot(source),
    );
  }

  addIfAbsent(item: Value): boolean {
    if (this.backing.some((each) => equal(item, each))) return false;
    this.insertAt(this.backing.length, item);
    return true;
  }

  addAllAbsent(items: JCollection): number {
    return snapshot(items).filter((item) => this.addIfAbsent(item)).length;
  }

  override iterator(): JIterator {
    return this.listIterator();
  }

  override listIterator(index = 0): JListIterator {
    checkPosition(index, this.backing.length);
    const iterator = new ReadOnlyListIterator(arrayListOf([...this.backing]), index);
    return named(iterator, `${NAME}$COWIterator`);
  }

  protected override checkElement(index: number): void {
    checkArrayIndex(index, this.backing.length);
  }

  protected override subListClass(): string {
    return `${NAME}$COWSubList`;
  }
}

export class CopyOnWriteArraySet extends AbstractSet {
  static override readonly javaName: string = 'java.util.concurrent.CopyOnWriteArraySet';
  private readonly backingList = new CopyOnWriteArrayList();

  constructor(source?: JCollection) {
    super();
    if (source !== undefined) this.backingList.addAllAbsent(source);
  }

  iterator(): JIterator {
    return this.backingList.iterator();
  }

  size(): number {
    return this.backingList.size();
  }

  override add(item: Value): boolean {
    return this.backingList.addIfAbsent(item);
  }

  override remove(item?: Value): Value {
    return this.backingList.remove(item);
  }

  override removeIf(filter: Predicate): boolean {
    return this.backingList.removeIf(filter);
  }

  override removeAll(items: JCollection): boolean {
    return this.backingList.removeAll(items);
  }

  override retainAll(items: JCollection): boolean {
    return this.backingList.retainAll(items);
  }

  override clear(): void {
    this.backingList.clear();
  }
}

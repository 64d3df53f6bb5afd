import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { methods, type Adapters } from '../../values/bind';
import { iterate } from '../../values/functional';
import type { Consumer, JFunction, JIterable, JIterator, Predicate } from '../../values/functional';
import { callJava, equal, exception, hashOf, stringOf } from '../../values/objects';
import type { JCollection } from './contracts';
import { defaultsFrom, nativeCode, send } from './dispatch';
import { nonNull, refuse } from './errors';

/** The elements of any Iterable, one at a time. */
export function elements<T = Value>(iterable: Value): Iterable<T> {
  if (iterable instanceof AbstractCollection) return iterate(iterable as JIterable<T>);
  // Spring's natives answer with host values, which the Java call converts.
  return iterate({ iterator: () => callJava(iterable, 'iterator') as JIterator<T> });
}

export function snapshot<T = Value>(iterable: Value): T[] {
  return [...elements<T>(iterable)];
}

export abstract class AbstractCollection<T = Value> implements JCollection<T> {
  static readonly javaName: string = 'java.util.AbstractCollection';

  abstract iterator(): JIterator<T>;
  abstract size(): number;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(item: Value): boolean {
    for (const each of iterate(this)) if (equal(item, each)) return true;
    return false;
  }

  containsAll(items: JCollection): boolean {
    for (const item of elements(items)) if (!this.contains(item)) return false;
    return true;
  }

  add(_item: Value): boolean {
    return refuse();
  }

  addAll(items: JCollection): boolean {
    let changed = false;
    for (const item of elements(items)) if (this.add(item)) changed = true;
    return changed;
  }

  remove(item?: Value): Value {
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!equal(item, iterator.next())) continue;
      send(iterator, 'remove');
      return true;
    }
    return false;
  }

  removeIf(filter: Predicate): boolean {
    nonNull(filter);
    return removeWhere(this, (item) => filter.test(item));
  }

  removeAll(items: JCollection): boolean {
    nonNull(items);
    return removeWhere(this, (item) => items.contains(item));
  }

  retainAll(items: JCollection): boolean {
    nonNull(items);
    return removeWhere(this, (item) => !items.contains(item));
  }

  clear(): void {
    removeWhere(this, () => true);
  }

  forEach(action: Consumer): void {
    nonNull(action);
    for (const item of elements(this)) action.accept(item);
  }

  toArray(into?: JArray): JArray {
    const items = snapshot(this);
    return into === undefined ? JArray.of('java.lang.Object', items) : storeIn(into, items);
  }

  toString(): string {
    const text = (item: Value) => (item === this ? '(this Collection)' : stringOf(item));
    return `[${snapshot(this).map(text).join(', ')}]`;
  }
}

/** `toArray(T[])`: the given array if it is long enough, else a new one of its type. */
export function storeIn(array: JArray, items: Value[]): JArray {
  const { componentType } = nonNull(array);
  const misfit = items.find((item) => item != null && !componentType.isInstance(item));
  if (misfit !== undefined) {
    throw exception('java.lang.ArrayStoreException', classOf(misfit).name);
  }
  if (array.items.length < items.length) return new JArray(componentType, items);
  for (const [index, item] of items.entries()) array.items[index] = item;
  if (array.items.length > items.length) array.items[items.length] = null;
  return array;
}

function removeWhere(collection: JIterable, test: (item: Value) => boolean): boolean {
  let changed = false;
  for (const iterator = collection.iterator(); iterator.hasNext();) {
    if (!test(iterator.next())) continue;
    send(iterator, 'remove');
    changed = true;
  }
  return changed;
}

export abstract class AbstractSet<T = Value> extends AbstractCollection<T> {
  static override readonly javaName: string = 'java.util.AbstractSet';

  override removeAll(items: JCollection): boolean {
    if (this.size() <= nonNull(items).size()) return super.removeAll(items);
    let changed = false;
    for (const item of elements(items)) if (this.remove(item)) changed = true;
    return changed;
  }

  equals(other: Value): boolean {
    if (other === this) return true;
    if (!isA<JCollection>(other, 'java.util.Set')) return false;
    return other.size() === this.size() && this.containsAll(other);
  }

  hashCode(): number {
    return snapshot(this).reduce<number>((sum, item) => (sum + hashOf(item)) | 0, 0);
  }
}

export const adapters: Adapters = {
  'java.lang.Iterable': methods<object>({
    'forEach(java.util.function.Consumer)': (self, action: Consumer) =>
      (nativeCode(self, 'forEach') ?? AbstractCollection.prototype.forEach).call(self, action),
  }),
  'java.util.Collection': {
    ...defaultsFrom(AbstractCollection, ['removeIf']),
    ...methods<JCollection>({
      'toArray(java.util.function.IntFunction)': (self, generator: JFunction<JArray>) =>
        storeIn(generator.apply(0), snapshot(self)),
    }),
  },
};

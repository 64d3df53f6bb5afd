import type { Value } from '../../../reflect/members';
import type { Comparator, JIterable, JIterator } from '../../values/functional';

// The abstract methods of the collection interfaces, which the program's own classes have too.
// A default method is reached with `send`.

export interface JCollection<T = Value> extends JIterable<T> {
  size(): number;
  isEmpty(): boolean;
  contains(item: Value): boolean;
  add(item: Value): boolean;
  remove(item: Value): Value;
  addAll(items: JCollection): boolean;
  clear(): void;
}

export interface JListIterator extends JIterator {
  hasPrevious(): boolean;
  previous(): Value;
  nextIndex(): number;
  previousIndex(): number;
  remove(): void;
  set(item: Value): void;
  add(item: Value): void;
}

export interface JList extends JCollection {
  get(index: number): Value;
  set(index: number, item: Value): Value;
  add(...args: [item: Value] | [index: number, item: Value]): boolean;
  listIterator(index?: number): JListIterator;
}

export interface JEntry {
  getKey(): Value;
  getValue(): Value;
  setValue(value: Value): Value;
}

export interface JMap {
  size(): number;
  containsKey(key: Value): boolean;
  get(key: Value): Value;
  put(key: Value, value: Value): Value;
  remove(key: Value): Value;
  clear(): void;
  keySet(): JCollection;
  values(): JCollection;
  entrySet(): JCollection<JEntry>;
}

export interface JSorted {
  comparator(): Comparator | null;
}

export interface JEnumeration {
  hasMoreElements(): boolean;
  nextElement(): Value;
}

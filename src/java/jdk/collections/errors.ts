import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
  UnsupportedOperationException,
} from '../../../reflect/exceptions';
import type { Throwable } from '../../../reflect/throwable';
import { exception } from '../../values/objects';

export function noSuchElement(message: string | null = null): Throwable {
  return exception('java.util.NoSuchElementException', message);
}

export function concurrentModification(): Throwable {
  return exception('java.util.ConcurrentModificationException');
}

export function outsideArray(message: string): Throwable {
  return exception('java.lang.ArrayIndexOutOfBoundsException', message);
}

export function refuse(): never {
  throw new UnsupportedOperationException();
}

export function nonNull<T>(value: T, message: string | null = null): NonNullable<T> {
  if (value == null) throw new NullPointerException(message);
  return value;
}

/** For an argument that the JDK uses unchecked, so that the JVM words the failure. */
export function receiver<T>(value: T, call: string, variable: string): NonNullable<T> {
  return nonNull(value, `Cannot invoke "${call}" because "${variable}" is null`);
}

export function outOfBounds(index: number | bigint, length: number | bigint): string {
  return `Index ${index} out of bounds for length ${length}`;
}

export function checkIndex(index: number, length: number): void {
  if (index < 0 || index >= length) throw new IndexOutOfBoundsException(outOfBounds(index, length));
}

export function checkArrayIndex(index: number, length: number): void {
  if (index < 0 || index >= length) throw outsideArray(outOfBounds(index, length));
}

/** For a place between elements, where the end is allowed. */
export function checkPosition(index: number, size: number): void {
  if (index < 0 || index > size) {
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
  }
}

export function checkSubList(from: number, to: number, size: number): void {
  if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > size) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
}

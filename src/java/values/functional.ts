import type { JClass } from '../../reflect/class';
import { allMethods, methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { classNamed } from '../../reflect/values';

// Any object of a JDK interface has that interface's abstract methods as JavaScript methods, whether
// it is a native, a lambda or the program's own. They take and return program values. For any other
// method, use `callJava`.

export interface Runnable {
  run(): void;
}
export interface Supplier<T = Value> {
  get(): T;
}
export interface Consumer {
  accept(...values: Value[]): void;
}
export interface Predicate {
  test(...values: Value[]): boolean;
}
export interface JFunction<T = Value> {
  apply(...values: Value[]): T;
}
export interface Comparator {
  compare(a: Value, b: Value): number;
}
export interface JIterator<T = Value> {
  hasNext(): boolean;
  next(): T;
}
export interface JIterable<T = Value> {
  iterator(): JIterator<T>;
}

export function* iterate<T>(iterable: JIterable<T>): Generator<T> {
  for (const iterator = iterable.iterator(); iterator.hasNext();) yield iterator.next();
}

/** The one abstract method of a functional interface. */
export function functionalMethod(type: JClass): JMethod | undefined {
  const object = classNamed('java.lang.Object');
  const isObjects = (method: JMethod) =>
    methodsNamed(object, method.name).some(
      (own) => own.isPublic && own.hasParameterTypes(method.parameterTypes),
    );
  return allMethods(type).find((method) => method.isAbstract && !isObjects(method));
}

/** An object of a catalogued functional interface, such as `java.util.Comparator`. */
export function lambda<T = Value>(interfaceName: string, body: (...args: never[]) => unknown): T {
  const type = classNamed(interfaceName);
  return { [CLASS]: type, [functionalMethod(type)!.name]: body } as T;
}

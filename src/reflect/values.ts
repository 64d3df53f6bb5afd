import type { JClass } from './class';
import type { Value } from './members';
import { runtime } from './runtime';

export function classNamed(name: string): JClass {
  return runtime().loadClass(name);
}

export function classOf(value: Value): JClass {
  return runtime().classOf(value);
}

/** The name of a Java type, tied to the TypeScript shape that its instances have. */
export type TypeName<T> = string & { readonly shape?: T };

export function isA<T = object>(value: Value, type: TypeName<T>): value is T {
  return value != null && classOf(value).isSubtypeOf(type);
}

/** The elements of an array or a collection; null for anything else. */
export function elementsOf(value: Value): Value[] | null {
  if (value == null) return null;
  const type = classOf(value);
  if (type.componentType) {
    return [...(runtime().toHost(value, classNamed('java.lang.Object').arrayType) as Value[])];
  }
  if (!type.isSubtypeOf('java.util.Collection')) return null;
  return [...(runtime().toHost(value, classNamed('java.util.Collection')) as Iterable<Value>)];
}

/** The entries of a map; null for anything else. */
export function entriesOf(value: Value): [Value, Value][] | null {
  if (!isA(value, 'java.util.Map')) return null;
  return [...(runtime().toHost(value, classNamed('java.util.Map')) as Map<Value, Value>)];
}

/** A collection of the given class, or an array if it is an array class. */
export function collectionOf(type: JClass | string, elements: readonly Value[]): Value {
  return runtime().fromHost([...elements], typeof type === 'string' ? classNamed(type) : type);
}

export function mapOf(type: JClass | string, entries: Iterable<readonly [Value, Value]>): Value {
  return runtime().fromHost(new Map(entries), typeof type === 'string' ? classNamed(type) : type);
}

export function identityHex(value: object): string {
  return runtime().identityHash(value).toString(16);
}

/** As `Object.toString` for a class that does not override it. */
export function identityString(value: object): string {
  return `${classOf(value).name}@${identityHex(value)}`;
}

import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { JConstructor, Value } from '../../reflect/members';
import { classOf, collectionOf, isA, mapOf } from '../../reflect/values';
import { call, callStatic, construct } from '../io/jdk';

export const COLLECTION = 'java.util.Collection';
export const MAP = 'java.util.Map';

export type Entry = readonly [Value, Value];

const IMPLEMENTATIONS = new Map(
  Object.entries({
    Collection: 'LinkedHashSet',
    Set: 'LinkedHashSet',
    SequencedSet: 'LinkedHashSet',
    List: 'ArrayList',
    SortedSet: 'TreeSet',
    NavigableSet: 'TreeSet',
    Map: 'LinkedHashMap',
    SequencedMap: 'LinkedHashMap',
    SortedMap: 'TreeMap',
    NavigableMap: 'TreeMap',
  }).map(([type, implementation]) => [`java.util.${type}`, `java.util.${implementation}`]),
);

export function defaultConstructor(type: JClass): JConstructor | undefined {
  if (type.isAbstract || type.isInterface) return undefined;
  return type.constructorsFor({ args: [] }).find((each) => each.parameters.length === 0);
}

/** Whether `newCollection` or `newMap` can make one. */
export function canCreate(type: JClass): boolean {
  if (IMPLEMENTATIONS.has(type.name) || /^java\.util\.Enum(Set|Map)$/.test(type.name)) return true;
  return type.isPublic && (defaultConstructor(type)?.isPublic ?? false);
}

/** `element` matters only for an EnumSet. */
export function newCollection(type: JClass, items: readonly Value[], element?: JClass): Value {
  const implementation = jdkImplementation(type);
  if (implementation) return collectionOf(implementation, items);
  const collection =
    type.name === 'java.util.EnumSet'
      ? callStatic(type, 'noneOf(Class)', enumType(element, items[0]))
      : instantiate(type, 'Collection');
  for (const item of items) call(collection, 'add(Object)', item);
  return collection;
}

/** `key` matters only for an EnumMap. */
export function newMap(type: JClass, entries: readonly Entry[], key?: JClass): Value {
  const implementation = jdkImplementation(type);
  if (implementation) return mapOf(implementation, entries);
  const map =
    type.name === 'java.util.EnumMap'
      ? construct(type, 'Class', enumType(key, entries[0]?.[0]))
      : instantiate(type, 'Map');
  for (const entry of entries) call(map, 'put(Object,Object)', ...entry);
  return map;
}

/** The most general of the JDK's types that keeps the original's way of ordering. */
export function similarKind(original: Value): string {
  const kinds = ['EnumSet', 'SortedSet', 'LinkedList', 'List', 'EnumMap', 'SortedMap', 'Map'];
  return kinds.map((kind) => `java.util.${kind}`).find((kind) => isA(original, kind)) ?? COLLECTION;
}

function jdkImplementation(type: JClass): string | undefined {
  const concrete = type.name.startsWith('java.util.') && defaultConstructor(type);
  return concrete ? type.name : IMPLEMENTATIONS.get(type.name);
}

function enumType(declared: JClass | undefined, sample: Value): JClass {
  const type = declared ?? (sample == null ? null : classOf(sample));
  if (type) return type;
  throw new IllegalArgumentException('Cannot create EnumSet for unknown element type');
}

function instantiate(type: JClass, kind: string): Value {
  const constructor = defaultConstructor(type);
  if (constructor) return constructor.newInstance([]);
  const problem = type.isInterface ? 'Unsupported' : 'Could not instantiate';
  throw new IllegalArgumentException(`${problem} ${kind} type: ${type.name}`);
}

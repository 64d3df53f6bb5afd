import { IndexOutOfBoundsException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, elementsOf, entriesOf } from '../../reflect/values';
import type { Adapter, AdapterTable } from '../binding/bindings';
import { newCollection, newMap } from './collections';

const COLLECTION_CLASSES = [
  'java.util.ArrayDeque',
  'java.util.ArrayList',
  'java.util.HashSet',
  'java.util.LinkedHashSet',
  'java.util.LinkedList',
  'java.util.Stack',
  'java.util.TreeSet',
  'java.util.Vector',
  'java.util.concurrent.ArrayBlockingQueue',
  'java.util.concurrent.ConcurrentLinkedQueue',
  'java.util.concurrent.CopyOnWriteArrayList',
  'java.util.concurrent.CopyOnWriteArraySet',
  'java.util.concurrent.LinkedBlockingQueue',
];
const MAP_CLASSES = [
  'java.util.HashMap',
  'java.util.Hashtable',
  'java.util.LinkedHashMap',
  'java.util.TreeMap',
  'java.util.concurrent.ConcurrentHashMap',
];

const items = (value: Value) => elementsOf(value) ?? [];
const asMap = (target: Value) => target as Map<Value, Value>;

/** Other arguments than a collection are capacities and the like, which change nothing here. */
const constructCollection: Adapter = (_, args, member) =>
  newCollection(member.declaringClass, args.flatMap(items));
const constructMap: Adapter = (_, args, member) =>
  newMap(
    member.declaringClass,
    args.flatMap((arg) => entriesOf(arg) ?? []),
  );

function add(target: Value, element: Value): boolean {
  if (target instanceof Set) return target.size < target.add(element).size;
  return (target as Value[]).push(element) > 0;
}

function put(target: Value, [key, value]: readonly Value[]): Value {
  const previous = asMap(target).get(key);
  asMap(target).set(key, value);
  return previous;
}

function elementAt(target: Value, index: Value): Value {
  const { length } = target as Value[];
  const at = index as number;
  if (at >= 0 && at < length) return (target as Value[])[at];
  throw new IndexOutOfBoundsException(`Index ${at} out of bounds for length ${length}`);
}

const listOf = (elements: Iterable<Value>) =>
  newCollection(classNamed('java.util.ArrayList'), elements);
const setOf = (elements: Iterable<Value>) =>
  newCollection(classNamed('java.util.LinkedHashSet'), elements);

const CONTENT_BASED: AdapterTable = {
  toString: (target: Value) => runtime().show(target),
  equals: (target, [other]) => runtime().equal(target, other),
};

/** The collection methods that a configuration reaches as factory methods, paths or expressions. */
export const COLLECTION_ADAPTERS: Record<string, AdapterTable> = {
  ...Object.fromEntries(
    COLLECTION_CLASSES.map((name) => [name, { '<init>': constructCollection }]),
  ),
  ...Object.fromEntries(MAP_CLASSES.map((name) => [name, { '<init>': constructMap }])),
  'java.util.Collection': {
    ...CONTENT_BASED,
    size: (target) => items(target).length,
    isEmpty: (target) => items(target).length === 0,
    contains: (target, [wanted]) => items(target).some((each) => runtime().equal(each, wanted)),
    'add(java.lang.Object)': (target, [element]) => add(target, element),
    'addAll(java.util.Collection)': (target, [more]) =>
      items(more).filter((each) => add(target, each)).length > 0,
    clear: (target) =>
      target instanceof Set ? target.clear() : void (target as Value[]).splice(0),
  },
  'java.util.List': {
    of: (_, args) => listOf(args),
    'of(java.lang.Object[])': (_, [elements]) => listOf(items(elements)),
    get: (target, [index]) => elementAt(target, index),
    set: (target, [index, element]) => {
      const previous = elementAt(target, index);
      (target as Value[])[index as number] = element;
      return previous;
    },
  },
  'java.util.Set': {
    of: (_, args) => setOf(args),
    'of(java.lang.Object[])': (_, [elements]) => setOf(items(elements)),
  },
  'java.util.Map': {
    ...CONTENT_BASED,
    size: (target) => asMap(target).size,
    isEmpty: (target) => asMap(target).size === 0,
    containsKey: (target, [key]) => asMap(target).has(key),
    get: (target, [key]) => asMap(target).get(key),
    put,
    putAll: (target, [more]) => entriesOf(more)?.forEach((entry) => put(target, entry)),
    keySet: (target) => setOf(asMap(target).keys()),
    values: (target) => listOf(asMap(target).values()),
    clear: (target) => asMap(target).clear(),
  },
  'java.util.Properties': {
    '<init>': constructMap,
    getProperty: (target, [key, fallback]) => asMap(target).get(key) ?? fallback,
    setProperty: put,
  },
  'java.util.Arrays': { asList: (_, [elements]) => listOf(items(elements)) },
  'java.util.Collections': {
    emptyList: () => listOf([]),
    emptySet: () => setOf([]),
    emptyMap: () => new Map(),
    singletonList: (_, args) => listOf(args),
    singleton: (_, args) => setOf(args),
  },
};

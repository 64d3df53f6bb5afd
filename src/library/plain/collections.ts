import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { classNamed, classOf } from '../../reflect/values';
import { Box } from './scalars';

export type Container = Value[] | Set<Value> | Map<Value, Value>;

/** For an interface or abstract class, the first of these that fits it is used. */
const COLLECTIONS = [
  'java.util.ArrayList',
  'java.util.LinkedHashSet',
  'java.util.TreeSet',
  'java.util.LinkedList',
  'java.util.concurrent.LinkedBlockingDeque',
];
const MAPS = [
  'java.util.LinkedHashMap',
  'java.util.TreeMap',
  'java.util.concurrent.ConcurrentHashMap',
];

export function isContainer(value: Value): value is Container {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

/** The class of a container that carries none. */
export function usualClassName(container: Container): string {
  if (Array.isArray(container)) return 'java.util.ArrayList';
  return container instanceof Set ? 'java.util.LinkedHashSet' : 'java.util.LinkedHashMap';
}

export function isContainerClass(type: JClass): boolean {
  return (
    type.componentType !== null ||
    type.isSubtypeOf('java.util.Collection') ||
    type.isSubtypeOf('java.util.Map')
  );
}

/** The class that `host` gets where `declared` is wanted. */
export function implementationOf(declared: JClass, host: Container): JClass {
  if (declared.componentType || (isContainerClass(declared) && !declared.isAbstract))
    return declared;
  const own = classOf(host);
  if (!isContainerClass(declared) || declared.isAssignableFrom(own)) return own;
  const usual = (host instanceof Map ? MAPS : COLLECTIONS).find((name) =>
    declared.isAssignableFrom(classNamed(name)),
  );
  return usual === undefined ? declared : classNamed(usual);
}

export function newCollection(type: JClass, elements: Iterable<Value>): Container {
  const items = [...elements];
  if (type.isSubtypeOf('java.util.SortedSet')) items.sort(naturalOrder);
  return withClass(type.isSubtypeOf('java.util.Set') ? new Set(items) : items, type);
}

export function newMap(type: JClass, entries: Iterable<readonly [Value, Value]>): Container {
  const items = [...entries];
  if (type.isSubtypeOf('java.util.SortedMap')) items.sort(([a], [b]) => naturalOrder(a, b));
  return withClass(new Map(items), type);
}

function withClass(container: Container, type: JClass): Container {
  if (type.name === usualClassName(container)) return container;
  return Object.defineProperty(container, CLASS, { value: type, writable: true });
}

/** Of strings and numbers. Other objects keep their order, since their `compareTo` cannot run. */
function naturalOrder(a: Value, b: Value): number {
  const [left, right] = [a, b].map((each) => (each instanceof Box ? each.value : each));
  if (typeof left === 'object' || typeof right === 'object') return 0;
  return (
    Number((left as number) > (right as number)) - Number((left as number) < (right as number))
  );
}

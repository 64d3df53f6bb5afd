import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { callJava } from '../../values/objects';
import { snapshot } from './abstract-collection';
import { pairsIn } from './abstract-map';
import { arrayListOf } from './array-list';
import { send } from './dispatch';
import { filled } from './hash-set';
import type { JCollection, JMap } from './contracts';

// Java's collections as the engine's own code makes and reads them.

/** For an interface or an abstract class, the first of these that fits it. */
const USUAL_CLASSES = [
  'ArrayList',
  'LinkedHashSet',
  'TreeSet',
  'LinkedList',
  'concurrent.LinkedBlockingDeque',
].map((name) => `java.util.${name}`);

const USUAL_MAP_CLASSES = [
  'java.util.LinkedHashMap',
  'java.util.TreeMap',
  'java.util.concurrent.ConcurrentHashMap',
  'java.util.concurrent.ConcurrentSkipListMap',
  'java.util.Hashtable',
  'org.springframework.util.LinkedMultiValueMap',
];

export function newCollection(type: JClass, items: Value[]): Value {
  if (type.isAssignableFrom(classNamed('java.util.ArrayList'))) return arrayListOf([...items]);
  if (type.name === 'java.util.EnumSet' && items.length > 0) {
    return staticCall(type, 'copyOf', 'java.util.Collection', arrayListOf(items));
  }
  const usual = type.isSubtypeOf('java.util.Set') ? USUAL_CLASSES.slice(1) : USUAL_CLASSES;
  return filled(instantiate(type, 'java.util.Collection', usual) as JCollection, items);
}

export function newMap(type: JClass, entries: Iterable<readonly [Value, Value]>): Value {
  const pairs = [...entries];
  const map = (
    type.name === 'java.util.EnumMap'
      ? enumMapFor(type, pairs[0]?.[0])
      : instantiate(type, 'java.util.Map', USUAL_MAP_CLASSES)
  ) as JMap;
  for (const [key, value] of pairs) map.put(key, value);
  return map;
}

export function itemsOf(iterable: Value): Value[] {
  return snapshot(iterable);
}

/** A JavaScript Map that reads and writes the Java map. */
export function liveMap(map: Value): Map<Value, Value> {
  return new LiveMap(map);
}

/** The Java map behind a `liveMap`; undefined for any other value. */
export function mapBehind(host: unknown): Value {
  return host instanceof LiveMap ? host.target : undefined;
}

function instantiate(type: JClass, family: string, usual: readonly string[]): Value {
  const constructorOf = (each: JClass) =>
    each.declaredConstructors.find((constructor) => constructor.parameters.length === 0);
  const own = type.isSubtypeOf(family) && !type.isAbstract && constructorOf(type);
  if (own) return own.newInstance([]);
  const name = usual.find((each) => type.isAssignableFrom(classNamed(each))) ?? usual[0]!;
  return constructorOf(classNamed(name))!.newInstance([]);
}

function enumMapFor(type: JClass, key: Value): Value {
  const keyType = key == null ? classNamed('java.lang.Enum') : callJava(key, 'getDeclaringClass');
  return type.declaredConstructors
    .find((constructor) => constructor.parameterTypes[0]?.name === 'java.lang.Class')!
    .newInstance([keyType]);
}

function staticCall(type: JClass, name: string, parameterType: string, argument: Value): Value {
  return type
    .declaredMethodsNamed(name)
    .find((method) => method.parameterTypes[0]?.name === parameterType)!
    .invoke(null, [argument]);
}

class LiveMap extends Map<Value, Value> {
  constructor(readonly target: Value) {
    super();
  }

  override get size(): number {
    return send(this.target, 'size') as number;
  }

  override has(key: Value): boolean {
    return send(this.target, 'containsKey', key) as boolean;
  }

  override get(key: Value): Value {
    return send(this.target, 'get', key) ?? (this.has(key) ? null : undefined);
  }

  override set(key: Value, value: Value): this {
    send(this.target, 'put', key, value);
    return this;
  }

  override delete(key: Value): boolean {
    const had = this.has(key);
    if (had) send(this.target, 'remove', key);
    return had;
  }

  override clear(): void {
    send(this.target, 'clear');
  }

  override entries(): MapIterator<[Value, Value]> {
    return pairsIn(this.target).values();
  }

  override keys(): MapIterator<Value> {
    return Array.from(this, ([key]) => key).values();
  }

  override values(): MapIterator<Value> {
    return Array.from(this, ([, value]) => value).values();
  }

  override forEach(action: (value: Value, key: Value, map: this) => void): void {
    for (const [key, value] of this) action(value, key, this);
  }

  override [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries();
  }
}

import type { AdapterTable } from '../../../library/binding/bindings';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { classNamed, classOf } from '../../../reflect/values';
import { methods } from '../../values/bind';
import { callJava } from '../../values/objects';
import { nonNull, refuse } from './errors';

type Code = (...args: Value[]) => Value;

/** Gives an object its Java class, where one TypeScript class stands for several of the JDK's. */
export function named<T extends object>(object: T, className: string): T {
  return Object.assign(object, { [CLASS]: classNamed(className) });
}

/** Calls a method that may be a default, which the program's own objects need not have in JavaScript. */
export function send(target: Value, name: string, ...args: Value[]): Value {
  const code = codeOf(Object(nonNull(target)) as object, name);
  return code ? code.apply(target, args) : callJava(target, name, ...args);
}

/**
 * Adapters for an interface's default methods, taken from the abstract class that has them.
 * An adapter hides a native's method of the same name, so these look for that one first.
 */
export function defaultsFrom(base: { prototype: object }, keys: readonly string[]): AdapterTable {
  const adapter = (key: string) => {
    const name = key.split('(')[0]!;
    return (self: object, ...args: Value[]) =>
      (nativeCode(self, name) ?? codeOf(base.prototype, name)!).apply(self, args);
  };
  return methods(Object.fromEntries(keys.map((key) => [key, adapter(key)])));
}

/** The native's own method, beneath any override in the program's subclass. */
export function nativeCode(self: object, name: string): Code | undefined {
  if (self instanceof Map || self instanceof Set || !('javaName' in self.constructor)) return;
  if (classOf(self).name.startsWith('java.')) return codeOf(self, name);
  let prototype = Object.getPrototypeOf(self) as object;
  while (!Object.hasOwn(prototype.constructor, 'javaName')) {
    prototype = Object.getPrototypeOf(prototype) as object;
  }
  return codeOf(prototype, name);
}

function codeOf(holder: object, name: string): Code | undefined {
  const code: unknown = Reflect.get(holder, name);
  return typeof code === 'function' ? (code as Code) : undefined;
}

export function define<Self>(
  type: { prototype: Self },
  name: string,
  code: (this: Self, ...args: Value[]) => Value,
): void {
  Object.defineProperty(type.prototype, name, { value: code, writable: true, configurable: true });
}

export const MUTATORS = `add addAll addFirst addLast clear remove removeAt removeAll removeFirst
  removeLast removeIf retainAll replaceAll set sort pollFirst pollLast put putAll putFirst putLast
  putIfAbsent replace compute computeIfAbsent computeIfPresent merge pollFirstEntry pollLastEntry
  setValue offer poll`.split(/\s+/);

/** Makes every method that could change the object throw, even where it would change nothing. */
export function refuseChanges(type: { prototype: object }): void {
  for (const name of MUTATORS) define(type, name, refuse);
}

/** A copy of the same class, the program's subclasses included, that shares every field. */
export function shallowCopy<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original) as object) as T, original);
}

/** The names of a class's methods, inherited ones included. */
export function methodNamesOf(type: { prototype: object }): string[] {
  const names = new Set<string>();
  for (let link = type.prototype; link !== Object.prototype; link = Reflect.getPrototypeOf(link)!) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (typeof value === 'function' && name !== 'constructor') names.add(name);
    }
  }
  return [...names];
}

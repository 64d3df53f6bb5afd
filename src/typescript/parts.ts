import type { Bindings, Extension } from '../library/binding/bindings';
import type { Catalogue } from '../library/catalogue/catalogue';
import type { Annotation } from '../reflect/annotation';
import type { JMethod, Value } from '../reflect/members';
import type { PrimitiveName } from '../reflect/primitives';
import { runtime } from '../reflect/runtime';
import type { JType } from '../reflect/types';
import type { Program } from './model/program';
import type { Decorators } from './running/decorators';
import type { Machine } from './running/machine';
import type { Modules } from './running/modules';
import type { Dispatch } from './values/dispatch';
import type { Facades } from './values/facades';
import type { Peers } from './values/peers';
import type { Values } from './values/values';

// A run has two sides. The container and the library work on Java's values, as they do for a Java
// program; the *script*, which is the user's code, works on JavaScript's. An object of the script
// has a *peer* that stands for it in the container, and one of the library has a *facade* that
// stands for it in the script. Neither side ever holds the other's objects.

/** Java's values and the library's code for them, which lie in another folder of this layer. */
export interface JavaValues {
  readonly extensions: readonly Extension[];
  primitiveNameOf(value: Value): PrimitiveName | undefined;
  toHost(bindings: Bindings, value: Value, type: JType): unknown;
  fromHost(host: unknown, type: JType): Value;
  show(value: Value): string;
  equal(a: Value, b: Value): boolean;
  systemProperties(): Value;
  annotationMember(annotation: Annotation, method: JMethod, args: readonly Value[]): Value;
  /** Whether it is what `System.exit` throws. */
  isExit(error: unknown): boolean;
}

export interface Parts {
  readonly java: JavaValues;
  readonly catalogue: Catalogue;
  readonly bindings: Bindings;
  readonly program: Program;
  readonly machine: Machine;
  readonly modules: Modules;
  readonly decorators: Decorators;
  readonly values: Values;
  readonly peers: Peers;
  readonly facades: Facades;
  readonly dispatch: Dispatch;
}

/** Those of the run in progress. */
export function parts(): Parts {
  return (runtime() as unknown as { parts: Parts }).parts;
}

/** A function of the script. A class is one too. */
export type Code = ((...args: unknown[]) => unknown) & { prototype: object };

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Adds a property that loops do not list, as a class's methods are. */
export function define(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

import type { EnumValue } from '../../library/binding/fields';
import { isContainer, type Container } from '../../library/plain/collections';
import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { unboxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { erase, type JType } from '../../reflect/types';
import { classNamed, classOf, elementsOf, entriesOf } from '../../reflect/values';
import { annotationFrom } from '../model/annotations';
import { OBJECT } from '../model/program-class';
import { ScriptEnum } from '../model/script-enum';
import { type Declared, isRecord } from '../model/types';
import { type Code, isObject, isPlainObject, parts } from '../parts';
import { SCRIPT } from './peers';

/** Where one of these is declared, any collection or map arrives as JavaScript's own. */
const CONTAINER_TYPES =
  /^java\.(util\.(Sequenced|Sorted)?(Collection|List|Set|Map)|lang\.Iterable)$/;
const MAP = 'java.util.Map';

/** Carries values between the script and the container. */
export class Values {
  private readonly facades = new WeakMap<object, object>();
  private readonly behind = new WeakMap<object, Value>();
  /** The script's collection that one of the container's was copied from. */
  private readonly originals = new WeakMap<object, object>();
  /** What a collection of the script's was last seen as, for when it passes as a mere `Object`. */
  private readonly shapes = new WeakMap<object, JType>();
  /** Against collections that contain themselves. */
  private readonly copying = new Set<unknown>();

  isFacade(value: object): boolean {
    return this.behind.has(value);
  }

  toContainer(value: unknown, type: JType = classNamed(OBJECT)): Value {
    if (value == null) return null;
    const wanted = erase(type);
    if (!isObject(value)) {
      if (typeof value === 'symbol') return value.toString();
      return (wanted.isEnum && constantOf(wanted, value)) || runtime().fromHost(value, type);
    }
    const shape = wanted.name === OBJECT && this.shapes.get(value);
    if (shape) return this.toContainer(value, shape);
    const { peers, program, decorators } = parts();
    const known = this.behind.get(value) ?? peers.existing(value) ?? program.linkedClass(value);
    if (known) return known;
    if (typeof value === 'function') {
      if (wanted.name === 'java.lang.Class') return program.classMeantBy(value as Code);
      const use = decorators.useOf(value);
      return use ? annotationFrom(use) : peers.literal(value, type);
    }
    if (isPlainObject(value)) {
      if (!wanted.isSubtypeOf(MAP)) return peers.literal(value, type);
      return this.copyIn(value, new Map(Object.entries(value)), type);
    }
    const isOwn = program.linkedClass(value.constructor) !== undefined;
    return isContainer(value) && !isOwn ? this.copyIn(value, value, type) : peers.of(value);
  }

  toScript(value: Value, declared?: Declared): unknown {
    if (value == null) return declared?.absent === 'undefined' ? undefined : null;
    if (typeof value === 'bigint')
      return declared?.hasBigInt || !Number.isSafeInteger(Number(value)) ? value : Number(value);
    if (typeof value !== 'object') return value;
    if (SCRIPT in value) return value[SCRIPT];
    if (value instanceof JClass) return parts().facades.codeOf(value);
    const type = classOf(value);
    const isCopied = !!declared && CONTAINER_TYPES.test(erase(declared.type).name);
    const known = this.originals.get(value) ?? (isCopied ? undefined : this.facades.get(value));
    if (known) return known;
    if (unboxed(type).isPrimitive) return runtime().toHost(value, type);
    if (type instanceof ScriptEnum) return type.scriptValueOf((value as EnumValue).name());
    const copy = (isCopied || isPlainCollection(type)) && this.copyOut(value, declared);
    if (copy && type.componentType) this.shapes.set(copy, type);
    return copy || this.facadeOf(value);
  }

  /** The library's object as it is, even if it is a collection. */
  facadeOf(value: object): object {
    let facade = this.facades.get(value);
    if (!facade) {
      facade = Object.create(parts().facades.classFor(classOf(value)).prototype) as object;
      this.facades.set(value, facade);
      this.behind.set(facade, value);
    }
    return facade;
  }

  private copyIn(original: object, content: Container, type: JType): Value {
    if (this.copying.has(original)) return parts().peers.literal(original, classNamed(OBJECT));
    parts().machine.spend(content instanceof Array ? content.length : content.size);
    this.copying.add(original);
    try {
      const [first, second] = partTypes(type);
      const items = (all: Iterable<unknown>) =>
        Array.from(all, (each) => this.toContainer(each, first));
      const entry = ([key, item]: [unknown, unknown]) =>
        [this.toContainer(key, first), this.toContainer(item, second)] as const;
      const converted =
        content instanceof Map
          ? new Map([...content].map(entry))
          : content instanceof Set
            ? new Set(items(content))
            : items(content);
      const copy = runtime().fromHost(converted, erase(type)) as object;
      // A Set given where an array is declared must not come back as one.
      if (!isSameKind(original, type)) return copy;
      this.originals.set(copy, original);
      if (erase(type).name !== OBJECT) this.shapes.set(original, type);
      return copy;
    } finally {
      this.copying.delete(original);
    }
  }

  private copyOut(value: object, declared: Declared | undefined): object | null {
    const types = declared ? partTypes(declared.type) : [];
    const part = (item: Value, index: number) =>
      this.toScript(item, {
        type: types[index] ?? classNamed(OBJECT),
        hasBigInt: declared?.hasBigInt,
      });
    const entries = entriesOf(value)?.map(([key, item]) => [part(key, 0), part(item, 1)] as const);
    if (entries) {
      if (!declared || !isRecord(declared.type)) return new Map(entries);
      return Object.fromEntries(entries as [string, unknown][]);
    }
    const items = elementsOf(value)?.map((item) => part(item, 0));
    const wanted = declared && erase(declared.type);
    const type = wanted && CONTAINER_TYPES.test(wanted.name) ? wanted : classOf(value);
    return items ? (type.isSubtypeOf('java.util.Set') ? new Set(items) : items) : null;
  }
}

/** What the library declares, as the script gets it. */
export function libraryType(type: JType): Declared {
  return { type, hasBigInt: erase(type).name === OBJECT };
}

/** A constant of the script's by its value, or one of the library's by its name. */
function constantOf(type: JClass, value: unknown): Value {
  if (type instanceof ScriptEnum) return type.constantFor(value);
  return type.declaredFields
    .find(({ name, modifiers }) => name === value && modifiers & Modifier.ENUM)
    ?.get(null);
}

function isPlainCollection(type: JClass): boolean {
  if (type.componentType) return true;
  return (
    type.name.startsWith('java.util.') &&
    !type.isSubtypeOf('java.util.Properties') &&
    ['java.util.List', 'java.util.Set', MAP].some((name) => type.isSubtypeOf(name))
  );
}

function isSameKind(original: object, type: JType): boolean {
  const wanted = erase(type);
  if (wanted.name === OBJECT) return true;
  if (isPlainObject(original)) return isRecord(type);
  return original instanceof Set === wanted.isSubtypeOf('java.util.Set');
}

function partTypes(type: JType): readonly JType[] {
  if (type.kind === 'parameterized') return type.args;
  const component = type.kind === 'genericArray' ? type.component : erase(type).componentType;
  return component ? [component] : [];
}

import type { JClass } from '../reflect/class';
import type { Value } from '../reflect/members';
import { CLASS } from '../reflect/native';
import { unboxed } from '../reflect/primitives';
import { erase, type JType } from '../reflect/types';
import { identityString } from '../reflect/values';
import type { Extension } from './binding/bindings';
import { LibraryRuntime, type RuntimeOptions } from './library-runtime';
import { Opaque } from './opaque/opaque';
import { standIn } from './opaque/stand-in';
import { COLLECTION_ADAPTERS } from './plain/collection-adapters';
import {
  implementationOf,
  isContainer,
  isContainerClass,
  newCollection,
  newMap,
  usualClassName,
  type Container,
} from './plain/collections';
import { LANG_ADAPTERS } from './plain/lang-adapters';
import { decimalText, hostScalar, scalarOf } from './plain/scalars';

/**
 * The runtime of a program with no Java source. Its values are JavaScript's own: a number is an
 * Integer (a Double if it is no `int`), a bigint a Long, an array an ArrayList, a Set a
 * LinkedHashSet and a Map a LinkedHashMap. A value of any other class carries that class.
 */
export class PlainRuntime extends LibraryRuntime {
  constructor(options: RuntimeOptions, extensions: readonly Extension[] = []) {
    super(options, [{ adapters: LANG_ADAPTERS }, { adapters: COLLECTION_ADAPTERS }, ...extensions]);
  }

  classOf(value: Value): JClass {
    const shared = typeof value === 'object' && value !== null && this.classOfShared(value);
    return shared || this.loader.catalogued(plainClassName(value));
  }

  toHost(value: Value, type: JType): unknown {
    if (value == null) return null;
    const declared = erase(type);
    if (value instanceof Opaque) return standIn(value, declared);
    if (unboxed(declared).isPrimitive) return hostScalar(value, declared);
    if (
      !isContainer(value) ||
      !(isContainerClass(declared) || declared.name === 'java.lang.Iterable')
    )
      return value;
    const content = convertContent(value, type, (part, partType) => this.toHost(part, partType));
    return content instanceof Set && !declared.isSubtypeOf('java.util.Set')
      ? [...content]
      : content;
  }

  fromHost(host: unknown, type: JType): Value {
    if (host == null) return null;
    if (!isContainer(host)) return scalarOf(host, erase(type));
    const implementation = implementationOf(erase(type), host);
    const content = convertContent(host, type, (part, partType) => this.fromHost(part, partType));
    if (content === host && implementation === this.classOf(host)) return host;
    return content instanceof Map
      ? newMap(implementation, content)
      : newCollection(implementation, content);
  }

  show(value: Value): string {
    if (value == null) return 'null';
    if (typeof value === 'number') return isInt(value) ? String(value) : decimalText(value);
    if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'boolean')
      return String(value);
    if (isContainer(value)) return this.showContainer(value);
    const { toString } = value as { toString?: () => string };
    const hasOwnText =
      typeof value === 'object' && toString && toString !== Object.prototype.toString;
    return hasOwnText ? toString.call(value) : identityString(value);
  }

  equal(a: Value, b: Value): boolean {
    if (a === b || a == null || b == null) return (a ?? null) === (b ?? null);
    if (!isContainer(a)) {
      const { equals } = a as { equals?: (other: Value) => boolean };
      return typeof equals === 'function' && equals.call(a, b);
    }
    if (!isContainer(b) || this.classOf(a).componentType || this.classOf(b).componentType)
      return false;
    if (Array.isArray(a)) {
      return (
        Array.isArray(b) && a.length === b.length && a.every((each, i) => this.equal(each, b[i]))
      );
    }
    if (Array.isArray(b) || a instanceof Map !== b instanceof Map || a.size !== b.size)
      return false;
    // A map's entries are pairs, which compare as lists.
    const others = [...b];
    return [...a].every((each) => others.some((other) => this.equal(each, other)));
  }

  private showContainer(container: Container): string {
    if (this.classOf(container).componentType) return identityString(container);
    const self = container instanceof Map ? '(this Map)' : '(this Collection)';
    const text = (part: Value) => (part === container ? self : this.show(part));
    if (!(container instanceof Map)) return `[${[...container].map(text).join(', ')}]`;
    return `{${[...container].map(([key, value]) => `${text(key)}=${text(value)}`).join(', ')}}`;
  }
}

function isInt(value: number): boolean {
  return (value | 0) === value;
}

function plainClassName(value: Value): string {
  switch (typeof value) {
    case 'string':
      return 'java.lang.String';
    case 'boolean':
      return 'java.lang.Boolean';
    case 'bigint':
      return 'java.lang.Long';
    case 'number':
      return isInt(value) ? 'java.lang.Integer' : 'java.lang.Double';
    default:
      return isContainer(value) && !(CLASS in value) ? usualClassName(value) : 'java.lang.Object';
  }
}

/** Converts the parts by their declared types. Gives the container itself if none changes. */
function convertContent(
  container: Container,
  type: JType,
  convert: (part: Value, type: JType) => Value,
): Container {
  const component = type.kind === 'genericArray' ? type.component : erase(type).componentType;
  const partTypes = component ? [component] : type.kind === 'parameterized' ? type.args : [];
  if (partTypes.length !== (container instanceof Map ? 2 : 1)) return container;
  let changed = false;
  const part = (value: Value, index: number) => {
    const converted = convert(value, partTypes[index]!);
    changed ||= converted !== value;
    return converted;
  };
  if (container instanceof Map) {
    const entries = [...container].map(([key, value]) => [part(key, 0), part(value, 1)] as const);
    return changed ? new Map(entries) : container;
  }
  const items = [...container].map((value) => part(value, 0));
  return !changed ? container : container instanceof Set ? new Set(items) : items;
}

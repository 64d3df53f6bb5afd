import { valueView } from '../../reflect/inspect';
import type { JMethod, Value } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import { classOf, elementsOf } from '../../reflect/values';
import { callStatic } from '../io/jdk';
import { CACHE, type KeyGenerator } from './api';

/** The key for no arguments, or for several. */
export class SimpleKey {
  static readonly javaName: string = `${CACHE}interceptor.SimpleKey`;
  private static readonly empty = perRun(() => new SimpleKey([]));

  constructor(readonly params: readonly Value[]) {}

  static get EMPTY(): SimpleKey {
    return SimpleKey.empty();
  }

  equals(other: Value): boolean {
    return other instanceof SimpleKey && sameItems(this.params, other.params);
  }

  /** Mixed as Spring mixes it, since the order of a cache's entries shows it. */
  hashCode(): number {
    let hash = callStatic('java.util.Arrays', 'deepHashCode(Object[])', [...this.params]) as number;
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return hash ^ (hash >>> 16);
  }

  toString(): string {
    return `${classOf(this).simpleName} ${deepText(this.params)}`;
  }
}

function arrayItems(value: Value): Value[] | null {
  return value != null && classOf(value).componentType ? elementsOf(value) : null;
}

function sameItems(a: readonly Value[], b: readonly Value[]): boolean {
  const same = (left: Value, right: Value) => {
    const [inLeft, inRight] = [arrayItems(left), arrayItems(right)];
    return inLeft && inRight ? sameItems(inLeft, inRight) : runtime().equal(left, right);
  };
  return a.length === b.length && a.every((each, index) => same(each, b[index]));
}

function deepText(items: readonly Value[]): string {
  const text = (item: Value) => {
    const inner = arrayItems(item);
    return inner ? deepText(inner) : runtime().show(item);
  };
  return `[${items.map(text).join(', ')}]`;
}

export class SimpleKeyGenerator implements KeyGenerator {
  static readonly javaName: string = `${CACHE}interceptor.SimpleKeyGenerator`;

  static generateKey(args: readonly Value[]): Value {
    if (args.length === 0) return SimpleKey.EMPTY;
    const [only] = args;
    return args.length === 1 && only != null && !arrayItems(only) ? only : new SimpleKey(args);
  }

  generate(_target: Value, _method: JMethod, args: readonly Value[]): Value {
    return SimpleKeyGenerator.generateKey(args);
  }
}

/** For the trace. It runs none of the program's code. */
export function keyText(key: Value): string {
  const items = key instanceof SimpleKey ? key.params : arrayItems(key);
  if (items) return `[${items.map(keyText).join(', ')}]`;
  const view = valueView(key);
  return view.kind === 'text' ? view.text : `a ${classOf(key).simpleName}`;
}

import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import type { Consumer, JFunction, JIterator } from '../../values/functional';
import { callJava, equal, hashOf, stringOf } from '../../values/objects';
import { AbstractCollection, AbstractSet, elements, snapshot } from './abstract-collection';
import type { JCollection, JEntry, JMap } from './contracts';
import { defaultsFrom, send } from './dispatch';
import { nonNull, refuse } from './errors';
import { BaseIterator } from './iterators';

/** The entries of any Map, one at a time. */
export function entriesIn(map: Value): Iterable<JEntry> {
  return elements(map instanceof AbstractMap ? map.entrySet() : callJava(map, 'entrySet'));
}

export function pairsIn(map: Value): [Value, Value][] {
  return Array.from(entriesIn(map), (entry) => [entry.getKey(), entry.getValue()]);
}

export type RemoveArguments = [key: Value] | [key: Value, value: Value];
export type ReplaceArguments = [key: Value, value: Value] | [key: Value, old: Value, value: Value];

/** Holds Map's default methods too, which use nothing but its abstract ones. */
export abstract class AbstractMap implements JMap {
  static readonly javaName: string = 'java.util.AbstractMap';

  abstract entrySet(): JCollection<JEntry>;

  size(): number {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: Value): boolean {
    return pairsIn(this).some(([each]) => equal(key, each));
  }

  containsValue(value: Value): boolean {
    return pairsIn(this).some(([, each]) => equal(value, each));
  }

  get(key: Value): Value {
    return pairsIn(this).find(([each]) => equal(key, each))?.[1] ?? null;
  }

  put(_key: Value, _value: Value): Value {
    return refuse();
  }

  putAll(source: JMap): void {
    for (const [key, value] of pairsIn(source)) this.put(key, value);
  }

  remove(...args: RemoveArguments): Value {
    if (args.length === 1) return this.removeKey(args[0]);
    if (!holds(this, ...args)) return false;
    this.remove(args[0]);
    return true;
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): JCollection {
    return new KeyView(this, () => new Projection(this, (entry) => entry.getKey()));
  }

  values(): JCollection {
    return new ValueView(this, () => new Projection(this, (entry) => entry.getValue()));
  }

  getOrDefault(key: Value, fallback: Value): Value {
    return this.get(key) ?? (this.containsKey(key) ? null : fallback);
  }

  forEach(action: Consumer): void {
    nonNull(action);
    for (const entry of entriesIn(this)) action.accept(entry.getKey(), entry.getValue());
  }

  replaceAll(replacer: JFunction): void {
    nonNull(replacer);
    for (const entry of entriesIn(this)) {
      entry.setValue(replacer.apply(entry.getKey(), entry.getValue()));
    }
  }

  putIfAbsent(key: Value, value: Value): Value {
    return this.get(key) ?? this.put(key, value);
  }

  replace(...args: ReplaceArguments): Value {
    if (args.length === 2) return this.containsKey(args[0]) ? this.put(...args) : null;
    if (!holds(this, args[0], args[1])) return false;
    this.put(args[0], args[2]);
    return true;
  }

  computeIfAbsent(key: Value, mapper: JFunction): Value {
    nonNull(mapper);
    const present = this.get(key);
    if (present != null) return present;
    const value = mapper.apply(key);
    if (value != null) this.put(key, value);
    return value;
  }

  computeIfPresent(key: Value, remapper: JFunction): Value {
    nonNull(remapper);
    const present = this.get(key);
    return present == null ? null : putOrRemove(this, key, remapper.apply(key, present));
  }

  compute(key: Value, remapper: JFunction): Value {
    return putOrRemove(this, key, nonNull(remapper).apply(key, this.get(key)));
  }

  merge(key: Value, value: Value, remapper: JFunction): Value {
    nonNull(remapper);
    nonNull(value);
    const present = this.get(key);
    return putOrRemove(this, key, present == null ? value : remapper.apply(present, value));
  }

  equals(other: Value): boolean {
    if (other === this) return true;
    if (!isA<JMap>(other, 'java.util.Map') || other.size() !== this.size()) return false;
    return pairsIn(this).every(([key, value]) => holds(other, key, value));
  }

  hashCode(): number {
    return snapshot(this.entrySet()).reduce<number>((sum, entry) => (sum + hashOf(entry)) | 0, 0);
  }

  toString(): string {
    const text = (part: Value) => (part === this ? '(this Map)' : stringOf(part));
    const pairs = pairsIn(this).map(([key, value]) => `${text(key)}=${text(value)}`);
    return `{${pairs.join(', ')}}`;
  }

  protected removeKey(key: Value): Value {
    for (const iterator = this.entrySet().iterator(); iterator.hasNext();) {
      const entry = iterator.next();
      if (!equal(key, entry.getKey())) continue;
      const value = entry.getValue();
      send(iterator, 'remove');
      return value;
    }
    return null;
  }
}

function holds(map: JMap, key: Value, value: Value): boolean {
  return equal(value, map.get(key)) && (value != null || map.containsKey(key));
}

function putOrRemove(map: JMap, key: Value, value: Value): Value {
  if (value != null) map.put(key, value);
  else if (map.containsKey(key)) map.remove(key);
  return value;
}

class Projection extends BaseIterator {
  private readonly source: JIterator<JEntry>;

  constructor(
    map: JMap,
    private readonly part: (entry: JEntry) => Value,
  ) {
    super();
    this.source = map.entrySet().iterator();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): Value {
    return this.part(this.source.next());
  }

  override remove(): void {
    send(this.source, 'remove');
  }
}

export class KeyView extends AbstractSet {
  constructor(
    private readonly owner: JMap,
    private readonly walk: () => JIterator,
  ) {
    super();
  }

  iterator(): JIterator {
    return this.walk();
  }

  size(): number {
    return this.owner.size();
  }

  override contains(key: Value): boolean {
    return this.owner.containsKey(key);
  }
}

export class ValueView extends AbstractCollection {
  constructor(
    private readonly owner: JMap,
    private readonly walk: () => JIterator,
  ) {
    super();
  }

  iterator(): JIterator {
    return this.walk();
  }

  size(): number {
    return this.owner.size();
  }
}

export const adapters: Adapters = {
  'java.util.Map': defaultsFrom(AbstractMap, [
    'getOrDefault',
    'forEach(java.util.function.BiConsumer)',
    'replaceAll',
    'putIfAbsent',
    'remove(java.lang.Object,java.lang.Object)',
    'replace',
    'computeIfAbsent',
    'computeIfPresent',
    'compute',
    'merge',
  ]),
};

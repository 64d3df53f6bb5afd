import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import { equal, hashOf, stringOf } from '../../values/objects';
import type { JEntry } from './contracts';
import { UnsupportedOperationException } from '../../../reflect/exceptions';
import { refuse } from './errors';

export function isEntry(value: Value): value is JEntry {
  return value instanceof SimpleEntry || isA(value, 'java.util.Map$Entry');
}

export class SimpleEntry implements JEntry {
  static readonly javaName: string = 'java.util.AbstractMap$SimpleEntry';
  readonly key: Value;
  value: Value;

  constructor(...args: [entry: JEntry] | [key: Value, value: Value]) {
    [this.key, this.value] = args.length === 1 ? [args[0].getKey(), args[0].getValue()] : args;
  }

  getKey(): Value {
    return this.key;
  }

  getValue(): Value {
    return this.value;
  }

  setValue(value: Value): Value {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  equals(other: Value): boolean {
    return isEntry(other) && equal(this.key, other.getKey()) && equal(this.value, other.getValue());
  }

  hashCode(): number {
    return hashOf(this.key) ^ hashOf(this.value);
  }

  toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.value)}`;
  }
}

export class SimpleImmutableEntry extends SimpleEntry {
  static override readonly javaName: string = 'java.util.AbstractMap$SimpleImmutableEntry';

  override setValue(): Value {
    return refuse();
  }
}

/** What `Map.entry` makes. */
export class KeyValueHolder extends SimpleEntry {
  static override readonly javaName: string = 'java.util.KeyValueHolder';

  override setValue(): Value {
    throw new UnsupportedOperationException('not supported');
  }
}

/** An entry that is part of a map. */
export class MapNode extends SimpleEntry {
  static override readonly javaName: string = 'java.util.HashMap$Node';
  hash = 0;
  isRemoved = false;
}

export function exported(node: SimpleEntry | undefined): JEntry | null {
  return node ? new SimpleImmutableEntry(node.key, node.value) : null;
}

import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { mergedValue } from './managed';
import { MetadataElement } from './values';

const ARGUMENTS = 'org.springframework.beans.factory.config.ConstructorArgumentValues';

export class ValueHolder extends MetadataElement {
  static readonly javaName: string = `${ARGUMENTS}$ValueHolder`;

  constructor(
    public value: Value,
    public type: string | null = null,
    public name: string | null = null,
  ) {
    super();
  }

  withValue(value: Value): ValueHolder {
    const copy = new ValueHolder(value, this.type, this.name).locatedAt(this.at);
    copy.source = this.source;
    return copy;
  }

  copy(): ValueHolder {
    return this.withValue(this.value);
  }

  /** Whether its own type and name allow it for a parameter. An empty `name` allows any. */
  fits(type: JClass | null, name: string | null): boolean {
    const typeFits =
      this.type === null || this.type === type?.typeName || this.type === type?.simpleName;
    return typeFits && (this.name === null || name === '' || this.name === name);
  }
}

export class ConstructorArgumentValues {
  static readonly javaName: string = ARGUMENTS;
  readonly indexedArgumentValues = new Map<number, ValueHolder>();
  readonly genericArgumentValues: ValueHolder[] = [];

  constructor(original: ConstructorArgumentValues | null = null) {
    if (original) this.addArgumentValues(original);
  }

  addArgumentValues(other: ConstructorArgumentValues): void {
    for (const [index, holder] of other.indexedArgumentValues) {
      this.addIndexedArgumentValue(index, holder.copy());
    }
    for (const holder of other.genericArgumentValues) this.addGenericArgumentValue(holder.copy());
  }

  addIndexedArgumentValue(index: number, value: Value, type: string | null = null): void {
    if (index < 0) throw new IllegalArgumentException('Index must not be negative');
    const holder = value instanceof ValueHolder ? value : new ValueHolder(value, type);
    const current = this.indexedArgumentValues.get(index);
    if (current) holder.value = mergedValue(holder.value, current.value);
    this.indexedArgumentValues.set(index, holder);
  }

  /** A named argument replaces an earlier one of that name, and goes to the end. */
  addGenericArgumentValue(value: Value, type: string | null = null): void {
    const holder = value instanceof ValueHolder ? value : new ValueHolder(value, type);
    const all = this.genericArgumentValues;
    const index = holder.name === null ? -1 : all.findIndex(({ name }) => name === holder.name);
    if (index >= 0) holder.value = mergedValue(holder.value, all.splice(index, 1)[0]!.value);
    all.push(holder);
  }

  hasIndexedArgumentValue(index: number): boolean {
    return this.indexedArgumentValues.has(index);
  }

  getIndexedArgumentValue(
    index: number,
    type: JClass | null,
    name: string | null = null,
  ): ValueHolder | null {
    const holder = this.indexedArgumentValues.get(index);
    return holder?.fits(type, name) ? holder : null;
  }

  /** An argument with neither type nor name matches only if its value already has the type. */
  getGenericArgumentValue(
    type: JClass | null,
    name: string | null = null,
    used: ReadonlySet<ValueHolder> | null = null,
  ): ValueHolder | null {
    const matches = (holder: ValueHolder) => {
      if (used?.has(holder) || !holder.fits(type, name)) return false;
      const described = holder.type !== null || holder.name !== null;
      return type === null || described || isAssignableValue(type, holder.value);
    };
    return this.genericArgumentValues.find(matches) ?? null;
  }

  getArgumentValue(
    index: number,
    type: JClass | null,
    name: string | null = null,
    used: ReadonlySet<ValueHolder> | null = null,
  ): ValueHolder | null {
    return (
      this.getIndexedArgumentValue(index, type, name) ??
      this.getGenericArgumentValue(type, name, used)
    );
  }

  /** Every argument with a label for it: its name, its index, or else its position. */
  labelled(): [label: string, holder: ValueHolder][] {
    const all = [...this.indexedArgumentValues];
    let free = 0;
    for (const holder of this.genericArgumentValues) {
      while (this.indexedArgumentValues.has(free)) free++;
      all.push([free++, holder]);
    }
    return all.map(([index, holder]) => [holder.name ?? String(index), holder]);
  }

  containsNamedArgument(): boolean {
    return this.labelled().some(([, holder]) => holder.name !== null);
  }

  getArgumentCount(): number {
    return this.indexedArgumentValues.size + this.genericArgumentValues.length;
  }

  isEmpty(): boolean {
    return this.getArgumentCount() === 0;
  }

  clear(): void {
    this.indexedArgumentValues.clear();
    this.genericArgumentValues.length = 0;
  }
}

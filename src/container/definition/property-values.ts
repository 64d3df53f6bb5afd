import type { Value } from '../../reflect/members';
import { AttributeAccessor } from './attributes';
import { mergedValue } from './managed';

export class PropertyValue extends AttributeAccessor {
  static readonly javaName: string = 'org.springframework.beans.PropertyValue';
  /** Left out, without an error, if the bean has no such property. */
  optional = false;

  constructor(
    readonly name: string,
    readonly value: Value,
  ) {
    super();
  }

  withValue(value: Value): PropertyValue {
    const copy = new PropertyValue(this.name, value).locatedAt(this.at);
    copy.optional = this.optional;
    copy.source = this.source;
    copy.copyAttributesFrom(this);
    return copy;
  }

  override toString(): string {
    return `bean property '${this.name}'`;
  }
}

export class MutablePropertyValues {
  static readonly javaName: string = 'org.springframework.beans.MutablePropertyValues';
  readonly propertyValueList: PropertyValue[] = [];
  private processed: Set<string> | undefined;

  constructor(original: MutablePropertyValues | null = null) {
    if (original) this.addPropertyValues(original);
  }

  add(name: string, value: Value): this {
    return this.addPropertyValue(new PropertyValue(name, value));
  }

  /** Takes the place of a value of the same name, merging with it if asked to. */
  addPropertyValue(property: PropertyValue): this {
    const list = this.propertyValueList;
    const index = list.findIndex(({ name }) => name === property.name);
    if (index < 0) list.push(property);
    else list[index] = property.withValue(mergedValue(property.value, list[index]!.value));
    return this;
  }

  addPropertyValues(other: MutablePropertyValues): this {
    for (const each of other.propertyValueList) this.addPropertyValue(each.withValue(each.value));
    return this;
  }

  removePropertyValue(property: string | PropertyValue): void {
    const name = typeof property === 'string' ? property : property.name;
    const index = this.propertyValueList.findIndex((each) => each.name === name);
    if (index >= 0) this.propertyValueList.splice(index, 1);
  }

  getPropertyValues(): PropertyValue[] {
    return [...this.propertyValueList];
  }

  getPropertyValue(name: string): PropertyValue | null {
    return this.propertyValueList.find((each) => each.name === name) ?? null;
  }

  get(name: string): Value {
    return this.getPropertyValue(name)?.value ?? null;
  }

  contains(name: string): boolean {
    return this.getPropertyValue(name) !== null || (this.processed?.has(name) ?? false);
  }

  /** Says that a post-processor sets this property, so that it does not count as missing. */
  registerProcessedProperty(name: string): void {
    (this.processed ??= new Set()).add(name);
  }

  clearProcessedProperty(name: string): void {
    this.processed?.delete(name);
  }

  setPropertyValueAt(property: PropertyValue, index: number): void {
    this.propertyValueList[index] = property;
  }

  size(): number {
    return this.propertyValueList.length;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  toString(): string {
    const head = `PropertyValues: length=${this.size()}`;
    return [head, ...this.propertyValueList.map(String)].join('; ');
  }
}

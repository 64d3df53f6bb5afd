import type { Value } from '../../reflect/members';
import { MetadataElement } from './values';

/** Free-form metadata by name: `<meta>` in XML. */
export class AttributeAccessor extends MetadataElement {
  private attributes: Map<string, Value> | undefined;

  setAttribute(name: string, value: Value): void {
    (this.attributes ??= new Map()).set(name, value);
  }

  getAttribute(name: string): Value {
    return this.attributes?.get(name) ?? null;
  }

  computeAttribute(name: string, compute: { apply(name: string): Value }): Value {
    if (!this.hasAttribute(name)) this.setAttribute(name, compute.apply(name));
    return this.getAttribute(name);
  }

  hasAttribute(name: string): boolean {
    return this.attributes?.has(name) ?? false;
  }

  removeAttribute(name: string): Value {
    const value = this.getAttribute(name);
    this.attributes?.delete(name);
    return value;
  }

  attributeNames(): string[] {
    return this.attributes ? [...this.attributes.keys()] : [];
  }

  protected copyAttributesFrom(other: AttributeAccessor): void {
    for (const [name, value] of other.attributes ?? []) this.setAttribute(name, value);
  }
}

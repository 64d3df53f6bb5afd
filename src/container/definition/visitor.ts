import type { Value } from '../../reflect/members';
import { collectionOf, classOf, elementsOf, entriesOf, mapOf } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { BeanDefinition, BeanDefinitionHolder } from './bean-definition';
import { ManagedCollection, ManagedEntries } from './managed';
import { RuntimeBeanNameReference, RuntimeBeanReference, TypedStringValue } from './values';

type Position = SourcePosition | undefined;

const NAMES = ['beanClassName', 'factoryBeanName', 'factoryMethodName', 'scope'] as const;

/** Rewrites the names and texts in a definition. Every part keeps its source position. */
export class BeanDefinitionVisitor {
  static readonly javaName: string =
    'org.springframework.beans.factory.config.BeanDefinitionVisitor';

  constructor(
    private readonly resolver: { resolveStringValue(text: string, at?: Position): string | null },
  ) {}

  visitBeanDefinition(definition: BeanDefinition): void {
    const place = (attribute: string) => definition.positions[attribute] ?? definition.at;
    const parent = this.text(definition.getParentName(), place('parentName'));
    if (parent !== definition.getParentName()) definition.setParentName(parent);
    for (const attribute of NAMES) {
      const resolved = this.text(definition[attribute], place(attribute));
      if (resolved !== definition[attribute]) definition[attribute] = resolved;
    }
    const properties = definition.propertyValues.propertyValueList;
    for (const [index, property] of properties.entries()) {
      const value = this.visit(property.value, property.at ?? definition.at);
      if (value !== property.value) properties[index] = property.withValue(value);
    }
    for (const [, holder] of definition.constructorArgumentValues.labelled()) {
      holder.value = this.visit(holder.value, holder.at ?? definition.at);
    }
  }

  /** The value itself if it could be changed in place, or else its replacement. */
  private visit(value: Value, at: Position): Value {
    if (value == null) return value;
    if (typeof value === 'string') return this.text(value, at);
    if (value instanceof RuntimeBeanReference || value instanceof RuntimeBeanNameReference) {
      return this.reference(value, value.at ?? at);
    }
    if (value instanceof TypedStringValue) value.value = this.text(value.value, value.at ?? at);
    else if (value instanceof BeanDefinition) this.visitBeanDefinition(value);
    else if (value instanceof BeanDefinitionHolder) this.visitBeanDefinition(value.beanDefinition);
    else if (value instanceof ManagedCollection) {
      const items = value.items.map((item) => this.visit(item, value.at ?? at));
      value.items = [];
      for (const item of items) value.add(item);
    } else if (value instanceof ManagedEntries) {
      value.entries = this.entries(value.entries, value.at ?? at);
    } else return this.programValue(value, at);
    return value;
  }

  private reference(reference: RuntimeBeanReference | RuntimeBeanNameReference, at: Position) {
    const name = this.text(reference.beanName, at);
    if (name === reference.beanName) return reference;
    if (name === null) return null;
    const kind =
      reference instanceof RuntimeBeanReference ? RuntimeBeanReference : RuntimeBeanNameReference;
    return new kind(name).locatedAt(reference.at);
  }

  /** An array, collection or map that the program put into the definition. */
  private programValue(value: Value, at: Position): Value {
    const elements = elementsOf(value);
    if (elements) {
      const visited = elements.map((element) => this.visit(element, at));
      return same(visited, elements) ? value : collectionOf(classOf(value), visited);
    }
    const entries = entriesOf(value) ?? [];
    const visited = this.entries(entries, at);
    return same(visited.flat(), entries.flat()) ? value : mapOf(classOf(value), visited);
  }

  private entries(entries: [Value, Value][], at: Position): [Value, Value][] {
    return entries.map(([key, value]) => [this.visit(key, at), this.visit(value, at)]);
  }

  private text(text: string | null, at: Position): string | null {
    try {
      return text === null ? null : this.resolver.resolveStringValue(text, at);
    } catch (error) {
      tracer().threw(error, at);
      throw error;
    }
  }
}

function same(a: readonly Value[], b: readonly Value[]): boolean {
  return a.every((each, index) => each === b[index]);
}

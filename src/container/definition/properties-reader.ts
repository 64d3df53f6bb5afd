import { programClassLoader } from '../../reflect/class-loader';
import {
  ClassNotFoundException,
  IllegalArgumentException,
  IOException,
} from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import type { Resource } from '../api/resource';
import { CannotLoadBeanClassException } from '../errors/creation';
import { BeanDefinitionStoreException } from '../errors/store';
import { propertiesOrder } from '../io/hash-order';
import { parseProperties } from '../io/properties';
import { PathMatchingResourcePatternResolver } from '../io/resource-loader';
import { EncodedResource, openResource } from '../io/resources';
import { GenericBeanDefinition } from './kinds';
import type { BeanDefinitionRegistry } from './registry';
import { RuntimeBeanReference } from './values';

/** Definitions from keys such as `user.(class)`, `user.name`, `user.boss(ref)` and `user.$0`. */
export class PropertiesBeanDefinitionReader {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.PropertiesBeanDefinitionReader';
  defaultParentBean: string | null = null;
  beanClassLoader: Value = null;

  constructor(readonly registry: BeanDefinitionRegistry) {}

  loadBeanDefinitions(
    source: Resource | EncodedResource | string | readonly (Resource | string)[],
    prefix: string | null = null,
  ): number {
    if (typeof source === 'string')
      return this.loadBeanDefinitions(
        new PathMatchingResourcePatternResolver().getResources(source),
      );
    if (Array.isArray(source))
      return (source as Resource[]).reduce((sum, each) => sum + this.loadBeanDefinitions(each), 0);
    const resource = source instanceof EncodedResource ? source.resource : (source as Resource);
    const description = resource.getDescription();
    let entries: Map<string, string>;
    try {
      entries = new Map(
        parseProperties(openResource(resource).text).map(({ key, value }) => [key, value]),
      );
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      throw new BeanDefinitionStoreException(
        `Could not parse properties from ${description}`,
        error,
      );
    }
    const ordered = propertiesOrder(entries.keys()).map((key) => [key, entries.get(key)] as const);
    return this.registerBeanDefinitions(new Map(ordered), prefix, description);
  }

  /** Returns how many beans it registered. */
  registerBeanDefinitions(
    entries: ReadonlyMap<string, Value>,
    prefix: string | null = null,
    description = '(no description)',
  ): number {
    let count = 0;
    for (const key of entries.keys()) {
      if (typeof key !== 'string')
        throw new IllegalArgumentException(
          `Illegal key [${runtime().show(key)}]: only Strings allowed`,
        );
      if (!key.startsWith(prefix ?? '')) continue;
      const path = key.slice(prefix?.length ?? 0).split('[')[0]!;
      const name = path.slice(0, Math.max(0, path.lastIndexOf('.')));
      if (name === '' || this.registry.containsBeanDefinition(name)) continue;
      this.register(name, entries, `${prefix ?? ''}${name}.`, description);
      count++;
    }
    return count;
  }

  private register(
    name: string,
    entries: ReadonlyMap<string, Value>,
    start: string,
    description: string,
  ): void {
    const definition = new GenericBeanDefinition();
    definition.scope = 'singleton';
    definition.lazyInit = false;
    for (const [key, value] of entries) {
      if (key.trim().startsWith(start)) apply(definition, key.trim().slice(start.length), value);
    }
    const className = definition.beanClassName;
    if (
      className === null &&
      definition.getParentName() === null &&
      name !== this.defaultParentBean
    )
      definition.setParentName(this.defaultParentBean);
    try {
      if (className !== null && this.beanClassLoader !== null)
        definition.setBeanClass(programClassLoader().loadClass(className));
    } catch (error) {
      if (!(error instanceof ClassNotFoundException)) throw error;
      throw new CannotLoadBeanClassException(description, name, className, error);
    }
    this.registry.registerBeanDefinition(name, definition);
  }
}

function apply(definition: GenericBeanDefinition, key: string, value: Value): void {
  const text = runtime().show(value).trim();
  switch (key) {
    case '(class)':
      definition.beanClassName = text;
      return;
    case '(parent)':
      return definition.setParentName(text);
    case '(abstract)':
      definition.abstract = text === 'true';
      return;
    case '(scope)':
      definition.scope = text;
      return;
    case '(singleton)':
      definition.scope = text === '' || text === 'true' ? 'singleton' : 'prototype';
      return;
    case '(lazy-init)':
      definition.lazyInit = text === 'true';
      return;
  }
  const isReference = key.endsWith('(ref)');
  const target = isReference ? key.slice(0, -'(ref)'.length) : key;
  const given = isReference ? new RuntimeBeanReference(text) : valueOf(value);
  if (!target.startsWith('$')) definition.propertyValues.add(target, given);
  else definition.constructorArgumentValues.addIndexedArgumentValue(Number(target.slice(1)), given);
}

/** `*name` refers to a bean, and `**` stands for a literal star. */
function valueOf(value: Value): Value {
  if (typeof value !== 'string' || !value.startsWith('*')) return value;
  return value.startsWith('**') ? value.slice(1) : new RuntimeBeanReference(value.slice(1));
}

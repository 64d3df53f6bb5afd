import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import { propertiesOrder } from '../io/hash-order';
import type { BeanDefinition } from './bean-definition';
import { GenericBeanDefinition } from './kinds';
import {
  type BeanDefinitionRegistry,
  generateBeanName,
  registerHolder,
  registerWithGeneratedName,
} from './registry';

const SUPPORT = 'org.springframework.beans.factory.support.';

export class BeanDefinitionReaderUtils {
  static readonly javaName: string = `${SUPPORT}BeanDefinitionReaderUtils`;
  static readonly generateBeanName = generateBeanName;
  static readonly registerBeanDefinition = registerHolder;
  static readonly registerWithGeneratedName = registerWithGeneratedName;

  /** The class is loaded at once only if there is a class loader. */
  static createBeanDefinition(
    parentName: string | null,
    className: string | null,
    loader: Value,
  ): BeanDefinition {
    const definition = new GenericBeanDefinition();
    definition.setParentName(parentName);
    definition.beanClassName = className;
    if (className !== null && loader != null)
      definition.setBeanClass(runtime().loadClass(className));
    return definition;
  }

  static uniqueBeanName(stem: string, registry: BeanDefinitionRegistry): string {
    let counter = 0;
    while (registry.containsBeanDefinition(`${stem}#${counter}`)) counter++;
    return `${stem}#${counter}`;
  }
}

export class DefaultBeanNameGenerator {
  static readonly javaName: string = `${SUPPORT}DefaultBeanNameGenerator`;
  static readonly INSTANCE = new DefaultBeanNameGenerator();

  generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
    return generateBeanName(definition, registry);
  }
}

/** Holds definitions and makes no beans, so it has no place in the trace. */
export class SimpleBeanDefinitionRegistry implements BeanDefinitionRegistry {
  static readonly javaName: string = `${SUPPORT}SimpleBeanDefinitionRegistry`;
  private readonly definitions = new Map<string, BeanDefinition>();
  private readonly targets = new Map<string, string>();

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    if (!name?.trim()) throw new IllegalArgumentException("'beanName' must not be empty");
    this.definitions.set(name, definition);
  }

  removeBeanDefinition(name: string): void {
    if (!this.definitions.delete(name)) throw new NoSuchBeanDefinitionException(name);
  }

  getBeanDefinition(name: string): BeanDefinition {
    const definition = this.definitions.get(name);
    if (!definition) throw new NoSuchBeanDefinitionException(name);
    return definition;
  }

  containsBeanDefinition(name: string): boolean {
    return this.definitions.has(name);
  }

  /** In the order of Spring's hash table, not of registration. */
  getBeanDefinitionNames(): string[] {
    return propertiesOrder(this.definitions.keys(), 128);
  }

  getBeanDefinitionCount(): number {
    return this.definitions.size;
  }

  isBeanNameInUse(name: string): boolean {
    return this.isAlias(name) || this.containsBeanDefinition(name);
  }

  isBeanDefinitionOverridable(): boolean {
    return true;
  }

  registerAlias(name: string, alias: string): void {
    if (name === alias) return void this.targets.delete(alias);
    if (this.hasAlias(alias, name)) {
      throw new IllegalStateException(
        `Cannot register alias '${alias}' for name '${name}': Circular reference - '${name}' is a direct or indirect alias for '${alias}' already`,
      );
    }
    this.targets.set(alias, name);
  }

  removeAlias(alias: string): void {
    if (!this.targets.delete(alias))
      throw new IllegalStateException(`No alias '${alias}' registered`);
  }

  isAlias(name: string): boolean {
    return this.targets.has(name);
  }

  hasAlias(name: string, alias: string): boolean {
    return this.getAliases(name).includes(alias);
  }

  getAliases(name: string): string[] {
    const direct = [...this.targets].filter(([, target]) => target === name);
    return direct.flatMap(([alias]) => [alias, ...this.getAliases(alias)]);
  }

  canonicalName(name: string): string {
    const target = this.targets.get(name);
    return target === undefined ? name : this.canonicalName(target);
  }
}

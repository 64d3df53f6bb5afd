import { identityHex } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { BeanDefinitionStoreException } from '../errors/store';
import type { BeanDefinition, BeanDefinitionHolder } from './bean-definition';

/** Where readers put definitions: a bean factory, or a context in front of one. */
export interface BeanDefinitionRegistry {
  registerBeanDefinition(name: string, definition: BeanDefinition): void;
  removeBeanDefinition(name: string): void;
  getBeanDefinition(name: string): BeanDefinition;
  containsBeanDefinition(name: string): boolean;
  getBeanDefinitionNames(): string[];
  getBeanDefinitionCount(): number;
  isBeanNameInUse(name: string): boolean;
  isBeanDefinitionOverridable(name: string): boolean;
  registerAlias(name: string, alias: string, at?: SourcePosition): void;
  removeAlias(alias: string): void;
  isAlias(name: string): boolean;
  getAliases(name: string): string[];
}

export function registerHolder(
  holder: BeanDefinitionHolder,
  registry: BeanDefinitionRegistry,
): void {
  registry.registerBeanDefinition(holder.beanName, holder.beanDefinition);
  for (const alias of holder.aliases ?? []) registry.registerAlias(holder.beanName, alias);
}

/** A name for a definition that has none: `com.acme.Foo#0`, or `com.acme.Foo#1b6d3586` if inner. */
export function generateBeanName(
  definition: BeanDefinition,
  registry: BeanDefinitionRegistry,
  isInner = false,
): string {
  const parent = definition.getParentName();
  const { beanClassName, factoryBeanName } = definition;
  const stem =
    beanClassName ?? (parent ? `${parent}$child` : factoryBeanName && `${factoryBeanName}$created`);
  if (!stem?.trim()) {
    throw new BeanDefinitionStoreException(
      "Unnamed bean definition specifies neither 'class' nor 'parent' nor 'factory-bean' - can't generate bean name",
    );
  }
  if (isInner) return `${stem}#${identityHex(definition)}`;
  let counter = 0;
  while (registry.containsBeanDefinition(`${stem}#${counter}`)) counter++;
  return `${stem}#${counter}`;
}

export function registerWithGeneratedName(
  definition: BeanDefinition,
  registry: BeanDefinitionRegistry,
): string {
  const name = generateBeanName(definition, registry);
  registry.registerBeanDefinition(name, definition);
  return name;
}

import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import { AopConfigUtils } from '../aop/autoproxy/registration';
import { Role } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import { PropertyValue } from '../definition/property-values';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { RuntimeBeanReference } from '../definition/values';
import { flag } from '../xml/context';
import type { XmlElement } from '../xml/document/tree';
import { assumeElement } from '../xml/namespaces/assumed';

// What the `tx`, `cache` and `task` namespaces share.

/** One of Spring's own beans, which the element stands for. An undefined property is left out. */
export function ownBean(
  className: string,
  node: XmlElement,
  properties: Record<string, Value> = {},
): RootBeanDefinition {
  const definition = new RootBeanDefinition(classNamed(className));
  definition.role = Role.INFRASTRUCTURE;
  definition.at = node.at;
  for (const [name, value] of Object.entries(properties)) {
    if (value !== undefined)
      definition.propertyValues.addPropertyValue(new PropertyValue(name, value).locatedAt(node.at));
  }
  return definition;
}

/** To the bean that the attribute names; undefined if it names none and has no default. */
export function referenceIn(
  node: XmlElement,
  attribute: string,
  otherwise = '',
): RuntimeBeanReference | undefined {
  const name = node.get(attribute) || otherwise;
  return name ? new RuntimeBeanReference(name).locatedAt(node.positionOf(attribute)) : undefined;
}

/** Whether the element asks for AspectJ's weaving, which is then an assumption. */
export function assumesWeaving(node: XmlElement): boolean {
  if (node.get('mode') !== 'aspectj') return false;
  assumeElement(node, "It asks for AspectJ's weaving, and the beans are shown without that.");
  return true;
}

export function requireAutoProxying(node: XmlElement, registry: BeanDefinitionRegistry): void {
  AopConfigUtils.registerAutoProxyCreatorIfNecessary(registry);
  if (flag(node, 'proxy-target-class'))
    AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(registry);
}

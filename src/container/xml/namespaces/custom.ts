import type { BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import { BEANS, type XmlElement } from '../document/tree';
import { assumeElement, defineAssumed } from './assumed';
import type { HandlerContext } from './handler';
import { handlerFor } from './handlers';

// Hands the elements and attributes of other namespaces to their handlers.

export function parseCustomElement(
  element: XmlElement,
  context: HandlerContext,
): BeanDefinition | null {
  const parse = handlerFor(element.namespace)?.parsers?.get(element.localName) ?? defineAssumed;
  return parse(element, context);
}

/** Applies the foreign attributes and children of a `<bean>`. */
export function decorate(
  bean: XmlElement,
  original: BeanDefinitionHolder,
  context: HandlerContext,
): BeanDefinitionHolder {
  const lacking = (kind: string, name: string) =>
    `Cannot locate BeanDefinitionDecorator for ${kind} [${name}]`;
  let holder = original;
  // Xerces' DOM keeps attributes sorted by name, so `p:` properties are set in that order.
  const attributes = bean.attributes
    .filter(({ namespace }) => namespace !== '' && namespace !== BEANS)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const attribute of attributes) {
    const handler = handlerFor(attribute.namespace);
    if (!handler) continue;
    if (!handler.decorateAttribute) {
      throw context.parser.fileError(lacking('attribute', attribute.localName), attribute);
    }
    holder = handler.decorateAttribute(attribute, holder, context);
  }
  for (const child of bean.children) {
    if (child.isDefault) continue;
    const handler = handlerFor(child.namespace);
    const decorator = handler?.decorators?.get(child.localName);
    if (decorator) holder = decorator(child, holder, context);
    else if (handler?.parsers?.has(child.localName)) {
      throw context.parser.fileError(lacking('element', child.localName), child);
    } else assumeElement(child, 'The bean is taken as it is without it.');
  }
  return holder;
}

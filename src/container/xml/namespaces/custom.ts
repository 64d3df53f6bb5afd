import type { BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import type { StandardEnvironment } from '../../env/environment';
import { BEANS, XmlElement, type XmlName } from '../document/tree';
import type { UserHandler } from '../extension/user-handlers';
import { xmlSettings } from '../settings';
import { hasUserSchema, mapping } from '../xsd/locate';
import { assumeElement, defineAssumed } from './assumed';
import type { HandlerContext } from './handler';
import { handlerFor } from './handlers';
import { generators } from '../../factory/generators';
import { Surroundings } from '../../annotation/surroundings';

// Hands the elements and attributes of other namespaces to their handlers.

export function parseCustomElement(
  element: XmlElement,
  context: HandlerContext,
): BeanDefinition | null {
  const own = userHandler(element, context);
  if (own) return own.parse(element, context);
  const { registry, environment } = context.parser;
  if (
    !context.containing &&
    generators().current?.parse(
      element,
      new Surroundings(registry, environment as StandardEnvironment),
    )
  )
    return null;
  const parse = handlerFor(element.namespace)?.parsers?.get(element.localName) ?? defineAssumed;
  return parse(element, context);
}

function userHandler(node: XmlName, { parser }: HandlerContext): UserHandler | null {
  const { namespace } = node;
  if (handlerFor(namespace)) return null;
  // No library's handler serves a schema that is the program's own.
  const lacksOne =
    node instanceof XmlElement && hasUserSchema(namespace) && !mapping('handlers', namespace);
  if (lacksOne && xmlSettings().strictXml) {
    throw parser.error(
      `Unable to locate Spring NamespaceHandler for XML schema namespace [${namespace}]`,
      node,
    );
  }
  return parser.reader.userHandlers.find(namespace);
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
    holder = userHandler(attribute, context)?.decorate(bean, attribute, holder, context) ?? holder;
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
    const own = userHandler(child, context);
    if (own) holder = own.decorate(bean, child, holder, context);
    else if (decorator) holder = decorator(child, holder, context);
    else if (handler?.parsers?.has(child.localName)) {
      throw context.parser.fileError(lacking('element', child.localName), child);
    } else assumeElement(child, 'The bean is taken as it is without it.');
  }
  return holder;
}

import { tracer } from '../../../trace/tracer';
import type { BeanDefinition } from '../../definition/bean-definition';
import { unseenSources } from '../../factory/unseen';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { hasText, nameList, propertyNameOf } from '../text';
import { SingleBean, type HandlerContext } from './handler';

/** These add only infrastructure, so they cannot explain a bean that is missing. */
const DEFINE_NOTHING = new Set([`${SPRING_SCHEMAS}context/spring-configured`]);

export function assumeElement({ name, at }: XmlElement, consequence: string): void {
  const message = `Beanscope does not run <${name}>. ${consequence}`;
  tracer().assume({
    kind: 'namespace',
    subject: `<${name}> at ${at.file}:${at.line}`,
    message,
    at,
  });
}

/** Stands in for the parser of an element that has none here. */
export function defineAssumed(element: XmlElement, context: HandlerContext): BeanDefinition | null {
  const id = element.get('id');
  if (context.containing) {
    assumeElement(element, 'It is taken to give a fitting value.');
  } else if (DEFINE_NOTHING.has(`${element.namespace}/${element.localName}`)) {
    assumeElement(element, 'The beans are shown without its effect.');
  } else {
    const defined = hasText(id) ? `the bean '${id}', and perhaps others` : 'beans not shown here';
    assumeElement(element, `It is taken to work, and to define ${defined}.`);
    const isLibraryOnly = /\/schema\/(mvc|security)$/.test(element.namespace);
    unseenSources().add({ description: `<${element.name}>`, at: element.at, isLibraryOnly });
  }
  if (!context.containing && !hasText(id)) return null;
  const definition = new SingleBean(standInClass(element), element, context).finish();
  if (!context.containing) {
    for (const alias of nameList(element.get('alias'))) {
      context.parser.registry.registerAlias(id, alias, element.positionOf('alias'));
    }
  }
  return definition;
}

/** Such as `assumed.jee.JndiLookup`. */
function standInClass({ prefix, localName }: XmlElement): string {
  return `assumed.${propertyNameOf(prefix) || 'xml'}.${propertyNameOf(`-${localName}`)}`;
}

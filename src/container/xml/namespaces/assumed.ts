import type { Value } from '../../../reflect/members';
import type { SourcePosition } from '../../../trace/position';
import { tracer } from '../../../trace/tracer';
import type { BeanDefinition } from '../../definition/bean-definition';
import { PropertyValue } from '../../definition/property-values';
import { generateBeanName } from '../../definition/registry';
import { RuntimeBeanReference } from '../../definition/values';
import { explainedClasses, unseenSources } from '../../factory/unseen';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { hasText, nameList, propertyNameOf } from '../text';
import { foreignElements, referredTo, sourceOf } from './foreign';
import { SingleBean, type HandlerContext } from './handler';

/** These add only infrastructure, so they cannot explain a bean that is missing. */
const DEFINE_NOTHING = new Set([`${SPRING_SCHEMAS}context/spring-configured`]);

export function assumeElement({ name, at }: XmlElement, consequence: string): void {
  const message = `Beanscope does not run <${name}>. ${consequence}`;
  tracer().assume({
    kind: 'namespace',
    subject: `<${name}> at ${at.file}:${at.line}`,
    message,
    group: 'XML elements that are taken to work',
    at,
  });
}

/** Stands in for the parser of an element that has none here. */
export function defineAssumed(element: XmlElement, context: HandlerContext): BeanDefinition | null {
  const { containing, parser } = context;
  const names = [element.get('id'), ...nameList(element.get('alias'))].filter(hasText);
  if (containing) {
    assumeElement(element, 'It is taken to give a fitting value.');
  } else if (DEFINE_NOTHING.has(`${element.namespace}/${element.localName}`)) {
    assumeElement(element, 'The beans are shown without its effect.');
  } else {
    const defined = names[0]
      ? `the bean '${names[0]}', and perhaps others`
      : 'beans not shown here';
    assumeElement(element, `It is taken to work, and to define ${defined}.`);
    unseenSources().add(sourceOf(element));
  }
  const className = standInClass(element);
  explainedClasses().add(className);
  const bean = new SingleBean(className, element, context);
  const isWired = wire(bean, element, context);
  if (containing) return bean.finish();
  if (names.length === 0 && !isWired) return null;
  const [name = generateBeanName(bean.definition, parser.registry), ...aliases] = names;
  const definition = bean.finish(name);
  for (const alias of aliases)
    parser.registry.registerAlias(name, alias, element.positionOf('alias'));
  return definition;
}

/** Gives the stand-in the beans that the element refers to or holds. False if there are none. */
function wire(bean: SingleBean, element: XmlElement, { values }: HandlerContext): boolean {
  const counts = new Map<string, number>();
  const set = (written: string, value: Value, at: SourcePosition) => {
    const stem = propertyNameOf(written.replace(/-refs?$/, '').replace(/[^\w-]/g, '-'));
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    const property = new PropertyValue(count > 1 ? stem + count : stem, value);
    bean.definition.propertyValues.addPropertyValue(property.locatedAt(at));
  };
  for (const node of foreignElements(element)) {
    for (const attribute of node.attributes) {
      const written = attribute.name === 'ref' ? node.localName : attribute.name;
      for (const name of referredTo(attribute))
        set(written, new RuntimeBeanReference(name).locatedAt(attribute.at), attribute.at);
    }
    for (const child of node.children) {
      if (child.is('bean') || child.is('ref'))
        set(node.localName, values.parseValue(child, bean.definition), child.at);
      else if (child.is('property') && (child.has('ref') || child.children.length > 0))
        set(
          child.get('name'),
          values.parseHeld(child, bean.definition, '<property> element'),
          child.at,
        );
    }
  }
  return counts.size > 0;
}

/** Such as `assumed.rabbit.Template`. */
function standInClass({ prefix, localName }: XmlElement): string {
  return `assumed.${propertyNameOf(prefix) || 'xml'}.${propertyNameOf(`-${localName}`)}`;
}

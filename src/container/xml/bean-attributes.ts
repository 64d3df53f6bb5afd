import { simpleMatch } from '../aop/support/simple-match';
import { Autowire, DependencyCheck, type BeanDefinition } from '../definition/bean-definition';
import { explicit, flag, type ParserContext } from './context';
import type { XmlElement } from './document/tree';
import { modernised } from './schema/mends';
import { xmlSettings } from './settings';
import { nameList } from './text';

export const AUTOWIRE_MODES = new Map<string, number>([
  ['byName', Autowire.BY_NAME],
  ['byType', Autowire.BY_TYPE],
  ['constructor', Autowire.CONSTRUCTOR],
  ['autodetect', Autowire.AUTODETECT],
]);

const DEPENDENCY_CHECKS = new Map<string, number>([
  ['objects', DependencyCheck.OBJECTS],
  ['simple', DependencyCheck.SIMPLE],
  ['all', DependencyCheck.ALL],
]);

/** The definition's name for each attribute of `<bean>`. */
const FIELDS = new Map([
  ['class', 'beanClassName'],
  ['parent', 'parentName'],
  ['scope', 'scope'],
  ['singleton', 'scope'],
  ['abstract', 'abstract'],
  ['lazy-init', 'lazyInit'],
  ['autowire', 'autowireMode'],
  ['dependency-check', 'dependencyCheck'],
  ['depends-on', 'dependsOn'],
  ['autowire-candidate', 'autowireCandidate'],
  ['primary', 'primary'],
  ['init-method', 'initMethodNames'],
  ['destroy-method', 'destroyMethodNames'],
  ['factory-method', 'factoryMethodName'],
  ['factory-bean', 'factoryBeanName'],
]);

export function applyBeanAttributes(
  element: XmlElement,
  name: string,
  definition: BeanDefinition,
  containing: BeanDefinition | null,
  context: ParserContext,
): void {
  const { defaults } = context;
  const text = (attribute: string) => element.attribute(attribute)?.value ?? null;
  definition.beanClassName = text('class')?.trim() ?? null;
  definition.setParentName(text('parent'));
  definition.scope = text('scope') ?? (containing ? containing.scope : '');
  definition.abstract = flag(element, 'abstract');
  definition.lazyInit = flag(element, 'lazy-init', defaults.lazyInit);
  definition.autowireMode =
    AUTOWIRE_MODES.get(explicit(element, 'autowire') ?? defaults.autowire) ?? Autowire.NO;
  if (element.has('depends-on')) definition.dependsOn = nameList(element.get('depends-on'));
  const isCandidate = defaults.autowireCandidates
    ?.split(',')
    .some((each) => simpleMatch(each, name));
  definition.autowireCandidate = flag(element, 'autowire-candidate', isCandidate ?? true);
  definition.primary = flag(element, 'primary');
  // A default method applies only to the beans that have it.
  definition.initMethodName = text('init-method') ?? defaults.initMethod;
  definition.enforceInitMethod = element.has('init-method') || defaults.initMethod === null;
  definition.destroyMethodName = text('destroy-method') ?? defaults.destroyMethod;
  definition.enforceDestroyMethod =
    element.has('destroy-method') || defaults.destroyMethod === null;
  definition.factoryMethodName = text('factory-method');
  definition.factoryBeanName = text('factory-bean');
  applyLegacyAttributes(element, definition, context);
  for (const attribute of element.attributes) {
    const field = FIELDS.get(attribute.name);
    if (field) definition.positions[field] = attribute.at;
  }
}

function applyLegacyAttributes(
  element: XmlElement,
  definition: BeanDefinition,
  context: ParserContext,
): void {
  const { strictXml } = xmlSettings();
  if (element.has('singleton')) {
    const refusal = "Old 1.x 'singleton' attribute in use - upgrade to 'scope' declaration";
    if (strictXml)
      throw context.mendable(refusal, element, [modernised(element.attribute('singleton')!)]);
    definition.scope = flag(element, 'singleton') ? 'singleton' : 'prototype';
  }
  if (strictXml) return;
  const check = explicit(element, 'dependency-check') ?? context.defaults.dependencyCheck;
  definition.dependencyCheck = DEPENDENCY_CHECKS.get(check) ?? DependencyCheck.NONE;
}

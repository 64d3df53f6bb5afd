import { ClassNotFoundException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { AnnotationConfigUtils } from '../../annotation/processors';
import { filterFor } from '../../annotation/scan/filters';
import { ClassPathBeanDefinitionScanner, packageList } from '../../annotation/scan/scanner';
import { instantiate, Surroundings } from '../../annotation/surroundings';
import type { StandardEnvironment } from '../../env/environment';
import { log } from '../../factory/log';
import { AUTOWIRE_MODES } from '../bean-attributes';
import { flag, type ParserContext } from '../context';
import type { XmlElement } from '../document/tree';
import type { ElementParser } from './handler';

const NAME_GENERATOR = 'org.springframework.beans.factory.support.BeanNameGenerator';
const SCOPE_RESOLVER = 'org.springframework.context.annotation.ScopeMetadataResolver';
const FILTER_TYPES = new Map([
  ['annotation', 'ANNOTATION'],
  ['assignable', 'ASSIGNABLE_TYPE'],
  ['custom', 'CUSTOM'],
]);
const PROXY_MODES = new Map([
  ['interfaces', 'INTERFACES'],
  ['targetClass', 'TARGET_CLASS'],
]);

export const parseAnnotationConfig: ElementParser = (_node, { parser }) => {
  AnnotationConfigUtils.registerAnnotationConfigProcessors(parser.registry);
  return null;
};

export const parseComponentScan: ElementParser = (node, context) => {
  const { registry, defaults } = context.parser;
  const environment = context.parser.environment as StandardEnvironment;
  const scanner = new ClassPathBeanDefinitionScanner(
    registry,
    flag(node, 'use-default-filters', true),
    environment,
  );
  scanner.at = node.at;
  scanner.defaultProxyMode = PROXY_MODES.get(node.get('scoped-proxy')) ?? 'NO';
  scanner.resourcePattern = node.get('resource-pattern') || scanner.resourcePattern;
  Object.assign(scanner.beanDefinitionDefaults, {
    lazyInit: defaults.lazyInit,
    autowireMode: AUTOWIRE_MODES.get(defaults.autowire) ?? 0,
    initMethodName: defaults.initMethod,
    destroyMethodName: defaults.destroyMethod,
  });
  scanner.autowireCandidatePatterns = defaults.autowireCandidates?.split(',') ?? null;
  const { parser } = context;
  scanner.beanNameGenerator = strategy(node, 'name-generator', NAME_GENERATOR, parser);
  if (node.has('scope-resolver') && node.has('scoped-proxy')) {
    throw parser.fileError(
      "Cannot define both 'scope-resolver' and 'scoped-proxy' on <component-scan> tag",
      node,
    );
  }
  scanner.scopeMetadataResolver = strategy(node, 'scope-resolver', SCOPE_RESOLVER, parser);
  for (const child of node.children)
    addFilter(scanner, child, new Surroundings(registry, environment));
  scanner.doScan(packageList(environment.resolvePlaceholders(node.get('base-package'))));
  return flag(node, 'annotation-config', true) ? parseAnnotationConfig(node, context) : null;
};

/** An instance of the class that an attribute names. One with no source leaves the default in force. */
function strategy<T>(
  node: XmlElement,
  attribute: string,
  wanted: string,
  parser: ParserContext,
): T | null {
  if (!node.has(attribute)) return null;
  const name = node.get(attribute);
  try {
    const type = runtime().loadClass(name, node.positionOf(attribute));
    if (type.isAssumed) return null;
    if (type.isSubtypeOf(wanted)) return instantiate<T>(type);
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    throw parser.fileError(`Class [${name}] for strategy [${wanted}] not found`, node, error);
  }
  throw parser.fileError(
    `Provided class name must be an implementation of interface ${wanted}`,
    node,
  );
}

function addFilter(
  scanner: ClassPathBeanDefinitionScanner,
  node: XmlElement,
  around: Surroundings,
): void {
  const expression = around.environment.resolvePlaceholders(node.get('expression'));
  const byClass = FILTER_TYPES.get(node.get('type'));
  try {
    const filter = byClass
      ? filterFor(byClass, runtime().loadClass(expression, node.at), around)
      : filterFor(node.get('type').toUpperCase(), expression, around);
    if (node.localName === 'include-filter') scanner.addIncludeFilter(filter);
    else scanner.addExcludeFilter(filter);
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    log('WARNING', 'Ignoring non-present type filter class', error);
  }
}

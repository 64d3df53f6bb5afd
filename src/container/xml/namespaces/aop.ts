import type { Value } from '../../../reflect/members';
import { classNamed, collectionOf } from '../../../reflect/values';
import { AOP } from '../../aop/api';
import { AopConfigUtils } from '../../aop/autoproxy/registration';
import { ScopedProxyUtils } from '../../aop/scoped-proxy';
import type { BeanDefinition } from '../../definition/bean-definition';
import { RootBeanDefinition } from '../../definition/kinds';
import { PropertyValue } from '../../definition/property-values';
import { type BeanDefinitionRegistry, generateBeanName } from '../../definition/registry';
import { RuntimeBeanNameReference, RuntimeBeanReference } from '../../definition/values';
import { flag, type ParserContext } from '../context';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { anyNumber, element, schemaOf } from '../schema/rules';
import { hasText } from '../text';
import type { Decorator, ElementParser, NamespaceHandler } from './handler';

const NAMESPACE = `${SPRING_SCHEMAS}aop`;

const ADVICE_CLASSES = new Map([
  ['before', 'AspectJMethodBeforeAdvice'],
  ['after', 'AspectJAfterAdvice'],
  ['after-returning', 'AspectJAfterReturningAdvice'],
  ['after-throwing', 'AspectJAfterThrowingAdvice'],
  ['around', 'AspectJAroundAdvice'],
]);

/** Follows an element's `proxy-target-class` and `expose-proxy`. */
export function applyProxySettings(node: XmlElement, registry: BeanDefinitionRegistry): void {
  if (flag(node, 'proxy-target-class'))
    AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(registry);
  if (flag(node, 'expose-proxy')) AopConfigUtils.forceAutoProxyCreatorToExposeProxy(registry);
}

function define(className: string, node: XmlElement): RootBeanDefinition {
  return new RootBeanDefinition(classNamed(AOP + className)).locatedAt(node.at);
}

/** Post-processors leave a synthetic bean alone. */
function synthetic(className: string, node: XmlElement): RootBeanDefinition {
  return Object.assign(define(className, node), { synthetic: true });
}

function set(
  definition: BeanDefinition,
  property: string,
  value: Value,
  node: XmlElement,
  attribute: string,
): void {
  const located = new PropertyValue(property, value).locatedAt(node.positionOf(attribute));
  definition.propertyValues.addPropertyValue(located);
}

function copy(
  definition: BeanDefinition,
  property: string,
  node: XmlElement,
  attribute: string,
): void {
  if (node.has(attribute)) set(definition, property, node.get(attribute), node, attribute);
}

function register(definition: BeanDefinition, id: string, { registry }: ParserContext): void {
  registry.registerBeanDefinition(
    hasText(id) ? id : generateBeanName(definition, registry),
    definition,
  );
}

/** A prototype, since each advice tells its pointcut of its own parameters. */
function pointcutDefinition(node: XmlElement, attribute: string): BeanDefinition {
  const definition = synthetic('aspectj.AspectJExpressionPointcut', node);
  definition.scope = 'prototype';
  copy(definition, 'expression', node, attribute);
  return definition;
}

function pointcutOf(node: XmlElement, parser: ParserContext): Value {
  if (node.has('pointcut') && node.has('pointcut-ref'))
    throw parser.error("Cannot define both 'pointcut' and 'pointcut-ref' on <advisor> tag.", node);
  if (node.has('pointcut')) return pointcutDefinition(node, 'pointcut');
  if (!node.has('pointcut-ref'))
    throw parser.error("Must define one of 'pointcut' or 'pointcut-ref' on <advisor> tag.", node);
  const name = node.get('pointcut-ref');
  if (!hasText(name)) throw parser.error("'pointcut-ref' attribute contains empty value.", node);
  return new RuntimeBeanReference(name).locatedAt(node.positionOf('pointcut-ref'));
}

function parsePointcut(node: XmlElement, parser: ParserContext): void {
  register(pointcutDefinition(node, 'expression'), node.get('id'), parser);
}

function parseAdvisor(node: XmlElement, parser: ParserContext): void {
  const advisor = define('support.DefaultBeanFactoryPointcutAdvisor', node);
  const advice = node.get('advice-ref');
  if (!hasText(advice)) throw parser.error("'advice-ref' attribute contains empty value.", node);
  const reference = new RuntimeBeanNameReference(advice).locatedAt(node.positionOf('advice-ref'));
  set(advisor, 'adviceBeanName', reference, node, 'advice-ref');
  copy(advisor, 'order', node, 'order');
  register(advisor, node.get('id'), parser);
  parser.within(`Advisor '${node.get('id')}'`, () =>
    set(advisor, 'pointcut', pointcutOf(node, parser), node, 'pointcut'),
  );
}

function parseAspect(node: XmlElement, parser: ParserContext): void {
  const [id, ref] = [node.get('id'), node.get('ref')];
  const entry = id ? `id='${id}'` : `ref='${ref}'`;
  parser.within(`Aspect: ${entry}`, () => {
    const named = (name: string) => node.children.filter((child) => child.localName === name);
    for (const child of named('declare-parents')) parseDeclareParents(child, parser);
    for (const [order, child] of node.children.entries()) {
      if (!ADVICE_CLASSES.has(child.localName)) continue;
      if (!hasText(ref)) {
        const problem =
          "<aspect> tag needs aspect bean reference via 'ref' attribute when declaring advices.";
        throw parser.error(problem, node);
      }
      parser.within(`Advice (${child.localName})`, () => parseAdvice(child, node, order, parser));
    }
    for (const child of named('pointcut')) parsePointcut(child, parser);
  });
}

function parseAdvice(
  node: XmlElement,
  aspect: XmlElement,
  order: number,
  parser: ParserContext,
): void {
  const method = synthetic('config.MethodLocatingFactoryBean', node);
  copy(method, 'targetBeanName', aspect, 'ref');
  copy(method, 'methodName', node, 'method');
  const instance = synthetic('config.SimpleBeanFactoryAwareAspectInstanceFactory', node);
  copy(instance, 'aspectBeanName', aspect, 'ref');

  const advice = define(`aspectj.${ADVICE_CLASSES.get(node.localName)}`, node);
  copy(advice, 'aspectName', aspect, 'ref');
  set(advice, 'declarationOrder', order, node, '');
  copy(advice, 'returningName', node, 'returning');
  copy(advice, 'throwingName', node, 'throwing');
  copy(advice, 'argumentNames', node, 'arg-names');
  for (const [index, value] of [method, pointcutOf(node, parser), instance].entries())
    advice.constructorArgumentValues.addIndexedArgumentValue(index, value);

  const advisor = define('aspectj.AspectJPointcutAdvisor', node);
  advisor.constructorArgumentValues.addGenericArgumentValue(advice);
  copy(advisor, 'order', aspect, 'order');
  register(advisor, '', parser);
}

function parseDeclareParents(node: XmlElement, parser: ParserContext): void {
  const [type, delegate] = [node.get('default-impl'), node.get('delegate-ref')];
  if (hasText(type) === hasText(delegate))
    throw parser.error(
      'Exactly one of the default-impl or delegate-ref attributes must be specified',
      node,
    );
  const advisor = define('aspectj.DeclareParentsAdvisor', node);
  const implementation = hasText(type)
    ? type
    : new RuntimeBeanReference(delegate).locatedAt(node.positionOf('delegate-ref'));
  for (const [index, value] of [
    node.get('implement-interface'),
    node.get('types-matching'),
    implementation,
  ].entries())
    advisor.constructorArgumentValues.addIndexedArgumentValue(index, value);
  register(advisor, '', parser);
}

const CONFIG_PARTS = new Map([
  ['pointcut', parsePointcut],
  ['advisor', parseAdvisor],
  ['aspect', parseAspect],
]);

const parseConfig: ElementParser = (node, { parser }) => {
  AopConfigUtils.registerAspectJAutoProxyCreatorIfNecessary(parser.registry);
  applyProxySettings(node, parser.registry);
  for (const child of node.children) CONFIG_PARTS.get(child.localName)?.(child, parser);
  return null;
};

const parseAutoProxy: ElementParser = (node, { parser: { registry } }) => {
  AopConfigUtils.registerAspectJAnnotationAutoProxyCreatorIfNecessary(registry);
  applyProxySettings(node, registry);
  const names = node.children.map((child) => child.get('name'));
  if (names.length === 0) return null;
  const creator = registry.getBeanDefinition(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME);
  set(creator, 'includePatterns', collectionOf('java.util.ArrayList', names), node, '');
  return null;
};

const decorateScoped: Decorator<XmlElement> = (node, holder, { parser }) =>
  ScopedProxyUtils.createScopedProxy(
    holder,
    parser.registry,
    flag(node, 'proxy-target-class', true),
  );

const SETTINGS = 'proxy-target-class=boolean expose-proxy=boolean';
const ADVICE = 'pointcut pointcut-ref method! arg-names';

export const aopNamespace: NamespaceHandler = {
  namespace: NAMESPACE,
  schema: schemaOf({
    config: element(
      SETTINGS,
      ['pointcut', 'advisor', 'aspect'].map((name) => anyNumber(name, NAMESPACE)),
    ),
    'aspectj-autoproxy': element(SETTINGS, [anyNumber('include', NAMESPACE)]),
    include: element('name', 'empty'),
    'scoped-proxy': element('proxy-target-class=boolean', 'empty'),
    pointcut: element('id! expression!', 'empty'),
    advisor: element('id advice-ref! pointcut pointcut-ref order', 'empty'),
    aspect: element('id ref order', [
      anyNumber(`pointcut declare-parents ${[...ADVICE_CLASSES.keys()].join(' ')}`, NAMESPACE),
    ]),
    'declare-parents': element(
      'types-matching! implement-interface! default-impl delegate-ref',
      'empty',
    ),
    before: element(ADVICE, 'empty'),
    after: element(ADVICE, 'empty'),
    around: element(ADVICE, 'empty'),
    'after-returning': element(`${ADVICE} returning`, 'empty'),
    'after-throwing': element(`${ADVICE} throwing`, 'empty'),
  }),
  parsers: new Map([
    ['config', parseConfig],
    ['aspectj-autoproxy', parseAutoProxy],
  ]),
  decorators: new Map([['scoped-proxy', decorateScoped]]),
};

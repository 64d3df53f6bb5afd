import type { BeanDefinition } from '../../definition/bean-definition';
import { ManagedList, ManagedSet } from '../../definition/managed';
import { flag } from '../context';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { COLLECTION_CONTENT, MAP_CONTENT, PROPS_CONTENT } from '../schema/beans';
import { element, schemaOf } from '../schema/rules';
import { hasText } from '../text';
import {
  SingleBean,
  type ElementParser,
  type HandlerContext,
  type NamespaceHandler,
} from './handler';

const CONFIG = 'org.springframework.beans.factory.config.';

const parseConstant: ElementParser = (node, context) => {
  const bean = new SingleBean(`${CONFIG}FieldRetrievingFactoryBean`, node, context);
  bean.copy('static-field', 'staticField');
  return bean.finish(node.get('id') || node.get('static-field'));
};

const parsePropertyPath: ElementParser = (node, context) => {
  const path = node.get('path');
  const dot = path.indexOf('.');
  if (!hasText(path)) throw context.parser.fileError("Attribute 'path' must not be empty", node);
  if (dot < 0) {
    throw context.parser.fileError(
      "Attribute 'path' must follow pattern 'beanName.propertyName'",
      node,
    );
  }
  const bean = new SingleBean(`${CONFIG}PropertyPathFactoryBean`, node, context);
  bean.set('targetBeanName', path.slice(0, dot), 'path');
  bean.set('propertyPath', path.slice(dot + 1), 'path');
  return bean.finish(node.get('id') || path);
};

function collectionParser(kind: 'List' | 'Set' | 'Map'): ElementParser {
  return (node, context) => {
    const bean = new SingleBean(`${CONFIG}${kind}FactoryBean`, node, context);
    bean.set(`source${kind}`, parseSource(kind, node, bean.definition, context));
    bean.copy(`${kind.toLowerCase()}-class`, `target${kind}Class`);
    applyScope(node, bean.definition);
    return bean.finish();
  };
}

function parseSource(
  kind: string,
  node: XmlElement,
  owner: BeanDefinition,
  { values }: HandlerContext,
) {
  if (kind === 'Map') return values.parseMap(node, owner);
  return values.parseCollection(node, owner, kind === 'Set' ? new ManagedSet() : new ManagedList());
}

const parseProperties: ElementParser = (node, context) => {
  const bean = new SingleBean(`${CONFIG}PropertiesFactoryBean`, node, context);
  bean.set('properties', context.values.parseProps(node));
  bean.copyLocations();
  bean.set('ignoreResourceNotFound', flag(node, 'ignore-resource-not-found'));
  bean.set('localOverride', flag(node, 'local-override'));
  applyScope(node, bean.definition);
  return bean.finish();
};

function applyScope(node: XmlElement, definition: BeanDefinition): void {
  if (node.get('scope') === '') return;
  definition.scope = node.get('scope');
  definition.positions.scope = node.positionOf('scope');
}

export const utilNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}util`,
  schema: schemaOf({
    constant: element('id static-field!', 'empty'),
    'property-path': element('id path!', 'empty'),
    list: element('id list-class value-type scope', COLLECTION_CONTENT),
    set: element('id set-class value-type scope', COLLECTION_CONTENT),
    map: element('id map-class key-type value-type scope', MAP_CONTENT),
    properties: element(
      'id location ignore-resource-not-found=boolean local-override=boolean value-type scope',
      PROPS_CONTENT,
    ),
  }),
  parsers: new Map([
    ['constant', parseConstant],
    ['property-path', parsePropertyPath],
    ['list', collectionParser('List')],
    ['set', collectionParser('Set')],
    ['map', collectionParser('Map')],
    ['properties', parseProperties],
  ]),
};

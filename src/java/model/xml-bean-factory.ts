import type { Resource } from '../../container/api/resource';
import { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import { orStandIn } from '../../container/xml/missing-file';
import { XmlBeanDefinitionReader } from '../../container/xml/reader';
import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import type { TypeNode } from '../syntax/ast';
import { lastSegment } from '../syntax/walk';

// Spring 6 removed XmlBeanFactory, with which most older tutorials begin.

export const XML_BEAN_FACTORY = 'org.springframework.beans.factory.xml.XmlBeanFactory';

export function xmlBeanFactoryClass(at: SourcePosition | undefined): JClass {
  const message =
    'Spring 7 has no XmlBeanFactory. It is run as a DefaultListableBeanFactory that reads the file, as in older Spring.';
  tracer().assume({ kind: 'legacy', subject: XML_BEAN_FACTORY, message, at });
  return classNamed(DefaultListableBeanFactory.javaName);
}

export function isXmlBeanFactory(written: TypeNode, resolved: JClass): boolean {
  return (
    written.kind === 'named' &&
    lastSegment(written.name) === lastSegment(XML_BEAN_FACTORY) &&
    resolved.name === DefaultListableBeanFactory.javaName
  );
}

export function newXmlBeanFactory([resource, parent = null]: readonly Value[]): Value {
  const factory = new DefaultListableBeanFactory(parent as DefaultListableBeanFactory | null);
  new XmlBeanDefinitionReader(factory).loadBeanDefinitions(orStandIn(resource as Resource));
  return factory;
}

import { NumberFormatException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import { Role } from '../../definition/bean-definition';
import { generateBeanName } from '../../definition/registry';
import { RuntimeBeanReference } from '../../definition/values';
import { flag } from '../context';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { anyNumber, element, schemaOf } from '../schema/rules';
import { integerOf } from '../text';
import { parseAnnotationConfig, parseComponentScan } from './component-scan';
import {
  SingleBean,
  type ElementParser,
  type HandlerContext,
  type NamespaceHandler,
} from './handler';
import { parseLoadTimeWeaver, parseMBeanExport, parseMBeanServer } from './management';

const CONTEXT = `${SPRING_SCHEMAS}context`;
const CONFIG = 'org.springframework.beans.factory.config.';

const parsePlaceholder: ElementParser = (node, context) => {
  const mode = node.get('system-properties-mode') || 'ENVIRONMENT';
  const className =
    mode === 'ENVIRONMENT'
      ? 'org.springframework.context.support.PropertySourcesPlaceholderConfigurer'
      : `${CONFIG}PropertyPlaceholderConfigurer`;
  const bean = propertyLoader(className, node, context);
  bean.set(
    'ignoreUnresolvablePlaceholders',
    flag(node, 'ignore-unresolvable'),
    'ignore-unresolvable',
  );
  if (mode !== 'ENVIRONMENT') {
    bean.set(
      'systemPropertiesModeName',
      `SYSTEM_PROPERTIES_MODE_${mode}`,
      'system-properties-mode',
    );
  }
  bean.set('valueSeparator', node.attribute('value-separator')?.value ?? ':', 'value-separator');
  if (node.has('trim-values')) bean.set('trimValues', node.get('trim-values'), 'trim-values');
  if (node.has('null-value')) bean.set('nullValue', node.get('null-value'), 'null-value');
  return bean.finish(generateBeanName(bean.definition, context.parser.registry));
};

const parseOverride: ElementParser = (node, context) => {
  const bean = propertyLoader(`${CONFIG}PropertyOverrideConfigurer`, node, context);
  bean.set('ignoreInvalidKeys', flag(node, 'ignore-unresolvable'), 'ignore-unresolvable');
  return bean.finish(generateBeanName(bean.definition, context.parser.registry));
};

function propertyLoader(className: string, node: XmlElement, context: HandlerContext): SingleBean {
  const bean = new SingleBean(className, node, context);
  bean.definition.role = Role.INFRASTRUCTURE;
  bean.copyLocations();
  const properties = node.attribute('properties-ref');
  if (properties?.value) {
    const reference = new RuntimeBeanReference(properties.value).locatedAt(properties.at);
    bean.set('properties', reference, properties.name);
  }
  bean.copy('file-encoding', 'fileEncoding');
  if (node.get('order') !== '') bean.set('order', orderOf(node), 'order');
  bean.set(
    'ignoreResourceNotFound',
    flag(node, 'ignore-resource-not-found'),
    'ignore-resource-not-found',
  );
  bean.set('localOverride', flag(node, 'local-override'), 'local-override');
  return bean;
}

function orderOf(node: XmlElement) {
  const text = node.get('order').trim();
  const order = integerOf(text);
  if (order !== null) return runtime().fromHost(order, classNamed('java.lang.Integer'));
  const error = new NumberFormatException(`For input string: "${text}"`);
  tracer().threw(error, node.positionOf('order'));
  throw error;
}

const LOADING = `location properties-ref file-encoding order ignore-resource-not-found=boolean
  ignore-unresolvable=boolean local-override=boolean`;
const filter = element('type!=annotation|assignable|aspectj|regex|custom expression!', 'empty');

export const contextNamespace: NamespaceHandler = {
  namespace: CONTEXT,
  schema: schemaOf({
    'property-placeholder': element(
      `${LOADING} system-properties-mode=ENVIRONMENT|NEVER|FALLBACK|OVERRIDE value-separator
       trim-values null-value`,
      'empty',
    ),
    'property-override': element(LOADING, 'empty'),
    'component-scan': element(
      `base-package! resource-pattern use-default-filters=boolean annotation-config=boolean
       name-generator scope-resolver scoped-proxy=no|interfaces|targetClass`,
      [anyNumber('include-filter', CONTEXT), anyNumber('exclude-filter', CONTEXT)],
    ),
    'include-filter': filter,
    'exclude-filter': filter,
    'annotation-config': 'unchecked',
    'load-time-weaver': element('weaver-class aspectj-weaving=on|off|autodetect', 'empty'),
    'spring-configured': 'unchecked',
    'mbean-export': element(
      'default-domain server registration=failOnExisting|ignoreExisting|replaceExisting',
      'empty',
    ),
    'mbean-server': element('id agent-id', 'empty'),
  }),
  parsers: new Map([
    ['property-placeholder', parsePlaceholder],
    ['property-override', parseOverride],
    ['annotation-config', parseAnnotationConfig],
    ['component-scan', parseComponentScan],
    ['mbean-export', parseMBeanExport],
    ['mbean-server', parseMBeanServer],
    ['load-time-weaver', parseLoadTimeWeaver],
  ]),
};

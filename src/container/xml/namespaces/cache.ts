import { CACHE } from '../../cache/api';
import { BeanFactoryCacheOperationSourceAdvisor, CacheInterceptor } from '../../cache/interceptor';
import {
  AnnotationCacheOperationSource,
  CacheableOperation,
  CacheEvictOperation,
  type CacheOperation,
  CachePutOperation,
  NameMatchCacheOperationSource,
} from '../../cache/operations';
import { ManagedList, ManagedMap } from '../../definition/managed';
import { registerWithGeneratedName } from '../../definition/registry';
import { RuntimeBeanReference, TypedStringValue } from '../../definition/values';
import {
  assumesWeaving,
  ownBean,
  referenceIn,
  requireAutoProxying,
} from '../../infrastructure/xml-beans';
import { flag, type ParserContext } from '../context';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { anyNumber, element, schemaOf } from '../schema/rules';
import { type ElementParser, type NamespaceHandler, SingleBean } from './handler';

const NAMESPACE = `${SPRING_SCHEMAS}cache`;
const ADVISOR = `${CACHE}config.internalCacheAdvisor`;
const DEFAULT_MANAGER = 'cacheManager';

const parseAnnotationDriven: ElementParser = (node, { parser: { registry } }) => {
  if (assumesWeaving(node)) return null;
  requireAutoProxying(node, registry);
  if (registry.containsBeanDefinition(ADVISOR)) return null;
  const source = registerWithGeneratedName(
    ownBean(AnnotationCacheOperationSource.javaName, node),
    registry,
  );
  const cacheResolver = referenceIn(node, 'cache-resolver');
  const interceptor = ownBean(CacheInterceptor.javaName, node, {
    cacheResolver,
    cacheManager: cacheResolver ? undefined : referenceIn(node, 'cache-manager', DEFAULT_MANAGER),
    errorHandler: referenceIn(node, 'error-handler'),
    keyGenerator: referenceIn(node, 'key-generator'),
    cacheOperationSources: new RuntimeBeanReference(source),
  });
  const advisor = ownBean(BeanFactoryCacheOperationSourceAdvisor.javaName, node, {
    cacheOperationSource: new RuntimeBeanReference(source),
    adviceBeanName: registerWithGeneratedName(interceptor, registry),
    order: node.attribute('order')?.value,
  });
  registry.registerBeanDefinition(ADVISOR, advisor);
  return null;
};

const parseAdvice: ElementParser = (node, context) => {
  const bean = new SingleBean(CacheInterceptor.javaName, node, context);
  bean.set('cacheManager', referenceIn(node, 'cache-manager', DEFAULT_MANAGER), 'cache-manager');
  const generator = referenceIn(node, 'key-generator');
  if (generator) bean.set('keyGenerator', generator, 'key-generator');
  const sources = new ManagedList();
  for (const group of node.children) {
    const nameMap = operationsByMethod(group, context.parser);
    sources.add(ownBean(NameMatchCacheOperationSource.javaName, group, { nameMap }));
  }
  const annotated = () => ownBean(AnnotationCacheOperationSource.javaName, node);
  bean.set('cacheOperationSources', sources.size() > 0 ? sources : annotated());
  return bean.finish();
};

function operationsByMethod(group: XmlElement, parser: ParserContext): ManagedMap {
  const byMethod = new Map<string, ManagedList>();
  for (const node of group.children) {
    const setting = (name: string) => node.get(name).trim() || group.get(name).trim();
    const method = setting('method');
    if (!method) throw parser.fileError(`No method specified for ${node.name}`, node);
    const operation = Object.assign(operationFor(node), {
      name: method,
      at: node.at,
      cacheNames: setting('cache').match(/[^,\s]+/g) ?? [],
      key: setting('key'),
      keyGenerator: setting('key-generator'),
      cacheManager: setting('cache-manager'),
      condition: setting('condition'),
      unless: node.get('unless'),
    });
    if (!byMethod.has(method)) byMethod.set(method, new ManagedList());
    byMethod.get(method)!.add(operation);
  }
  const map = new ManagedMap();
  for (const [method, operations] of byMethod) map.put(new TypedStringValue(method), operations);
  return map;
}

function operationFor(node: XmlElement): CacheOperation {
  if (node.localName === 'cache-put') return new CachePutOperation();
  if (node.localName === 'cacheable')
    return Object.assign(new CacheableOperation(), { sync: flag(node, 'sync') });
  return Object.assign(new CacheEvictOperation(), {
    cacheWide: flag(node, 'all-entries'),
    beforeInvocation: flag(node, 'before-invocation'),
  });
}

const SETTINGS = 'cache key key-generator cache-manager condition method';

export const cacheNamespace: NamespaceHandler = {
  namespace: NAMESPACE,
  schema: schemaOf({
    'annotation-driven': element(
      'cache-manager cache-resolver key-generator error-handler mode=proxy|aspectj proxy-target-class=boolean order',
      'empty',
    ),
    advice: element('id cache-manager key-generator', [anyNumber('caching', NAMESPACE)]),
    caching: element(SETTINGS, [anyNumber('cacheable cache-put cache-evict', NAMESPACE)]),
    cacheable: element(`${SETTINGS} unless sync=boolean`, 'empty'),
    'cache-put': element(`${SETTINGS} unless`, 'empty'),
    'cache-evict': element(`${SETTINGS} all-entries=boolean before-invocation=boolean`, 'empty'),
  }),
  parsers: new Map([
    ['annotation-driven', parseAnnotationDriven],
    ['advice', parseAdvice],
  ]),
};

import { registerWithGeneratedName } from '../../definition/registry';
import { ManagedMap } from '../../definition/managed';
import { RuntimeBeanReference, TypedStringValue } from '../../definition/values';
import {
  assumesWeaving,
  ownBean,
  referenceIn,
  requireAutoProxying,
} from '../../infrastructure/xml-beans';
import { BeanFactoryTransactionAttributeSourceAdvisor } from '../../transaction/advisors';
import {
  NoRollbackRuleAttribute,
  RollbackRuleAttribute,
  RuleBasedTransactionAttribute,
} from '../../transaction/attribute';
import { ISOLATIONS, PROPAGATIONS } from '../../transaction/definition';
import { TX } from '../../transaction/errors';
import { TransactionalEventListenerFactory } from '../../transaction/event-listeners';
import { TransactionInterceptor } from '../../transaction/interceptor';
import {
  AnnotationTransactionAttributeSource,
  NameMatchTransactionAttributeSource,
} from '../../transaction/sources';
import { flag } from '../context';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { anyNumber, atMostOne, element, schemaOf } from '../schema/rules';
import { type ElementParser, type NamespaceHandler, SingleBean } from './handler';

const NAMESPACE = `${SPRING_SCHEMAS}tx`;
const ADVISOR = `${TX}config.internalTransactionAdvisor`;
const DEFAULT_MANAGER = 'transactionManager';

const parseAnnotationDriven: ElementParser = (node, { parser: { registry } }) => {
  registry.registerBeanDefinition(
    `${TX}config.internalTransactionalEventListenerFactory`,
    ownBean(TransactionalEventListenerFactory.javaName, node),
  );
  if (assumesWeaving(node)) return null;
  requireAutoProxying(node, registry);
  if (registry.containsBeanDefinition(ADVISOR)) return null;
  const source = registerWithGeneratedName(
    ownBean(AnnotationTransactionAttributeSource.javaName, node),
    registry,
  );
  const interceptor = ownBean(TransactionInterceptor.javaName, node, {
    transactionManagerBeanName: node.get('transaction-manager') || DEFAULT_MANAGER,
    transactionAttributeSource: new RuntimeBeanReference(source),
  });
  const advisor = ownBean(BeanFactoryTransactionAttributeSourceAdvisor.javaName, node, {
    transactionAttributeSource: new RuntimeBeanReference(source),
    adviceBeanName: registerWithGeneratedName(interceptor, registry),
    order: node.attribute('order')?.value,
  });
  registry.registerBeanDefinition(ADVISOR, advisor);
  return null;
};

const parseAdvice: ElementParser = (node, context) => {
  const bean = new SingleBean(TransactionInterceptor.javaName, node, context);
  bean.set(
    'transactionManager',
    referenceIn(node, 'transaction-manager', DEFAULT_MANAGER),
    'transaction-manager',
  );
  const [listed] = node.children;
  const nameMap = new ManagedMap();
  for (const method of listed?.children ?? [])
    nameMap.put(new TypedStringValue(method.get('name')), attributeOf(method));
  const source = listed
    ? ownBean(NameMatchTransactionAttributeSource.javaName, listed, { nameMap })
    : ownBean(AnnotationTransactionAttributeSource.javaName, node);
  bean.set('transactionAttributeSource', source);
  return bean.finish();
};

function attributeOf(method: XmlElement): RuleBasedTransactionAttribute {
  const patterns = (name: string) => method.get(name).match(/[^,\s]+/g) ?? [];
  const attribute = new RuleBasedTransactionAttribute(0, [
    ...patterns('rollback-for').map((each) => new RollbackRuleAttribute(each)),
    ...patterns('no-rollback-for').map((each) => new NoRollbackRuleAttribute(each)),
  ]);
  attribute.setPropagationBehaviorName(`PROPAGATION_${method.get('propagation') || 'REQUIRED'}`);
  attribute.setIsolationLevelName(`ISOLATION_${method.get('isolation') || 'DEFAULT'}`);
  attribute.setReadOnly(flag(method, 'read-only'));
  attribute.timeoutString = method.get('timeout');
  return attribute;
}

const parseJtaManager: ElementParser = (node, context) =>
  new SingleBean(`${TX}jta.JtaTransactionManager`, node, context).finish(DEFAULT_MANAGER);

export const txNamespace: NamespaceHandler = {
  namespace: NAMESPACE,
  schema: schemaOf({
    'annotation-driven': element(
      'transaction-manager mode=proxy|aspectj proxy-target-class=boolean order',
      'empty',
    ),
    advice: element('id transaction-manager', [atMostOne('attributes', NAMESPACE)]),
    attributes: element('', [anyNumber('method', NAMESPACE)]),
    method: element(
      `name! propagation=${PROPAGATIONS.join('|')} isolation=${[...ISOLATIONS.keys()].join('|')}
       timeout read-only=boolean rollback-for no-rollback-for`,
      'empty',
    ),
    'jta-transaction-manager': 'unchecked',
  }),
  parsers: new Map([
    ['annotation-driven', parseAnnotationDriven],
    ['advice', parseAdvice],
    ['jta-transaction-manager', parseJtaManager],
  ]),
};

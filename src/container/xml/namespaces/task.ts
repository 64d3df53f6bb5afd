import type { Value } from '../../../reflect/members';
import { GenericBeanDefinition } from '../../definition/kinds';
import { ManagedList } from '../../definition/managed';
import { generateBeanName, registerWithGeneratedName } from '../../definition/registry';
import { RuntimeBeanReference, TypedStringValue } from '../../definition/values';
import { assumesWeaving, ownBean, referenceIn } from '../../infrastructure/xml-beans';
import { CONCURRENT, SCHEDULING } from '../../scheduling/threads';
import { flag, type ParserContext } from '../context';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import { anyNumber, element, schemaOf } from '../schema/rules';
import { type ElementParser, type NamespaceHandler, SingleBean } from './handler';

const NAMESPACE = `${SPRING_SCHEMAS}task`;
const CONFIG = `${SCHEDULING}config.`;

const POLICIES = new Map([
  ['ABORT', 'AbortPolicy'],
  ['CALLER_RUNS', 'CallerRunsPolicy'],
  ['DISCARD', 'DiscardPolicy'],
  ['DISCARD_OLDEST', 'DiscardOldestPolicy'],
]);

const parseAnnotationDriven: ElementParser = (node, { parser }) => {
  const register = (kind: string, properties: Record<string, Value>) => {
    const name = `${CONFIG}internal${kind}AnnotationProcessor`;
    const processor = `${kind}AnnotationBeanPostProcessor`;
    if (parser.registry.containsBeanDefinition(name))
      throw parser.fileError(`Only one ${processor} may exist within the context.`, node);
    parser.registry.registerBeanDefinition(
      name,
      ownBean(`${SCHEDULING}annotation.${processor}`, node, properties),
    );
  };
  if (!assumesWeaving(node)) {
    register('Async', {
      executor: referenceIn(node, 'executor'),
      exceptionHandler: referenceIn(node, 'exception-handler'),
      proxyTargetClass: flag(node, 'proxy-target-class') || undefined,
    });
  }
  register('Scheduled', { scheduler: referenceIn(node, 'scheduler') });
  return null;
};

const parseExecutor: ElementParser = (node, context) => {
  const bean = new SingleBean(`${CONFIG}TaskExecutorFactoryBean`, node, context);
  bean.copy('keep-alive', 'keepAliveSeconds');
  bean.copy('queue-capacity', 'queueCapacity');
  const policy = POLICIES.get(node.get('rejection-policy'));
  if (policy)
    bean.set(
      'rejectedExecutionHandler',
      ownBean(`${CONCURRENT}ThreadPoolExecutor$${policy}`, node),
      'rejection-policy',
    );
  bean.copy('pool-size', 'poolSize');
  return bean.finish();
};

const parseScheduler: ElementParser = (node, context) => {
  const bean = new SingleBean(`${SCHEDULING}concurrent.ThreadPoolTaskScheduler`, node, context);
  bean.copy('pool-size', 'poolSize');
  return bean.finish();
};

/** The attribute, the registrar's property, and the task's class. */
const TIMINGS = [
  ['fixed-delay', 'fixedDelayTasksList', 'IntervalTask'],
  ['fixed-rate', 'fixedRateTasksList', 'IntervalTask'],
  ['cron', 'cronTasksList', 'CronTask'],
  ['trigger', 'triggerTasksList', 'TriggerTask'],
] as const;

const parseTasks: ElementParser = (node, context) => {
  const { parser } = context;
  const bean = new SingleBean(`${CONFIG}ContextLifecycleScheduledTaskRegistrar`, node, context);
  bean.definition.lazyInit = false;
  const lists = new Map<string, ManagedList>(
    TIMINGS.map(([, property]) => [property, new ManagedList()]),
  );
  for (const child of node.children) {
    const timings = checkedTimings(child, parser);
    const runnable = helper(`${SCHEDULING}support.ScheduledMethodRunnable`, child, parser, [
      referenceIn(child, 'ref'),
      child.get('method'),
    ]);
    for (const [attribute, property, type] of timings) {
      const millis = (text: string) => new TypedStringValue(text || '0', 'long');
      const args: Value[] =
        type === 'IntervalTask'
          ? [millis(child.get(attribute)), millis(child.get('initial-delay'))]
          : [type === 'CronTask' ? child.get(attribute) : referenceIn(child, attribute)];
      lists.get(property)!.add(helper(CONFIG + type, child, parser, [runnable, ...args]));
    }
  }
  if (node.get('scheduler')) bean.set('taskScheduler', referenceIn(node, 'scheduler'), 'scheduler');
  for (const kind of ['cron', 'fixedDelay', 'fixedRate', 'trigger'])
    bean.set(`${kind}TasksList`, lists.get(`${kind}TasksList`));
  return bean.finish(generateBeanName(bean.definition, parser.registry));
};

function checkedTimings(node: XmlElement, parser: ParserContext) {
  const timings = TIMINGS.filter(([attribute]) => node.get(attribute).trim());
  if (!node.get('ref').trim() || !node.get('method').trim())
    throw parser.fileError("Both 'ref' and 'method' are required", node);
  if (timings.length === 0)
    throw parser.fileError(
      "one of the 'cron', 'fixed-delay', 'fixed-rate', or 'trigger' attributes is required",
      node,
    );
  if (node.get('initial-delay') && timings.some(([, , type]) => type !== 'IntervalTask'))
    throw parser.fileError(
      "the 'initial-delay' attribute may not be used with cron and trigger tasks",
      node,
    );
  return timings;
}

/** Registers a bean under a generated name. */
function helper(
  className: string,
  node: XmlElement,
  parser: ParserContext,
  args: readonly Value[],
) {
  const definition = new GenericBeanDefinition();
  Object.assign(definition, { beanClassName: className, at: node.at });
  args.forEach((value, index) =>
    definition.constructorArgumentValues.addIndexedArgumentValue(index, value),
  );
  return new RuntimeBeanReference(registerWithGeneratedName(definition, parser.registry));
}

export const taskNamespace: NamespaceHandler = {
  namespace: NAMESPACE,
  schema: schemaOf({
    'annotation-driven': element(
      'executor exception-handler scheduler mode=proxy|aspectj proxy-target-class=boolean',
      'empty',
    ),
    scheduler: element('id! pool-size', 'empty'),
    executor: element(
      `id! pool-size queue-capacity keep-alive rejection-policy=${[...POLICIES.keys()].join('|')}`,
      'empty',
    ),
    'scheduled-tasks': element('scheduler', [anyNumber('scheduled', NAMESPACE)]),
    scheduled: element('cron fixed-delay fixed-rate trigger initial-delay ref! method!', 'empty'),
  }),
  parsers: new Map([
    ['annotation-driven', parseAnnotationDriven],
    ['executor', parseExecutor],
    ['scheduler', parseScheduler],
    ['scheduled-tasks', parseTasks],
  ]),
};

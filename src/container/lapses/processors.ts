import { methodsNamed } from '../../reflect/lookup';
import { classOf, isA } from '../../reflect/values';
import type { Loss } from '../../trace/lapses';
import { annotatedMembers, propertyOf } from '../annotation/inject/members';
import { AbstractAdvisorAutoProxyCreator } from '../aop/autoproxy/advisor-creators';
import { adviceNamesOf } from '../aop/framework/recorder';
import { AopUtils } from '../aop/support/aop-utils';
import { BeanFactoryPostProcessor, BeanPostProcessor } from '../api/processors';
import { processorName } from '../factory/processor-chain';
import { featureOf, isGiven, isSafeToMatch } from './advice';
import { PROCESSOR_OF, requestsOf } from './features';
import { INIT_MARK, markOf, memberView } from './members';
import type { Made } from './record';
import type { Site, Subject } from './site';

const ANNOTATION = 'org.springframework.beans.factory.annotation.';
export const AUTOWIRING = `${ANNOTATION}AutowiredAnnotationBeanPostProcessor`;
const COMMON = 'org.springframework.context.annotation.CommonAnnotationBeanPostProcessor';

const MARKS: ['injection' | 'callback', processor: string, marks: RegExp][] = [
  ['injection', AUTOWIRING, /^org\.springframework\..*\.(Autowired|Value)$|\.inject\.Inject$/],
  ['injection', COMMON, /^(jakarta|javax)\.annotation\.Resource$/],
  ['callback', COMMON, INIT_MARK],
  ['callback', COMMON, /^(jakarta|javax)\.annotation\.PreDestroy$/],
];

/** What a bean lost by being made before the chain was complete. */
export function surveyEarlyBean(site: Site, subject: Subject): void {
  const { name, type, made } = subject;
  if (!made?.isEarly || made.raw == null || made.definition.synthetic) return;
  const missed = site.parts.processors.all.filter((each) => !made.chain.includes(each));
  const lacked = (processor: string) =>
    site.hasProcessor(processor) && !made.chain.some((each) => isA(each, processor));
  const isProcessor = [BeanPostProcessor, BeanFactoryPostProcessor].some((each) =>
    type.isSubtypeOf(each),
  );
  const losses = [
    ...MARKS.filter(([, processor]) => lacked(processor)).flatMap(([kind, , marks]) =>
      memberLosses(subject, made, kind, marks),
    ),
    ...proxyLosses(site, subject, isProcessor ? [] : missed, lacked),
    ...(isProcessor ? [] : ownProcessors(missed)),
  ];
  if (losses.length > 0) site.note(name, { kind: 'early', losses, step: made.step });
}

/** What a bean lost when a processor ended a round by returning null. */
export function surveyCuts(site: Site, subject: Subject): void {
  const { name, made } = subject;
  for (const { processor, callback, chain, step } of site.record.cuts.get(name) ?? []) {
    const [method] = methodsNamed(classOf(processor), callback);
    if (!made || !method?.at) continue;
    const missed = chain.slice(chain.indexOf(processor) + 1);
    const lacked = (type: string) => missed.some((each) => isA(each, type));
    const losses = [
      ...(callback === 'postProcessAfterInitialization'
        ? proxyLosses(site, subject, missed, lacked)
        : lacked(COMMON)
          ? memberLosses(subject, made, 'callback', INIT_MARK)
          : []),
      ...ownProcessors(missed.filter((each) => methodsNamed(classOf(each), callback)[0]?.at)),
    ];
    const parameter = method.parameters[0]?.name ?? null;
    const lapse = { method: memberView(method), parameter, losses, step, at: method.at };
    if (losses.length > 0) site.note(name, { kind: 'nullProcessor', ...lapse });
  }
}

function memberLosses(
  { type }: Subject,
  { definition }: Made,
  kind: 'injection' | 'callback',
  marks: RegExp,
): Loss[] {
  const { propertyValues, initMethodNames, destroyMethodNames } = definition;
  const calledAnyway = [...(initMethodNames ?? []), ...(destroyMethodNames ?? [])];
  if (type.isSubtypeOf('org.springframework.beans.factory.InitializingBean'))
    calledAnyway.push('afterPropertiesSet');
  return annotatedMembers(type).flatMap((member) => {
    const mark = member.at && !member.isStatic ? markOf(member, marks) : undefined;
    const isSet = propertyValues.getPropertyValue(propertyOf(member) ?? member.name);
    if (!mark || isSet || calledAnyway.includes(member.name)) return [];
    return [{ kind, annotation: mark.type.simpleName, member: memberView(member) }];
  });
}

function proxyLosses(
  site: Site,
  subject: Subject,
  missed: readonly BeanPostProcessor[],
  lacked: (processor: string) => boolean,
): Loss[] {
  const { type } = subject;
  const asked = requestsOf(type).filter(
    ({ feature }) =>
      feature !== 'aspects' &&
      site.enables(feature) &&
      lacked(PROCESSOR_OF[feature]) &&
      !isGiven(site, subject, feature),
  );
  const advisors = missed
    .filter((each) => each instanceof AbstractAdvisorAutoProxyCreator)
    .flatMap((creator) => creator.knownAdvisorsFor(type))
    .filter((each) => !asked.some(({ feature }) => feature === featureOf(site, each)))
    .filter((each) => isSafeToMatch(each) && AopUtils.canApply(each, type));
  return [
    ...asked.map(({ annotation, member }): Loss => ({ kind: 'annotation', annotation, member })),
    ...(subject.proxies.length > 0 ? [] : advisors)
      .flatMap(adviceNamesOf)
      .map((advice): Loss => ({ kind: 'advice', advice })),
  ];
}

function ownProcessors(missed: readonly BeanPostProcessor[]): Loss[] {
  return missed
    .filter((each) => classOf(each).at)
    .map((each) => ({ kind: 'processor', processor: processorName(each) }));
}

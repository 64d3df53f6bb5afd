import type { JMethod, Value } from '../../reflect/members';
import { classOf, isA } from '../../reflect/values';
import type { Feature } from '../../trace/lapses';
import { type Advisor, isUnseen, PointcutAdvisor } from '../aop/api';
import { AbstractBeanFactoryPointcutAdvisor } from '../aop/support/advisors';
import { isProgramCode } from '../aop/support/matchers';
import type { TransactionAttribute } from '../transaction/attribute';
import { TransactionInterceptor } from '../transaction/interceptor';
import {
  AnnotationTransactionAttributeSource,
  NameMatchTransactionAttributeSource,
} from '../transaction/sources';
import { ADVISOR_OF } from './features';
import type { Site, Subject } from './site';

const GIVEN_BY: [Feature, RegExp][] = [
  ['transactions', /^org\.springframework\.transaction\./],
  ['caching', /^org\.springframework\.cache\./],
  ['async', /^org\.springframework\..*Async/],
];

/** Without making its bean, if it is one. */
function adviceOf(site: Site, advisor: Advisor): Value {
  if (!(advisor instanceof AbstractBeanFactoryPointcutAdvisor) || advisor.hasAdvice())
    return isProgramCode(advisor) ? null : advisor.getAdvice();
  const name = advisor.adviceBeanName ?? '';
  return [site, ...site.ancestors].map(({ record }) => record.made.get(name)?.raw).find(Boolean);
}

export function featureOf(site: Site, advisor: Advisor): Feature | undefined {
  const names = [advisor, adviceOf(site, advisor)].flatMap((each) =>
    each == null ? [] : [...classOf(each).supertypes.keys()],
  );
  return GIVEN_BY.find(([, pattern]) => names.some((name) => pattern.test(name)))?.[0];
}

function advisorsOf({ proxies }: Subject): Advisor[] {
  return proxies.flatMap(({ config }) => config.getAdvisors());
}

/** Whether one of its proxies gives it the feature, however that was set up. */
export function isGiven(site: Site, subject: Subject, feature: Feature): boolean {
  return advisorsOf(subject).some((advisor) => featureOf(site, advisor) === feature);
}

/** Whether asking its pointcut is sure to run none of the program's code. */
export function isSafeToMatch(advisor: Advisor): advisor is PointcutAdvisor {
  if (isProgramCode(advisor) || !isA(advisor, PointcutAdvisor)) return false;
  const pointcut = advisor.getPointcut();
  if (isUnseen(pointcut) || isProgramCode(pointcut)) return false;
  return ![pointcut.getClassFilter(), pointcut.getMethodMatcher()].some(isProgramCode);
}

/** The transaction that a call from outside would get: by annotation, or by a rule on its name. */
export function transactionRules(
  site: Site,
  subject: Subject,
): (method: JMethod) => TransactionAttribute | null {
  const { type } = subject;
  const annotated = new AnnotationTransactionAttributeSource(false);
  const isOn = [site, ...site.ancestors].some(({ parts }) =>
    parts.definitions.has(ADVISOR_OF.transactions!),
  );
  const rules = advisorsOf(subject).flatMap((advisor) => {
    const advice = adviceOf(site, advisor);
    if (!(advice instanceof TransactionInterceptor) || !isSafeToMatch(advisor)) return [];
    const source = advice.transactionAttributeSource;
    const matcher = advisor.getPointcut().getMethodMatcher();
    if (source instanceof AnnotationTransactionAttributeSource)
      return [{ matcher, source: annotated }];
    const isPlain = source instanceof NameMatchTransactionAttributeSource && !isProgramCode(source);
    return isPlain
      ? [{ matcher, source: source as Pick<typeof annotated, 'getTransactionAttribute'> }]
      : [];
  });
  return (method) => {
    let found = isOn ? annotated.getTransactionAttribute(method, type) : null;
    for (const { matcher, source } of rules)
      if (!found && matcher.matches(method, type))
        found = source.getTransactionAttribute(method, type);
    return found;
  };
}

import type { JClass } from '../../../reflect/class';
import type { JMethod } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import type { ProxyView } from '../../../trace/views';
import {
  type Advisor,
  IntroductionAdvisor,
  isUnseen,
  type MethodInterceptor,
  type MethodMatcher,
  PointcutAdvisor,
} from '../api';
import { MethodMatchers } from '../support/matchers';
import { describeAdvice, interceptorsOf } from './adapters';

export type AdviceView = ProxyView['advice'][number];

/** One interceptor in the chain of a method. */
export interface Link {
  readonly interceptor: MethodInterceptor;
  /** Asked again at each call, with the arguments. */
  readonly runtimeMatcher: MethodMatcher | null;
  /** Null for plumbing. */
  readonly view: AdviceView | null;
}

export function viewOf(interceptor: MethodInterceptor): AdviceView | null {
  if (interceptor.role === null) return null;
  const { label, at } = describeAdvice(interceptor, 'invoke');
  return { name: label, role: interceptor.role ?? 'interceptor', at };
}

/** What the advisor adds to a method's chain. `preFiltered` says that it fits the class. */
export function linksFor(
  advisor: Advisor,
  method: JMethod,
  targetClass: JClass,
  { preFiltered, hasIntroductions }: { preFiltered: boolean; hasIntroductions: boolean },
): Link[] {
  let runtimeMatcher: MethodMatcher | null = null;
  if (isA(advisor, PointcutAdvisor)) {
    const pointcut = advisor.getPointcut();
    if (isUnseen(pointcut)) return [];
    if (!preFiltered && !pointcut.getClassFilter().matches(targetClass)) return [];
    const matcher = pointcut.getMethodMatcher();
    if (!MethodMatchers.matches(matcher, method, targetClass, hasIntroductions)) return [];
    if (matcher.isRuntime()) runtimeMatcher = matcher;
  } else if (isA(advisor, IntroductionAdvisor)) {
    if (!preFiltered && !advisor.getClassFilter().matches(targetClass)) return [];
  }
  return interceptorsOf(advisor.getAdvice()).map((interceptor) => ({
    interceptor,
    runtimeMatcher,
    view: viewOf(interceptor),
  }));
}

import { isA } from '../../../reflect/values';
import { AnnotationAwareOrderComparator } from '../../metadata/order';
import { type Advisor, PointcutAdvisor } from '../api';
import { ExposeInvocationInterceptor } from '../framework/invocation';
import { AbstractAspectJAdvice } from './advice';
import { AspectJExpressionPointcut } from './expression-pointcut';

/** AspectJ-style advice finds its call through an interceptor that has to come first. */
export function exposeInvocationIfNeeded(advisors: Advisor[]): void {
  const needsIt = (advisor: Advisor) =>
    advisor.getAdvice() instanceof AbstractAspectJAdvice ||
    (isA(advisor, PointcutAdvisor) && advisor.getPointcut() instanceof AspectJExpressionPointcut);
  const { ADVISOR } = ExposeInvocationInterceptor;
  if (advisors.some(needsIt) && !advisors.includes(ADVISOR)) advisors.unshift(ADVISOR);
}

/** Negative if `a` goes outside `b`; zero if nothing decides between them. */
function comparePrecedence(a: Advisor, b: Advisor): number {
  const byOrder = AnnotationAwareOrderComparator.INSTANCE.compare(a, b);
  if (byOrder !== 0) return byOrder;
  const [first, second] = [a.getAdvice(), b.getAdvice()];
  if (!(first instanceof AbstractAspectJAdvice && second instanceof AbstractAspectJAdvice))
    return 0;
  if (first.aspectName !== second.aspectName) return 0;
  // In one aspect the earlier goes outside, but after advice that is declared later must run later.
  const declared = first.declarationOrder - second.declarationOrder;
  return first.isAfterAdvice() || second.isAfterAdvice() ? -declared : declared;
}

/** Outermost first. Precedence is only a partial order; if it has a cycle, `@Order` alone counts. */
export function byPrecedence(advisors: readonly Advisor[]): Advisor[] {
  const outside = new Map<Advisor, Advisor[]>();
  for (const advisor of advisors) {
    const own: Advisor[] = [];
    for (const [earlier, theirs] of outside) {
      const order = comparePrecedence(advisor, earlier);
      if (order > 0) own.push(earlier);
      else if (order < 0) theirs.push(advisor);
    }
    outside.set(advisor, own);
  }
  const sorted = new Set<Advisor>();
  while (sorted.size < outside.size) {
    const next = advisors.find(
      (each) => !sorted.has(each) && outside.get(each)!.every((other) => sorted.has(other)),
    );
    if (!next) return AnnotationAwareOrderComparator.INSTANCE.sorted(advisors);
    sorted.add(next);
  }
  return [...sorted];
}

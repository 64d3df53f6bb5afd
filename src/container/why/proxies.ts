import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import type { ProxyBasis, Trigger } from '../../trace/reasons';

// Keys are objects of one run, so nothing here outlives it.
const matches = new WeakMap<object, Map<JClass, JMethod>>();
const pointcuts = new WeakMap<object, object>();
const bases = new WeakMap<object, ProxyBasis>();

/** The annotations that ask for Spring's own advice, by that advice's name in the trace. */
const ASKED_BY = new Map([
  ['@Transactional', /^Transactional$/],
  ['@Async', /^Async$/],
  ['caching', /^Cach(eable|ePut|eEvict|ing)$/],
]);

export function hasPointcut(advisor: object, pointcut: object): void {
  pointcuts.set(advisor, pointcut);
}

/** The method for whose sake a pointcut applies to a class. Spring stops at the first. */
export function matched(pointcut: object, type: JClass, method: JMethod): void {
  if (!matches.has(pointcut)) matches.set(pointcut, new Map());
  matches.get(pointcut)!.set(type, method);
}

/** For the two causes of a class proxy that leave no other mark on its configuration. */
export function proxiesClassBecause(config: object, basis: ProxyBasis): void {
  bases.set(config, basis);
}

export function basisOf(
  config: { isProxyTargetClass(): boolean; isOptimize(): boolean },
  isJdk: boolean,
): ProxyBasis {
  const isForced = config.isProxyTargetClass() || config.isOptimize();
  if (isJdk) return isForced ? 'noClass' : 'interfaces';
  return bases.get(config) ?? (isForced ? 'forced' : 'noInterfaces');
}

/** From what matching has already found out: no pointcut is asked again. */
export function triggerOf(advice: string, advisor: object, type: JClass | null): Trigger {
  const pointcut = pointcuts.get(advisor);
  const method = pointcut && type ? matches.get(pointcut)?.get(type) : undefined;
  const trigger: Trigger = method ? { method: method.name, at: method.at } : {};
  if (pointcut && 'expression' in pointcut && typeof pointcut.expression === 'string')
    trigger.pointcut = pointcut.expression;
  const wanted = ASKED_BY.get(advice);
  if (!wanted || !type) return trigger;
  const owners = [...type.supertypes.values()].filter(({ at }) => at);
  const methods = owners.flatMap((owner) =>
    method ? owner.declaredMethodsNamed(method.name) : owner.declaredMethods,
  );
  const asks = (annotation: Annotation) =>
    [annotation, ...annotation.type.annotations].some((each) => wanted.test(each.type.simpleName));
  for (const element of [...methods, ...owners]) {
    const annotation = element.annotations.find(asks);
    if (!annotation) continue;
    const on = 'supertypes' in element ? element.simpleName : `${element.name}()`;
    return { annotation: annotation.type.simpleName, on, at: annotation.at ?? element.at };
  }
  return trigger;
}

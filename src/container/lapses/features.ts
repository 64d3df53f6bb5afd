import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import type { Feature, MemberView } from '../../trace/lapses';
import type { SourcePosition } from '../../trace/position';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { memberView, ownMethods } from './members';

const SPRING = 'org.springframework.';

const ASKED_BY: [Feature, annotations: string[]][] = [
  [
    'transactions',
    [`${SPRING}transaction.annotation`, 'jakarta.transaction', 'javax.transaction'].map(
      (each) => `${each}.Transactional`,
    ),
  ],
  ['async', [`${SPRING}scheduling.annotation.Async`]],
  [
    'caching',
    ['Cacheable', 'CachePut', 'CacheEvict', 'Caching'].map(
      (each) => `${SPRING}cache.annotation.${each}`,
    ),
  ],
  ['scheduling', [`${SPRING}scheduling.annotation.Scheduled`]],
  ['aspects', ['org.aspectj.lang.annotation.Aspect']],
];

export const AUTO_PROXY_CREATOR = `${SPRING}aop.framework.autoproxy.AbstractAutoProxyCreator`;

/** The post-processor that must see a bean. */
export const PROCESSOR_OF: Record<Feature, string> = {
  transactions: AUTO_PROXY_CREATOR,
  caching: AUTO_PROXY_CREATOR,
  async: `${SPRING}scheduling.annotation.AsyncAnnotationBeanPostProcessor`,
  scheduling: `${SPRING}scheduling.annotation.ScheduledAnnotationBeanPostProcessor`,
  aspects: `${SPRING}aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator`,
};

/** The advisor that the auto-proxy creator needs as well, which may be in an ancestor. */
export const ADVISOR_OF: Partial<Record<Feature, string>> = {
  transactions: `${SPRING}transaction.config.internalTransactionAdvisor`,
  caching: `${SPRING}cache.config.internalCacheAdvisor`,
};

export function needsProxy(feature: Feature): boolean {
  return feature !== 'scheduling' && feature !== 'aspects';
}

/** An annotation that asks for a feature. */
export interface Request {
  feature: Feature;
  /** The simple name of what was written, which may be the user's own annotation. */
  annotation: string;
  /** Null if it is on the class. */
  method: JMethod | null;
  member: MemberView;
  at: SourcePosition | undefined;
}

const known = perRun(() => new Map<JClass, Request[]>());

export function requestsOf(type: JClass): Request[] {
  let requests = known().get(type);
  if (requests) return requests;
  const owners = [...type.supertypes.values()].filter(({ at }) => at);
  const annotated = new Set(
    owners.flatMap((owner) =>
      owner.declaredMethods.filter((each) => each.annotations.length > 0).map(({ name }) => name),
    ),
  );
  const methods =
    annotated.size > 0 ? ownMethods(type).filter(({ name }) => annotated.has(name)) : [];
  requests = [...requestsOn(type, null), ...methods.flatMap((each) => requestsOn(type, each))];
  known().set(type, requests);
  return requests;
}

function requestsOn(type: JClass, method: JMethod | null): Request[] {
  const annotations = MergedAnnotations.from(method ?? type, 'TYPE_HIERARCHY');
  return ASKED_BY.flatMap(([feature, names]) => {
    const name = names.find((each) => annotations.isPresent(each));
    if (!name) return [];
    const { root } = annotations.get(name);
    const member = method ? memberView(method) : { type: type.simpleName, name: '', at: type.at };
    const annotation = root.type.simpleName;
    return root.at ? [{ feature, annotation, method, member, at: root.at }] : [];
  });
}

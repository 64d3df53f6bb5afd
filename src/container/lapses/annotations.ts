import { findField } from '../../reflect/lookup';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import type { Feature } from '../../trace/lapses';
import { tracer } from '../../trace/tracer';
import { ENHANCED } from '../annotation/config/enhancer';
import { beanAnnotationOf, beanNameOf } from '../annotation/definitions';
import { CONFIGURATION } from '../annotation/names';
import { unseenSources } from '../factory/unseen';
import { isProgramComplete } from '../io/files';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { isGiven } from './advice';
import { needsProxy, requestsOf } from './features';
import { markOf, memberView, ownCalls, ownMethods } from './members';
import type { MadeProxy } from './record';
import type { Site, Subject } from './site';

/** Annotations that nothing in the bean's context acts on. */
export function surveyEnabling(site: Site, subject: Subject): void {
  const { name, type, made } = subject;
  for (const { feature, annotation, member, at } of requestsOf(type)) {
    if (site.enables(feature) || isGiven(site, subject, feature) || mayBeUnseen(site)) continue;
    if (feature === 'aspects' && isAspectUsed(site, subject)) continue;
    site.note(name, {
      kind: 'notEnabled',
      feature,
      annotation,
      member,
      isEnabledElsewhere: isEnabledNearby(site, feature),
      isFragment: !isProgramComplete(),
      step: made?.step,
      at,
    });
  }
}

function isEnabledNearby(site: Site, feature: Feature): boolean {
  return [...site.ancestors, ...site.children].some((each) => each.enables(feature));
}

/** AspectJ's weaving needs no proxy, and what we could not read may enable anything. */
function mayBeUnseen({ parts }: Site): boolean {
  return (
    [...unseenSources()].some(({ isLibraryOnly }) => !isLibraryOnly) ||
    runtime().files.has('META-INF/aop.xml') ||
    tracer().trace.assumptions.some(({ subject, message }) =>
      /\.aspectj\.AspectJ|weav(er|ing)/i.test(`${subject} ${message}`),
    ) ||
    parts.definitions.has('loadTimeWeaver')
  );
}

/** By a child context, by `<aop:aspect>`, or by a proxy that the program makes itself. */
function isAspectUsed(site: Site, { type }: Subject): boolean {
  const prefix = `${type.simpleName}.`;
  return (
    site.children.some((child) => child.enables('aspects')) ||
    tracer().trace.objects.some(({ proxy }) =>
      proxy?.advice.some(({ name }) => name.startsWith(prefix)),
    )
  );
}

const CALLED_BY_CONTAINER = /\.(PostConstruct|PreDestroy|Autowired|Inject|Resource|Value|Bean)$/;

/** A class proxy cannot override a final method, which so runs on the proxy's own, empty fields. */
export function surveyFinalMethods({ type, step }: MadeProxy, sites: readonly Site[]): void {
  const target = type.superclass;
  const place = tracer().trace.steps[step];
  if (!target?.at || place?.kind !== 'proxy') return;
  const site = sites.find(({ context }) => context === place.context) ?? sites[0];
  for (const method of ownMethods(target)) {
    if (!method.isFinal || method.isStatic || method.isPrivate) continue;
    const isInternal = () => ownCalls(target).some(({ callees }) => callees.includes(method));
    if (markOf(method, CALLED_BY_CONTAINER) || (!method.isPublic && isInternal())) continue;
    if (requestsOf(target).some((each) => each.method === method && needsProxy(each.feature)))
      continue;
    const field = [...(method.ownUses?.reads ?? [])].find(
      (name) => findField(method.declaringClass, name)?.isStatic === false,
    );
    if (field === undefined) continue;
    const member = memberView(method);
    site?.note(place.bean ?? '', { kind: 'finalMethod', member, field, step, at: method.at });
  }
}

/** Calls on `@Bean` methods that nothing intercepts. */
export function surveyBeanCalls(site: Site, { name, type, made }: Subject): void {
  if (made?.raw == null) return;
  const isBean = (method: (typeof methods)[number]) =>
    method.annotations.length > 0 && beanAnnotationOf(method).isPresent();
  const methods = type.supertypes.size > 2 ? ownMethods(type) : type.declaredMethods;
  if (!methods.some(isBean)) return;
  const isEnhanced = classOf(made.raw).isSubtypeOf(ENHANCED);
  const { definitions } = site.parts;
  for (const { caller, callees, at } of ownCalls(type)) {
    const callee = callees[0]!;
    if (!callees.every(isBean) || (isEnhanced && !callee.isStatic)) continue;
    const target = beanNameOf(callee);
    if (!definitions.has(target) || !definitions.get(target).isSingleton()) continue;
    if (definitions.get(target).factoryMethodName !== callee.name) continue;
    if (callee.ownUses?.returnedFields?.length) continue;
    const user = isBean(caller) ? beanNameOf(caller) : name;
    if (user === target || !definitions.has(user)) continue;
    const configuration = MergedAnnotations.from(type).get(CONFIGURATION);
    const ofClass = !configuration.isPresent()
      ? 'notConfiguration'
      : configuration.getBoolean('proxyBeanMethods')
        ? 'early'
        : 'unproxied';
    site.note(name, {
      kind: 'liteCall',
      call: { caller: memberView(caller), callee: memberView(callee), at },
      target,
      why: callee.isStatic ? 'static' : ofClass,
      classAt: type.at,
      step: site.record.made.get(user)?.step,
      at,
    });
  }
}

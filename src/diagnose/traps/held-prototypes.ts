import type { Step, StepOf } from '../../trace/steps';
import type { BeanInfo } from '../../trace/trace';
import { say } from '../../trace/words';
import { type Finding, finding } from '../finding';
import type { Remedy } from '../remedy';
import type { Scene } from '../scene';
import { definitionAt } from './early-reads';
import { isXml, MAX_SINGLE } from './fold';

const ANNOTATION = 'org.springframework.context.annotation.';
/** Between a bean's creation and an injection that the container makes for it. */
const INJECTING = new Set<Step['kind']>(['createBeanInstance', 'populateBean', 'processor']);

/** Prototypes that were injected into a singleton, and are kept there. */
export function heldPrototypes(scene: Scene): Finding[] {
  const { steps, contexts } = scene.trace;
  const beans = new Map<number, Map<string, BeanInfo>>();
  const infoOf = ({ context, bean }: { context: number; bean: string }) => {
    if (!beans.has(context))
      beans.set(context, new Map(contexts[context]!.beans.map((each) => [each.name, each])));
    return beans.get(context)!.get(bean);
  };
  const found = new Map<string, Finding>();
  for (const step of steps) {
    if (step.kind !== 'handOver' || step.scope !== 'prototype' || step.inner) continue;
    const creation = steps[step.parent]!;
    const need = steps[creation.parent];
    const key = `${step.context} ${step.bean}`;
    if (need?.kind !== 'resolve' || found.has(key) || !isForSingleton(need, steps)) continue;
    const [held, holder] = [infoOf(step), infoOf(need)];
    if (!held?.at || held.internal || !holder?.at || holder.internal) continue;
    if (holder.type?.startsWith('org.springframework.') && holder.type.includes('Proxy')) continue;
    // One that is made to measure for its injection point is meant to stay there.
    const isTailored = steps
      .slice(step.parent, creation.end)
      .some(
        (each) =>
          each.kind === 'instantiate' && /InjectionPoint|DependencyDescriptor/.test(each.call),
      );
    if (!isTailored)
      found.set(key, heldPrototype(need, held, step, scene, found.size < MAX_SINGLE));
  }
  return [...found.values()];
}

function isForSingleton(need: StepOf<'resolve'>, steps: readonly Step[]): boolean {
  if (need.point.kind === 'dependsOn' || need.point.kind === 'factoryBean') return false;
  if (
    need.wanted.startsWith('#{') ||
    /^(ObjectProvider|ObjectFactory|Provider)\b/.test(need.wanted)
  )
    return false;
  let step = steps[need.parent];
  while (step && INJECTING.has(step.kind)) step = steps[step.parent];
  return (
    step?.kind === 'createBean' &&
    step.bean === need.bean &&
    step.scope === 'singleton' &&
    step.reason !== 'inner'
  );
}

function heldPrototype(
  need: StepOf<'resolve'>,
  held: BeanInfo,
  made: Step,
  scene: Scene,
  isFirst: boolean,
): Finding {
  const values = { holder: need.bean, bean: held.name };
  const words = say(
    "The singleton '{holder}' is given the prototype '{bean}' only once, and keeps that one object for good.",
    values,
  );
  return finding('prototype-in-singleton', 'info', words, {
    subject: `${need.bean}.${held.name}`,
    at: need.at,
    step: made.end - 1,
    details: [
      say(
        'A prototype is new for each injection, not for each use. For a new one at each use, inject an ObjectProvider, or use a lookup method or a scoped proxy.',
      ),
    ],
    remedies: isFirst ? scopedProxy(held, made.context, scene) : [],
  });
}

function scopedProxy({ name, at }: BeanInfo, context: number, scene: Scene): Remedy[] {
  if (!at || isXml(at)) return [];
  const view = definitionAt(scene, context, name);
  const on = view?.attributes.some((each) => each.name === 'factoryMethodName')
    ? 'method'
    : 'class';
  const proxyMode = { type: `${ANNOTATION}ScopedProxyMode`, constant: 'TARGET_CLASS' };
  return [
    {
      title: say("Inject a proxy that makes a new '{name}' for every call", { name }),
      changes: [
        { kind: 'annotate', at, on, annotation: `${ANNOTATION}Scope`, values: { proxyMode } },
      ],
    },
  ];
}

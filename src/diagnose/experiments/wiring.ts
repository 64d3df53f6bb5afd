import type { SourcePosition } from '../../trace/position';
import type { BeanInfo, Trace } from '../../trace/trace';
import type { DefinitionView, ObjectId } from '../../trace/views';

/** One way in which two runs of the same files end up wired differently. `there` is the second run. */
export type Difference = { context: number } & (
  | { kind: 'beans'; onlyHere: BeanInfo[]; onlyThere: BeanInfo[] }
  | { kind: 'winner'; bean: BeanInfo; here: SourcePosition; there: SourcePosition }
  | { kind: 'proxy'; bean: BeanInfo; isAdvisedHere: boolean }
  | { kind: 'injection'; bean: BeanInfo; point: string; here: Target[]; there: Target[] }
  | { kind: 'property'; key: string; here: Setting; there: Setting }
);

export type Target = Pick<BeanInfo, 'name' | 'at'>;

interface Setting {
  value: string;
  at?: SourcePosition | undefined;
  step: number;
}

/** What one context came to, without regard to the order of anything. */
class Wiring {
  /** The user's beans that were still defined at the end. */
  readonly beans = new Map<string, BeanInfo>();
  readonly definitions = new Map<string, DefinitionView | null>();
  readonly objects = new Map<string, ObjectId>();
  /** By bean, then by injection point. */
  readonly targets = new Map<string, Map<string, Set<string>>>();
  /** What each key first gave. */
  readonly settings = new Map<string, Setting>();

  constructor(private readonly trace: Trace) {}

  addEdge(bean: string, point: string, target: string): void {
    const points = this.targets.get(bean) ?? new Map<string, Set<string>>();
    this.targets.set(bean, points.set(point, (points.get(point) ?? new Set()).add(target)));
  }

  /** How many pieces of advice stand before the bean. Undefined if it was never made. */
  adviceCount(bean: string): number | undefined {
    const id = this.objects.get(bean);
    if (id === undefined) return undefined;
    const { objects } = this.trace;
    let count = 0;
    for (let view = objects[id], depth = 0; view?.proxy && depth < objects.length; depth++) {
      count += view.proxy.advice.length;
      view = objects[view.target ?? -1];
    }
    return count;
  }
}

function wiringsOf(trace: Trace): Wiring[] {
  const wirings = trace.contexts.map(() => new Wiring(trace));
  for (const change of trace.changes) {
    if (change.kind === 'field') continue;
    const wiring = wirings[change.context]!;
    if (change.kind === 'definition') wiring.definitions.set(change.bean, change.view);
    else if (change.kind === 'instance') wiring.objects.set(change.bean, change.object);
    else if (change.kind === 'edge' && (change.state === 'injected' || change.state === 'early'))
      wiring.addEdge(change.bean, change.label, change.target);
  }
  trace.steps.forEach((step, index) => {
    if (step.kind !== 'property' || !step.sources[0]?.at) return;
    const settings = wirings[step.context]?.settings;
    if (!settings?.has(step.key)) settings?.set(step.key, { ...step.sources[0], step: index });
  });
  trace.contexts.forEach(({ beans }, context) => {
    const wiring = wirings[context]!;
    for (const bean of beans)
      if (!bean.internal && bean.at && wiring.definitions.get(bean.name))
        wiring.beans.set(bean.name, bean);
  });
  return wirings;
}

/** Only causes: a bean that is missing is reported, and not also every point that goes without it. */
export function differences(here: Trace, there: Trace): Difference[] {
  const others = wiringsOf(there);
  return wiringsOf(here).flatMap((own, context) => {
    const other = others[context];
    const hasFailed = [here, there].some(({ contexts }) => contexts[context]?.outcome === 'failed');
    if (!other || hasFailed) return [];
    const causes = [...definedDifferently(own, other, context), ...settings(own, other, context)];
    return causes.length > 0 ? causes : [...madeDifferently(own, other, context)];
  });
}

function placeOf({ at }: { at?: SourcePosition | undefined }): string {
  return `${at?.file}:${at?.line}:${at?.start}`;
}

/** A numbered name, or that of a class which may be scanned or imported first, follows the order. */
function identityIn(wiring: Wiring, other: Wiring, name: string): string {
  const bean = wiring.beans.get(name);
  if (!bean) return name.replace(/#[\da-f]+/g, '');
  if (other.beans.has(name) && !name.includes('#')) return name;
  // One element of a namespace may define several beans.
  const numbered = name.includes('#') ? name.replace(/#\d+$/, '') : '';
  return `\0${placeOf(bean)} ${numbered}`;
}

function* definedDifferently(own: Wiring, other: Wiring, context: number): Generator<Difference> {
  const onlyIn = (wiring: Wiring, not: Wiring) => {
    const known = new Set([...not.beans.keys()].map((name) => identityIn(not, wiring, name)));
    return [...wiring.beans.values()].filter(
      ({ name }) => !known.has(identityIn(wiring, not, name)) && isWritten(wiring, name),
    );
  };
  const [onlyHere, onlyThere] = [onlyIn(own, other), onlyIn(other, own)];
  if (onlyHere.length + onlyThere.length > 0) yield { kind: 'beans', context, onlyHere, onlyThere };
  for (const [name, bean] of own.beans) {
    const rival = other.beans.get(name);
    if (!rival || name.includes('#') || placeOf(bean) === placeOf(rival)) continue;
    if (contentOf(own, name) !== contentOf(other, name) || isBeanMethod(own, name))
      yield { kind: 'winner', context, bean, here: bean.at!, there: rival.at! };
  }
}

/** What a namespace or Boot registers for whoever asks first has no place of its own. */
function isWritten(wiring: Wiring, name: string): boolean {
  return !name.startsWith('org.springframework.') && wiring.definitions.get(name)?.at !== undefined;
}

function isBeanMethod(wiring: Wiring, name: string): boolean {
  return wiring.definitions.get(name)?.kind === 'ConfigurationClassBeanDefinition';
}

/** Two definitions that say the same are the same, whichever wins. */
function contentOf(wiring: Wiring, name: string): string {
  const { attributes } = wiring.definitions.get(name)!;
  return attributes
    .map((each) => `${each.name}=${each.value}`)
    .sort()
    .join('\n');
}

function* settings(own: Wiring, other: Wiring, context: number): Generator<Difference> {
  for (const [key, here] of own.settings) {
    const there = other.settings.get(key);
    if (there && there.value !== here.value && placeOf(there) !== placeOf(here))
      yield { kind: 'property', context, key, here, there };
  }
}

function* madeDifferently(own: Wiring, other: Wiring, context: number): Generator<Difference> {
  const counterparts = new Map(
    [...other.beans.keys()].map((name) => [identityIn(other, own, name), name]),
  );
  for (const [name, bean] of own.beans) {
    const twin = counterparts.get(identityIn(own, other, name));
    if (twin === undefined || !isWritten(own, name)) continue;
    const [advice, otherAdvice] = [own.adviceCount(name), other.adviceCount(twin)];
    if (advice === undefined || otherAdvice === undefined) continue;
    if (advice !== otherAdvice)
      yield { kind: 'proxy', context, bean, isAdvisedHere: advice > otherAdvice };
    const points = own.targets.get(name) ?? new Map<string, Set<string>>();
    const otherPoints = other.targets.get(twin) ?? new Map<string, Set<string>>();
    for (const point of new Set([...points.keys(), ...otherPoints.keys()])) {
      const [here, there] = [
        byIdentity(own, other, points.get(point)),
        byIdentity(other, own, otherPoints.get(point)),
      ];
      if (here.size !== there.size || [...here.keys()].some((id) => !there.has(id)))
        yield {
          kind: 'injection',
          context,
          bean,
          point,
          here: [...here.values()],
          there: [...there.values()],
        };
    }
  }
}

function byIdentity(
  wiring: Wiring,
  other: Wiring,
  names: Iterable<string> = [],
): Map<string, Target> {
  return new Map(
    [...names].map((name) => [identityIn(wiring, other, name), wiring.beans.get(name) ?? { name }]),
  );
}

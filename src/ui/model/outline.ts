import type { Step, StepOf } from '../../trace/steps';
import { isPassedOn } from './events';
import { isEnhanced, SCOPED_TARGET } from './names';
import { beanOf, type Run } from './run';

export interface Detail {
  everyCall: boolean;
  /** Spring's own beans. */
  internals: boolean;
}

/** What merely looking at the container leaves in the trace. */
const LOOKING = new Set<Step['kind']>(['merge', 'staleMerged', 'cacheHit', 'assume']);

const CONTEXT_EVENT = /^Context(Refreshed|Closed)Event$/;

export function changedSomething(run: Run, step: StepOf<'processor'>, index: number): boolean {
  if (step.outcome !== undefined) return true;
  for (const child of run.children(index)) if (!LOOKING.has(child.kind)) return true;
  return false;
}

/** The steps that stepping stops at, for one level of detail. The cursor may also rest between them. */
export class Outline {
  readonly stops: number[] = [];
  private readonly shown: Uint8Array;

  constructor(
    readonly run: Run,
    readonly detail: Detail,
  ) {
    this.shown = new Uint8Array(run.steps.length);
    // Backwards, since some steps matter only for what is shown inside them.
    let next = Infinity;
    for (let index = run.steps.length - 1; index >= 0; index--) {
      const step = run.step(index);
      const onlyOne = index === 0 && this.stops.length === 0;
      if (!detail.everyCall && !onlyOne && !this.isKey(step, index, next < step.end)) continue;
      this.shown[index] = 1;
      this.stops.push((next = index));
    }
    this.stops.reverse();
  }

  has(index: number): boolean {
    return this.shown[index] === 1;
  }

  get first(): number {
    return this.stops[0] ?? 0;
  }

  get last(): number {
    return this.stops.at(-1) ?? 0;
  }

  /** How many stops come before `index`. */
  countBefore(index: number): number {
    let low = 0;
    let high = this.stops.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.stops[middle]! < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  forward(index: number): number {
    return this.from(index + 1, index);
  }

  back(index: number): number {
    return this.stops[this.countBefore(index) - 1] ?? index;
  }

  over(index: number): number {
    return this.from(this.run.step(index).end, index);
  }

  out(index: number): number {
    let { parent } = this.run.step(index);
    while (parent >= 0 && !this.has(parent)) parent = this.run.step(parent).parent;
    return this.from(this.run.step(parent < 0 ? index : parent).end, index);
  }

  /** A post-processor call that is left out only because it changed nothing. */
  isQuietCall(index: number): boolean {
    const step = this.run.step(index);
    return step.kind === 'processor' && !this.has(index) && !this.isFolded(step);
  }

  private from(start: number, index: number): number {
    return this.stops[this.countBefore(start)] ?? Math.max(this.last, index);
  }

  private isFolded(step: Step): boolean {
    return !this.detail.internals && this.run.isInternal(step.context, beanOf(step));
  }

  /** A finished bean that the very next step names anyway: as the value injected, or as the owner of a `@Bean` method. */
  private isRoutineHit({ tier, parent, context, requester }: StepOf<'cacheHit'>): boolean {
    const need = this.run.steps[parent];
    if (tier !== 1 || need?.kind !== 'resolve') return false;
    const { kind } = need.point;
    if (kind === 'factoryBean') return this.run.bean(context, requester)?.beanMethod !== undefined;
    return kind === 'field';
  }

  /** Every enhanced configuration class is given the factory, whether or not its author asked. */
  private isEnhancerSetUp({ method, context, bean }: StepOf<'callback'>, index: number): boolean {
    const object = this.run.replay.contexts[context]?.instances.at(bean, index);
    const type = object === undefined ? '' : this.run.report.trace.objects[object]!.type;
    return method === 'setBeanFactory' && isEnhanced(type);
  }

  /** The proxy does more with the call than pass it on. */
  private isIntercepted(call: StepOf<'proxyCall'> | undefined): boolean {
    if (!call) return false;
    return call.advice.length > 0 || this.run.view(call.object)?.proxy?.purpose !== 'advice';
  }

  /** How the FactoryBean of a scoped proxy is set up is no business of the user's. */
  private isScopedSetUp(step: Step): boolean {
    if (step.kind !== 'inject' && step.kind !== 'callback') return false;
    return this.run.bean(step.context, SCOPED_TARGET + step.bean) !== undefined;
  }

  private isKey(step: Step, index: number, holdsStops: boolean): boolean {
    if (index === this.run.report.failure?.step || step.kind === 'output') return true;
    if ((this.isFolded(step) || this.isScopedSetUp(step)) && !step.failed) return false;
    switch (step.kind) {
      case 'createBeanInstance':
      case 'populateBean':
      case 'initializeBean':
      case 'registerDependent':
      case 'staleMerged':
      case 'assume':
        return false;
      case 'resolve':
        return step.point.kind === 'call';
      case 'processor':
        return step.outcome !== undefined || holdsStops;
      case 'changeDefinition':
        return !step.changed.every((part) => part === 'meta configurationClass');
      case 'callback':
        return holdsStops || !this.isEnhancerSetUp(step, index);
      case 'property':
        return step.sources.length > 0;
      case 'merge':
        return step.parents.length > 0 && !step.again;
      case 'addProcessor':
        return step.bean !== undefined || this.detail.internals;
      case 'cacheHit':
        return step.requester !== undefined && !this.isRoutineHit(step);
      case 'removeSingleton':
        return step.from !== 1;
      case 'event':
        // Every context publishes some. One that the program publishes matters even if nobody hears it.
        return holdsStops || !(CONTEXT_EVENT.test(step.event) || isPassedOn(this.run, index));
      case 'proxyCall':
        return holdsStops || this.isIntercepted(step);
      case 'targetCall':
        return holdsStops || this.isIntercepted(this.run.enclosing(index, 'proxyCall'));
      case 'destroy':
        return holdsStops;
      case 'throw':
        return this.run.steps[step.parent]?.failed === true;
      default:
        return true;
    }
  }
}

import type { Step, StepOf } from '../../trace/steps';
import { beanOf, type Run } from './run';

export interface Detail {
  everyCall: boolean;
  /** Spring's own beans. */
  internals: boolean;
}

export function changedSomething(step: StepOf<'processor'>, index: number): boolean {
  return step.outcome !== undefined || step.end > index + 1;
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
    run.steps.forEach((step, index) => {
      if (index > 0 && !detail.everyCall && !this.isKey(step, index)) return;
      this.shown[index] = 1;
      this.stops.push(index);
    });
  }

  has(index: number): boolean {
    return this.shown[index] === 1;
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

  private isKey(step: Step, index: number): boolean {
    if (index === this.run.report.failure?.step || step.kind === 'output') return true;
    if (this.isFolded(step) && !step.failed) return false;
    switch (step.kind) {
      case 'createBeanInstance':
      case 'populateBean':
      case 'initializeBean':
      case 'resolve':
      case 'registerDependent':
      case 'staleMerged':
      case 'assume':
        return false;
      case 'processor':
        return changedSomething(step, index);
      case 'merge':
        return step.parents.length > 0 && !step.again;
      case 'addProcessor':
        return step.bean !== undefined || this.detail.internals;
      case 'cacheHit':
        return step.requester !== undefined;
      case 'removeSingleton':
        return step.from !== 1;
      case 'event':
      case 'destroy':
        return step.end > index + 1;
      case 'throw':
        return this.run.steps[step.parent]?.failed === true;
      default:
        return true;
    }
  }
}

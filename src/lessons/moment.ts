import type { RunResult } from '../run/result';
import type { Step } from '../trace/steps';

/** A step, told by what happens there, so that it is still found after an edit. */
export type Moment = 'start' | 'end' | 'failure' | StepMoment;

export interface StepMoment {
  step: Pattern<Step> & Pick<Step, 'kind'>;
  /** Only inside a step like this, at any depth. */
  within?: Pattern<Step>;
  /** Which of the matches, from 1, or from -1 at the end. The first, if absent. */
  nth?: number;
  /** The last step nested in it: when it is done. */
  done?: boolean;
}

/** The given fields must be equal, at any depth. A list must hold the given items. */
export type Pattern<T> = T extends string
  ? T | { contains: string }
  : T extends object
    ? { [K in keyof T]?: Pattern<T[K]> }
    : T;

/** The indexes of the steps that fit. */
export function findAll(moment: Moment, { trace: { steps }, failure }: RunResult): number[] {
  if (moment === 'failure') return failure ? [failure.step] : [];
  if (typeof moment === 'string')
    return steps.length === 0 ? [] : [moment === 'start' ? 0 : steps.length - 1];
  const { within, nth, done } = moment;
  const isWithin = (step: Step): boolean => {
    for (let outer = steps[step.parent]; outer; outer = steps[outer.parent])
      if (fits(within, outer)) return true;
    return false;
  };
  const all = steps.flatMap((step, index) =>
    fits(moment.step, step) && (!within || isWithin(step)) ? [done ? step.end - 1 : index] : [],
  );
  if (nth === undefined) return all;
  const one = all.at(nth > 0 ? nth - 1 : nth);
  return one === undefined ? [] : [one];
}

export function findMoment(moment: Moment, result: RunResult): number | undefined {
  return findAll(moment, result)[0];
}

function fits(pattern: unknown, value: unknown): boolean {
  if (typeof pattern !== 'object' || pattern === null) return pattern === value;
  if (Array.isArray(pattern))
    return Array.isArray(value) && pattern.every((item) => value.some((each) => fits(item, each)));
  if ('contains' in pattern)
    return typeof value === 'string' && value.includes(String(pattern.contains));
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(pattern).every(([key, part]) => fits(part, Reflect.get(value, key)));
}

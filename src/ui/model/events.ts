import type { StepOf } from '../../trace/steps';
import type { Run } from './run';

export interface Hearing {
  index: number;
  step: StepOf<'listener'>;
}

/** The step that published the event which is being delivered at `cursor`. */
export function eventAt(run: Run, cursor: number): number | undefined {
  let index = cursor;
  while (run.steps[index] && run.step(index).kind !== 'event') index = run.step(index).parent;
  if (!run.steps[index]) return undefined;
  while (isPassedOn(run, index)) index = run.step(index).parent;
  return index;
}

/** A child context hands its events to its parent, which publishes them again. */
export function isPassedOn(run: Run, index: number): boolean {
  const step = run.step(index);
  const around = run.steps[step.parent];
  return step.kind === 'event' && around?.kind === 'event' && around.context !== step.context;
}

/** The listeners that an event went to, in this context and its parents. */
export function hearingsOf(run: Run, event: number): Hearing[] {
  const hearings: Hearing[] = [];
  for (let index = event + 1; index < run.step(event).end; index = run.step(index).end) {
    const step = run.step(index);
    if (step.kind === 'listener') hearings.push({ index, step });
    else if (isPassedOn(run, index)) hearings.push(...hearingsOf(run, index));
  }
  return hearings;
}

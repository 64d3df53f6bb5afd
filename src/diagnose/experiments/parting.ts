import type { Step } from '../../trace/steps';

// The page imports this, so it must stay free of the engine.

/** The first step of each run that the other does not make. */
export interface Parting {
  normal: number;
  experiment: number;
}

/**
 * Undefined if the two do the same to the same beans throughout. Which tier merely holds a bean is left
 * out: that differs from the first bean on, and matters only once somebody asks for it.
 */
export function partingOf(
  normal: readonly Step[],
  experiment: readonly Step[],
): Parting | undefined {
  let [here, there] = [next(normal, 0), next(experiment, 0)];
  while (here < normal.length || there < experiment.length) {
    if (signature(normal[here]) !== signature(experiment[there]))
      return { normal: shown(normal, here), experiment: shown(experiment, there) };
    [here, there] = [next(normal, here + 1), next(experiment, there + 1)];
  }
  return undefined;
}

function next(steps: readonly Step[], from: number): number {
  let index = from;
  for (let step; (step = steps[index]) && isBookkeeping(step);) index = step.end;
  return index;
}

function isBookkeeping(step: Step): boolean {
  switch (step.kind) {
    case 'addSingletonFactory':
    case 'removeSingleton':
    case 'merge':
    case 'staleMerged':
      return true;
    case 'output':
      return step.stream === 'log';
    case 'processor':
      // The step after it says what came of it.
      return step.callback === 'getEarlyBeanReference' && !step.failed;
    default:
      return false;
  }
}

function signature(step: Step | undefined): string {
  if (!step) return '';
  const common = `${step.kind} ${step.context} ${'bean' in step ? step.bean : ''}`;
  if (step.kind === 'cacheHit') return `${common} ${step.tier}`;
  if (step.kind === 'registerDefinition') return `${common} ${step.failed}`;
  if (step.kind === 'throw') return `${common} ${step.type}`;
  return step.kind === 'output' ? step.text : common;
}

/** A registration that is refused is shown by its refusal. */
function shown(steps: readonly Step[], index: number): number {
  const step = steps[index];
  if (!step) return steps.length - 1;
  return step.kind === 'registerDefinition' && step.failed ? step.end - 1 : index;
}

import type { RunResult } from '../../run/result';
import type { SourcePosition } from '../../trace/position';
import type { Step, StepOf } from '../../trace/steps';

// The page imports this, so it must stay free of the engine.

/** How a run went wrong: an exception left the program, or a refresh failed and the program caught it. */
export interface Breakdown {
  /** The root cause's `throw` step. */
  step: number;
  context: number;
  /** The exception's simple name. */
  exception: string;
  message: string;
  isSprings: boolean;
  /** The beans that were being created, outermost first. */
  beans: string[];
  at: SourcePosition | undefined;
}

export function breakdownsOf({ trace: { steps }, failure }: RunResult): Breakdown[] {
  const holdsFailure = (index: number) =>
    failure !== undefined && index < failure.step && failure.step < steps[index]!.end;
  const thrown = steps.flatMap((step, index) =>
    step.kind === 'refresh' && step.failed && !holdsFailure(index)
      ? (rootThrow(steps, index) ?? [])
      : [],
  );
  return [...new Set(failure ? [...thrown, failure.step] : thrown)].flatMap((index) => {
    const step = steps[index];
    return step?.kind === 'throw' ? breakdownAt(steps, step, index) : [];
  });
}

/** The first breakdown of `result` that `other` has none to match. */
export function extraBreakdown(result: RunResult, other: RunResult): Breakdown | undefined {
  const [own, others] = [breakdownsOf(result), breakdownsOf(other)];
  // A run that fails elsewhere may not have got this far.
  if (own.length <= others.length || other.verdict !== 'starts') return undefined;
  return own.find(({ context }) => !others.some((each) => each.context === context));
}

function rootThrow(steps: readonly Step[], refresh: number): number | undefined {
  let deepest = refresh;
  for (let index = refresh + 1; index < steps[deepest]!.end; index++) {
    const step = steps[index]!;
    // A failure that was caught is followed by more work in the same step, and may be by another failure.
    if (step.failed && step.parent === deepest && isLastFailure(steps, step)) deepest = index;
  }
  for (let index = steps[deepest]!.end - 1; index > refresh; index--)
    if (steps[index]!.kind === 'throw') return index;
  return undefined;
}

function isLastFailure(steps: readonly Step[], step: Step): boolean {
  for (let next = steps[step.end]; next?.parent === step.parent; next = steps[next.end])
    if (next.failed || next.kind === 'throw') return false;
  return true;
}

function breakdownAt(steps: readonly Step[], thrown: StepOf<'throw'>, index: number): Breakdown {
  const around: Step[] = [];
  for (let step = steps[thrown.parent]; step; step = steps[step.parent]) around.push(step);
  around.reverse();
  return {
    step: index,
    context: thrown.context,
    exception: thrown.type.replace(/.*[.$]/, ''),
    message: thrown.message,
    isSprings: thrown.type.startsWith('org.springframework.'),
    beans: around.flatMap((step) =>
      step.kind === 'createBean' && step.reason !== 'inner' ? step.bean : [],
    ),
    at: thrown.at ?? around.findLast(({ at }) => at)?.at,
  };
}

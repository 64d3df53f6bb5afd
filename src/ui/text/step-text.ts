import type { Step, StepOf } from '../../trace/steps';
import type { Run } from '../model/run';

export interface StepText {
  /** The timeline row, and the remark at its right. */
  label: string;
  note?: string | undefined;
  /** What happened to these beans. */
  what: string;
  why: string;
  /** Where it happens in Spring. None if it is not Spring's doing. */
  method?: string | undefined;
}

export type StepTexts<K extends Step['kind'] = Step['kind']> = {
  [Kind in K]: (step: StepOf<Kind>, run: Run, index: number) => StepText;
};

export function describeStep(texts: StepTexts, run: Run, index: number): StepText {
  const step = run.step(index);
  const describe = texts[step.kind] as (step: Step, run: Run, index: number) => StepText;
  return describe(step, run, index);
}

import type { Step } from '../../../trace/steps';
import type { Run } from '../../model/run';
import { steps as english } from '../en/steps';
import { describeStep, type StepTexts } from '../step-text';
import { annotationSteps } from './steps-annotations';
import { contextSteps } from './steps-context';
import { creationSteps } from './steps-creation';
import { definitionSteps } from './steps-definitions';
import { processorSteps } from './steps-processors';
import { proxySteps } from './steps-proxies';
import { serviceSteps } from './steps-services';
import { singletonSteps } from './steps-singletons';

const sentences: StepTexts = {
  ...contextSteps,
  ...definitionSteps,
  ...annotationSteps,
  ...processorSteps,
  ...creationSteps,
  ...singletonSteps,
  ...proxySteps,
  ...serviceSteps,
};

/** Where a step happens in Spring is the same in every language, so only the English text says it. */
function describe(_step: Step, run: Run, index: number) {
  return {
    ...describeStep(sentences, run, index),
    method: describeStep(english, run, index).method,
  };
}

export const steps: StepTexts = {
  ...sentences,
  ...Object.fromEntries(Object.keys(sentences).map((kind) => [kind, describe])),
};

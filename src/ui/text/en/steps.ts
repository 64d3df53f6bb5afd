import type { StepTexts } from '../step-text';
import { annotationSteps } from './steps-annotations';
import { contextSteps } from './steps-context';
import { creationSteps } from './steps-creation';
import { definitionSteps } from './steps-definitions';
import { processorSteps } from './steps-processors';
import { proxySteps } from './steps-proxies';
import { serviceSteps } from './steps-services';
import { singletonSteps } from './steps-singletons';

export const steps: StepTexts = {
  ...contextSteps,
  ...definitionSteps,
  ...annotationSteps,
  ...processorSteps,
  ...creationSteps,
  ...singletonSteps,
  ...proxySteps,
  ...serviceSteps,
};

import type { Step } from './steps';
import type { Trace } from './trace';

/** The trace in the form that real Spring is recorded in; see docs/conformance.md. */
export function traceLines(trace: Trace, errors: { text: string }[]): string[] {
  const lines: string[] = [];
  for (const step of trace.steps) {
    const line = lineOf(step);
    if (line !== undefined) lines.push(line);
  }
  for (const { text } of errors) lines.push(`! ${text.replaceAll('\n', '\\n')}`);
  return lines;
}

function lineOf(step: Step): string | undefined {
  switch (step.kind) {
    case 'refresh':
      return 'refresh';
    case 'phase':
      return step.phase;
    case 'close':
      return 'doClose';
    case 'registerDefinition':
      return `registerBeanDefinition ${step.bean}`;
    case 'removeDefinition':
      return `removeBeanDefinition ${step.bean}`;
    case 'createBean':
    case 'createBeanInstance':
    case 'populateBean':
    case 'initializeBean':
    case 'addSingletonFactory':
    case 'addSingleton':
    case 'destroy':
      return `${step.kind} ${step.bean}`;
    case 'registerDependent':
      return `registerDependentBean ${step.bean} ${step.dependent}`;
    case 'processor':
      return `${step.processor}.${step.callback}${step.bean === undefined ? '' : ` ${step.bean}`}`;
    case 'output':
      return step.stream === 'out' ? `> ${step.text}` : undefined;
    default:
      return undefined;
  }
}

import { name } from '../markup';
import type { StepTexts } from '../step-text';
import { count } from './words';

export const annotationSteps: StepTexts<'scan' | 'import' | 'condition'> = {
  scan: ({ basePackage }, run, index) => {
    const found = [...run.children(index)].filter(({ kind }) => kind === 'registerDefinition');
    const where = basePackage === '' ? 'the default package' : name(basePackage);
    return {
      label: `scan ${where}`,
      note: count(found.length, 'definition'),
      what: `Spring scans ${where} for components, and finds ${found.length > 0 ? count(found.length, 'new one') : 'no new ones'}.`,
      why: 'It looks at every class in the package and below it. One that passes the filters (by default: it has @Component, even through @Service or the like) becomes a definition.',
      method: 'ClassPathBeanDefinitionScanner.doScan',
    };
  },

  import: ({ type, by }) => ({
    label: `import ${name(type)}`,
    note: `by ${by}`,
    what: `${name(by)} imports ${name(type)}.`,
    why: 'An ImportSelector names further classes, a registrar adds definitions in code, and any other class is read as configuration. Their definitions are registered once parsing is over.',
    method: 'ConfigurationClassParser.processImports',
  }),

  condition: ({ subject, condition, matched, undecided, failed }) => ({
    label: `${condition} on ${name(subject)}`,
    note: undecided ? 'undecided' : matched ? 'matches' : 'skipped',
    what: failed
      ? `Spring checks ${condition} on ${name(subject)}.`
      : undecided
        ? `${condition} cannot be evaluated from these files, so ${name(subject)} is kept, but may not exist.`
        : `${condition} ${matched ? 'matches' : 'does not match'}, so ${name(subject)} is ${matched ? 'kept' : 'skipped'}.`,
    why: `${condition === '@Profile' ? '@Profile is a condition on the active profiles.' : 'A condition sees only the definitions registered so far.'} What is skipped gets no definition, so nothing can have it injected.`,
    method: 'ConditionEvaluator.shouldSkip',
  }),
};

// What a step's text depends on, worked out once for every language.
import type { WhatIf } from '../../trace/experiment';
import type { Step, StepOf } from '../../trace/steps';
import { hearingsOf, isPassedOn } from '../model/events';
import { missingType, typeLabel } from '../model/names';
import { changedSomething } from '../model/outline';
import type { Run } from '../model/run';

export const CONFIGURATION = 'ConfigurationClassPostProcessor';

export function isWhatIf({ report }: Run, switched: WhatIf): boolean {
  const { experiment } = report.trace;
  return experiment?.kind === 'whatIf' && experiment.name === switched;
}

export function isSingleton(run: Run, context: number, bean: string): boolean {
  return (run.bean(context, bean)?.scope ?? 'singleton') === 'singleton';
}

export function isEnhancing(by: StepOf<'processor'> | undefined): boolean {
  return by?.processor === CONFIGURATION && by.callback === 'postProcessBeanFactory';
}

export type Origin =
  | { from: 'spring' | 'scan' | 'file' | 'import' | 'register' | 'code' }
  | { from: 'beanMethod' | 'processor'; by: string };

/** Where a definition comes from. */
export function originOf(
  { bean, context, parent }: StepOf<'registerDefinition'>,
  run: Run,
  index: number,
): Origin {
  const kind = run.replay.contexts[context]?.definitions.at(bean, index)?.kind;
  const method = run.bean(context, bean)?.beanMethod;
  const around = run.steps[parent];
  if (run.isInternal(context, bean)) return { from: 'spring' };
  if (kind === 'ConfigurationClassBeanDefinition' && method !== undefined)
    return { from: 'beanMethod', by: method };
  if (around?.kind === 'scan') return { from: 'scan' };
  if (around?.kind === 'loadFile' || around?.kind === 'profile') return { from: 'file' };
  const by = run.enclosing(index, 'processor')?.processor;
  const isAnnotated = kind === 'AnnotatedGenericBeanDefinition';
  if (by === CONFIGURATION && isAnnotated) return { from: 'import' };
  if (by !== undefined) return { from: 'processor', by };
  return { from: isAnnotated ? 'register' : 'code' };
}

export type Work =
  | { does: 'nothing' | 'looks' | 'aware' | 'enhances' | 'parses' | 'other' }
  | { does: 'injects'; points: string[] }
  | { does: 'calls'; annotation: string };

/** What a post-processor's call did, told from the steps inside it. */
export function workOf(step: StepOf<'processor'>, run: Run, index: number): Work {
  if (!changedSomething(run, step, index)) return { does: 'nothing' };
  const children = [...run.children(index)];
  const points = children.flatMap((child) => (child.kind === 'inject' ? child.point.name : []));
  if (points.length > 0) return { does: 'injects', points };
  if (children.some(({ kind }) => kind === 'resolve')) return { does: 'looks' };
  const called = children.find((child) => child.kind === 'callback');
  if (called?.annotation !== undefined) return { does: 'calls', annotation: called.annotation };
  if (called?.role === 'aware') return { does: 'aware' };
  if (step.processor !== CONFIGURATION) return { does: 'other' };
  return { does: isEnhancing(step) ? 'enhances' : 'parses' };
}

export type Fault =
  | { is: 'noSuchName'; bean: string }
  | { is: 'ambiguous'; need: StepOf<'resolve'> }
  | { is: 'noneFits'; need: StepOf<'resolve'>; type: string | undefined; qualified: boolean }
  | { is: 'cycle'; bean: string; scoped: boolean }
  | { is: 'inTarget'; method: string }
  | { is: 'other' };

const IN_CREATION =
  /^Error creating bean with name '(.*?)': Requested bean is currently in creation/;

export function faultOf(step: StepOf<'throw'>, run: Run, index: number): Fault {
  const { type, message, context, parent } = step;
  const { failure } = run.report;
  if (index === failure?.step && failure.missingBean !== undefined)
    return { is: 'noSuchName', bean: failure.missingBean };
  const need = run.enclosing(index, 'resolve');
  if (need && typeLabel(type) === 'NoUniqueBeanDefinitionException')
    return { is: 'ambiguous', need };
  if (need && message.startsWith('No qualifying bean of type')) {
    const qualified = message.includes('Qualifier(');
    return { is: 'noneFits', need, type: missingType(message), qualified };
  }
  const bean = IN_CREATION.exec(message)?.[1];
  if (bean !== undefined) return { is: 'cycle', bean, scoped: !isSingleton(run, context, bean) };
  const around = run.steps[parent];
  return around?.kind === 'targetCall'
    ? { is: 'inTarget', method: around.method }
    : { is: 'other' };
}

/** Whether the method behind the transaction advice threw. Unknown if code drives the transaction itself. */
function methodThrew(run: Run, { parent }: StepOf<'transaction'>): boolean | undefined {
  if (run.steps[parent]?.kind !== 'advice') return undefined;
  const call = [...run.children(parent)].find(
    ({ kind }) => kind === 'targetCall' || kind === 'advice',
  );
  return call && Boolean(call.failed);
}

export type TransactionReason =
  'requiresNew' | 'threwButCommits' | 'returned' | 'returnedButRollsBack';

/** The reason in this very call, where the steps tell it. */
export function transactionReason(
  step: StepOf<'transaction'>,
  run: Run,
): TransactionReason | undefined {
  const { action, propagation } = step;
  if (action === 'begin' && propagation === 'REQUIRES_NEW') return 'requiresNew';
  if (action !== 'commit' && action !== 'rollback') return undefined;
  const threw = methodThrew(run, step);
  if (threw === undefined) return undefined;
  if (action === 'commit') return threw ? 'threwButCommits' : 'returned';
  return threw ? undefined : 'returnedButRollsBack';
}

/** What a button of the console did, going by its steps. The last counts: others make way for it. */
export function buttonStep(run: Run, index: number): Step | undefined {
  return [...run.children(index)].findLast(({ kind }) => kind === 'scope' || kind === 'close');
}

/** The first line of a console line's error, if it names an exception. `scope` is one that is not open. */
export function consoleFailure(error: string) {
  const [, type, message = ''] =
    /^((?:[\w$]+\.)*[\w$]+)(?:: (.*))?$/.exec(error.split('\n')[0]!) ?? [];
  if (type === undefined) return undefined;
  const scope = /Scope '(request|session)' is not active/.exec(message)?.[1];
  return { exception: typeLabel(type), message, scope };
}

export function deliveryOf({ parent }: StepOf<'event'>, run: Run, index: number) {
  const hearings = hearingsOf(run, index);
  const around = run.steps[parent];
  return {
    accepted: hearings.length > 0,
    heard: hearings.filter(({ step }) => !step.skipped).length,
    passedOn: isPassedOn(run, index),
    released: around?.kind === 'phase' && around.phase === 'registerListeners',
  };
}

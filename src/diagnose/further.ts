import type { RunOn, Workspace } from '../run/workspace';
import type { Step } from '../trace/steps';
import type { Trace } from '../trace/trace';
import { render, say } from '../trace/words';
import type { Finding, Report, Trial } from './finding';
import type { Inquiry } from './investigate';
import { Scene } from './scene';

const MAX_RUNS = 8;
/** What the further runs of one inquiry may cost together: steps, and characters of source read again. */
const BUDGET = { steps: 400_000, text: 3_000_000 };

/** These are decided before any of the bean's own code could see a stand-in. */
const STRUCTURAL =
  /\.(NotWritableProperty|BeanDefinitionValidation|BeanCurrentlyInCreation)Exception$/;
const RUNS_CODE = new Set<Step['kind']>([
  'instantiate',
  'callback',
  'inject',
  'factoryProduct',
  'listener',
]);

/** The other failures that start-up would meet, were the first one mended. */
export const failuresBeyond: Inquiry = async (workspace, report, trial, known) => {
  const { failure, trace } = report;
  const isInBeans = (step: Step) =>
    step.kind === 'phase' && step.phase === 'finishBeanFactoryInitialization';
  if (!failure || !new Scene(workspace, report).ancestors.some(isInBeans)) return [];
  const found = await failuresOf(workspace, trace, trial, { past: [failure.step] });
  return distinct(
    found.map(({ finding }) => ({ ...finding, isBeyond: true })),
    known,
  );
};

/** Lazy beans and `@Lazy` points that the program never used, and that fail when they are. */
export const lazyFailures: Inquiry = async (workspace, report, trial, known) => {
  if (report.verdict !== 'starts') return [];
  const { trace } = report;
  const lazy = neverMade(trace);
  const hasPoint = trace.steps.some(
    (step) => step.kind === 'resolve' && step.via === 'lazy' && !step.decision,
  );
  if (lazy.length === 0 && !hasPoint) return [];
  const found = await failuresOf(workspace, trace, trial, { past: [], lazy });
  const warnings = found.flatMap(({ finding, scene }): Finding[] => {
    const first = scene.ancestors.find(
      (step) => step.kind === 'createBean' || step.kind === 'resolve',
    );
    if (!first || needsCaller(scene, finding)) return [];
    const values = { bean: first.bean, cause: finding.words ?? finding.message };
    const words =
      first.kind === 'resolve' && first.point.kind !== 'dependsOn'
        ? say("The @Lazy {point} of '{bean}' will fail when it is first used. {cause}", {
            ...values,
            point: first.point.name,
          })
        : say(
            "Start-up does not create '{bean}', and it will fail when it is first used. {cause}",
            values,
          );
    const subject = `${finding.rule} ${finding.subject ?? first.bean}`;
    return [
      {
        ...finding,
        rule: 'lazy-failure',
        severity: 'warning',
        words,
        message: render(words),
        subject,
      },
    ];
  });
  return distinct(warnings, known);
};

/** Each run goes past one more failure, so that each failure is explained as if it were the first. */
async function failuresOf(workspace: Workspace, first: Trace, trial: Trial, { past, lazy }: RunOn) {
  const found: { finding: Finding; scene: Scene }[] = [];
  const text = workspace.files.reduce((sum, file) => sum + file.text.length, 0);
  const passed = [...past];
  let steps = first.steps.length;
  for (let runs = 1; runs <= MAX_RUNS; runs++) {
    const settings = { ...workspace.settings, runOn: { past: [...passed], lazy } };
    const report: Report = await trial({ ...workspace, console: undefined, settings });
    const step = report.failure?.step;
    if (step === undefined || passed.includes(step)) break;
    const scene = new Scene(workspace, report);
    const finding = report.findings.find((each) => each.severity === 'error' && each.step === step);
    // Its step is one of the trial's, which nobody sees.
    if (finding && !isArtefact(scene, passed))
      found.push({ finding: { ...finding, step: undefined }, scene });
    passed.push(step);
    steps += report.trace.steps.length;
    if (steps > BUDGET.steps || text * (runs + 1) > BUDGET.text) break;
  }
  return found;
}

/** Whether the failure may come only of an earlier one: code met a stand-in, or missed what a failed bean sets up. */
function isArtefact({ ancestors, trace, result }: Scene, passed: number[]): boolean {
  if (passed.length === 0) return false;
  const root = result.errors.at(-1)!.type;
  const own = ancestors.slice(
    Math.max(
      0,
      ancestors.findLastIndex(({ kind }) => kind === 'createBean'),
    ),
  );
  const isInCode = own.some(
    (step) =>
      RUNS_CODE.has(step.kind) ||
      (step.kind === 'processor' && step.callback.endsWith('Initialization')),
  );
  const bean = own[0]?.kind === 'createBean' ? own[0].bean : undefined;
  const isExpression = root.includes('.expression.');
  if ((!isInCode && !isExpression) || STRUCTURAL.test(root)) return false;
  return (
    bean === undefined ||
    root.endsWith('.NullPointerException') ||
    holdersOfStandIns(trace, result.failure!.step).has(bean)
  );
}

/** The beans that were given a stand-in before that step, and all that hold one of those. */
function holdersOfStandIns({ steps, changes }: Trace, before: number): Set<string> {
  const holders = new Set<string>();
  for (const step of steps)
    if (step.kind === 'resolve' && step.failed && step.end <= before) holders.add(step.bean);
  const dependents = new Map<string, Set<string>>();
  for (const change of changes) {
    if (change.kind !== 'edge') continue;
    dependents.set(
      change.target,
      (dependents.get(change.target) ?? new Set<string>()).add(change.bean),
    );
  }
  for (const bean of holders) for (const other of dependents.get(bean) ?? []) holders.add(other);
  return holders;
}

function neverMade({ contexts, steps }: Trace): NonNullable<RunOn['lazy']> {
  const made = new Set(
    steps.flatMap((step) => (step.kind === 'createBean' ? `${step.context} ${step.bean}` : [])),
  );
  return contexts.flatMap(({ beans, outcome }, context) =>
    beans
      .filter((each) => outcome === 'started' && each.origin === 'definition' && each.at)
      .filter(({ internal, abstract }) => !internal && !abstract)
      .filter(({ scope, lazy }) => scope === 'prototype' || (scope === 'singleton' && lazy))
      .filter(({ name }) => !made.has(`${context} ${name}`))
      .map(({ name: bean }) => ({ context, bean })),
  );
}

/** It may well work for its real caller, who can pass arguments, be an injection point, or be in a request. */
function needsCaller({ ancestors, result }: Scene, { rule }: Finding): boolean {
  const creations = ancestors.filter((step) => step.kind === 'createBean');
  const isInScope = !result.errors.some(
    ({ type, message }) =>
      type.endsWith('.ScopeNotActiveException') ||
      /^No (thread-bound request|current InjectionPoint)/.test(message),
  );
  const wantsArguments =
    creations.length === 1 &&
    creations[0]!.scope === 'prototype' &&
    ancestors.some(({ kind }) => kind === 'createBeanInstance') &&
    !ancestors.some((step) => step.kind === 'resolve' && step.via === 'ref') &&
    /^(missing-bean|ambiguous-bean|constructor)$/.test(rule);
  return !isInScope || wantsArguments;
}

function distinct(found: Finding[], known: readonly Finding[]): Finding[] {
  const keyOf = ({ rule, subject, message }: Finding) => `${rule} ${subject ?? message}`;
  const seen = new Set(known.map(keyOf));
  // Cycles that share a bean are one tangle, and the first one's remedies are for all of it.
  const beansOf = ({ cycle }: Finding) => cycle?.map(({ bean }) => bean) ?? [];
  const tangled = new Set(known.flatMap(beansOf));
  return found.filter((each) => {
    const isEcho = seen.has(keyOf(each)) || beansOf(each).some((bean) => tangled.has(bean));
    seen.add(keyOf(each));
    for (const bean of beansOf(each)) tangled.add(bean);
    return !isEcho;
  });
}

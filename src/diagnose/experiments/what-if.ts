import type { RunResult } from '../../run/result';
import type { Workspace } from '../../run/workspace';
import { type Experiment, isSpringSetting, type WhatIf } from '../../trace/experiment';
import type { StepOf } from '../../trace/steps';
import type { Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import { finding, type Report } from '../finding';
import { breakdownsOf } from './breakdown';
import { type Parting, partingOf } from './parting';

// The page imports this, so it must stay free of the engine.

export interface Comparison {
  /** What differs, or that nothing does and which program would show it. */
  words: Words;
  parting?: Parting | undefined;
  /** The bean whose early references tell the story. */
  bean?: string | undefined;
}

/** A bean is handed out before it is finished. */
export type HandOut = StepOf<'earlyReference' | 'cacheHit'>;

export function withExperiment(workspace: Workspace, experiment: Experiment): Workspace {
  return { ...workspace, settings: { ...workspace.settings, experiment } };
}

/** Of each bean's first creation. After a failure Spring may begin it again, with another object. */
export function handOutsOf({ steps }: Trace): HandOut[] {
  const creations = new Map<string, number>();
  return steps.filter((step): step is HandOut => {
    const key = `${step.context} ${'bean' in step ? step.bean : ''}`;
    if (step.kind === 'addSingletonFactory') creations.set(key, (creations.get(key) ?? 0) + 1);
    const isEarly = step.kind === 'earlyReference' || (step.kind === 'cacheHit' && step.tier === 2);
    return isEarly && creations.get(key) === 1;
  });
}

/** What the switch does, in full. */
export function definitionOf(name: WhatIf): Words {
  switch (name) {
    case 'no-circular-references':
      return say(
        'As with setAllowCircularReferences(false), which is Spring Boot’s default: no bean is handed out before it is finished.',
      );
    case 'circular-references':
      return say(
        'As with spring.main.allow-circular-references=true: an unfinished singleton may be handed out.',
      );
    case 'no-overriding':
      return say(
        'As with setAllowBeanDefinitionOverriding(false), which is Spring Boot’s default: a second definition of a name is refused.',
      );
    case 'overriding':
      return say(
        'As with spring.main.allow-bean-definition-overriding=true: a later definition replaces an earlier one of its name.',
      );
    case 'no-tier-2':
      return say(
        'An experiment, not Spring. Nothing keeps what a tier 3 factory returns, so it runs on every request, and its last result becomes the bean.',
      );
    case 'no-tier-3':
      return say(
        'An experiment, not Spring. The raw object goes straight into tier 2, and proxies are still made after initialization. Two tiers would do if every proxy were made right after its constructor; tier 3 lets Spring do that only where a cycle demands it.',
      );
  }
}

export function compareRuns(name: WhatIf, normal: RunResult, experiment: RunResult): Comparison {
  if (
    normal.verdict === 'unknown' &&
    experiment.verdict === 'unknown' &&
    !partingOf(normal.trace.steps, experiment.trace.steps)
  )
    return { words: say('Nothing differs as far as Beanscope can run this program.') };
  const parting = partingOf(normal.trace.steps, experiment.trace.steps);
  if (!parting) return { words: nothingDiffers(name, normal) };
  const told = isSpringSetting(name)
    ? switched(name, normal, experiment, parting)
    : name === 'no-tier-2'
      ? withoutTier2(experiment)
      : withoutTier3(normal, experiment);
  return {
    parting,
    ...(told ?? { words: say('The two runs go different ways from this step on.') }),
  };
}

/** Findings explain Spring. Where the container was not Spring, the comparison stands in for them. */
export function explained(
  name: WhatIf,
  experiment: Report,
  { words, parting }: Comparison,
): Report {
  if (isSpringSetting(name) || !parting || experiment.verdict === 'unknown') return experiment;
  const step = experiment.failure?.step ?? parting.experiment;
  const only = finding('experiment', experiment.failure ? 'error' : 'info', words, {
    details: [definitionOf(name)],
    at: experiment.trace.steps[parting.experiment]?.at,
    step,
  });
  return { ...experiment, findings: [only] };
}

function nothingDiffers(name: WhatIf, normal: RunResult): Words {
  const { contexts } = normal.trace;
  const hasCycle = breakdownsOf(normal).some(
    ({ exception }) => exception === 'BeanCurrentlyInCreationException',
  );
  if (name === 'no-overriding' || name === 'overriding') {
    if (name === 'no-overriding' && contexts.some((each) => each.refusesOverriding))
      return say('Nothing differs: overriding is off in this program already.');
    return name === 'overriding' && !contexts.some((each) => each.refusesOverriding)
      ? say('Nothing differs: overriding is allowed in this program already.')
      : say(
          'Nothing differs, as no definition replaces another here. Two beans of one name would show it.',
        );
  }
  const isOff = contexts.some((each) => each.refusesCycles);
  if (isOff && name !== 'circular-references')
    return say(
      'Nothing differs: circular references are off in this program already, so tiers 2 and 3 are never used.',
    );
  if (!isOff && name === 'circular-references')
    return say('Nothing differs: circular references are allowed in this program already.');
  if (hasCycle && handOutsOf(normal.trace).length === 0)
    return say(
      'Nothing differs: no tier can close this cycle. Singletons that need each other through fields or setters would show it.',
    );
  if (name === 'no-tier-2')
    return say(
      'Nothing differs, as no bean is needed twice before it is finished. A proxied bean that is in two cycles would show it.',
    );
  return name === 'no-tier-3'
    ? say(
        'Nothing differs, as no bean is needed before it is finished. A cycle that begins with a proxied bean would show it.',
      )
    : say(
        'Nothing differs, as no bean is needed before it is finished. Two beans that need each other through fields or setters would show it.',
      );
}

function asker({ requester }: HandOut): Words {
  return requester === undefined ? say('the caller') : say("'{bean}'", { bean: requester });
}

function switched(
  name: WhatIf,
  normal: RunResult,
  experiment: RunResult,
  parting: Parting,
): Comparison | undefined {
  const isOn = name === 'overriding' || name === 'circular-references';
  const step = isOn
    ? experiment.trace.steps[parting.experiment]
    : normal.trace.steps[parting.normal];
  if (step?.kind === 'earlyReference') {
    const values = { bean: step.bean, asker: asker(step) };
    const words = isOn
      ? say(
          "With circular references allowed, {asker} gets '{bean}' before it is finished, which closes the cycle.",
          values,
        )
      : say(
          "With circular references off, '{bean}' is in no tier when {asker} asks for it, so the cycle cannot be closed.",
          values,
        );
    return { words, bean: step.bean };
  }
  const refusal = isOn
    ? normal.trace.steps[parting.normal]
    : experiment.trace.steps[parting.experiment];
  if (refusal?.kind !== 'throw' || !name.endsWith('overriding')) return undefined;
  const bean = refusal.bean ?? (step?.kind === 'registerDefinition' ? step.bean : undefined);
  if (bean === undefined)
    return {
      words: isOn
        ? say('With overriding allowed, a name that is given twice is no longer refused.')
        : say('With overriding off, a name that is given twice is refused.'),
    };
  return {
    words: isOn
      ? say("With overriding allowed, the second definition of '{bean}' is no longer refused.", {
          bean,
        })
      : say(
          "With overriding off, the second definition of '{bean}' is refused instead of replacing the first.",
          { bean },
        ),
  };
}

function withoutTier2({ trace }: RunResult): Comparison | undefined {
  const firsts = new Map<string, HandOut>();
  let repeated: HandOut | undefined;
  for (const step of handOutsOf(trace)) {
    const { bean, context, object } = step;
    const first = firsts.get(`${context} ${bean}`);
    if (!first) firsts.set(`${context} ${bean}`, step);
    else if (first.object === object) repeated ??= step;
    else {
      const values = { bean, first: asker(first), second: asker(step) };
      const words =
        first.requester === step.requester
          ? say(
              "Without tier 2 the factory of '{bean}' runs twice, so {first} gets two different proxies of one singleton.",
              values,
            )
          : say(
              "Without tier 2 the factory of '{bean}' runs twice, so {first} and {second} get two different proxies of one singleton.",
              values,
            );
      return { words, bean };
    }
  }
  if (!repeated) return undefined;
  const { bean } = repeated;
  return {
    bean,
    words: say(
      "Without tier 2 the factory of '{bean}' runs again, but gives the same object, so no harm is done. If '{bean}' had a proxy, there would now be two.",
      { bean },
    ),
  };
}

function withoutTier3(normal: RunResult, experiment: RunResult): Comparison | undefined {
  const handOuts = handOutsOf(normal.trace);
  const raws = new Map(
    normal.trace.steps.flatMap((step) =>
      step.kind === 'addSingletonFactory' ? [[step.object, step] as const] : [],
    ),
  );
  const wrapped = handOuts.find(({ object }) => !raws.has(object));
  const step = wrapped ?? handOuts[0];
  if (!step) return undefined;
  const { bean } = step;
  const values = { bean, asker: asker(step) };
  const fails = breakdownsOf(experiment).length > breakdownsOf(normal).length;
  if (!wrapped)
    return {
      bean,
      words: say(
        "Without tier 3 {asker} gets the same raw '{bean}' from tier 2, so this ends the same way. It would not if an aspect or a transaction gave '{bean}' a proxy.",
        values,
      ),
    };
  const words = fails
    ? say(
        "Without tier 3 {asker} gets the raw '{bean}' instead of its proxy, which is made too late, and start-up fails.",
        values,
      )
    : say(
        "Without tier 3 {asker} gets the raw '{bean}' instead of its proxy, so its calls miss the advice.",
        values,
      );
  return { words, bean };
}

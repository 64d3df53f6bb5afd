import type { StepOf } from '../../trace/steps';
import type { Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import { whyConstructed } from './construction';
import { type Candidate, type Injection, whyInjected } from './injection';
import { type BeanRef, type Lookup, lookupOf } from './lookup';
import { whatItOverrode, whyExists } from './origin';
import { whyProxied } from './proxy';
import { type Reason, reasonAt } from './reason';
import { whyCreated } from './timing';

/** One question with its answer. */
export interface Answer {
  topic: 'exists' | 'overrides' | 'created' | 'constructor' | 'injection' | 'proxied' | 'notBean';
  title: Words;
  reasons: Reason[];
  candidates: Candidate[];
  /** How many further candidates are not listed. */
  more: number;
}

/** Everything that can be said of a bean. Of several instances, it is the last one made up to `step`. */
export function whyBean(trace: Trace, ref: BeanRef, step = 0): Answer[] {
  const lookup = lookupOf(trace);
  const creations = lookup.stepsOf(ref, 'createBean');
  const creation = creations.findLast((each) => each <= step) ?? creations[0];
  const plain = (topic: Answer['topic'], title: Words, reasons: Reason[]): Answer => ({
    topic,
    title,
    reasons,
    candidates: [],
    more: 0,
  });
  const answers: Answer[] = [
    plain('exists', say('Why it exists'), whyExists(lookup, ref)),
    plain('overrides', say('What it overrode'), whatItOverrode(lookup, ref)),
    plain(
      'created',
      creation === undefined ? say('Why it was not created') : say('Why it was created then'),
      whyCreated(lookup, ref, creation),
    ),
    plain('proxied', say('Why it is proxied'), whyProxied(lookup, ref)),
    {
      topic: 'constructor',
      title: say('Why it is made this way'),
      ...whyConstructed(lookup, ref),
      more: 0,
    },
    ...injectionsOf(lookup, ref).map(injectionAnswer),
    ...unmatched(lookup, ref),
  ];
  return answers.filter(({ reasons }) => reasons.length > 0);
}

export function injectionAnswer({ point, reasons, candidates, more }: Injection): Answer {
  return {
    topic: 'injection',
    title: say('What {point} gets', { point }),
    reasons,
    candidates,
    more,
  };
}

/** The injections that a step is part of: its own, the one it answers, or those whose values it uses. */
export function injectionsAt(trace: Trace, index: number): Injection[] {
  const step = trace.steps[index];
  if (!step) return [];
  const explain = (indexes: number[]) => indexes.flatMap((each) => whyInjected(trace, each) ?? []);
  if (step.kind === 'resolve') return explain([index]);
  if (step.kind !== 'inject' && step.kind !== 'instantiate') return explain([step.parent]);
  const siblings: number[] = [];
  for (let at = step.parent + 1; at < index; at = trace.steps[at]!.end) siblings.push(at);
  const resolves = (indexes: number[], fits: (each: StepOf<'resolve'>) => boolean) =>
    indexes.filter((at) => {
      const each = trace.steps[at]!;
      return each.kind === 'resolve' && each.bean === step.bean && fits(each);
    });
  if (step.kind === 'instantiate')
    return explain(resolves(siblings, ({ point }) => point.kind !== 'factoryBean'));
  const named = resolves(siblings, ({ point }) => point.name === step.point.name);
  if (named.length > 0 && step.point.kind !== 'parameter') return explain(named);
  // A method's parameters are resolved just before it is called.
  const recent = siblings.slice(
    siblings.findLastIndex((at) => trace.steps[at]!.kind === 'inject') + 1,
  );
  return explain(resolves(recent, ({ point }) => point.kind === 'parameter'));
}

/** One for each place and wanted thing: the first, since a later instance only remembers it. */
function injectionsOf(lookup: Lookup, ref: BeanRef): Injection[] {
  const { trace } = lookup;
  const seen = new Set<string>();
  const lazy = new Set<string>();
  return lookup.stepsOf(ref, 'resolve').flatMap((index) => {
    const { point, wanted, at, via } = trace.steps[index] as StepOf<'resolve'>;
    const place = `${point.kind} ${point.name}`;
    if (point.kind === 'factoryBean' || (via === undefined && lazy.has(place))) return [];
    if (via === 'lazy') lazy.add(place);
    // Several constructors that are tried may ask for the same thing.
    const line = point.kind === 'argument' ? '' : `${at?.file} ${at?.line}`;
    const key = `${place} ${via === 'inner' ? '' : wanted} ${line}`;
    return seen.size < seen.add(key).size ? (whyInjected(trace, index) ?? []) : [];
  });
}

function unmatched(lookup: Lookup, ref: BeanRef): Answer[] {
  const index = lookup.stepsOf(ref, 'populateBean')[0] ?? -1;
  const step = lookup.trace.steps[index];
  return (step?.kind === 'populateBean' ? (step.unmatched ?? []) : []).map((point) => {
    const words = say(
      'The definition autowires by name, and no bean is named {point}, so it is left unset.',
      { point },
    );
    return injectionAnswer({
      step: index,
      bean: ref.bean,
      point,
      reasons: [reasonAt(lookup.trace, index, words)],
      candidates: [],
      more: 0,
    });
  });
}

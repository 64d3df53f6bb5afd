import type { Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import { type Answer, whyBean } from './bean';
import { type BeanRef, lookupOf } from './lookup';
import { omissionsFor, whyNotBean, whyOmitted } from './not-bean';
import { type Reason, shortName } from './reason';

export interface Explanation {
  title: Words;
  answers: Answer[];
}

/** Explains what a name stands for: a bean or alias, else a class, else a definition that was left out. */
export function whyNamed(trace: Trace, name: string): Explanation[] {
  const lookup = lookupOf(trace);
  const ofBean = (ref: BeanRef): Explanation => {
    const type = lookup.classOf(ref);
    const bean = type ? `${ref.bean} (${shortName(type)})` : ref.bean;
    const title =
      trace.contexts.length > 1
        ? say('{bean}, in context {context}', { bean, context: ref.context + 1 })
        : say('{bean}', { bean });
    return { title, answers: whyBean(trace, ref) };
  };
  const beans = trace.contexts
    .map((_, context) => ({ context, bean: canonical(trace, context, name) }))
    .filter((ref) => lookup.info(ref));
  if (beans.length > 0) return beans.map(ofBean);

  const isMeant = (type: string) =>
    [type, type.replaceAll('$', '.')].some((each) => `.${each}`.endsWith(`.${name}`));
  const types = new Set(
    [...trace.classes, ...trace.libraryClasses].map((each) => each.name).filter(isMeant),
  );
  const classes = [...types].flatMap((type) => {
    const reasons = whyNotBean(trace, type)?.reasons;
    return reasons ? noBean(type, reasons) : lookup.beansOfClass(type).map(ofBean);
  });
  if (classes.length > 0) return classes;
  const omitted = [{ bean: name }, ...[...types].map((type) => ({ type }))].flatMap((wanted) =>
    omissionsFor(trace, wanted),
  );
  return omitted.length > 0
    ? [
        noBean(
          name,
          omitted.map((each) => whyOmitted(trace, each)),
        ),
      ]
    : [];
}

/** Every name that `whyNamed` can explain. */
export function explainableNames(trace: Trace): string[] {
  return [
    ...trace.contexts.flatMap(({ beans }) => beans.map(({ name }) => name)),
    ...trace.classes.map(({ simpleName }) => simpleName),
    ...trace.omissions.flatMap(({ bean }) => bean ?? []),
  ];
}

function noBean(name: string, reasons: Reason[]): Explanation {
  const answer: Answer = {
    topic: 'notBean',
    title: say('Why it is no bean'),
    reasons,
    candidates: [],
    more: 0,
  };
  return { title: say('{bean}', { bean: name }), answers: [answer] };
}

function canonical({ changes }: Trace, context: number, name: string): string {
  const aliases = new Map<string, string | null>();
  for (const change of changes)
    if (change.kind === 'alias' && change.context === context)
      aliases.set(change.alias, change.bean);
  let found = name;
  for (let left = aliases.size; left > 0; left--) found = aliases.get(found) ?? found;
  return found;
}

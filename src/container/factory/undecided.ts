import type { JClass } from '../../reflect/class';
import type { JMethod, Value } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import { causeChain, type Throwable } from '../../reflect/throwable';
import { tracer } from '../../trace/tracer';
import type { BeanDefinition } from '../definition/bean-definition';
import type { Parts } from './parts';

// A bean whose condition cannot be evaluated is kept, but may not exist. So nothing that is
// wrong with it, and no clash with it, is the program's fault.

type Subject = JClass | JMethod | BeanDefinition;

const state = perRun(() => ({
  undecided: new Set<Subject>(),
  /** For each condition that is being evaluated, innermost last: why it cannot be. */
  doubts: [] as (string | null)[],
}));

/** Says that the condition which is being evaluated, if any, rests on something unseen. */
export function doubt(reason: string): void {
  const { doubts } = state();
  if (doubts.length > 0) doubts[doubts.length - 1] ??= reason;
}

/** A condition's answer, or else the reason why it has none. */
export function decide(condition: () => boolean): boolean | string {
  const { doubts } = state();
  doubts.push(null);
  try {
    const answer = condition();
    return doubts.at(-1) ?? answer;
  } finally {
    doubts.pop();
  }
}

export function markUndecided(subject: Subject): void {
  state().undecided.add(subject);
}

/** A definition is undecided if its class, its `@Bean` method or that method's class is. */
export function isUndecided(subject: Subject): boolean {
  const { undecided } = state();
  if (undecided.size === 0) return false;
  const { metadata, factoryMethodMetadata, originatingBeanDefinition } = subject as {
    metadata?: { type: JClass };
    factoryMethodMetadata?: { method: JMethod } | null;
    originatingBeanDefinition?: BeanDefinition | null;
  };
  const owners = [metadata?.type, factoryMethodMetadata?.method, originatingBeanDefinition];
  return undecided.has(subject) || owners.some((each) => each && isUndecided(each));
}

export function mayNotExist(parts: Parts, name: string): boolean {
  const beanName = name.replace(/^&+/, '');
  if (parts.definitions.has(beanName)) return isUndecided(parts.definitions.get(beanName));
  return parts.parent !== null && mayNotExist(parts.parent, name);
}

/** Of several candidates, the one to take if at most one is certain to exist. */
export function certainCandidate(parts: Parts, names: readonly string[]): string | null {
  const certain = names.filter((name) => !mayNotExist(parts, name));
  if (certain.length > 1) return null;
  const chosen = certain[0] ?? names[0]!;
  tracer().assume({
    kind: 'bean',
    subject: names.join(' or '),
    message: `Of ${names.join(', ')}, only '${chosen}' is taken to exist. Which of them do cannot be told from these files.`,
    group: 'choices among beans that may not exist',
  });
  return chosen;
}

/** Whether `next` gives way to the definition that has its name. Null if both are certain. */
export function givesWay(
  name: string,
  next: BeanDefinition,
  existing: BeanDefinition,
): boolean | null {
  if (!isUndecided(next) && !isUndecided(existing)) return null;
  tracer().assume({
    kind: 'bean',
    subject: `${name} twice`,
    message: `'${name}' is defined twice, under a condition that cannot be evaluated. Only one of the two is taken to exist.`,
    at: next.at,
    group: 'choices among beans that may not exist',
  });
  return isUndecided(next);
}

/** What takes the place of an undecided bean that could not be made. */
export function standInFor(parts: Parts, name: string, failure: Throwable): Value {
  const { at } = parts.definitions.get(name);
  tracer().assume({
    kind: 'bean',
    subject: `${name} fails`,
    message: `'${name}' cannot be made, but its condition cannot be evaluated, so it may not exist. If it does, start-up fails: ${causeChain(failure).at(-1)!.toString()}`,
    at,
    group: 'beans that would fail if their conditions hold',
  });
  const bean = runtime().unknownValue(parts.matcher.getType(name, false) ?? undefined);
  parts.journal.bean(name).assumed = true;
  return bean;
}

import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import type { DefinitionFact, OddityOf } from '../../trace/oddities';
import { COMPONENT } from '../annotation/names';
import { type BeanDefinition, Role } from '../definition/bean-definition';
import { isUndecided } from '../factory/undecided';
import { suspect } from './notice';

/** What the annotated kinds of definition have. */
interface Annotated extends BeanDefinition {
  metadata?: { type: JClass };
  factoryMethodMetadata?: { method: JMethod } | null;
}

/** Two definitions have met under one name, and Spring goes on with `winner`. */
export function noticeSameName(
  how: 'replaced' | 'skipped',
  bean: string,
  winner: BeanDefinition,
  loser: BeanDefinition,
): void {
  suspect(() => {
    const [kept, lost] = [written(winner), written(loser)];
    // Replacing one of Spring's own, or a library's, is how they are meant to be customised.
    if (!isUsers(lost) || !kept.at || isUndecided(kept) || isUndecided(lost)) return undefined;
    if (kept.at.file === lost.at!.file && kept.at.line === lost.at!.line) return undefined;
    const facts = { winner: factOf(kept), loser: factOf(lost) };
    if (isMeant(how, kept, lost, facts.winner, facts.loser)) return undefined;
    const isOverload =
      how === 'skipped' &&
      facts.winner.method !== undefined &&
      facts.winner.method === facts.loser.method;
    if (isOverload) return { kind: 'sameName', how: 'overload', bean, ...facts, at: lost.at };
    return { kind: 'sameName', how, bean, ...facts, at: how === 'replaced' ? kept.at : lost.at };
  });
}

function written(definition: BeanDefinition): BeanDefinition {
  return definition.originatingBeanDefinition ?? definition;
}

function isUsers(definition: BeanDefinition): boolean {
  if (!definition.at || definition.role !== Role.APPLICATION || definition.synthetic) return false;
  const { metadata, factoryMethodMetadata } = definition as Annotated;
  return !metadata || (factoryMethodMetadata?.method ?? metadata.type).at !== undefined;
}

function isMeant(
  how: OddityOf<'sameName'>['how'],
  kept: Annotated,
  lost: Annotated,
  winner: DefinitionFact,
  loser: DefinitionFact,
): boolean {
  // A component that is also declared by hand is still that component.
  if (loser.form === 'class') {
    const type = winner.type === null ? null : runtime().findClass(winner.type);
    const component = lost.metadata!.type;
    const isRelated = type?.isSubtypeOf(component.name) || component.isSubtypeOf(winner.type ?? '');
    return winner.type === null || (isRelated && (how === 'skipped' || type === component));
  }
  const [first, second] = [kept.factoryMethodMetadata?.method, lost.factoryMethodMetadata?.method];
  if (!first || !second || first.name !== second.name) return false;
  const [a, b] = [first.declaringClass, second.declaringClass];
  if (a !== b) return a.isAssignableFrom(b) || b.isAssignableFrom(a);
  return winner.type === loser.type;
}

function factOf(definition: BeanDefinition): DefinitionFact {
  const { metadata, factoryMethodMetadata } = definition as Annotated;
  const { at, beanClassName: type } = definition;
  const method = factoryMethodMetadata?.method;
  if (method)
    return { form: 'method', type: erase(method.returnType).name, method: method.name, at };
  if (!metadata) return { form: /\.(java|ts)$/.test(at?.file ?? '') ? 'code' : 'xml', type, at };
  return { form: 'class', type: metadata.type.name, stereotype: stereotypeOf(metadata.type), at };
}

export function stereotypeOf(type: JClass): string | undefined {
  const isComponent = (each: JClass, depth: number): boolean =>
    each.name === COMPONENT ||
    (depth < 3 && each.annotations.some((meta) => isComponent(meta.type, depth + 1)));
  return type.annotations.find((each) => isComponent(each.type, 0))?.type.name;
}

import type { JClass } from '../../reflect/class';
import { JField, type Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { type NewSite, sightings } from '../../reflect/sightings';
import { classOf } from '../../reflect/values';
import type { Oddity } from '../../trace/oddities';
import { tracer } from '../../trace/tracer';
import { AutowiredAnnotationBeanPostProcessor } from '../annotation/inject/autowired';
import { CommonAnnotationBeanPostProcessor } from '../annotation/inject/common';
import { InitDestroyAnnotationBeanPostProcessor } from '../annotation/inject/lifecycle';
import { type Injectable, propertyOf } from '../annotation/inject/members';
import { ANNOTATION_PACKAGE } from '../annotation/names';
import { unseenSources } from '../factory/unseen';
import {
  classFact,
  declaredMembers,
  fieldBehind,
  injectedMembers,
  injectionMark,
  isEmpty,
  markedMembers,
  memberFact,
} from './marks';
import { noticed, type Populated } from './notice';
import { crashAmong } from './reads';

// Annotations that ask for injection, and that nothing acts on.

const CONFIGURABLE = 'org.springframework.beans.factory.annotation.Configurable';
const COMMON_PROCESSOR = `${ANNOTATION_PACKAGE}internalCommonAnnotationProcessor`;

export function staticMembers(type: JClass): Oddity[] {
  const all = declaredMembers(type);
  const found = all.filter((member) => {
    const mark = member.isStatic && injectionMark(member);
    // Spring refuses a static `@Resource`, and an instance setter does fill a static field.
    return (
      mark &&
      mark.simpleName !== 'Resource' &&
      !injectedMembers(type).some((other) => fieldBehind(other) === member)
    );
  });
  if (found.length === 0) return [];
  const step = [...noticed().populated].find(([bean]) => type.isInstance(bean))?.[1].step;
  const hasStaticCode = type.declaredMethods.some(
    (method) => method.isStatic && method.name !== 'main' && !found.includes(method),
  );
  return found.map((member) => ({
    kind: 'staticMember',
    member: memberFact(member),
    isUsedStatically: member instanceof JField && (hasStaticCode || member.isPublic),
    at: member.at,
    crash: crashAmong([member]),
    step,
  }));
}

/** Beans whose factory has no post-processor for their annotations. */
export function unreadAnnotations(): Oddity[] {
  if (unseenSources().size > 0) return [];
  const seen = new Set<string>();
  return [...noticed().populated].flatMap(([bean, populated]): Oddity[] => {
    const { parts, name, definition, step } = populated;
    const { context } = parts.journal;
    const type = classOf(bean);
    const key = `${context} ${type.name}`;
    if (seen.size === seen.add(key).size || tracer().trace.steps[step]?.failed) return [];
    const members = markedMembers(type).filter((member) => isUnread(bean, member, populated));
    if (members.length === 0) return [];
    const facts = {
      members: members.map(memberFact),
      definedAt: definition.at,
      crash: crashAmong(members),
    };
    return [{ kind: 'unread', context, bean: name, ...facts, at: members[0]!.at, step }];
  });
}

function isUnread(bean: Value, member: Injectable, { parts, definition }: Populated): boolean {
  const mark = injectionMark(member);
  const reader = !mark
    ? InitDestroyAnnotationBeanPostProcessor
    : mark.simpleName === 'Resource'
      ? CommonAnnotationBeanPostProcessor
      : AutowiredAnnotationBeanPostProcessor;
  if (parts.processors.all.some((each) => each instanceof reader)) return false;
  // It may be defined, and the refresh have stopped before it was made.
  if (parts.definitions.has(COMMON_PROCESSOR)) return false;
  if (mark) {
    const property = propertyOf(member) ?? member.name;
    return !definition.propertyValues.contains(property) && isEmpty(bean, member) !== false;
  }
  const called = [...(definition.initMethodNames ?? []), ...(definition.destroyMethodNames ?? [])];
  return ![...called, 'afterPropertiesSet', 'destroy', 'close'].includes(member.name);
}

/** Every `new` in the source of a class that wants injection. */
export function injectableSites(): readonly NewSite[] {
  const wanted = runtime()
    .sourceClasses()
    .filter(
      (type) =>
        injectedMembers(type).length > 0 &&
        !type.annotations.some((each) => each.type.name === CONFIGURABLE),
    );
  return (wanted.length > 0 && runtime().newSites?.(new Set(wanted))) || [];
}

/** An object that the run made is judged by what became of it, and any other by its source. */
export function unmanagedObject({ type, at, isHandedOn, touched }: NewSite): Oddity[] {
  const { populated } = noticed();
  const made = (sightings().made.get(type) ?? []).filter(
    (each) => each.at.file === at.file && each.at.start === at.start,
  );
  if (made.some(({ object }) => populated.has(object))) return [];
  const first = made[0];
  // The run may have ended before the object could be handed over.
  if (isHandedOn && (!first || first.open?.failed)) return [];
  const members = injectedMembers(type).filter((member) => {
    if (first) return isEmpty(first.object, member) ?? !touched.has(member.name);
    const name = fieldBehind(member)?.name ?? member.name;
    const setter = `set${name[0]!.toUpperCase()}${name.slice(1)}`;
    return ![member.name, name, setter].some((each) => touched.has(each));
  });
  if (members.length === 0) return [];
  return [
    {
      kind: 'unmanaged',
      type: classFact(type),
      members: members.map(memberFact),
      isBean: [...populated.keys()].some((bean) => type.isInstance(bean)),
      crash: crashAmong(members, (object) => made.some((each) => each.object === object)),
      at,
      step: first && Math.max(0, first.next - 1),
    },
  ];
}

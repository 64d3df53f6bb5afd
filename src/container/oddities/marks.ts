import type { JClass } from '../../reflect/class';
import { classChain, findField } from '../../reflect/lookup';
import { JField, type Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classOf } from '../../reflect/values';
import type { ClassFact, MemberFact } from '../../trace/oddities';
import { valueView } from '../../reflect/inspect';
import { type Injectable, propertyOf } from '../annotation/inject/members';
import { AUTOWIRED, VALUE } from '../annotation/names';

const INJECTS = new Set([AUTOWIRED, VALUE, 'jakarta.inject.Inject', 'jakarta.annotation.Resource']);
const CALLS = new Set(['jakarta.annotation.PostConstruct', 'jakarta.annotation.PreDestroy']);

/** The annotation that asks for the member to be injected. */
export function injectionMark({ annotations }: Injectable): JClass | undefined {
  return annotations.find(({ type }) => INJECTS.has(type.name))?.type;
}

export function lifecycleMark({ annotations }: Injectable): JClass | undefined {
  return annotations.find(({ type }) => CALLS.has(type.name))?.type;
}

export function declaredMembers(type: JClass): Injectable[] {
  return type.at && !type.isRecord ? [...type.declaredFields, ...type.declaredMethods] : [];
}

const marked = perRun(() => new Map<JClass, Injectable[]>());

/** The instance members, inherited ones too, that the program wants injected or called. */
export function markedMembers(type: JClass): Injectable[] {
  let members = marked().get(type);
  if (!members) {
    members = classChain(type)
      .flatMap(declaredMembers)
      .filter((member) => !member.isStatic && (injectionMark(member) ?? lifecycleMark(member)))
      // Lombok copies such a field's annotation to the constructor.
      .filter((member) => !(member instanceof JField && member.isFinal && !isScript(member)));
    marked().set(type, members);
  }
  return members;
}

export function injectedMembers(type: JClass): Injectable[] {
  return markedMembers(type).filter(injectionMark);
}

/** The field that the member is, or that it is the setter of. */
export function fieldBehind(member: Injectable): JField | undefined {
  if (member instanceof JField) return member;
  const property = propertyOf(member);
  return property === null ? undefined : findField(member.declaringClass, property);
}

/** Whether the object's field still has no value. Undefined if no field goes with the member. */
export function isEmpty(object: Value, member: Injectable): boolean | undefined {
  const field = fieldBehind(member);
  if (!field || !field.declaringClass.isAssignableFrom(classOf(object))) return undefined;
  const value = field.get(object);
  if (value == null) return true;
  const view = erase(field.type).isPrimitive && valueView(value);
  return view && view.kind === 'text' && /^(0|0\.0|false)$/.test(view.text);
}

export function classFact({ name, simpleName, at }: JClass): ClassFact {
  return { name, simpleName, at };
}

export function memberFact(member: Injectable): MemberFact {
  return {
    name: member.name,
    owner: classFact(member.declaringClass),
    isField: member instanceof JField,
    annotation: (injectionMark(member) ?? lifecycleMark(member))?.simpleName,
    at: member.at,
  };
}

function isScript({ at }: Injectable): boolean {
  return at?.file.endsWith('.ts') ?? false;
}

import { assumeMentioned } from '../../container/factory/mentioned';
import { explainedClasses } from '../../container/factory/unseen';
import type { JClass } from '../../reflect/class';
import { noteGap } from '../../reflect/gaps';
import { objectId } from '../../reflect/inspect';
import type { Executable, JConstructor, JMethod, Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { erase } from '../../reflect/types';
import { classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { accessedProperty, memberName } from '../binding/host';
import { harmlessAnswer, rolesOf } from './harmless';
import { Opaque } from './opaque';
import { noteUnseenSource } from '../../container/factory/unseen';

/** An instance of a catalogued class that has no code here. */
export function constructOpaque(member: JConstructor, args: readonly Value[]): Opaque {
  assumeNotRun(member.declaringClass);
  return madeFrom(member, args);
}

export function assumeNotRun(type: JClass): void {
  if (explainedClasses().has(type.name)) return;
  const sentences = [
    `${type.name} is a library class, and its code was not run.`,
    ...rolesOf(type),
  ];
  tracer().assume({
    kind: 'class',
    subject: type.name,
    message: sentences.join(' '),
    group: 'library classes that are wired, but whose code was not run',
  });
}

/** An instance of the member's class that holds the arguments as its fields. */
export function madeFrom(member: Executable, args: readonly Value[]): Opaque {
  noteGap();
  assumeMentioned(member.declaringClass);
  // Code that makes a library's scanner by hand goes on to register beans with it.
  if (/(Mapper|Client|Definition)Scanner$/.test(member.declaringClass.name))
    noteUnseenSource(member.declaringClass, tracer().position);
  const object = Opaque.of(member.declaringClass);
  // Fields are recorded only for an object that has an identity in the trace.
  if (args.length > 0) objectId(object);
  for (const [index, value] of args.entries()) {
    Opaque.write(object, member.parameters[index]?.name ?? `arg${index}`, value);
  }
  return object;
}

/** A setter is remembered, a getter gives that back, and anything else gives an opaque value. */
export function callOpaque(method: JMethod, target: Opaque, args: readonly Value[]): Value {
  const answer = harmlessAnswer(method, target, args);
  if (answer !== undefined) return answer;
  noteGap();
  const property = accessedProperty(method.name, args.length);
  const isSetter = property !== undefined && args.length === 1;
  if (isSetter) Opaque.write(target, property, args[0]);
  if (method.returnType === primitive('void')) return null;
  const type =
    ResolvableType.forType(method.returnType, classOf(target)).resolve() ??
    erase(method.returnType);
  if (isSetter && type === method.declaringClass) return target;
  return property === undefined || isSetter ? Opaque.of(type) : Opaque.read(target, property, type);
}

/** A call that we have no code for, on a class or on an object that is otherwise real. */
export function callUnseen(method: JMethod): Value {
  noteGap();
  const subject = memberName(method);
  const isVoid = method.returnType === primitive('void');
  const outcome = isVoid ? 'it is taken to change nothing' : 'its result is not known';
  tracer().assume({ kind: 'call', subject, message: `${subject} was not run, so ${outcome}.` });
  return isVoid ? null : Opaque.of(erase(method.returnType));
}

/** A static method that we have no code for. A factory's product shows what it was made from. */
export function callUnseenStatic(method: JMethod, args: readonly Value[]): Value {
  const result = callUnseen(method);
  return erase(method.returnType) === method.declaringClass ? madeFrom(method, args) : result;
}

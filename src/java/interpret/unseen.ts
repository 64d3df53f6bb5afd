import { callUnseen } from '../../library/opaque/calls';
import { Opaque } from '../../library/opaque/opaque';
import type { JClass } from '../../reflect/class';
import { JMethod, type Executable, type Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import { classNamed } from '../../reflect/values';
import { stringOf } from '../values/objects';
import { isUnknown, OBJECT, STRING } from './types/static-types';

// What Java code can and cannot do with a value that came from code we lack.

/** Thrown where the code must know an opaque value. The running method is left there. */
export class NeedsValue extends Error {}

/** `a + b`, which is opaque if either is, but can still be printed. */
export function concatenate(a: Value, b: Value): Value {
  const text = stringOf(a) + stringOf(b);
  if (!(a instanceof Opaque || b instanceof Opaque)) return text;
  return Opaque.printedAs(classNamed(STRING), text);
}

export function joinedText(value: object): string | undefined {
  return Opaque.textOf(value);
}

export function opaqueOf(type: JClass): Value {
  if (type.name === 'void') return null;
  return Opaque.of(isUnknown(type) ? classNamed(OBJECT) : type);
}

export function isOpaque(value: Value): value is Opaque {
  return value instanceof Opaque;
}

/**
 * The result of a call into the JDK that is given an opaque value to work on. Undefined if the call
 * only keeps or prints the value and so can go ahead, perhaps with text put in its place in `args`.
 */
export function resultWithOpaque(member: Executable, self: Value, args: Value[]): Value {
  const owner = member.declaringClass;
  if (!owner.name.startsWith('java.')) return undefined;
  if (member.name === 'equals' && args.length === 1)
    return self === args[0] || (args[0] !== null && Opaque.of(primitive('boolean')));
  const prints =
    ['java.lang.Appendable', 'java.lang.Throwable'].some((name) => owner.isSubtypeOf(name)) ||
    owner.packageName === 'java.util.logging';
  for (const [index, type] of member.parameterTypes.entries()) {
    if (!isOpaque(args[index]) || type.name === OBJECT) continue;
    if (prints && (type.isPrimitive || type.name === STRING)) args[index] = stringOf(args[index]);
    else if (member instanceof JMethod) return callUnseen(member);
    else if (prints) args[index] = null;
    else return Opaque.of(owner);
  }
  return undefined;
}

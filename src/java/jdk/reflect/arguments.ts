import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, NullPointerException } from '../../../reflect/exceptions';
import type { Executable, Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { castNumber, primitiveNameOf, type Numeric } from '../../values/boxes';

const WIDER = ['byte', 'short', 'int', 'long', 'float', 'double'];

export const PRIMITIVE_ACCESSORS = ['boolean', 'char', ...WIDER].map((name) => ({
  name,
  suffix: name[0]!.toUpperCase() + name.slice(1),
}));

export function required<T>(value: T | null | undefined): T {
  if (value == null) throw new NullPointerException();
  return value;
}

export function widens(from: string, to: string): boolean {
  if (from === to) return true;
  if (from === 'char') return WIDER.indexOf(to) > 1;
  return WIDER.includes(from) && WIDER.indexOf(to) > WIDER.indexOf(from);
}

/** The value as the type holds it, widened if need be; undefined if it does not fit. */
export function fitted(value: Value, type: JClass): Value {
  if (value == null) return type.isPrimitive ? undefined : null;
  const from = primitiveNameOf(value);
  if (from === undefined && classOf(value).hasUnknownAncestry) return value;
  if (!type.isPrimitive) return type.isInstance(value) ? value : undefined;
  if (from === undefined) return classOf(value) === type ? value : undefined;
  if (from === type.name) return value;
  return widens(from, type.name) ? castNumber(value as Numeric, type.name) : undefined;
}

/** The arguments of a reflective call, checked against the parameters. */
export function fittedArguments(member: Executable, given: JArray | null): Value[] {
  const args = given?.items ?? [];
  if (args.length !== member.parameters.length)
    throw new IllegalArgumentException('wrong number of arguments');
  return member.parameterTypes.map((type, index) => {
    const value = fitted(args[index], type);
    if (value !== undefined) return value;
    throw new IllegalArgumentException(args[index] == null ? null : 'argument type mismatch');
  });
}

/** The object on which an instance member is used. */
export function receiver(target: Value): Value {
  if (target != null) return target;
  throw new NullPointerException('Cannot invoke "Object.getClass()" because "obj" is null');
}

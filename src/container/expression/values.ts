import { JClass } from '../../reflect/class';
import { methodsNamed } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { runtime } from '../../reflect/runtime';
import type { JType } from '../../reflect/types';
import { classNamed, classOf, isA } from '../../reflect/values';
import { TypeDescriptor } from '../convert/type-descriptor';
import { type ArgumentTypes, type EvaluationContext, TypedValue } from './api';

export function isUnknown(value: Value): boolean {
  return runtime().isUnknown(value);
}

/** Only its declared type is known, and its real class may have further members. */
export function mayHaveMore(value: Value): boolean {
  return isUnknown(value) && !classOf(value).isFinal;
}

/** Calls a method of the JDK's API on a value, or a static one on a class. */
export function call(target: Value, name: string, ...args: Value[]): Value {
  const isStatic = target instanceof JClass;
  const method = methodsNamed(isStatic ? target : classOf(target), name).find(
    ({ parameterTypes: types, isPublic }) =>
      isPublic &&
      types.length === args.length &&
      types.every((type, i) => isAssignableValue(type, args[i])),
  )!;
  return method.invoke(isStatic ? null : target, args);
}

/** The class whose members an expression sees: `T(Math).PI` looks in Math. */
export function subjectClass(target: Value): JClass {
  return target instanceof JClass ? target : classOf(target);
}

export function className(value: Value): string {
  return value == null ? 'null' : classOf(value).name;
}

/** Such as `(java.lang.String,null)`, for messages. */
export function argumentsText(types: ArgumentTypes): string {
  return `(${types.map((type) => type?.getName() ?? 'null').join(',')})`;
}

export function describe(type: JType, owner?: JClass): TypeDescriptor {
  return new TypeDescriptor(ResolvableType.forType(type, owner));
}

/** A value with its own class and the generics of its declaration. */
export function narrowed(value: Value, declared: TypeDescriptor | null): TypedValue {
  if (value == null || !declared) return new TypedValue(value ?? null, declared);
  const type = classOf(value);
  const hasGenerics = declared.isCollection() || declared.isMap() || declared.isArray();
  return new TypedValue(
    value,
    hasGenerics ? new TypeDescriptor(declared.resolvableType, type) : null,
  );
}

export function convert(
  context: EvaluationContext,
  value: Value,
  target: TypeDescriptor | string,
): Value {
  const type = typeof target === 'string' ? TypeDescriptor.valueOf(classNamed(target)) : target;
  return context.getTypeConverter().convertValue(value, TypeDescriptor.forObject(value), type);
}

/** What `?.` and `?:` see in a value: an Optional stands for its content. */
export function unwrapped(value: Value): Value {
  return isA(value, 'java.util.Optional') && !isUnknown(value)
    ? call(value, 'orElse', null)
    : value;
}

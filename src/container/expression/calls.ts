import type { JClass } from '../../reflect/class';
import { InvocationTargetException, RuntimeException } from '../../reflect/exceptions';
import { JMethod, type Value } from '../../reflect/members';
import { boxed, findPrimitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { caught, type Throwable } from '../../reflect/throwable';
import { classOf, collectionOf } from '../../reflect/values';
import { zeroOf } from '../convert/numbers';
import { TypeDescriptor } from '../convert/type-descriptor';
import { type EvaluationContext, type MethodExecutor, TypedValue } from './api';
import {
  AccessException,
  ExpressionInvocationTargetException,
  SpelEvaluationException,
} from './errors';
import { argumentsFor } from './overloads';
import {
  argumentsText,
  className,
  convert,
  describe,
  isUnknown,
  mayHaveMore,
  narrowed,
  subjectClass,
} from './values';

const MAX_ARRAY_ELEMENTS = 256 * 1024;

const typesOf = (args: readonly Value[]) => args.map((arg) => TypeDescriptor.forObject(arg));

export function findMethod(
  context: EvaluationContext,
  target: Value,
  name: string,
  args: readonly Value[],
): MethodExecutor | null {
  for (const resolver of context.getMethodResolvers()) {
    try {
      const executor = resolver.resolve(context, target, name, typesOf(args));
      if (executor) return executor;
    } catch (error) {
      if (!(error instanceof AccessException)) throw error;
      throw new SpelEvaluationException(
        'PROBLEM_LOCATING_METHOD',
        name + argumentsText(typesOf(args)),
        subjectClass(target).typeName,
      ).initCause(error);
    }
  }
  return null;
}

export function callMethod(
  context: EvaluationContext,
  target: Value,
  name: string,
  args: readonly Value[],
): TypedValue {
  const signature = () => name + argumentsText(typesOf(args));
  if (target == null)
    throw new SpelEvaluationException('METHOD_CALL_ON_NULL_OBJECT_NOT_ALLOWED', signature());
  if (needsKnown(subjectClass(target), args)) return new TypedValue(runtime().unknownValue());
  const executor = findMethod(context, target, name, args);
  if (!executor && mayHaveMore(target)) return new TypedValue(runtime().unknownValue());
  if (!executor)
    throw new SpelEvaluationException(
      'METHOD_NOT_FOUND',
      signature(),
      subjectClass(target).typeName,
    );
  try {
    return executor.execute(context, target, args);
  } catch (error) {
    if (!(error instanceof AccessException)) throw error;
    const thrown = checkedCause(error);
    if (thrown) {
      const message = `A problem occurred when trying to execute method '${name}' on object of type [${className(target)}]`;
      throw new ExpressionInvocationTargetException(message, thrown);
    }
    throw new SpelEvaluationException(
      'EXCEPTION_DURING_METHOD_INVOCATION',
      name,
      className(target),
      error.getMessage(),
    ).initCause(error);
  }
}

export function callFunction(
  context: EvaluationContext,
  name: string,
  args: readonly Value[],
): TypedValue {
  const method = context.lookupVariable(name);
  if (method == null) throw new SpelEvaluationException('FUNCTION_NOT_DEFINED', name);
  if (!(method instanceof JMethod))
    throw new SpelEvaluationException(
      'FUNCTION_REFERENCE_CANNOT_BE_INVOKED',
      name,
      classOf(new TypedValue(method)),
    );
  if (!method.isVarArgs && method.parameters.length !== args.length) {
    throw new SpelEvaluationException(
      'INCORRECT_NUMBER_OF_ARGUMENTS_TO_FUNCTION',
      name,
      args.length,
      method.parameters.length,
    );
  }
  if (!method.isStatic) {
    throw new SpelEvaluationException(
      'FUNCTION_MUST_BE_STATIC',
      `${method.declaringClass.name}.${method.name}`,
      name,
    );
  }
  const given = argumentsFor(context, method, args);
  try {
    return narrowed(method.invoke(null, given), describe(method.returnType));
  } catch (error) {
    const cause = caught(error);
    throw new SpelEvaluationException(
      'EXCEPTION_DURING_FUNCTION_CALL',
      name,
      cause.getMessage(),
    ).initCause(cause);
  }
}

export function construct(
  context: EvaluationContext,
  name: string,
  args: readonly Value[],
): TypedValue {
  const types = typesOf(args);
  try {
    for (const resolver of context.getConstructorResolvers()) {
      const executor = resolver.resolve(context, name, types);
      if (executor) return executor.execute(context, args);
    }
  } catch (error) {
    if (!(error instanceof AccessException)) throw error;
    const cause = checkedCause(error) ?? error;
    throw new SpelEvaluationException(
      'CONSTRUCTOR_INVOCATION_PROBLEM',
      name,
      argumentsText(types),
    ).initCause(cause);
  }
  throw new SpelEvaluationException('CONSTRUCTOR_NOT_FOUND', name, argumentsText(types));
}

export function findType(context: EvaluationContext, name: string, dimensions = 0): JClass {
  let type = findPrimitive(name) ?? context.getTypeLocator().findType(name);
  for (let i = 0; i < dimensions; i++) type = type.arrayType;
  return type;
}

/** `sizes` has null for a dimension that was left empty. */
export function newArray(
  context: EvaluationContext,
  component: JClass,
  sizes: readonly (number | null)[],
  items: readonly Value[] | null,
): Value {
  if (items) {
    if (sizes.length > 1)
      throw new SpelEvaluationException('MULTIDIM_ARRAY_INITIALIZER_NOT_SUPPORTED');
    if ((sizes[0] ?? items.length) !== items.length)
      throw new SpelEvaluationException('INITIALIZER_LENGTH_INCORRECT');
    const element = TypeDescriptor.valueOf(boxed(component));
    return collectionOf(
      component.arrayType,
      items.map((item) => convert(context, item, element)),
    );
  }
  let total = 1;
  for (const size of sizes) {
    if (size === null) throw new SpelEvaluationException('MISSING_ARRAY_DIMENSION');
    if (size < 0) throw new NegativeArraySizeException(String(size));
    total *= size;
    if (total >= MAX_ARRAY_ELEMENTS)
      throw new SpelEvaluationException(
        'MAX_ARRAY_ELEMENTS_THRESHOLD_EXCEEDED',
        MAX_ARRAY_ELEMENTS,
      );
  }
  return blank(
    sizes.reduce((type) => type.arrayType, component),
    sizes as number[],
  );
}

class NegativeArraySizeException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.NegativeArraySizeException';
}

function blank(type: JClass, [size, ...inner]: readonly number[]): Value {
  if (size === undefined) return zeroOf(type);
  return collectionOf(
    type,
    Array.from({ length: size }, () => blank(type.componentType!, inner)),
  );
}

/** The JDK's values and utilities compute with their arguments, where other classes keep them. */
export function needsKnown(type: JClass, args: readonly Value[]): boolean {
  return /^java\.(lang|math|text|time|io|nio|net)\b/.test(type.name) && args.some(isUnknown);
}

/** What the called code threw. An unchecked exception goes on as it is. */
function checkedCause(error: AccessException): Throwable | null {
  const cause = error.getCause();
  if (!(cause instanceof InvocationTargetException)) return null;
  if (cause.targetException instanceof RuntimeException) throw cause.targetException;
  return cause.targetException;
}

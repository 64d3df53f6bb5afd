import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { unboxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classOf, elementsOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { hasUnseenValue, needsValue } from '../io/unseen-values';
import { COLLECTION } from './collections';
import { TypeMismatchException } from './errors';
import { zeroOf } from './numbers';

// Conversion must not fail over what the engine cannot see.

const REDIS_OPERATIONS = 'org.springframework.data.redis.core.RedisOperations';
/** Spring Data's own editors turn a template into these. */
const REDIS_VIEW =
  /^org\.springframework\.data\.redis\.core\.(Value|List|Z?Set|Hash|Geo)Operations$/;

/** Whether the value passes as it is, because too little is known of it or of the type. */
export function takenOnTrust(value: Value, type: JClass): boolean {
  if (value == null || type.isPrimitive) return false;
  if (typeof value === 'string') return type.isAssumed;
  const actual = classOf(value);
  if (REDIS_VIEW.test(type.name) && actual.isSubtypeOf(REDIS_OPERATIONS)) return true;
  // Of what library code returned, only the declared type is known.
  if (runtime().isUnknown(value) && actual.isAbstract && !type.at && actual.isAssignableFrom(type))
    return true;
  // An array or a collection can take it as its one element, and stay what its type says.
  return actual.hasUnknownAncestry && !type.componentType && !type.isSubtypeOf(COLLECTION);
}

/**
 * For text whose value comes from outside: an unknown value of the type, which prints as that text.
 * Code cannot fail on it, as it could on a made-up one. Undefined for any other.
 */
export function neededValue(value: Value, type: JClass): Value {
  const isNeeded = typeof value === 'string' && needsValue(value);
  return isNeeded ? runtime().unknownValue(type, value) : undefined;
}

/** What takes the place of an unknown value that would not convert; undefined for a known one. */
export function standInFor(value: Value, type: JClass): { value: Value } | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string') {
    if (!hasUnseenValue(value)) return undefined;
    return { value: neededValue(value, type) ?? zeroOf(type) };
  }
  const source = classOf(value);
  // A String that is no JavaScript string came from code that was not run.
  if (source.name === 'java.lang.String') return { value: zeroOf(type) };
  if (!source.hasUnknownAncestry) return undefined;
  if (!type.isPrimitive) return { value };
  if (!source.isAssumed) return undefined;
  tracer().assume({
    kind: 'value',
    subject: `${source.name} as ${type.name}`,
    message: `${source.name} has no source here, so it is assumed to supply the ${type.name} that is needed.`,
  });
  return { value: zeroOf(type) };
}

/** A library object's code is not run, so it can be given a value that would not convert. */
export function convertForLibrary(
  convert: () => Value,
  value: Value,
  type: JClass,
  property: string,
): Value {
  try {
    return convert();
  } catch (error) {
    if (!(error instanceof TypeMismatchException)) throw error;
    // A class of the program's own that does not exist is missing in every version.
    if (type.name === 'java.lang.Class') throw error;
    const isText = typeof value === 'string';
    // A library may bring its own editor for text, but not for a number or a bean of another type.
    if (isText ? unboxed(type).isPrimitive || type.isEnum : value != null && !elementsOf(value)) {
      const given = isText ? `"${value}"` : `a ${classOf(value).simpleName}`;
      const message = `${property} is of the type ${type.simpleName} in the version that Beanscope knows, and ${given} does not convert to that. The run goes on, since your version may differ.`;
      const at = tracer().position;
      tracer().note({ rule: 'library-member', severity: 'warning', message, at });
    }
    return value;
  }
}

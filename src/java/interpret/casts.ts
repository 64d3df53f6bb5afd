import { Opaque } from '../../library/opaque/opaque';
import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import { isNumeric } from '../model/constant-folding';
import { castNumber } from '../values/boxes';
import { castFailure } from '../values/objects';
import { LambdaClass } from './objects/generated-classes';
import { isUnknown, OBJECT } from './types/static-types';
import { isOpaque } from './unseen';

/** `instanceof`, which remembers the last class that it saw. */
export function instanceTest(type: JClass): (value: Value) => boolean {
  let last: JClass | undefined;
  let answer = false;
  return (value) => {
    if (value === null) return false;
    const actual = classOf(value);
    if (actual !== last) [last, answer] = [actual, type.isAssignableFrom(actual)];
    return answer;
  };
}

/** The JVM's checkcast. It refuses only what is known not to fit. Null if nothing could fail. */
export function castCheck(type: JClass): ((value: Value) => Value) | null {
  if (type.isPrimitive || type.name === OBJECT || type.isAssumed || isUnknown(type)) return null;
  const isInstance = instanceTest(type);
  return (value) => {
    if (value === null || isInstance(value)) return value;
    const actual = classOf(value);
    if (actual instanceof LambdaClass) actual.adopt?.(value as object, type);
    // That it gets through is the first that is learnt of its class.
    if (isOpaque(value) && actual.isAssignableFrom(type) && !type.at) return Opaque.as(type, value);
    if (isOpaque(value) || actual.hasUnknownAncestry) return value;
    throw castFailure(value, type.name);
  };
}

/** A value that comes by reflection, widened if a primitive is declared. */
export function reflected(value: Value, type: JClass): Value {
  if (!type.isPrimitive || isOpaque(value)) return value ?? null;
  if (value == null) throw new IllegalArgumentException();
  return isNumeric(value) ? castNumber(value, type.name) : value;
}

import type { JClass } from '../../../reflect/class';
import type { Executable, Value } from '../../../reflect/members';
import { isAssignable, isAssignableValue } from '../../../reflect/primitives';
import { classOf } from '../../../reflect/values';
import type { Arguments } from './arguments';

/** The weight of a candidate that does not fit. Lower is better. */
export const NO_FIT = 2 ** 31 - 1;

/** Public ones first, then those with more parameters. */
export function greediestFirst<T extends Executable>(candidates: readonly T[]): T[] {
  return candidates.toSorted(
    (a, b) => Number(b.isPublic) - Number(a.isPublic) || b.parameters.length - a.parameters.length,
  );
}

/** Arguments that fit as they are beat any that need converting. */
export function weigh(
  candidate: Executable,
  { raw, converted }: Arguments,
  lenient: boolean,
): number {
  const types = candidate.parameterTypes;
  if (lenient) return Math.min(distance(types, raw) - 1024, distance(types, converted));
  if (distance(types, converted) === NO_FIT) return NO_FIT;
  return NO_FIT - (distance(types, raw) === NO_FIT ? 512 : 1024);
}

/** Two for each superclass between an argument and its parameter, and one more for an interface. */
export function distance(types: readonly JClass[], args: readonly Value[]): number {
  let total = 0;
  for (const [index, type] of types.entries()) {
    const value = args[index];
    if (value == null) {
      if (type.isPrimitive) return NO_FIT;
      continue;
    }
    const actual = classOf(value);
    if (!isAssignableValue(type, value) && (type.isPrimitive || !actual.hasUnknownAncestry))
      return NO_FIT;
    for (
      let above = actual.superclass;
      above && isAssignable(type, above);
      above = above.superclass
    ) {
      total += 2;
    }
    if (type.isInterface) total += 1;
  }
  return total;
}

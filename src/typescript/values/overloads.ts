import type { JClass } from '../../reflect/class';
import { allMethods } from '../../reflect/lookup';
import type { Executable, JMethod, Value } from '../../reflect/members';
import { isAssignableValue, unboxed } from '../../reflect/primitives';
import { classNamed, classOf } from '../../reflect/values';
import { OBJECT } from '../model/program-class';
import { type Code, isObject, isPlainObject, parts } from '../parts';

// Java chooses an overload by declared types; here the values choose. Each argument has a
// distance from each parameter, and the overload that is nearest in all wins.

const NO = Infinity;
const AS_OBJECT = 8;
/** More than any sum of distances: spreading is the last resort. */
const SPREAD = 1000;
const WHOLE_NUMBERS = ['int', 'long', 'double', 'float', 'short', 'byte'];
const OBJECT_METHODS = new Set(['equals', 'hashCode', 'toString']);

const functional = new WeakMap<JClass, JMethod | undefined>();

/** The one abstract method of an interface, if it has just one. */
export function functionalMethod(type: JClass): JMethod | undefined {
  if (!functional.has(type)) {
    const open = type.isInterface
      ? allMethods(type).filter((each) => each.isAbstract && !OBJECT_METHODS.has(each.name))
      : [];
    functional.set(type, open.length === 1 ? open[0] : undefined);
  }
  return functional.get(type);
}

/** The overload for the script's arguments, and those as the container's values. */
export function chooseOverload<T extends Executable>(
  candidates: readonly T[],
  given: readonly unknown[],
  title: string,
): [T, Value[]] {
  let best: { member: T; args: readonly unknown[]; distance: number } | undefined;
  for (const member of candidates) {
    const count = member.parameters.length;
    const forms = given.length === count ? [given] : [];
    if (member.isVarArgs && given.length >= count - 1)
      forms.push([...given.slice(0, count - 1), given.slice(count - 1)]);
    for (const args of forms) {
      const distance = member.parameterTypes.reduce(
        (sum, type, index) => sum + distanceOf(args[index], type),
        args === given ? 0 : SPREAD,
      );
      const isBetter =
        !best ||
        distance < best.distance ||
        (distance === best.distance && isNarrower(member, best.member));
      if (distance < NO && isBetter) best = { member, args, distance };
    }
  }
  if (!best) return parts().machine.refuse(noneFits(candidates, given, title));
  const { member, args } = best;
  return [
    member,
    member.parameters.map(({ type }, i) => parts().values.toContainer(args[i], type)),
  ];
}

function isNarrower(a: Executable, b: Executable): boolean {
  if (a.parameters.length !== b.parameters.length) return a.parameters.length > b.parameters.length;
  return (
    !a.hasParameterTypes(b.parameterTypes) &&
    a.parameterTypes.every((type, index) => b.parameterTypes[index]!.isAssignableFrom(type))
  );
}

function distanceOf(value: unknown, type: JClass): number {
  if (value == null) return type.isPrimitive ? NO : type.componentType ? 2 : 1;
  if (type.name === OBJECT) return AS_OBJECT;
  if (!isObject(value)) return scalarDistance(value, type);
  const { program, values, decorators } = parts();
  if (typeof value === 'function' && !program.linkedClass(value) && !decorators.useOf(value))
    return functionDistance(value as Code, type);
  if (isPlainObject(value) && !program.linkedClass(value)) {
    if (type.isSubtypeOf('java.util.Map')) return 2;
    const has = ({ name }: JMethod) => Object.hasOwn(value, name);
    return type.isInterface ? (allMethods(type).some(has) ? 1 : AS_OBJECT + 1) : NO;
  }
  const kind: unknown = Reflect.get(value, 'constructor');
  if (kind === Array || kind === Set) {
    const { componentType } = type;
    if (!componentType) {
      const own = classNamed(kind === Set ? 'java.util.LinkedHashSet' : 'java.util.ArrayList');
      if (type.isAssignableFrom(own)) return 1;
      return type.isInterface && type.isSubtypeOf('java.util.Collection') ? 3 : NO;
    }
    let worst = 0;
    for (const item of value as unknown[]) worst = Math.max(worst, distanceOf(item, componentType));
    return worst + (kind === Set ? 2 : 0);
  }
  if (kind === Map && type.isSubtypeOf('java.util.Map')) return type.isInterface ? 0 : 2;
  return isAssignableValue(type, values.toContainer(value)) ? 0 : NO;
}

function scalarDistance(value: unknown, type: JClass): number {
  const { name } = unboxed(type);
  if (typeof value === 'number') {
    const order = Number.isInteger(value) ? WHOLE_NUMBERS : ['double', 'float'];
    const rank = order.indexOf(name);
    if (name === 'int' && (value | 0) !== value) return NO;
    if (rank >= 0) return rank + (type.isPrimitive ? 0 : 0.5);
  }
  if (typeof value === 'string' && name === 'char') return value.length === 1 ? 3 : NO;
  if (!isAssignableValue(type, parts().values.toContainer(value, type.isEnum ? type : undefined)))
    return NO;
  return type.isInterface || type.isEnum ? 2 : 0;
}

function functionDistance(code: Code, type: JClass): number {
  // Of the functions that the script has not declared as classes, only JavaScript's own are some.
  if (type.name === 'java.lang.Class') return code.prototype ? 4 : NO;
  const count = functionalMethod(type)?.parameters.length;
  if (count === undefined || (code.prototype && Object.hasOwn(globalThis, code.name))) return NO;
  return code.length === count ? 0 : code.length < count ? 2 : 5;
}

function noneFits(
  candidates: readonly Executable[],
  given: readonly unknown[],
  title: string,
): string {
  const kinds = given.map((value) => {
    if (value === null) return 'null';
    if (Array.isArray(value)) return 'array';
    if (!isObject(value) || isPlainObject(value)) return typeof value;
    return classOf(parts().values.toContainer(value)).simpleName;
  });
  const forms = candidates.map(
    ({ parameterTypes }) => `(${parameterTypes.map((type) => type.simpleName).join(', ')})`,
  );
  const takes = forms.length > 0 ? ` It takes ${forms.join(' or ')}.` : '';
  return `${title} cannot be called with (${kinds.join(', ')}).${takes}`;
}

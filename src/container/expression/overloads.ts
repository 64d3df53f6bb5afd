import type { JClass } from '../../reflect/class';
import type { Executable, Value } from '../../reflect/members';
import { isAssignable } from '../../reflect/primitives';
import { erase } from '../../reflect/types';
import { classOf, collectionOf, elementsOf, isA } from '../../reflect/values';
import type { TypeDescriptor } from '../convert/type-descriptor';
import type { ArgumentTypes, EvaluationContext } from './api';
import { convert, describe, isUnknown } from './values';

/** How well arguments suit parameters, best first. */
export const Fit = { EXACT: 0, CLOSE: 1, CONVERTED: 2, NONE: 3 } as const;

/** The candidates that fit best. Of those that fit without conversion, the nearest comes first. */
export function bestFitting<E extends Executable>(
  context: EvaluationContext,
  candidates: readonly E[],
  types: ArgumentTypes,
): { fit: number; members: E[] } {
  const rated = candidates.map((member) => ({ member, fit: fitOf(context, member, types) }));
  const fit = Math.min(Fit.NONE, ...rated.map((each) => each.fit));
  const members =
    fit === Fit.NONE ? [] : rated.filter((each) => each.fit === fit).map((each) => each.member);
  members.sort(
    (a, b) =>
      (fit === Fit.CLOSE ? distance(a, types) - distance(b, types) : 0) ||
      a.parameters.length - b.parameters.length ||
      Number(a.isVarArgs) - Number(b.isVarArgs),
  );
  return { fit, members };
}

/** The arguments as the member takes them: converted, with varargs in one array. */
export function argumentsFor(
  context: EvaluationContext,
  member: Executable,
  args: readonly Value[],
): Value[] {
  const types = parameterTypes(member);
  const fixed = member.isVarArgs ? types.slice(0, -1) : types;
  const converted = fixed.map((type, i) => convert(context, args[i], type));
  if (!member.isVarArgs) return converted;
  const arrayType = types.at(-1)!;
  const element = arrayType.getElementTypeDescriptor()!;
  let rest = args.slice(fixed.length);
  if (rest.length === 1 && rest[0] != null && !isUnknown(rest[0])) {
    const [only] = rest;
    if (arrayType.type.isInstance(only)) return [...converted, only];
    const isSpread =
      isA(only, 'java.util.List') ||
      (classOf(only).componentType && !element.type.isInstance(only));
    if (isSpread) rest = elementsOf(only)!;
  }
  return [
    ...converted,
    collectionOf(
      arrayType.type,
      rest.map((arg) => convert(context, arg, element)),
    ),
  ];
}

function parameterTypes({ parameters }: Executable): TypeDescriptor[] {
  return parameters.map(({ type }) => describe(type.kind === 'genericArray' ? erase(type) : type));
}

function fitOf(context: EvaluationContext, member: Executable, types: ArgumentTypes): number {
  const wanted = parameterTypes(member);
  const fit = (given: TypeDescriptor | null, type: TypeDescriptor) => {
    if (!given) return type.isPrimitive() ? Fit.NONE : Fit.EXACT;
    if (given.equals(type)) return Fit.EXACT;
    if (given.isAssignableTo(type) || given.type.hasUnknownAncestry) return Fit.CLOSE;
    return context.getTypeConverter().canConvert(given, type) ? Fit.CONVERTED : Fit.NONE;
  };
  const last = wanted.length - 1;
  const passesArray = types.length === wanted.length && types[last]?.type === wanted[last]?.type;
  if (!member.isVarArgs || passesArray) {
    if (types.length !== wanted.length) return Fit.NONE;
    return Math.max(Fit.EXACT, ...types.map((given, i) => fit(given, wanted[i]!)));
  }
  if (types.length < last) return Fit.NONE;
  const element = wanted[last]!.getElementTypeDescriptor()!;
  return Math.max(
    Fit.EXACT,
    ...types.map((given, i) => fit(given, i < last ? wanted[i]! : element)),
  );
}

/** Two for each superclass between an argument and its parameter, and one for an interface. */
function distance(member: Executable, types: ArgumentTypes): number {
  const FAR = 1e6;
  return member.parameterTypes.reduce((sum, parameter, i) => {
    const given = types[i]?.type;
    if (!given) return sum;
    if (!isAssignable(parameter, given)) return FAR;
    // A primitive counts as far away as Object does, but wins the tie.
    const reaches = (type: JClass) => parameter.isPrimitive || parameter.isAssignableFrom(type);
    let steps = parameter.isInterface ? 1 : parameter.isPrimitive ? -0.01 : 0;
    for (let type = given.superclass; type && reaches(type); type = type.superclass) steps += 2;
    return Math.min(FAR, sum + steps);
  }, 0);
}

import type { JClass } from '../../../../reflect/class';
import type { JMethod, Parameter } from '../../../../reflect/members';
import { ResolvableType } from '../../../../reflect/resolvable-type';
import { erase, type JType } from '../../../../reflect/types';
import { overrides } from '../../../metadata/search';
import { simpleMatch } from '../../support/simple-match';
import { ELLIPSIS, isAnyType, type MethodPattern } from './syntax';
import { matchesSequence, type TypeScope } from './type-matching';

/** One of the ways in which an executing method can be named. */
interface Signature {
  readonly owner: JClass;
  readonly method: JMethod;
}

/**
 * The test of `execution(...)`. Modifiers and annotations are those of the method that runs; the
 * rest may fit any supertype that has the method. `owner` is the class that is taken to declare it.
 */
export function executionTest(
  pattern: MethodPattern,
  scope: TypeScope,
): (method: JMethod, owner: JClass) => boolean {
  const isAnnotated = scope.annotations(pattern.annotations);
  const returns = scope.compile(pattern.returnType);
  const declares = pattern.declaringType ? scope.compile(pattern.declaringType) : () => true;
  const parameters = pattern.parameters.map((each) =>
    each === ELLIPSIS
      ? each
      : { isAnnotated: scope.annotations(each.annotations), isOfType: scope.compile(each.type) },
  );
  const thrown = pattern.thrown.map((each) => ({ ...each, test: scope.compile(each.type) }));

  const fits = ({ owner, method }: Signature, seenFrom: JClass) => {
    const either = (type: JType, test: (type: JType) => boolean) =>
      test(type) ||
      (type.kind === 'variable' &&
        test(ResolvableType.forType(type, seenFrom).resolve() ?? erase(type)));
    return (
      declares(owner) &&
      either(method.returnType, returns) &&
      matchesSequence(
        parameters,
        method.parameters,
        (each, parameter: Parameter) =>
          either(parameter.type, each.isOfType) && each.isAnnotated(parameter),
      )
    );
  };

  return (method, owner) =>
    simpleMatch(pattern.name, method.name) &&
    (method.modifiers & pattern.requiredModifiers) === pattern.requiredModifiers &&
    (method.modifiers & pattern.forbiddenModifiers) === 0 &&
    agreesOnVarArgs(pattern, method) &&
    isAnnotated(method) &&
    thrown.every(({ negated, test }) => method.exceptionTypes.some(test) !== negated) &&
    signaturesOf(method, owner).some((signature) => fits(signature, owner));
}

/** `String...` and `String[]` do not stand for each other. */
function agreesOnVarArgs({ parameters }: MethodPattern, method: JMethod): boolean {
  const last = parameters.at(-1);
  if (!last || last === ELLIPSIS || isAnyType(last.type) || last.type.kind !== 'named') return true;
  return last.type.isVarArgs === method.isVarArgs;
}

function signaturesOf(method: JMethod, owner: JClass): Signature[] {
  const own = { owner, method };
  if (method.isStatic || method.isPrivate) return [own];
  const supertypes = [...owner.supertypes.values()];
  const overridden = supertypes
    .flatMap((type) => type.declaredMethodsNamed(method.name))
    .filter(
      (each) => (each !== method || owner !== each.declaringClass) && overrides(method, each),
    );
  const inherited = overridden.flatMap((each) =>
    supertypes
      .filter((type) => type !== owner && each.declaringClass.isAssignableFrom(type))
      .map((type) => ({ owner: type, method: each })),
  );
  // What an unseen supertype declares is not known, so it may well be this method.
  const unseen = supertypes.filter((type) => type.isAssumed && method.isPublic);
  return [own, ...inherited, ...unseen.map((type) => ({ owner: type, method }))];
}

import type { JClass } from '../../../reflect/class';
import { classChain } from '../../../reflect/lookup';
import type { JMethod } from '../../../reflect/members';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import {
  OBJECT,
  seenFrom,
  selfType,
  substitute,
  upperOf,
  isUnknown,
  type Substitution,
} from './static-types';

// Which methods a class has, and which of them overrides which.

const visible = new WeakMap<JClass, Map<string, readonly JMethod[]>>();
const functional = new WeakMap<JClass, JMethod | null>();

/** The methods of that name that the class declares or inherits, without those overridden. */
export function memberMethods(type: JClass, name: string): readonly JMethod[] {
  let byName = visible.get(type);
  if (!byName) visible.set(type, (byName = new Map()));
  let found = byName.get(name);
  if (!found) {
    const all = ownersOf(type)
      .flatMap((owner) => owner.declaredMethodsNamed(name))
      .filter(
        (each) =>
          !(each.isStatic && each.declaringClass.isInterface) || each.declaringClass === type,
      );
    found = all.filter(
      (method) => bestOf(all.filter((each) => isSame(each, method, type))) === method,
    );
    byName.set(name, found);
  }
  return found;
}

/** The method that runs when `method` is called on an instance of `type`. It may be abstract. */
export function implementationIn(type: JClass, method: JMethod): JMethod {
  if (method.isPrivate || method.isStatic) return method;
  return (
    memberMethods(type, method.name).find(
      (each) => !each.isStatic && !each.isPrivate && isSame(each, method, type),
    ) ?? method
  );
}

/** The one abstract method of a functional interface; null for any other class. */
export function soleAbstractMethod(type: JClass): JMethod | null {
  if (!type.isInterface) return null;
  if (!functional.has(type)) {
    const declared = [...type.supertypes.values()].flatMap((owner) => owner.declaredMethods);
    const names = new Set(declared.filter((each) => each.isAbstract).map((each) => each.name));
    const open = [...names]
      .flatMap((name) => memberMethods(type, name))
      .filter((each) => each.isAbstract && !redeclaresObjectMethod(each));
    functional.set(type, open.length === 1 ? open[0]! : null);
  }
  return functional.get(type)!;
}

/** As Comparator does with `equals`. Every object has such a method, so a lambda need not supply it. */
function redeclaresObjectMethod(method: JMethod): boolean {
  return classNamed(OBJECT)
    .declaredMethodsNamed(method.name)
    .some((own) => own.isPublic && own.hasParameterTypes(method.parameterTypes));
}

export interface FunctionType {
  readonly method: JMethod;
  readonly parameters: readonly JType[];
  readonly result: JType;
}

/** What a lambda of this type takes and gives; null unless it is a functional interface. */
export function functionTypeOf(type: JType): FunctionType | null {
  const target = type.kind === 'wildcard' ? (type.lower ?? type.upper) : type;
  const method = soleAbstractMethod(erase(target));
  if (!method) return null;
  const values: Substitution = new Map(
    [...seenFrom(target, method.declaringClass)].map(([variable, value]) => [
      variable,
      value.kind === 'wildcard' ? (value.lower ?? value.upper) : value,
    ]),
  );
  const resolve = (each: JType) => upperOf(substitute(each, values));
  const parameters = method.parameters.map((each) => resolve(each.type));
  return { method, parameters, result: resolve(method.returnType) };
}

/** Classes before interfaces, and nearer ones first. */
function ownersOf(type: JClass): JClass[] {
  return [...new Set([...classChain(type), classNamed(OBJECT), ...type.supertypes.values()])];
}

/** Of methods with one signature, in the order of `ownersOf`, the one that counts. */
function bestOf(methods: readonly JMethod[]): JMethod {
  const [first] = methods as [JMethod];
  // `Object.clone` is protected, so an interface's own `clone` comes before it.
  const yields = first.declaringClass.name === OBJECT && !first.isPublic && methods.length > 1;
  if (!first.declaringClass.isInterface && !yields) return first;
  const ofInterfaces = methods.filter((each) => each.declaringClass.isInterface);
  const nearest = ofInterfaces.filter(
    (each) =>
      !ofInterfaces.some(
        (other) =>
          other.declaringClass !== each.declaringClass &&
          each.declaringClass.isAssignableFrom(other.declaringClass),
      ),
  );
  return nearest.find((each) => !each.isAbstract) ?? nearest[0]!;
}

/** Whether the two have one signature as members of `type`. */
function isSame(a: JMethod, b: JMethod, type: JClass): boolean {
  if (a === b || a.hasParameterTypes(b.parameterTypes)) return true;
  if (a.parameters.length !== b.parameters.length || a.declaringClass === b.declaringClass)
    return false;
  const [left, right] = [a.declaringClass, b.declaringClass];
  const place = left.isAssignableFrom(right) ? right : right.isAssignableFrom(left) ? left : type;
  const [ours, theirs] = [a, b].map((method) => {
    const values = seenFrom(selfType(place), method.declaringClass);
    return method.parameters.map((each) => {
      const seen = substitute(each.type, values);
      return erase(isUnknown(seen) ? each.type : seen);
    });
  });
  return ours!.every((each, index) => each === theirs![index]);
}

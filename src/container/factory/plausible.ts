import type { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import { runtime } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';
import { project } from '../io/project';
import { definedNames } from './dependency/candidates';
import type { Parts } from './parts';
import { type UnseenSource, unseenSources } from './unseen';

/** What could plausibly define a bean of that name, though nothing that was read does. */
export function unseenSourceOf(
  parts: Parts,
  name: string,
  type?: JClass | null,
): UnseenSource | undefined {
  const sources = [...unseenSources()];
  const naming = sources.find(({ names }) => names?.has(name));
  if (naming) return naming;
  const possible = [
    ...sources.filter(({ otherNames }) => otherNames?.test(name)),
    ...sources.filter(({ otherNames }) => !otherNames),
  ];
  if (!project().isWhole || possible.length === 0) return possible[0];
  const own = possible.find(({ isOwnCode }) => isOwnCode);
  if (own || isProjectsOwn(parts, name)) return own;
  const wanted = type ?? propertyType(parts);
  return wanted?.at ? possible.find((source) => maySupply(source, wanted)) : possible[0];
}

/** Whether it could define a bean of a type that the user wrote. */
export function maySupply(
  { isLibraryOnly, isOwnCode, builtOnIt }: UnseenSource,
  type: JClass,
): boolean {
  if (isOwnCode) return true;
  if (type.at && builtOnIt?.has(type.at.file) && !mayBeProxied(type)) return false;
  // A library may implement the user's interface, but is not needed for one that they implement.
  return (
    type.isInterface && !isLibraryOnly && !(project().isWhole && implementationsOf(type).length > 0)
  );
}

/** Whether it shows anything by which a scanner could pick it. */
function mayBeProxied(type: JClass): boolean {
  return (
    type.annotations.length > 0 ||
    [...type.supertypes.values()].some((each) => each.isAssumed || each.isLibrary) ||
    /(Mapper|Dao|DAO|Repository|Client|Api|Gateway)$/.test(type.simpleName)
  );
}

/** The user's concrete classes of that type. */
export function implementationsOf(type: JClass): JClass[] {
  return runtime()
    .sourceClasses()
    .filter(
      (each) =>
        !each.isAbstract && (each.isStatic || !each.enclosingClass) && each.isSubtypeOf(type.name),
    );
}

/** Of the property that is being given a reference, if that is what the container is doing. */
function propertyType({ definitions, merged }: Parts): JClass | undefined {
  const step = tracer().current;
  if (step?.kind !== 'resolve' || step.point.kind !== 'property' || !definitions.has(step.bean))
    return undefined;
  const owner = merged.local(step.bean).getTargetType();
  const setter = `set${step.point.name.charAt(0).toUpperCase()}${step.point.name.slice(1)}`;
  return (owner ? classChain(owner) : []).flatMap((each) =>
    each.at ? each.declaredMethodsNamed(setter) : [],
  )[0]?.parameterTypes[0];
}

/** It is the name of one of the project's classes, or a slip away from that or from a bean's name. */
export function isProjectsOwn(parts: Parts, name: string): boolean {
  const classes = runtime()
    .sourceClasses()
    .filter((type) => !type.isAbstract && !type.enclosingClass)
    .map(({ simpleName }) => simpleName.toLowerCase());
  const wanted = name.toLowerCase();
  if (
    classes.includes(wanted) ||
    runtime()
      .sourceClasses()
      .some((type) => hasBeanMethod(type, name))
  )
    return true;
  return definedNames(parts).some((other) => isSlip(wanted, other.toLowerCase()));
}

/** Its condition or profile may have left the bean out, and code may well expect that. */
function hasBeanMethod(type: JClass, name: string): boolean {
  return (
    type.annotations.length > 0 &&
    type
      .declaredMethodsNamed(name)
      .some(({ annotations }) => annotations.some((each) => each.type.simpleName === 'Bean'))
  );
}

/** They differ in a short stretch only. Numbered siblings, such as `dataSource2`, are meant. */
function isSlip(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const rests = [a, b].map((each) => each.slice(start, each.length - end));
  return shorter >= 5 && rests.every((rest) => rest.length <= 2) && !/^\d+$/.test(rests.join(''));
}

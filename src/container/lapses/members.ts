import type { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import { allMethods } from '../../reflect/lookup';
import type { JMethod, Member } from '../../reflect/members';
import type { OwnCallSite } from '../../reflect/own-uses';
import { perRun } from '../../reflect/runtime';
import type { MemberView } from '../../trace/lapses';

export function memberView({ declaringClass, name, at }: Member): MemberView {
  return { type: declaringClass.simpleName, name, at };
}

/** The first annotation written on it whose name fits. */
export function markOf(element: Annotated, names: RegExp) {
  return element.annotations.find(({ type }) => names.test(type.name));
}

export const INIT_MARK = /^(jakarta|javax)\.annotation\.PostConstruct$/;

export interface ResolvedCall extends OwnCallSite {
  caller: JMethod;
  /** The overloads that it may mean. */
  callees: JMethod[];
}

const known = perRun(() => ({
  methods: new Map<JClass, JMethod[]>(),
  calls: new Map<JClass, ResolvedCall[]>(),
}));

/** The methods of an instance that the user wrote. */
export function ownMethods(type: JClass): JMethod[] {
  const { methods } = known();
  if (!methods.has(type))
    methods.set(
      type,
      allMethods(type).filter(({ at }) => at),
    );
  return methods.get(type)!;
}

/** The calls that those methods make on their own object, going by the source. */
export function ownCalls(type: JClass): ResolvedCall[] {
  const { calls } = known();
  if (calls.has(type)) return calls.get(type)!;
  const byName = new Map<string, JMethod[]>();
  for (const method of ownMethods(type))
    byName.set(method.name, [...(byName.get(method.name) ?? []), method]);
  const found = ownMethods(type).flatMap((caller) =>
    (caller.ownUses?.calls ?? []).flatMap((site) => {
      const fitting = (byName.get(site.name) ?? []).filter((each) => takes(each, site));
      // Of overloads that only types tell apart, a method means another one and not itself.
      const callees = fitting.length > 1 ? fitting.filter((each) => each !== caller) : fitting;
      return callees.length > 0 ? [{ ...site, caller, callees }] : [];
    }),
  );
  calls.set(type, found);
  return found;
}

function takes({ parameters, isVarArgs }: JMethod, { argumentCount }: OwnCallSite): boolean {
  if (argumentCount === null) return true;
  return isVarArgs ? argumentCount >= parameters.length - 1 : argumentCount === parameters.length;
}

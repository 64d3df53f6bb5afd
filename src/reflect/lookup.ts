import { type JClass, UNKNOWN_CLASS } from './class';
import type { CallShape, JField, JMethod } from './members';
import { runtime } from './runtime';

/** The class and its superclasses, nearest first. */
export function classChain(type: JClass): JClass[] {
  const chain: JClass[] = [];
  for (let link: JClass | null = type; link; link = link.superclass) chain.push(link);
  return chain;
}

/**
 * The methods of that name that an instance has, at any visibility, nearest first and without
 * those that are overridden. With `wanted`, one is assumed if no known type has it and there is an
 * unseen supertype, or the user's version of the class may differ.
 */
export function methodsNamed(type: JClass, name: string, wanted?: CallShape): JMethod[] {
  const owners = [...new Set([...classChain(type), ...type.supertypes.values()])];
  const found: JMethod[] = [];
  for (const owner of owners) {
    for (const method of owner.declaredMethodsNamed(name)) {
      if (method.isStatic && owner.isInterface && owner !== type) continue;
      if (!found.some((nearer) => nearer.hasParameterTypes(method.parameterTypes))) {
        found.push(method);
      }
    }
  }
  if (!wanted || found.some((method) => method.parameters.length === wanted.args.length)) {
    return found;
  }
  const unseen =
    owners.find((owner) => owner.isAssumed) ??
    (type.mayDiffer ? runtime().loadClass(UNKNOWN_CLASS) : undefined);
  return unseen ? [...unseen.declaredMethodsNamed(name, wanted), ...found] : found;
}

/** Every method that an instance has, nearest first and without those that are overridden. */
export function allMethods(type: JClass): JMethod[] {
  const names = new Set<string>();
  for (const owner of type.supertypes.values()) {
    for (const method of owner.declaredMethods) names.add(method.name);
  }
  return [...names].flatMap((name) => methodsNamed(type, name));
}

export function findField(type: JClass, name: string): JField | undefined {
  for (const owner of type.supertypes.values()) {
    const field = owner.declaredFields.find((candidate) => candidate.name === name);
    if (field) return field;
  }
  return undefined;
}

import type { JClass } from './class';
import type { CallShape, JField, JMethod } from './members';

/** The class and its superclasses, nearest first. */
export function classChain(type: JClass): JClass[] {
  const chain: JClass[] = [];
  for (let link: JClass | null = type; link; link = link.superclass) chain.push(link);
  return chain;
}

/**
 * The methods of that name that an instance has, at any visibility, nearest first and without
 * those that are overridden. With `wanted`, an unseen supertype supplies one if no known type does.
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
  const unseen = owners.find((owner) => owner.isAssumed);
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

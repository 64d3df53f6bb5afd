import type { JClass } from '../../../reflect/class';
import { valueView } from '../../../reflect/inspect';
import { classChain, methodsNamed } from '../../../reflect/lookup';
import { JField, type JMethod, type Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { decapitalized } from '../../convert/introspection';
import type { RootBeanDefinition } from '../../definition/kinds';
import type { MutablePropertyValues } from '../../definition/property-values';
import { BeanCreationException } from '../../errors/creation';
import { DependencyDescriptor, MethodParameter } from '../../factory/dependency/descriptor';
import type { Journal } from '../../factory/journal';

export type Injectable = JField | JMethod;

/** Superclass first, and in each class fields before methods. A method that is overridden does not count. */
export function annotatedMembers(type: JClass): Injectable[] {
  const isNearest = (method: JMethod) =>
    method.isPrivate ||
    method.isStatic ||
    methodsNamed(type, method.name).every(
      (other) =>
        other === method ||
        other.declaringClass.name.includes('$$') ||
        !other.hasParameterTypes(method.parameterTypes),
    );
  return classChain(type)
    .reverse()
    .filter((owner) => !owner.name.startsWith('java.'))
    .flatMap((owner): Injectable[] => [
      ...owner.declaredFields.filter((field) => field.annotations.length > 0),
      ...owner.declaredMethods.filter(
        (method) => method.annotations.length > 0 && isNearest(method),
      ),
    ]);
}

/** Which processor injects each member of a definition: the first to ask. */
const claims = perRun(() => new WeakMap<RootBeanDefinition, Map<Injectable, object>>());

export function claim(
  definition: RootBeanDefinition,
  member: Injectable,
  processor: object,
): boolean {
  let owners = claims().get(definition);
  if (!owners) claims().set(definition, (owners = new Map()));
  if (!owners.has(member)) owners.set(member, processor);
  return owners.get(member) === processor;
}

export function propertyOf(member: Injectable): string | null {
  if (member instanceof JField || member.parameters.length !== 1 || !/^set./.test(member.name))
    return null;
  return decapitalized(member.name.slice(3));
}

/** A value in the definition wins over an annotation on the setter. */
export function isSetByDefinition(
  member: Injectable,
  values: MutablePropertyValues | null,
): boolean {
  const property = propertyOf(member);
  if (property === null || !values) return false;
  if (values.getPropertyValue(property)) return true;
  values.registerProcessedProperty(property);
  return false;
}

export function descriptorsOf(
  member: Injectable,
  owner: JClass,
  required: boolean,
): DependencyDescriptor[] {
  const targets =
    member instanceof JField
      ? [member]
      : member.parameters.map((_, index) => new MethodParameter(member, index));
  return targets.map((target) =>
    Object.assign(new DependencyDescriptor(target, required), { containingClass: owner }),
  );
}

/** Sets the field or calls the method, as a step. */
export function injectInto(
  journal: Journal,
  name: string,
  bean: Value,
  member: Injectable,
  values: readonly Value[],
): void {
  const isField = member instanceof JField;
  const point = {
    kind: isField ? 'field' : 'parameter',
    name: isField ? member.name : `${member.name}()`,
  } as const;
  const views = values.map((value) => valueView(value));
  const value = views.length === 1 ? views[0]! : ({ kind: 'list', items: views, more: 0 } as const);
  journal.span({ kind: 'inject', bean: name, point, value }, member.at, () =>
    isField ? member.set(bean, values[0]) : member.invoke(bean, values),
  );
}

export function injectionFailure(
  name: string,
  kind: 'autowired' | 'resource' | 'persistence',
  error: unknown,
): BeanCreationException {
  return new BeanCreationException(
    null,
    name,
    `Injection of ${kind} dependencies failed`,
    caught(error),
  );
}

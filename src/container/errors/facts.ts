import type { JClass } from '../../reflect/class';
import { allMethods } from '../../reflect/lookup';
import type { JMethod } from '../../reflect/members';
import { modifierText } from '../../reflect/modifiers';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import type { ClassFact, MethodFact, MethodProblem } from '../../trace/config-faults';
import { type FaultOf, withFault } from '../../trace/faults';

// Classes and methods as plain data, for the faults that throwers attach.

export function classFact({ typeName, simpleName, at }: JClass): ClassFact {
  return { name: typeName, simpleName, at };
}

export function methodFact(method: JMethod): MethodFact {
  return {
    name: method.name,
    owner: classFact(method.declaringClass),
    at: method.at,
    parameters: method.parameters.length,
    returns: erase(method.returnType).simpleName,
    modifiers: modifierText(method.modifiers).split(' '),
  };
}

export function constantsOf(type: JClass): string[] | undefined {
  if (!type.isEnum) return undefined;
  return type.declaredFields.filter((field) => field.type === type).map(({ name }) => name);
}

export function withBadMethod<T extends object>(
  exception: T,
  problem: MethodProblem,
  method: JMethod,
): T {
  return withFault(exception, () => ({ kind: 'badMethod', problem, method: methodFact(method) }));
}

export function withMissingMethod<T extends object>(
  exception: T,
  role: FaultOf<'missingMethod'>['role'],
  type: JClass,
  name: string,
): T {
  return withFault(exception, () => {
    const methods = allMethods(type)
      .filter(({ declaringClass }) => declaringClass.name !== 'java.lang.Object')
      .map(methodFact);
    return { kind: 'missingMethod', role, type: classFact(type), name, methods };
  });
}

export function withNotConcrete<T extends object>(exception: T, type: JClass): T {
  return withFault(exception, () => {
    const subclasses = runtime()
      .sourceClasses()
      .filter((each) => type.isAssignableFrom(each) && !each.isAbstract && !each.isInterface)
      .filter(({ simpleName }) => simpleName !== '')
      .map(classFact);
    const { isInterface } = type;
    return { kind: 'notConcrete', type: classFact(type), isInterface, subclasses };
  });
}

export function withMissingClass<T extends object>(exception: T, name: string): T {
  return withFault(exception, () => ({ kind: 'missingClass', name, known: sourceClassNames() }));
}

export function sourceClassNames(): string[] {
  return runtime()
    .sourceClasses()
    .map(({ name }) => name);
}

export function withMissingFile<T extends object>(exception: T, path: string): T {
  return withFault(exception, () => {
    const known = [...runtime().files.keys()].filter((name) => !/\.(java|ts)$/.test(name));
    return { kind: 'missingFile', path, known };
  });
}

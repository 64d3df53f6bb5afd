import type { JClass } from '../../reflect/class';
import type { Executable } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import type { FaultOf } from '../../trace/faults';
import type { BeanDefinition } from '../definition/bean-definition';
import { BeanNotOfRequiredTypeException, NoSuchBeanDefinitionException } from '../errors/lookup';
import type { DependencyDescriptor, MethodParameter } from '../factory/dependency/descriptor';
import type { Parts } from '../factory/parts';

// A thrower only marks its exception with what it has at hand. `describe.ts` works out the rest, if the run ends there.

export interface LookupMark {
  kind: 'lookup';
  parts: Parts;
  descriptor: DependencyDescriptor | undefined;
}

export interface CycleMark {
  kind: 'cycle';
  parts: Parts;
  bean: string;
  cause: FaultOf<'cycle'>['cause'];
  holders: string[];
}

export interface ConstructorMark {
  kind: 'constructor';
  parts: Parts;
  bean: string;
  definition: BeanDefinition;
  problem: FaultOf<'constructor'>['problem'];
  owner: JClass;
  /** Without them, every constructor, or every method of the factory method's name. */
  among?: readonly Executable[];
  parameter?: MethodParameter;
}

export const marks = perRun(() => new WeakMap<object, LookupMark | CycleMark | ConstructorMark>());

/** Says who was asked, if the error is a failed lookup. An injection point says more than a `getBean` inside it. */
export function markLookup<T>(error: T, parts: Parts, descriptor?: DependencyDescriptor): T {
  const isLookup =
    error instanceof NoSuchBeanDefinitionException ||
    error instanceof BeanNotOfRequiredTypeException;
  if (!isLookup) return error;
  const earlier = marks().get(error);
  if (earlier?.kind !== 'lookup' || !earlier.descriptor)
    marks().set(error, { kind: 'lookup', parts, descriptor });
  return error;
}

export function markCycle<T extends object>(
  error: T,
  parts: Parts,
  bean: string,
  cause: CycleMark['cause'] = 'inCreation',
  holders: string[] = [],
): T {
  marks().set(error, { kind: 'cycle', parts, bean, cause, holders });
  return error;
}

export function markConstructor<T extends object>(
  error: T,
  mark: Omit<ConstructorMark, 'kind'>,
): T {
  marks().set(error, { kind: 'constructor', ...mark });
  return error;
}

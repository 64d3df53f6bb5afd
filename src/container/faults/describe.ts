import type { JClass } from '../../reflect/class';
import { methodsNamed } from '../../reflect/lookup';
import type { Executable } from '../../reflect/members';
import type { ResolvableType } from '../../reflect/resolvable-type';
import type { Throwable } from '../../reflect/throwable';
import type { Step } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import type { BeanFacts, Signature, WiringFault } from '../../trace/wiring-faults';
import { findProperty } from '../convert/introspection';
import { RuntimeBeanReference, TypedStringValue } from '../definition/values';
import {
  BeanNotOfRequiredTypeException,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../errors/lookup';
import { userClass } from '../factory/creation/factory-method-choice';
import type { DependencyDescriptor } from '../factory/dependency/descriptor';
import { hooks } from '../factory/hooks';
import { NullBean } from '../factory/null-bean';
import type { Parts } from '../factory/parts';
import {
  beanFacts,
  declaredType,
  factsOf,
  lineageOf,
  namesOfType,
  pointFacts,
  typeFacts,
} from './facts';
import { type ConstructorMark, marks } from './marks';
import { wiringFrom } from './wiring';

const MAX_LISTED = 50;

/** The facts of a wiring failure that has ended the run. */
export function wiringFault(exception: Throwable): WiringFault | undefined {
  const mark = marks().get(exception);
  if (mark?.kind === 'constructor') return constructorFault(mark);
  if (mark?.kind === 'cycle') {
    const { parts, bean, cause, holders } = mark;
    return { kind: 'cycle', bean, cause, holders, wiring: wiringFrom(parts, bean) };
  }
  const thrown = tracer().trace.steps[tracer().threw(exception) ?? -1];
  const { factories } = hooks();
  const parts =
    mark?.parts ?? factories.get(thrown?.context ?? -1) ?? [...factories.values()].at(-1);
  return parts && lookupFault(exception, parts, mark?.descriptor, thrown);
}

function lookupFault(
  exception: Throwable,
  parts: Parts,
  descriptor: DependencyDescriptor | undefined,
  thrown: Step | undefined,
): WiringFault | undefined {
  const point = descriptor && pointFacts(descriptor);
  if (exception instanceof BeanNotOfRequiredTypeException) {
    const { beanName, requiredType, actualType } = exception;
    return {
      kind: 'wrongType',
      bean: beanFacts(parts, beanName),
      type: typeFacts(requiredType),
      actual: typeFacts(actualType),
      isNull: actualType.name === NullBean.javaName,
      point,
      fitting: fitting(lineageOf(parts), requiredType),
    };
  }
  if (!(exception instanceof NoSuchBeanDefinitionException)) return undefined;
  const { beanName: name, resolvableType } = exception;
  const { context } = parts.journal;
  if (exception instanceof NoUniqueBeanDefinitionException) {
    const names = exception.beanNamesFound.slice(0, MAX_LISTED);
    const candidates = names.map((each) => beanFacts(parts, each));
    return { kind: 'severalBeans', type: typeFacts(resolvableType!), point, candidates };
  }
  if (resolvableType) {
    const type = elementOf(resolvableType);
    return {
      kind: 'noSuchType',
      context,
      type: typeFacts(type),
      point,
      fitting: fitting([...hooks().factories.values()], type.toClass()),
      wider: wider(parts, type.toClass()),
    };
  }
  const asking = tracer().trace.steps[thrown?.parent ?? -1];
  const type = descriptor?.dependencyType ?? propertyType(parts, asking);
  const isTelling = type !== undefined && type.name !== 'java.lang.Object';
  return {
    kind: 'noSuchName',
    context,
    name: name!,
    point,
    type: isTelling ? typeFacts(type) : undefined,
    fitting: isTelling ? fitting(lineageOf(parts), type) : [],
    known: lineageOf(parts).flatMap(usableNames),
  };
}

/** For a collection of beans, what is missing is an element. */
function elementOf(type: ResolvableType): ResolvableType {
  const raw = type.toClass();
  let element = type.as('java.util.Collection').getGeneric();
  if (raw.componentType) element = type.getComponentType();
  if (raw.name === 'java.util.Map') element = type.getGeneric(1);
  return element.resolve() && !raw.at ? element : type;
}

function usableNames({ definitions, aliases, journal }: Parts): string[] {
  return definitions
    .names()
    .filter((name) => !definitions.get(name).abstract && !journal.bean(name).internal)
    .flatMap((name) => [name, ...aliases.of(name)]);
}

function fitting(factories: Parts[], type: JClass): BeanFacts[] {
  return factories.flatMap((parts) =>
    namesOfType(parts, type)
      .filter((name) => !name.startsWith('scopedTarget.'))
      .slice(0, MAX_LISTED)
      .map((name) => beanFacts(parts, name)),
  );
}

function wider(asked: Parts, type: JClass): BeanFacts[] {
  return lineageOf(asked).flatMap((parts) =>
    parts.definitions
      .names()
      .filter((name) => parts.definitions.get(name).factoryMethodName !== null)
      .filter((name) => {
        const declared = declaredType(parts, name);
        return (
          declared !== undefined &&
          declared !== type &&
          (declared.isInterface || declared.isAssignableFrom(type))
        );
      })
      .map((name) => beanFacts(parts, name))
      .filter(({ form }) => form === 'method'),
  );
}

function propertyType(parts: Parts, step: Step | undefined): JClass | undefined {
  if (step?.kind !== 'resolve' || step.point.kind !== 'property') return undefined;
  const owner = parts.definitions.has(step.bean) ? declaredType(parts, step.bean) : undefined;
  return owner && findProperty(owner, step.point.name)?.propertyType;
}

function constructorFault(mark: ConstructorMark): WiringFault {
  const { parts, bean, definition, problem, among, parameter } = mark;
  const owner = userClass(mark.owner);
  const method = definition.factoryMethodName ?? undefined;
  const all =
    among ?? (method === undefined ? owner.declaredConstructors : methodsNamed(owner, method));
  const signature = (each: Executable) =>
    signatureOf(parts, bean, method ?? owner.simpleName, each);
  const written = definition.constructorArgumentValues;
  const indexes = [...written.indexedArgumentValues.keys()];
  return {
    kind: 'constructor',
    bean: parts.definitions.has(bean)
      ? beanFacts(parts, bean)
      : factsOf(parts, bean, definition, owner),
    problem,
    owner: owner.simpleName,
    method,
    signatures: all.map(signature),
    given: written.labelled().map(([, { at, name, type, value }], position) => ({
      at,
      name,
      type,
      index: indexes[position] ?? null,
      text: (value instanceof TypedStringValue && value.value) || undefined,
      property: [name, value instanceof RuntimeBeanReference ? value.beanName : null].find(
        (each): each is string => each !== null && findProperty(owner, each)?.writeMethod != null,
      ),
    })),
    parameter: parameter && signature(parameter.executable).parameters[parameter.parameterIndex],
  };
}

function signatureOf(parts: Parts, bean: string, name: string, executable: Executable): Signature {
  const parameters = executable.parameterTypes.map((type, index) => ({
    name: executable.parameters[index]!.name ?? `arg${index}`,
    type: typeFacts(type),
    beans: lineageOf(parts)
      .flatMap((each) => namesOfType(each, type))
      .filter((each) => each !== bean)
      .slice(0, MAX_LISTED),
  }));
  const list = parameters.map((each) => `${each.type.shown} ${each.name}`).join(', ');
  return { shown: `${name}(${list})`, at: executable.at, parameters };
}

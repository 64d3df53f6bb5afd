import {
  ConversionFailedException,
  ConversionNotSupportedException,
  ConverterNotFoundException,
  InvalidPropertyException,
  MethodInvocationException,
  NotReadablePropertyException,
  NotWritablePropertyException,
  NullValueInNestedPathException,
  PropertyBatchUpdateException,
  TypeMismatchException,
} from '../container/convert/errors';
import { capitalized, propertiesOf } from '../container/convert/introspection';
import { MissingRequiredPropertiesException } from '../container/env/property-resolver';
import {
  BeanCreationException,
  BeanIsAbstractException,
  ScopeNotActiveException,
} from '../container/errors/creation';
import { classFact, constantsOf, methodFact, sourceClassNames } from '../container/errors/facts';
import { SpelEvaluationException, SpelParseException } from '../container/expression/errors';
import { BeanDefinitionParsingException } from '../container/xml/errors';
import type { JClass } from '../reflect/class';
import { ClassNotFoundException } from '../reflect/exceptions';
import { findField, methodsNamed } from '../reflect/lookup';
import type { Value } from '../reflect/members';
import { causeChain, type Throwable } from '../reflect/throwable';
import { classOf } from '../reflect/values';
import type { Fault } from '../trace/faults';
import { tracer } from '../trace/tracer';

/** The facts of an exception that has them in its own fields, so that no thrower need attach them. */
export function factsInFields(exception: Throwable): Fault | undefined {
  if (exception instanceof PropertyBatchUpdateException)
    return factsInFields(exception.propertyAccessExceptions[0]!);
  if (exception instanceof ClassNotFoundException)
    return { kind: 'missingClass', name: exception.getMessage() ?? '', known: sourceClassNames() };
  if (exception instanceof InvalidPropertyException) return propertyFacts(exception);
  if (exception instanceof MethodInvocationException) return setterFacts(exception);
  if (exception instanceof SpelParseException || exception instanceof SpelEvaluationException) {
    return {
      kind: 'spel',
      code: exception.code,
      inserts: exception.inserts.map((insert) => textOf(insert) ?? ''),
      message: exception.getSimpleMessage() ?? '',
      isSyntax: exception instanceof SpelParseException,
    };
  }
  if (exception instanceof MissingRequiredPropertiesException)
    return { kind: 'requiredProperties', keys: [...exception.missingRequiredProperties] };
  if (exception instanceof BeanDefinitionParsingException)
    return { kind: 'refused', problem: exception.problem };
  if (exception instanceof BeanIsAbstractException)
    return { kind: 'abstractBean', bean: exception.beanName! };
  if (exception instanceof ScopeNotActiveException)
    return { kind: 'inactiveScope', bean: exception.beanName! };
  if (exception instanceof BeanCreationException) return { kind: 'passedOn' };
  return conversionFacts(exception);
}

function conversionFacts(exception: Throwable): Fault | undefined {
  const facts = (value: Value, from: string, to: JClass, isSupported: boolean) => {
    const [text, constants] = [textOf(value), constantsOf(to)];
    const property =
      exception instanceof TypeMismatchException
        ? (exception.propertyName ?? undefined)
        : undefined;
    return { text, from, to: classFact(to), property, constants, isSupported };
  };
  const typeOf = (value: Value) => (value == null ? 'null' : classOf(value).simpleName);
  if (exception instanceof TypeMismatchException && exception.requiredType) {
    const { value, requiredType } = exception;
    const isSupported = !(exception instanceof ConversionNotSupportedException);
    return { kind: 'conversion', ...facts(value, typeOf(value), requiredType, isSupported) };
  }
  if (exception instanceof ConversionFailedException) {
    const { value, targetType } = exception;
    return { kind: 'conversion', ...facts(value, typeOf(value), targetType.type, true) };
  }
  if (exception instanceof ConverterNotFoundException) {
    const from = exception.sourceType?.type.simpleName ?? 'null';
    return { kind: 'conversion', ...facts(null, from, exception.targetType.type, false) };
  }
  return undefined;
}

function propertyFacts(exception: InvalidPropertyException): Fault | undefined {
  const { beanClass, propertyName } = exception;
  const type = classFact(beanClass);
  if (exception instanceof NullValueInNestedPathException)
    return { kind: 'nullInPath', type, property: propertyName };
  const isWrite = exception instanceof NotWritablePropertyException;
  if (!isWrite && !(exception instanceof NotReadablePropertyException)) return undefined;
  const path = (isWrite && exception.ownName) || propertyName;
  const property = path.replace(/[.[].*/, '');
  const use = isWrite && property === path ? 'write' : 'read';
  const [setter] = methodsNamed(beanClass, `set${capitalized(property)}`);
  return {
    kind: 'missingProperty',
    use,
    type,
    property,
    known: propertiesOf(beanClass)
      .filter((each) => (use === 'write' ? each.writeMethod : each.readMethod))
      .map(({ name }) => name)
      .filter((name) => name !== 'class'),
    field: findField(beanClass, property)?.at,
    isConstructorParameter: beanClass.declaredConstructors.some(({ parameters }) =>
      parameters.some(({ name }) => name === property),
    ),
    setter: setter && methodFact(setter),
  };
}

function setterFacts(exception: MethodInvocationException): Fault {
  const root = causeChain(exception).at(-1)!;
  return {
    kind: 'setterThrew',
    property: exception.propertyName!,
    text: textOf(exception.value),
    error: { type: classOf(root).name, message: root.getMessage() ?? '' },
    step: tracer().knownThrow(root),
  };
}

function textOf(value: Value): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import type { Throwable } from '../../reflect/throwable';
import { classOf, elementsOf, entriesOf, identityString } from '../../reflect/values';
import { BeansException, FatalBeanException, NestedRuntimeException } from '../errors/beans';
import type { TypeDescriptor } from './type-descriptor';

const BEANS = 'org.springframework.beans.';
const CONVERT = 'org.springframework.core.convert.';

/** A value's type as Spring's messages name it. */
export function descriptiveType(value: Value): string {
  if (value == null) return 'null';
  const type = classOf(value);
  if (!type.isSubtypeOf('java.lang.reflect.Proxy')) return type.typeName;
  return `${type.name} implementing ${type.interfaces.map(({ name }) => name).join(',')}`;
}

export abstract class PropertyAccessException extends BeansException {
  static override readonly javaName: string = `${BEANS}PropertyAccessException`;
  abstract readonly errorCode: string;

  constructor(
    message: string,
    cause: Throwable | null,
    readonly value: Value,
    readonly propertyName: string | null,
  ) {
    super(message, cause);
  }
}

export class TypeMismatchException extends PropertyAccessException {
  static override readonly javaName: string = `${BEANS}TypeMismatchException`;
  readonly errorCode = 'typeMismatch';

  constructor(
    value: Value,
    readonly requiredType: JClass | null,
    cause: Throwable | null = null,
    propertyName: string | null = null,
  ) {
    const parts = [
      `Failed to convert ${propertyName === null ? '' : 'property '}value of type '${descriptiveType(value)}'`,
      requiredType ? ` to required type '${requiredType.typeName}'` : '',
      propertyName === null ? '' : ` for property '${propertyName}'`,
      cause ? `; ${cause.getMessage()}` : '',
    ];
    super(parts.join(''), cause, value, propertyName);
  }
}

export class ConversionNotSupportedException extends TypeMismatchException {
  static override readonly javaName: string = `${BEANS}ConversionNotSupportedException`;
}

export class MethodInvocationException extends PropertyAccessException {
  static override readonly javaName: string = `${BEANS}MethodInvocationException`;
  readonly errorCode = 'methodInvocation';

  constructor(propertyName: string, value: Value, cause: Throwable) {
    const message = `Property '${propertyName}' threw exception: ${cause.toString()}`;
    super(message, cause, value, propertyName);
  }
}

export class PropertyBatchUpdateException extends BeansException {
  static override readonly javaName: string = `${BEANS}PropertyBatchUpdateException`;

  constructor(readonly propertyAccessExceptions: PropertyAccessException[]) {
    const messages = propertyAccessExceptions.map((each) => each.getMessage());
    super(`Failed properties: ${messages.join('; ')}`);
  }

  getExceptionCount(): number {
    return this.propertyAccessExceptions.length;
  }

  getPropertyAccessException(name: string): PropertyAccessException | null {
    return this.propertyAccessExceptions.find((each) => each.propertyName === name) ?? null;
  }

  override contains(type: JClass | null): boolean {
    return (
      super.contains(type) || this.propertyAccessExceptions.some((each) => each.contains(type))
    );
  }

  override toString(): string {
    const lines = this.propertyAccessExceptions.map(
      (each, index) => `\nPropertyAccessException ${index + 1}: ${each.toString()}`,
    );
    return `${classOf(this).name}; nested PropertyAccessExceptions (${lines.length}) are:${lines.join('')}`;
  }
}

export class InvalidPropertyException extends FatalBeanException {
  static override readonly javaName: string = `${BEANS}InvalidPropertyException`;

  constructor(
    readonly beanClass: JClass,
    readonly propertyName: string,
    problem: string,
    cause: Throwable | null = null,
  ) {
    super(
      `Invalid property '${propertyName}' of bean class [${beanClass.name}]: ${problem}`,
      cause,
    );
  }
}

export class NotReadablePropertyException extends InvalidPropertyException {
  static override readonly javaName: string = `${BEANS}NotReadablePropertyException`;

  constructor(
    beanClass: JClass,
    name: string,
    problem = `Bean property '${name}' is not readable or has an invalid getter method: Does the return type of the getter match the parameter type of the setter?`,
    cause: Throwable | null = null,
  ) {
    super(beanClass, name, problem, cause);
  }
}

export function didYouMean(matches: readonly string[]): string {
  const quoted = matches.map((match) => `'${match}'`);
  if (quoted.length > 1) quoted.push(`or ${quoted.pop()}`);
  return `Did you mean ${quoted.join(', ')}?`;
}

export class NotWritablePropertyException extends InvalidPropertyException {
  static override readonly javaName: string = `${BEANS}NotWritablePropertyException`;
  possibleMatches: string[] | null = null;
  /** The last part of a nested path. */
  ownName: string | null = null;

  /** `path` is from the root bean, and ends in `name`. */
  static suggesting(beanClass: JClass, path: string, name: string, matches: string[]) {
    const hint =
      matches.length > 0
        ? didYouMean(matches)
        : 'Does the parameter type of the setter match the return type of the getter?';
    const problem = `Bean property '${name}' is not writable or has an invalid setter method. ${hint}`;
    const exception = new NotWritablePropertyException(beanClass, path, problem);
    exception.possibleMatches = matches;
    exception.ownName = name;
    return exception;
  }
}

export class NullValueInNestedPathException extends InvalidPropertyException {
  static override readonly javaName: string = `${BEANS}NullValueInNestedPathException`;

  constructor(
    beanClass: JClass,
    name: string,
    problem = `Value of nested property '${name}' is null`,
    cause: Throwable | null = null,
  ) {
    super(beanClass, name, problem, cause);
  }
}

export class ConversionException extends NestedRuntimeException {
  static override readonly javaName: string = `${CONVERT}ConversionException`;
}

export class ConversionFailedException extends ConversionException {
  static override readonly javaName: string = `${CONVERT}ConversionFailedException`;

  constructor(
    readonly sourceType: TypeDescriptor | null,
    readonly targetType: TypeDescriptor,
    readonly value: Value,
    cause: Throwable,
  ) {
    super(
      `Failed to convert from type [${String(sourceType)}] to type [${String(targetType)}] for value [${concise(value)}]`,
      cause,
    );
  }
}

export class ConverterNotFoundException extends ConversionException {
  static override readonly javaName: string = `${CONVERT}ConverterNotFoundException`;

  constructor(
    readonly sourceType: TypeDescriptor | null,
    readonly targetType: TypeDescriptor,
  ) {
    super(
      `No converter found capable of converting from type [${String(sourceType)}] to type [${String(targetType)}]`,
    );
  }
}

const MAX_SHOWN = 100;

/** Spring keeps the content of anything but a simple value out of its messages. */
export function concise(value: Value): string {
  if (value == null) return 'null';
  if (value instanceof JClass) return value.name;
  const type = classOf(value);
  const content = elementsOf(value) ?? entriesOf(value);
  if (content) {
    const inside = content.length > 0 ? '...' : '';
    return type.isSubtypeOf('java.util.Collection') ? `[${inside}]` : `{${inside}}`;
  }
  const simple = /^java\.(lang|math|time|net)\./.test(type.name) && type.superclass !== null;
  if (!simple && !type.isSubtypeOf('java.lang.Enum')) return identityString(value as object);
  const text = runtime().show(value);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)} (truncated)...` : text;
}

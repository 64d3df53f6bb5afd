import { IllegalArgumentException } from '../../reflect/exceptions';
import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import { type Arguments, DefaultMessageSourceResolvable } from '../context/messages/resolvable';

export const VALIDATION = 'org.springframework.validation.';

type Message = [text: string | null] | [string[] | null, Arguments, text: string | null];

export class ObjectError extends DefaultMessageSourceResolvable {
  static override readonly javaName: string = `${VALIDATION}ObjectError`;
  private source: Value = null;

  constructor(
    readonly objectName: string,
    ...message: Message
  ) {
    super(message.length === 1 ? null : message[0], ...message.slice(-2));
  }

  wrap(source: Value): void {
    this.source = source;
  }

  contains(type: JClass): boolean {
    return type.isInstance(this.source);
  }

  unwrap(type: JClass): Value {
    if (this.contains(type)) return this.source;
    throw new IllegalArgumentException(
      `No source object of the given type available: ${runtime().show(type)}`,
    );
  }

  override equals(other: Value): boolean {
    return (
      other instanceof ObjectError &&
      classOf(other) === classOf(this) &&
      other.toString() === this.toString()
    );
  }

  override toString(): string {
    return `Error in object '${this.objectName}': ${this.resolvableToString()}`;
  }
}

export class FieldError extends ObjectError {
  static override readonly javaName: string = `${VALIDATION}FieldError`;
  readonly rejectedValue: Value;
  readonly bindingFailure: boolean;

  constructor(
    objectName: string,
    readonly field: string,
    ...rest:
      | [text: string | null]
      | [rejected: Value, bindingFailure: boolean, string[] | null, Arguments, string | null]
  ) {
    const message: Message = rest.length === 1 ? rest : [rest[2], rest[3], rest[4]];
    super(objectName, ...message);
    this.rejectedValue = rest.length === 1 ? null : rest[0];
    this.bindingFailure = rest[1] ?? false;
  }

  override toString(): string {
    const value = runtime().show(this.rejectedValue);
    return `Field error in object '${this.objectName}' on field '${this.field}': rejected value [${value}]; ${this.resolvableToString()}`;
  }
}

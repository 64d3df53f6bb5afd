import { RuntimeException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { stringHash } from '../../../reflect/string-hash';
import { classOf } from '../../../reflect/values';
import { withFault } from '../../../trace/faults';
import { callStatic } from '../../io/jdk';

const CONTEXT = 'org.springframework.context.';

export type Arguments = readonly Value[] | null;

export interface MessageSourceResolvable {
  getCodes(): string[] | null;
  getArguments(): Arguments;
  getDefaultMessage(): string | null;
}

/** Java's three forms: with a default text, without one, and with a resolvable. The last is the locale. */
export type MessageRequest =
  | [code: string, args: Arguments, fallback: string | null, locale: Value]
  | [code: string, args: Arguments, locale: Value]
  | [resolvable: MessageSourceResolvable, locale: Value];

export interface MessageSource {
  getMessage(...request: MessageRequest): string | null;
}

export function defaultLocale(): Value {
  return callStatic('java.util.Locale', 'getDefault()');
}

export class NoSuchMessageException extends RuntimeException {
  static override readonly javaName: string = `${CONTEXT}NoSuchMessageException`;

  constructor(code: string, locale: Value = null) {
    super(
      `No message found under code '${code}' for locale '${runtime().show(locale ?? defaultLocale())}'.`,
    );
    withFault(this, { kind: 'missingMessage', code });
  }
}

export class DefaultMessageSourceResolvable implements MessageSourceResolvable {
  static readonly javaName: string = `${CONTEXT}support.DefaultMessageSourceResolvable`;
  private readonly codes: string[] | null;
  private readonly args: Arguments;
  private readonly defaultMessage: string | null;

  /** One code, several, or a resolvable to copy; then arguments, a default text, or both. */
  constructor(
    first: string | string[] | MessageSourceResolvable | null,
    ...rest: (Arguments | string)[]
  ) {
    if (first !== null && typeof first === 'object' && !Array.isArray(first)) {
      this.codes = first.getCodes();
      this.args = first.getArguments();
      this.defaultMessage = first.getDefaultMessage();
      return;
    }
    this.codes = typeof first === 'string' ? [first] : first;
    this.args = rest.find((each) => Array.isArray(each)) ?? null;
    this.defaultMessage = rest.find((each) => typeof each === 'string') ?? null;
  }

  getCode(): string | null {
    return this.codes?.at(-1) ?? null;
  }

  getCodes(): string[] | null {
    return this.codes;
  }

  getArguments(): Arguments {
    return this.args;
  }

  getDefaultMessage(): string | null {
    return this.defaultMessage;
  }

  shouldRenderDefaultMessage(): boolean {
    return true;
  }

  resolvableToString(): string {
    const list = (items: Arguments) => (items ?? []).map((each) => runtime().show(each)).join(',');
    return `codes [${list(this.codes)}]; arguments [${list(this.args)}]; default message [${this.defaultMessage}]`;
  }

  equals(other: Value): boolean {
    return (
      other instanceof DefaultMessageSourceResolvable &&
      other.resolvableToString() === this.resolvableToString()
    );
  }

  hashCode(): number {
    return stringHash(this.resolvableToString());
  }

  toString(): string {
    return `${classOf(this).name}: ${this.resolvableToString()}`;
  }
}

import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import {
  classNamed,
  classOf,
  collectionOf,
  isA,
  mapOf,
  type TypeName,
} from '../../../reflect/values';
import { call, construct } from '../../io/jdk';
import {
  type Arguments,
  defaultLocale,
  DefaultMessageSourceResolvable,
  type MessageRequest,
  type MessageSource,
  type MessageSourceResolvable,
  NoSuchMessageException,
} from './resolvable';

const SUPPORT = 'org.springframework.context.support.';
const Resolvable: TypeName<MessageSourceResolvable> =
  'org.springframework.context.MessageSourceResolvable';

function format(messageFormat: Value, args: Arguments): string {
  const values = collectionOf(classNamed('java.lang.Object').arrayType, args ?? []);
  return call(messageFormat, 'format(Object)', values) as string;
}

export abstract class MessageSourceSupport {
  static readonly javaName: string = `${SUPPORT}MessageSourceSupport`;
  /** Otherwise a text with no arguments is left as it is, single quotes and all. */
  alwaysUseMessageFormat = false;

  renderDefaultMessage(text: string, args: Arguments, locale: Value): string {
    return this.formatMessage(text, args, locale);
  }

  formatMessage(text: string, args: Arguments, locale: Value): string {
    if (!this.alwaysUseMessageFormat && !args?.length) return text;
    let messageFormat: Value;
    try {
      messageFormat = this.createMessageFormat(text, locale ?? defaultLocale());
    } catch (error) {
      if (!(error instanceof IllegalArgumentException) || this.alwaysUseMessageFormat) throw error;
      return text;
    }
    return format(messageFormat, this.resolveArguments(args, locale));
  }

  createMessageFormat(text: string, locale: Value): Value {
    return construct('java.text.MessageFormat', 'String,Locale', text, locale);
  }

  resolveArguments(args: Arguments, _locale: Value): Arguments {
    return args ?? [];
  }
}

/** Stands in when no `messageSource` bean is defined: it has no messages of its own. */
export class DelegatingMessageSource extends MessageSourceSupport implements MessageSource {
  static override readonly javaName: string = `${SUPPORT}DelegatingMessageSource`;

  constructor(public parentMessageSource: MessageSource | null = null) {
    super();
  }

  getMessage(...request: MessageRequest): string | null {
    if (this.parentMessageSource) return this.parentMessageSource.getMessage(...request);
    if (request.length === 3) throw new NoSuchMessageException(request[0], request[2]);
    if (request.length === 4) {
      const [, args, fallback, locale] = request;
      return fallback === null ? null : this.renderDefaultMessage(fallback, args, locale);
    }
    const [resolvable, locale] = request;
    const fallback = resolvable.getDefaultMessage();
    if (fallback !== null)
      return this.renderDefaultMessage(fallback, resolvable.getArguments(), locale);
    throw new NoSuchMessageException(resolvable.getCodes()?.[0] ?? '', locale);
  }

  override toString(): string {
    return this.parentMessageSource
      ? runtime().show(this.parentMessageSource)
      : 'Empty MessageSource';
  }
}

/** Looks in its own messages, the common ones, its parent's, and then falls back on a default. */
export abstract class AbstractMessageSource extends MessageSourceSupport implements MessageSource {
  static override readonly javaName: string = `${SUPPORT}AbstractMessageSource`;
  parentMessageSource: MessageSource | null = null;
  commonMessages: Map<string, string> | null = null;
  useCodeAsDefaultMessage = false;

  /** Gives a MessageFormat, or null. */
  abstract resolveCode(code: string, locale: Value): Value;

  setParentMessageSource(parent: MessageSource | null): void {
    this.parentMessageSource = parent;
  }

  getParentMessageSource(): MessageSource | null {
    return this.parentMessageSource;
  }

  getMessage(...request: MessageRequest): string | null {
    if (request.length === 2) return this.resolve(...request);
    const [code, args] = request;
    const locale = request.at(-1);
    const found = this.getMessageInternal(code, args, locale);
    if (found !== null) return found;
    if (request.length === 4 && request[2] !== null)
      return this.renderDefaultMessage(request[2], args, locale);
    const fallback = this.getDefaultMessage(code);
    if (fallback === null && request.length === 3) throw new NoSuchMessageException(code, locale);
    return fallback;
  }

  getMessageInternal(code: string | null, given: Arguments, wanted: Value): string | null {
    if (code === null) return null;
    const locale = wanted ?? defaultLocale();
    const isPlain = !this.alwaysUseMessageFormat && !given?.length;
    const args = isPlain ? given : this.resolveArguments(given, locale);
    const own = isPlain
      ? this.resolveCodeWithoutArguments(code, locale)
      : this.formatted(code, args, locale);
    if (own !== null) return own;
    const common = this.commonMessages?.get(code);
    return common == null
      ? this.getMessageFromParent(code, args, locale)
      : this.formatMessage(common, given, locale);
  }

  getMessageFromParent(code: string, args: Arguments, locale: Value): string | null {
    const parent = this.parentMessageSource;
    // Its `useCodeAsDefaultMessage` must not answer for this one.
    if (parent instanceof AbstractMessageSource)
      return parent.getMessageInternal(code, args, locale);
    return parent?.getMessage(code, args, null, locale) ?? null;
  }

  getDefaultMessage(
    subject: string | MessageSourceResolvable,
    locale: Value = null,
  ): string | null {
    if (subject === null || typeof subject === 'string')
      return this.useCodeAsDefaultMessage ? subject : null;
    const text = subject.getDefaultMessage();
    const [code] = subject.getCodes() ?? [];
    if (text === null) return code === undefined ? null : this.getDefaultMessage(code);
    const isVerbatim =
      subject instanceof DefaultMessageSourceResolvable && !subject.shouldRenderDefaultMessage();
    return isVerbatim || text === code
      ? text
      : this.renderDefaultMessage(text, subject.getArguments(), locale);
  }

  override resolveArguments(args: Arguments, locale: Value): Arguments {
    return (args ?? []).map((arg) => (isA(arg, Resolvable) ? this.getMessage(arg, locale) : arg));
  }

  resolveCodeWithoutArguments(code: string, locale: Value): string | null {
    return this.formatted(code, [], locale);
  }

  private formatted(code: string, args: Arguments, locale: Value): string | null {
    const messageFormat = this.resolveCode(code, locale);
    return messageFormat == null ? null : format(messageFormat, args);
  }

  private resolve(resolvable: MessageSourceResolvable, locale: Value): string {
    const codes = resolvable.getCodes() ?? [];
    for (const code of codes) {
      const found = this.getMessageInternal(code, resolvable.getArguments(), locale);
      if (found !== null) return found;
    }
    const fallback = this.getDefaultMessage(resolvable, locale);
    if (fallback === null) throw new NoSuchMessageException(codes.at(-1) ?? '', locale);
    return fallback;
  }
}

/** Messages given in code. A locale must match exactly. */
export class StaticMessageSource extends AbstractMessageSource {
  static override readonly javaName: string = `${SUPPORT}StaticMessageSource`;
  private readonly messages = new Map<string, Map<string, string>>();

  addMessage(code: string, locale: Value, text: string): void {
    const byLocale = this.messages.get(code) ?? new Map<string, string>();
    this.messages.set(code, byLocale.set(runtime().show(locale), text));
  }

  addMessages(messages: Map<string, string>, locale: Value): void {
    for (const [code, text] of messages) this.addMessage(code, locale, text);
  }

  override resolveCodeWithoutArguments(code: string, locale: Value): string | null {
    return this.messages.get(code)?.get(runtime().show(locale)) ?? null;
  }

  resolveCode(code: string, locale: Value): Value {
    const text = this.messages.get(code)?.get(runtime().show(locale));
    return text === undefined ? null : this.createMessageFormat(text, locale);
  }

  override toString(): string {
    const byCode = [...this.messages].map(
      ([code, texts]) => [code, mapOf('java.util.HashMap', texts)] as const,
    );
    return `${classOf(this).name}: ${runtime().show(mapOf('java.util.HashMap', byCode))}`;
  }
}

import type { Value } from '../../../reflect/members';
import { LocaleContextHolder } from './locale-context';
import type { Arguments, MessageSource, MessageSourceResolvable } from './resolvable';

export class MessageSourceAccessor {
  static readonly javaName: string = 'org.springframework.context.support.MessageSourceAccessor';

  constructor(
    private readonly source: MessageSource,
    private readonly locale: Value = null,
  ) {}

  getDefaultLocale(): Value {
    return this.locale ?? LocaleContextHolder.getLocale();
  }

  /** After the code, any of: arguments, a default text and a locale. */
  getMessage(subject: string | MessageSourceResolvable, ...rest: Value[]): string | null {
    const args: Arguments = rest.find((each) => Array.isArray(each)) ?? null;
    const fallback = rest.find((each) => typeof each === 'string');
    const locale =
      rest.find((each) => each != null && each !== args && each !== fallback) ??
      this.getDefaultLocale();
    if (typeof subject !== 'string') return this.source.getMessage(subject, locale);
    if (fallback === undefined) return this.source.getMessage(subject, args, locale);
    return this.source.getMessage(subject, args, fallback, locale) ?? '';
  }
}

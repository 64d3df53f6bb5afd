import type { Value } from '../../../reflect/members';
import { perRun, runtime } from '../../../reflect/runtime';
import { isA, type TypeName } from '../../../reflect/values';
import { callStatic } from '../../io/jdk';
import { ThreadBound } from '../thread-bound';
import { defaultLocale } from './resolvable';

const I18N = 'org.springframework.context.i18n.';

interface LocaleContext {
  getLocale(): Value;
}
const WithTimeZone: TypeName<{ getTimeZone(): Value }> = `${I18N}TimeZoneAwareLocaleContext`;

export class SimpleLocaleContext implements LocaleContext {
  static readonly javaName: string = `${I18N}SimpleLocaleContext`;

  constructor(private readonly locale: Value) {}

  getLocale(): Value {
    return this.locale;
  }

  toString(): string {
    return runtime().show(this.locale ?? '-');
  }
}

export class SimpleTimeZoneAwareLocaleContext extends SimpleLocaleContext {
  static override readonly javaName: string = `${I18N}SimpleTimeZoneAwareLocaleContext`;

  constructor(
    locale: Value,
    private readonly timeZone: Value,
  ) {
    super(locale);
  }

  getTimeZone(): Value {
    return this.timeZone;
  }

  override toString(): string {
    return `${super.toString()} ${runtime().show(this.timeZone ?? '-')}`;
  }
}

const bound = perRun(() => new ThreadBound<LocaleContext>());
const defaults = perRun((): { locale?: Value; timeZone?: Value } => ({}));

function timeZoneOf(context: Value): Value {
  return isA(context, WithTimeZone) ? context.getTimeZone() : null;
}

function bind(locale: Value, timeZone: Value, inheritable: boolean): void {
  if (timeZone != null)
    bound().set(new SimpleTimeZoneAwareLocaleContext(locale, timeZone), inheritable);
  else bound().set(locale == null ? null : new SimpleLocaleContext(locale), inheritable);
}

export class LocaleContextHolder {
  static readonly javaName: string = `${I18N}LocaleContextHolder`;

  static getLocaleContext(): LocaleContext | null {
    return bound().get();
  }

  static setLocaleContext(context: LocaleContext | null, inheritable = false): void {
    bound().set(context, inheritable);
  }

  static resetLocaleContext(): void {
    bound().set(null);
  }

  static getLocale(context = bound().get()): Value {
    return context?.getLocale() ?? defaults().locale ?? defaultLocale();
  }

  static setLocale(locale: Value, inheritable = false): void {
    bind(locale, timeZoneOf(bound().get()), inheritable);
  }

  static setDefaultLocale(locale: Value): void {
    defaults().locale = locale;
  }

  static getTimeZone(context = bound().get()): Value {
    return (
      timeZoneOf(context) ?? defaults().timeZone ?? callStatic('java.util.TimeZone', 'getDefault()')
    );
  }

  static setTimeZone(timeZone: Value, inheritable = false): void {
    bind(bound().get()?.getLocale() ?? null, timeZone, inheritable);
  }

  static setDefaultTimeZone(timeZone: Value): void {
    defaults().timeZone = timeZone;
  }
}

import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { JChar } from '../../values/boxes';
import { callJava, hashOf, stringOf, unsupported } from '../../values/objects';
import type { Printer } from '../io/print-stream';
import { required } from '../lang/arguments';
import { StringBuilder } from '../lang/string-builder';
import { formatFloating, formatIntegral, integralOf } from './format-number';
import { flagMismatch, formatError, parseFormat, type Specifier } from './format-specifier';
import { formatTime } from './format-time';
import { Locale } from './locale';

/** Hands over the text piece by piece, since Java has printed what comes before a failure. */
function formatTo(
  write: (text: string) => void,
  locale: Locale | null,
  format: string,
  values: readonly Value[] | undefined,
): void {
  let [next, last] = [0, -1];
  for (const part of parseFormat(required(format))) {
    if (typeof part === 'string') write(part);
    else if (part.conversion === 'n') write('\n');
    else if (part.conversion === '%') write(padded(part, '%'));
    else {
      if (!part.flags.includes('<')) last = part.index === undefined ? next++ : part.index - 1;
      if (last < 0 || (values && last >= values.length))
        throw formatError('MissingFormatArgument', `Format specifier '${part.source}'`);
      const text = convert(part, values?.[last] ?? null, locale);
      write(padded(part, part.isUpperCase ? text.toUpperCase() : text));
    }
  }
}

function padded({ flags, width = 0 }: Specifier, text: string): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function convert(specifier: Specifier, value: Value, locale: Locale | null): string {
  const { conversion, precision } = specifier;
  const cut = (text: string) => text.slice(0, precision);
  if (conversion === 'b') return cut(String(value !== null && value !== false));
  if (conversion === 's' && specifier.flags.includes('#')) throw flagMismatch(specifier, '#');
  if (conversion === 's' || value === null) return cut(stringOf(value));
  if (conversion === 'h') return cut((hashOf(value) >>> 0).toString(16));
  const text = convertTyped(specifier, value, locale);
  if (text !== undefined) return text;
  throw formatError(
    'IllegalFormatConversion',
    `${conversion === 't' ? specifier.field : conversion} != ${classOf(value).name}`,
  );
}

function convertTyped(
  specifier: Specifier,
  value: Value,
  locale: Locale | null,
): string | undefined {
  const { conversion, field } = specifier;
  if (conversion === 't') return formatTime(field, value, locale ?? Locale.of('en', 'US'));
  if ('dox'.includes(conversion)) return formatIntegral(specifier, value, locale);
  if (conversion !== 'c') return formatFloating(specifier, value, locale);
  if (value instanceof JChar) return value.text;
  const { whole, bits = 64 } = integralOf(value) ?? {};
  return bits < 64 ? String.fromCodePoint(Number(whole)) : undefined;
}

export function formatText(
  format: string,
  values: readonly Value[] | undefined,
  locale: Locale | null = Locale.getDefault(),
): string {
  let text = '';
  formatTo((piece) => (text += piece), locale, format, values);
  return text;
}

/** The arguments of `format`, which may start with a locale. */
function argumentsOf(args: Value[], locale: Locale | null = Locale.getDefault()) {
  const [format, values] = args.slice(-2) as [string, JArray | null];
  return [args.length === 3 ? (args[0] as Locale | null) : locale, format, values?.items] as const;
}

function printf(self: Printer, ...args: Value[]): Printer {
  formatTo((text) => self.putText(text), ...argumentsOf(args));
  self.autoFlush();
  return self;
}

export class Formatter {
  static readonly javaName: string = 'java.util.Formatter';
  private readonly target: Value;
  private readonly language: Locale;

  constructor(...args: Value[]) {
    if (typeof args[0] === 'string') throw unsupported('writing files');
    this.language = args.find((each) => each instanceof Locale) ?? Locale.getDefault();
    this.target = args.find((each) => !(each instanceof Locale)) ?? new StringBuilder();
  }

  format(...args: Value[]): this {
    formatTo((text) => callJava(this.target, 'append', text), ...argumentsOf(args, this.language));
    return this;
  }

  out(): Value {
    return this.target;
  }

  locale(): Locale {
    return this.language;
  }

  flush(): void {
    if (classOf(this.target).isSubtypeOf('java.io.Flushable')) callJava(this.target, 'flush');
  }

  close(): void {
    if (classOf(this.target).isSubtypeOf('java.io.Closeable')) callJava(this.target, 'close');
  }

  toString(): string {
    return stringOf(this.target);
  }
}

const printing = methods<Printer>({ printf, format: printf });

export const adapters: Adapters = {
  'java.lang.String': {
    ...statics({
      format(...args: Value[]) {
        const [locale, format, values] = argumentsOf(args);
        return formatText(format, values, locale);
      },
    }),
    ...methods<string>({
      formatted: (format, values: JArray | null) => formatText(format, values?.items),
    }),
  },
  'java.io.PrintStream': printing,
  'java.io.PrintWriter': printing,
};

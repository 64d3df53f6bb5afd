import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Adapters, methods } from '../../values/bind';
import { castNumber } from '../../values/boxes';
import { exception } from '../../values/objects';
import { required } from '../lang/arguments';
import { streamOf } from '../lang/containers';
import { wholeNumber } from '../lang/parse-number';
import { bigDecimal } from '../math/big-decimal';
import { BigInteger } from '../math/big-integer';
import { decimalOf } from '../math/decimal';
import type { Matcher } from '../regex/matcher';
import { Pattern } from '../regex/pattern';
import { Locale } from '../text/locale';
import { separatorsOf } from '../text/number-symbols';
import { FileReader } from './file';
import { InputStream } from './input-streams';
import { InputStreamReader, Reader, StringReader } from './readers';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const patternOf = (given: string | Pattern) =>
  typeof given === 'string' ? new Pattern(given) : required(given);

function readerOf(source: Value, charset: Value): Reader {
  if (typeof source === 'string') return new StringReader(source);
  if (source instanceof InputStream) return new InputStreamReader(source, charset);
  return source instanceof Reader ? source : new FileReader(source, charset);
}

export class Scanner {
  static readonly javaName: string = 'java.util.Scanner';
  private readonly reader: Reader;
  private separator = new Pattern('\\p{javaWhitespace}+');
  private language = Locale.getDefault();
  private base = 10;
  private lastMatch: Matcher | undefined;
  private isClosed = false;

  constructor(source: Value, charset?: Value) {
    this.reader = readerOf(required(source, 'source'), charset);
  }

  useDelimiter(pattern: string | Pattern): this {
    this.separator = patternOf(pattern);
    return this;
  }

  delimiter(): Pattern {
    return this.separator;
  }

  useLocale(locale: Locale): this {
    this.language = required(locale);
    return this;
  }

  locale(): Locale {
    return this.language;
  }

  useRadix(radix: number): this {
    this.base = radix;
    return this;
  }

  radix(): number {
    return this.base;
  }

  hasNext(pattern?: string | Pattern): boolean {
    return this.hasToken((token) => this.fitting(token, pattern));
  }

  next(pattern?: string | Pattern): Value {
    return this.takeToken((token) => this.fitting(token, pattern));
  }

  hasNextLine(): boolean {
    return this.rest() !== '';
  }

  nextLine(): string {
    if (!this.hasNextLine()) throw exception('java.util.NoSuchElementException', 'No line found');
    const [whole, line] = /(.*)(?:\r\n|[^]|$)/.exec(this.rest())!;
    this.reader.takeText(whole.length);
    return line!;
  }

  findInLine(pattern: string | Pattern): string | null {
    return this.findIn(/.*/.exec(this.rest())![0], pattern);
  }

  findWithinHorizon(pattern: string | Pattern, horizon: number): string | null {
    return this.findIn(this.rest().slice(0, horizon || undefined), pattern);
  }

  findAll(pattern: string | Pattern): Value {
    return patternOf(pattern).matcher(this.reader.takeText()).results();
  }

  skip(pattern: string | Pattern): this {
    const matcher = patternOf(pattern).matcher(this.rest());
    if (!matcher.lookingAt()) throw exception('java.util.NoSuchElementException');
    this.reader.takeText(matcher.end());
    return this;
  }

  match(): Value {
    if (!this.lastMatch?.hasMatch()) throw new IllegalStateException('No match result available');
    return this.lastMatch.toMatchResult();
  }

  tokens(): Value {
    const all: Value[] = [];
    while (this.hasNext()) all.push(this.next());
    return streamOf(all);
  }

  ioException(): null {
    return null;
  }

  close(): void {
    this.isClosed = true;
    this.reader.close();
  }

  /** `read` gives undefined for a token that is not of the wanted kind. */
  hasToken(read: (token: string) => Value): boolean {
    const span = this.tokenSpan();
    return span !== undefined && read(this.rest().slice(...span)) !== undefined;
  }

  takeToken(read: (token: string) => Value): Value {
    const span = this.tokenSpan();
    if (!span) throw exception('java.util.NoSuchElementException');
    const value = read(this.rest().slice(...span));
    this.reader.takeText(span[value === undefined ? 0 : 1]);
    if (value === undefined) throw exception('java.util.InputMismatchException');
    return value;
  }

  /** With the locale's grouping taken out, and a point for its decimal separator. */
  plainNumber(token: string): string {
    const { point, group } = separatorsOf(this.language);
    const swapped = Array.from(token, (char) =>
      char === point ? '.' : char === group || char === '.' ? ',' : char,
    ).join('');
    return /^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(swapped) ? swapped.replaceAll(',', '') : swapped;
  }

  private rest(): string {
    if (this.isClosed) throw new IllegalStateException('Scanner closed');
    return this.reader.unreadText();
  }

  private tokenSpan(): [number, number] | undefined {
    const text = this.rest();
    const matcher = this.separator.matcher(text);
    const start = matcher.lookingAt() ? matcher.end() : 0;
    if (start >= text.length) return undefined;
    const isFound = matcher.find(start) && (matcher.end() > start || matcher.find());
    return [start, isFound ? matcher.start() : text.length];
  }

  private fitting(token: string, pattern?: string | Pattern): string | undefined {
    if (pattern === undefined) return token;
    this.lastMatch = patternOf(pattern).matcher(token);
    return this.lastMatch.matches() ? token : undefined;
  }

  private findIn(text: string, pattern: string | Pattern): string | null {
    this.lastMatch = patternOf(pattern).matcher(text);
    if (!this.lastMatch.find()) return null;
    this.reader.takeText(this.lastMatch.end());
    return this.lastMatch.group();
  }
}

type TokenReader = (token: string, radix: number) => Value;

const whole =
  (type: string, bits: number): TokenReader =>
  (token, radix) => {
    const value = wholeNumber(token, radix);
    return value !== undefined && BigInt.asIntN(bits, value) === value
      ? castNumber(value, type)
      : undefined;
  };
const floating =
  (type: string): TokenReader =>
  (token) =>
    DECIMAL.test(token) || /^[+-]?(NaN|Infinity)$/.test(token)
      ? castNumber(Number(token), type)
      : undefined;

const READERS: Record<string, TokenReader> = {
  Byte: whole('byte', 8),
  Short: whole('short', 16),
  Int: whole('int', 32),
  Long: whole('long', 64),
  Float: floating('float'),
  Double: floating('double'),
  Boolean: (token) => (/^(true|false)$/i.test(token) ? token.length === 4 : undefined),
  BigDecimal: (token) => (DECIMAL.test(token) ? bigDecimal(decimalOf(token)) : undefined),
  BigInteger(token, radix) {
    const value = wholeNumber(token, radix);
    return value === undefined ? undefined : new BigInteger(value);
  },
};

export const adapters: Adapters = {
  'java.util.Scanner': methods<Scanner>(
    Object.fromEntries(
      Object.entries(READERS).flatMap(([type, read]) => {
        const reader =
          (self: Scanner, radix = self.radix()) =>
          (token: string) =>
            read(self.plainNumber(token), radix);
        return [
          [`hasNext${type}`, (self: Scanner, radix?: number) => self.hasToken(reader(self, radix))],
          [`next${type}`, (self: Scanner, radix?: number) => self.takeToken(reader(self, radix))],
        ];
      }),
    ),
  ),
};

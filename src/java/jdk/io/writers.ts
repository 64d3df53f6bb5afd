import { IOException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { type Adapters, methods } from '../../values/bind';
import { callJava, stringOf, unsupported } from '../../values/objects';
import { charArray, type Chars, required, textOf } from '../lang/arguments';
import { StringBuffer } from '../lang/string-builder';
import { substring } from '../lang/strings';
import { codecOf } from '../text/charset';
import { OutputStream, writeBytes } from './output-streams';
import { type Printer, PRINTING } from './print-stream';

// Java's overloads of `write` and `append` are adapters that end in `putText`.

const BUFFER_SIZE = 8192;

export class Writer {
  static readonly javaName: string = 'java.io.Writer';

  static nullWriter(): Writer {
    return new StringWriter();
  }

  putText(text: string): void {
    callJava(this, 'write', charArray(text), 0, text.length);
  }

  flush(): void {}

  close(): void {}
}

/** Writes as Java code would, through whatever a program's subclass overrides. */
function writeText(target: Writer, text: string): void {
  if (CLASS in target) callJava(target, 'write', text);
  else target.putText(text);
}

export class StringWriter extends Writer {
  static override readonly javaName: string = 'java.io.StringWriter';
  readonly buffer = new StringBuffer();

  override putText(text: string): void {
    this.buffer.append(text);
  }

  override toString(): string {
    return this.buffer.toString();
  }
}

export class CharArrayWriter extends StringWriter {
  static override readonly javaName: string = 'java.io.CharArrayWriter';

  toCharArray(): Chars {
    return charArray(this.toString());
  }

  size(): number {
    return this.buffer.length();
  }

  reset(): void {
    this.buffer.setLength(0);
  }

  writeTo(target: Writer): void {
    writeText(required(target), this.toString());
  }
}

/** Holds text back until it is flushed: a program that forgets to flush prints nothing. */
abstract class HoldingWriter extends Writer {
  private held = '';
  private isClosed = false;

  constructor(private readonly next: Writer | OutputStream) {
    super();
    required(next);
  }

  protected abstract passOn(text: string): void;

  override putText(text: string): void {
    if (this.isClosed) throw new IOException('Stream closed');
    this.held += text;
    if (this.held.length >= BUFFER_SIZE) this.release();
  }

  override flush(): void {
    if (this.isClosed) throw new IOException('Stream closed');
    this.release();
    this.next.flush();
  }

  override close(): void {
    if (this.isClosed) return;
    this.flush();
    this.isClosed = true;
    this.next.close();
  }

  private release(): void {
    const text = this.held;
    this.held = '';
    if (text !== '') this.passOn(text);
  }
}

export class OutputStreamWriter extends HoldingWriter {
  static override readonly javaName: string = 'java.io.OutputStreamWriter';
  private readonly codec: ReturnType<typeof codecOf>;

  constructor(
    private readonly target: OutputStream,
    charset?: Value,
  ) {
    super(target);
    this.codec = codecOf(charset);
  }

  protected passOn(text: string): void {
    writeBytes(this.target, this.codec.toBytes(text));
  }
}

export class BufferedWriter extends HoldingWriter {
  static override readonly javaName: string = 'java.io.BufferedWriter';

  constructor(private readonly target: Writer) {
    super(target);
  }

  newLine(): void {
    this.putText('\n');
  }

  protected passOn(text: string): void {
    writeText(this.target, text);
  }
}

export class PrintWriter extends Writer implements Printer {
  static override readonly javaName: string = 'java.io.PrintWriter';
  protected readonly out: Writer;
  private isClosed = false;
  private hasFailed = false;

  constructor(
    target: Value,
    private readonly flushes = false,
    charset?: Value,
  ) {
    super();
    if (target instanceof OutputStream) this.out = new OutputStreamWriter(target, charset);
    else if (required(target) instanceof Writer) this.out = target as Writer;
    else throw unsupported('writing files');
  }

  override putText(text: string): void {
    if (this.isClosed) this.hasFailed = true;
    else writeText(this.out, text);
  }

  autoFlush(): void {
    if (this.flushes) this.flush();
  }

  checkError(): boolean {
    this.flush();
    return this.hasFailed;
  }

  override flush(): void {
    if (!this.isClosed) this.out.flush();
  }

  override close(): void {
    if (!this.isClosed) this.out.close();
    this.isClosed = true;
  }
}

export const adapters: Adapters = {
  'java.io.Writer': methods<Writer>({
    'write(int)': (self, unit: number) => self.putText(String.fromCharCode(unit)),
    write(self, source: Value, offset: number = 0, count?: number) {
      self.putText(
        substring(
          textOf(required(source)),
          offset,
          count === undefined ? undefined : offset + count,
        ),
      );
    },
    append(self, value: Value, start: number = 0, end?: number) {
      self.putText(substring(stringOf(value), start, end));
      return self;
    },
  }),
  'java.io.PrintWriter': PRINTING,
};

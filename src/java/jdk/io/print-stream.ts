import type { AdapterTable } from '../../../library/binding/bindings';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { type Adapters, methods } from '../../values/bind';
import { stringOf, unsupported } from '../../values/objects';
import { type Bytes, type Chars, required, textOf, unsignedBytes } from '../lang/arguments';
import { substring } from '../lang/strings';
import { codecOf, UTF_8 } from '../text/charset';
import { ConsoleStream, consoleStreams } from './console';
import { FilterOutputStream, OutputStream } from './output-streams';

/** What PrintStream and PrintWriter have in common. */
export interface Printer {
  putText(text: string): void;
  /** Called after `println` and `printf`. */
  autoFlush(): void;
}

export class PrintStream extends FilterOutputStream implements Printer {
  static override readonly javaName: string = 'java.io.PrintStream';
  private isClosed = false;
  private hasFailed = false;

  constructor(
    out: Value,
    private readonly flushes = false,
    private readonly encoding: Value = UTF_8,
  ) {
    if (!(required(out, 'Null output stream') instanceof OutputStream))
      throw unsupported('writing files');
    super(out as OutputStream);
  }

  override putBytes(bytes: readonly number[]): void {
    if (this.isClosed) this.hasFailed = true;
    else super.putBytes(bytes);
    this.autoFlush();
  }

  putText(text: string): void {
    if (this.out instanceof ConsoleStream && !this.isClosed) this.out.putText(text);
    else this.putBytes(codecOf(this.encoding).toBytes(text));
  }

  autoFlush(): void {
    if (this.flushes) this.out.flush();
  }

  writeBytes(bytes: Bytes): void {
    this.putBytes(unsignedBytes(bytes));
  }

  checkError(): boolean {
    return this.hasFailed;
  }

  override close(): void {
    super.close();
    this.isClosed = true;
  }
}

/** `System.out` and `System.err`, which a program may replace. */
export const standardStreams = perRun(() => ({
  out: new PrintStream(consoleStreams().out),
  err: new PrintStream(consoleStreams().err),
}));

function printLine(self: Printer, text: string): void {
  self.putText(`${text}\n`);
  self.autoFlush();
}

export const PRINTING: AdapterTable = methods<Printer>({
  print: (self, value: Value) => self.putText(stringOf(value)),
  'print(char[])': (self, chars: Chars) => self.putText(textOf(required(chars))),
  println: (self, value: Value = '') => printLine(self, stringOf(value)),
  'println(char[])': (self, chars: Chars) => printLine(self, textOf(required(chars))),
  append(self, value: Value, start: number = 0, end?: number) {
    self.putText(substring(stringOf(value), start, end));
    return self;
  },
});

export const adapters: Adapters = { 'java.io.PrintStream': PRINTING };

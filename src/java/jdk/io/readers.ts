import { IOException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Adapters, methods } from '../../values/bind';
import { JChar } from '../../values/boxes';
import { callJava } from '../../values/objects';
import { charArray, type Chars, checkSize, required, textOf } from '../lang/arguments';
import { streamOf } from '../lang/containers';
import { codecOf } from '../text/charset';
import { type InputStream, readBytes } from './input-streams';

// Nothing here waits for input, so a reader takes all of its source's text when it is first read.

export class Reader {
  static readonly javaName: string = 'java.io.Reader';
  private content: string | undefined;
  private at = 0;
  private marked = 0;
  private isClosed = false;

  static nullReader(): Reader {
    return new StringReader('');
  }

  /** A program's own reader gives its text through the one `read` that it must have. */
  protected fetchText(): string {
    const buffer = charArray(' '.repeat(1024));
    const read = () => callJava(this, 'read', buffer, 0, buffer.items.length) as number;
    let text = '';
    for (let count = read(); count > 0; count = read()) text += textOf(buffer).slice(0, count);
    return text;
  }

  unreadText(): string {
    if (this.isClosed) throw new IOException('Stream closed');
    return (this.content ??= this.fetchText()).slice(this.at);
  }

  takeText(count = Infinity): string {
    const text = this.unreadText().slice(0, Math.max(0, count));
    this.at += text.length;
    return text;
  }

  skip(count: bigint): bigint {
    return BigInt(this.takeText(Number(count)).length);
  }

  transferTo(writer: Value): bigint {
    const text = this.takeText();
    callJava(writer, 'write', text);
    return BigInt(text.length);
  }

  ready(): boolean {
    return this.unreadText() !== '';
  }

  markSupported(): boolean {
    return true;
  }

  mark(): void {
    this.marked = this.at;
  }

  reset(): void {
    this.at = this.marked;
  }

  close(): void {
    this.isClosed = true;
  }
}

export class StringReader extends Reader {
  static override readonly javaName: string = 'java.io.StringReader';

  constructor(private readonly source: string) {
    super();
    required(source);
  }

  protected override fetchText(): string {
    return this.source;
  }
}

export class CharArrayReader extends StringReader {
  static override readonly javaName: string = 'java.io.CharArrayReader';

  constructor(chars: Chars, offset = 0, count = Infinity) {
    super(textOf(required(chars)).slice(offset, offset + count));
  }
}

export class InputStreamReader extends Reader {
  static override readonly javaName: string = 'java.io.InputStreamReader';
  private readonly codec: ReturnType<typeof codecOf>;

  constructor(
    private readonly source: InputStream,
    charset?: Value,
  ) {
    super();
    required(source);
    this.codec = codecOf(charset);
  }

  protected override fetchText(): string {
    return this.codec.toText(readBytes(this.source));
  }

  override markSupported(): boolean {
    return false;
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}

export class BufferedReader extends Reader {
  static override readonly javaName: string = 'java.io.BufferedReader';

  constructor(private readonly source: Reader) {
    super();
    required(source);
  }

  protected override fetchText(): string {
    return this.source.takeText();
  }

  readLine(): string | null {
    const [whole, line] = /([^\r\n]*)(?:\r\n|[\r\n]|$)/.exec(this.unreadText())!;
    return this.takeText(whole.length) === '' ? null : line!;
  }

  lines(): Value {
    const lines: string[] = [];
    for (let line = this.readLine(); line !== null; line = this.readLine()) lines.push(line);
    return streamOf(lines);
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}

function readInto(
  self: Reader,
  target: Chars,
  offset = 0,
  count = required(target).items.length,
): number {
  checkSize(offset, count, target.items.length);
  const text = self.takeText(count);
  for (let i = 0; i < text.length; i++) target.items[offset + i] = new JChar(text[i]!);
  return text === '' && count > 0 ? -1 : text.length;
}

export const adapters: Adapters = {
  'java.io.Reader': methods<Reader>({
    'read()': (self) => (self.unreadText() === '' ? -1 : self.takeText(1).charCodeAt(0)),
    'read(char[])': readInto,
    'read(char[],int,int)': readInto,
  }),
};

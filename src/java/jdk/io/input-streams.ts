import { IllegalArgumentException, IOException } from '../../../reflect/exceptions';
import { CLASS } from '../../../reflect/native';
import { tracer } from '../../../trace/tracer';
import { type Adapters, methods, statics } from '../../values/bind';
import { JByte } from '../../values/boxes';
import { callJava } from '../../values/objects';
import { byteArray, type Bytes, checkSize, required, unsignedBytes } from '../lang/arguments';
import { type OutputStream, writeBytes } from './output-streams';

// Java's overloads of `read` are adapters that end in `takeByte`.

export class InputStream {
  static readonly javaName: string = 'java.io.InputStream';

  static nullInputStream(): InputStream {
    return new ByteArrayInputStream([]);
  }

  /** From 0 to 255, or -1 at the end. */
  takeByte(): number {
    return callJava(this, 'read') as number;
  }

  readAllBytes(): Bytes {
    return byteArray(readBytes(this));
  }

  skip(count: bigint): bigint {
    return BigInt(readBytes(this, Number(count)).length);
  }

  transferTo(target: OutputStream): bigint {
    const bytes = readBytes(this);
    writeBytes(required(target), bytes);
    return BigInt(bytes.length);
  }

  available(): number {
    return 0;
  }

  markSupported(): boolean {
    return false;
  }

  mark(): void {}

  reset(): void {
    throw new IOException('mark/reset not supported');
  }

  close(): void {}
}

/** Reads as Java code would, through whatever a program's subclass overrides. */
export function readBytes(source: InputStream, limit = Infinity): number[] {
  const bytes: number[] = [];
  while (bytes.length < limit) {
    const byte = CLASS in source ? (callJava(source, 'read') as number) : source.takeByte();
    if (byte < 0) break;
    bytes.push(byte);
  }
  return bytes;
}

export class ByteArrayInputStream extends InputStream {
  static override readonly javaName: string = 'java.io.ByteArrayInputStream';
  private readonly content: readonly number[];
  private at = 0;
  private marked = 0;

  constructor(bytes: Bytes | number[], offset = 0, count = Infinity) {
    super();
    this.content = Array.isArray(bytes)
      ? bytes
      : unsignedBytes(bytes).slice(offset, offset + count);
  }

  override takeByte(): number {
    return this.at < this.content.length ? this.content[this.at++]! : -1;
  }

  override available(): number {
    return this.content.length - this.at;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(): void {
    this.marked = this.at;
  }

  override reset(): void {
    this.at = this.marked;
  }
}

export class FilterInputStream extends InputStream {
  static override readonly javaName: string = 'java.io.FilterInputStream';
  protected readonly in: InputStream | null;

  constructor(source: InputStream | null) {
    super();
    this.in = source;
  }

  override takeByte(): number {
    return readBytes(this.source(), 1)[0] ?? -1;
  }

  override available(): number {
    return this.source().available();
  }

  override markSupported(): boolean {
    return this.source().markSupported();
  }

  override mark(): void {
    this.source().mark();
  }

  override reset(): void {
    this.source().reset();
  }

  override close(): void {
    this.in?.close();
  }

  private source(): InputStream {
    if (!this.in) throw new IOException('Stream closed');
    return this.in;
  }
}

export class BufferedInputStream extends FilterInputStream {
  static override readonly javaName: string = 'java.io.BufferedInputStream';
}

class StandardInput extends InputStream {
  override takeByte(): number {
    tracer().assume({
      kind: 'value',
      subject: 'System.in',
      message: 'Nobody types here, so standard input is taken to be empty.',
    });
    return -1;
  }
}

function readInto(
  source: InputStream,
  target: Bytes,
  offset = 0,
  count = required(target).items.length,
): number {
  checkSize(offset, count, target.items.length);
  const bytes = readBytes(source, count);
  bytes.forEach((byte, i) => (target.items[offset + i] = new JByte(byte)));
  return bytes.length === 0 && count > 0 ? -1 : bytes.length;
}

export const adapters: Adapters = {
  'java.io.InputStream': methods<InputStream>({
    'read()': (self) => self.takeByte(),
    read: readInto,
    'readNBytes(int)'(self, count: number) {
      if (count < 0) throw new IllegalArgumentException('len < 0');
      return byteArray(readBytes(self, count));
    },
    readNBytes: (self, target: Bytes, offset: number, count: number) =>
      Math.max(0, readInto(self, target, offset, count)),
  }),
  'java.lang.System': statics({ '#in': () => new BufferedInputStream(new StandardInput()) }),
};

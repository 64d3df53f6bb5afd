import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { type Adapters, methods } from '../../values/bind';
import { callJava } from '../../values/objects';
import { byteArray, type Bytes, required, unsignedBytes } from '../lang/arguments';
import { codecOf } from '../text/charset';

// Java's overloads of `write` are adapters that end in `putBytes`, so a program's subclass may
// override any one of them.

export class OutputStream {
  static readonly javaName: string = 'java.io.OutputStream';

  static nullOutputStream(): OutputStream {
    return new ByteArrayOutputStream();
  }

  putBytes(bytes: readonly number[]): void {
    for (const byte of bytes) callJava(this, 'write', (byte << 24) >> 24);
  }

  flush(): void {}

  close(): void {}
}

/** Writes as Java code would, through whatever a program's subclass overrides. */
export function writeBytes(target: OutputStream, bytes: readonly number[]): void {
  if (CLASS in target) callJava(target, 'write', byteArray(bytes), 0, bytes.length);
  else target.putBytes(bytes);
}

export class ByteArrayOutputStream extends OutputStream {
  static override readonly javaName: string = 'java.io.ByteArrayOutputStream';
  private content: number[] = [];

  override putBytes(bytes: readonly number[]): void {
    for (const byte of bytes) this.content.push(byte);
  }

  writeBytes(bytes: Bytes): void {
    this.putBytes(unsignedBytes(bytes));
  }

  writeTo(target: OutputStream): void {
    writeBytes(required(target), [...this.content]);
  }

  size(): number {
    return this.content.length;
  }

  reset(): void {
    this.content = [];
  }

  toByteArray(): Bytes {
    return byteArray(this.content);
  }

  override toString(charset?: Value): string {
    return codecOf(charset).toText(this.content);
  }
}

export class FilterOutputStream extends OutputStream {
  static override readonly javaName: string = 'java.io.FilterOutputStream';

  constructor(protected readonly out: OutputStream) {
    super();
  }

  override putBytes(bytes: readonly number[]): void {
    writeBytes(this.out, bytes);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.flush();
    this.out.close();
  }
}

export class BufferedOutputStream extends FilterOutputStream {
  static override readonly javaName: string = 'java.io.BufferedOutputStream';
  private readonly waiting: number[] = [];

  constructor(
    out: OutputStream,
    private readonly room = 8192,
  ) {
    super(out);
  }

  override putBytes(bytes: readonly number[]): void {
    for (const byte of bytes) this.waiting.push(byte);
    if (this.waiting.length >= this.room) writeBytes(this.out, this.waiting.splice(0));
  }

  override flush(): void {
    if (this.waiting.length > 0) writeBytes(this.out, this.waiting.splice(0));
    super.flush();
  }
}

export const adapters: Adapters = {
  'java.io.OutputStream': methods<OutputStream>({
    'write(int)': (self, byte: number) => self.putBytes([byte & 0xff]),
    'write(byte[])': (self, bytes: Bytes) => writeBytes(self, unsignedBytes(bytes)),
    'write(byte[],int,int)': (self, bytes: Bytes, offset: number, count: number) =>
      self.putBytes(unsignedBytes(bytes, offset, count)),
  }),
};

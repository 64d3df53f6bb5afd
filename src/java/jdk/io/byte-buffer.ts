import { construct } from '../../../container/io/jdk';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { JByte, type Numeric, numberOf } from '../../values/boxes';
import { stringOf } from '../../values/objects';
import { byteArray, type Bytes, checkSize, required, unsignedBytes } from '../lang/arguments';
import type { Charset } from '../text/charset';

const failure = (name: string) => construct(`java.nio.${name}Exception`, '');

export class ByteOrder {
  static readonly javaName: string = 'java.nio.ByteOrder';

  constructor(private readonly label: string) {}

  toString(): string {
    return this.label;
  }
}

const BIG_ENDIAN = new ByteOrder('BIG_ENDIAN');
const LITTLE_ENDIAN = new ByteOrder('LITTLE_ENDIAN');

/** A window on a `byte[]` that the program may also hold. */
export class ByteBuffer {
  static readonly javaName: string = 'java.nio.ByteBuffer';
  direct = false;
  private at = 0;
  private end: number;
  private marked = -1;
  private byteOrder = BIG_ENDIAN;

  constructor(
    readonly array: Bytes,
    readonly arrayOffset = 0,
    readonly capacity = array.items.length,
  ) {
    this.end = capacity;
  }

  static allocate(capacity: number): ByteBuffer {
    if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return new ByteBuffer(byteArray(new Uint8Array(capacity)));
  }

  static allocateDirect(capacity: number): ByteBuffer {
    return Object.assign(ByteBuffer.allocate(capacity), { direct: true });
  }

  static wrap(array: Bytes, offset = 0, count = required(array).items.length): ByteBuffer {
    checkSize(offset, count, array.items.length);
    const buffer = new ByteBuffer(array);
    [buffer.at, buffer.end] = [offset, offset + count];
    return buffer;
  }

  position(to?: number): number | this {
    if (to === undefined) return this.at;
    checkRange('newPosition', to, 'limit', this.end);
    if (this.marked > to) this.marked = -1;
    this.at = to;
    return this;
  }

  limit(to?: number): number | this {
    if (to === undefined) return this.end;
    checkRange('newLimit', to, 'capacity', this.capacity);
    if (this.marked > to) this.marked = -1;
    [this.at, this.end] = [Math.min(this.at, to), to];
    return this;
  }

  order(order?: ByteOrder): ByteOrder | this {
    if (order === undefined) return this.byteOrder;
    this.byteOrder = order;
    return this;
  }

  remaining(): number {
    return this.end - this.at;
  }

  hasRemaining(): boolean {
    return this.at < this.end;
  }

  hasArray(): boolean {
    return !this.direct;
  }

  mark(): this {
    this.marked = this.at;
    return this;
  }

  reset(): this {
    if (this.marked < 0) throw failure('InvalidMark');
    this.at = this.marked;
    return this;
  }

  clear(): this {
    return this.window(0, this.capacity);
  }

  flip(): this {
    return this.window(0, this.at);
  }

  rewind(): this {
    return this.window(0, this.end);
  }

  compact(): this {
    const rest = this.drain();
    this.clear().write(rest);
    return this;
  }

  slice(from = this.at, count = this.remaining()): ByteBuffer {
    checkSize(from, count, this.end);
    return this.view(from, count);
  }

  duplicate(): ByteBuffer {
    return this.view(0, this.capacity).window(this.at, this.end);
  }

  get(...args: Value[]): Value {
    const index = typeof args[0] === 'number' ? (args.shift() as number) : undefined;
    const [into, offset = 0, size] = args as [Bytes?, number?, number?];
    if (into === undefined) return new JByte(this.read(1, index)[0]!);
    const count = size ?? required(into).items.length;
    checkSize(offset, count, into.items.length);
    for (const [i, byte] of this.read(count, index).entries())
      into.items[offset + i] = new JByte(byte);
    return this;
  }

  put(...args: Value[]): this {
    const index = typeof args[0] === 'number' ? (args.shift() as number) : undefined;
    const [data, offset, count] = args as [Bytes | JByte | ByteBuffer, number?, number?];
    if (data instanceof JByte) return this.write([data.value], index);
    if (data instanceof JArray) return this.write(unsignedBytes(data, offset, count), index);
    const bytes = offset === undefined ? required(data).drain() : data.read(count!, offset);
    return this.write(bytes, index);
  }

  equals(other: Value): boolean {
    return other instanceof ByteBuffer && other.rest().join() === this.rest().join();
  }

  hashCode(): number {
    return this.rest().reduceRight((hash, byte) => (31 * hash + ((byte << 24) >> 24)) | 0, 1);
  }

  toString(): string {
    return `java.nio.${this.direct ? 'Direct' : 'Heap'}ByteBuffer[pos=${this.at} lim=${this.end} cap=${this.capacity}]`;
  }

  drain(): number[] {
    return this.read(this.remaining());
  }

  /** Without an index, reads at the position and moves it. */
  read(count: number, index?: number): number[] {
    return unsignedBytes(this.array, this.claim(count, index, 'BufferUnderflow'), count);
  }

  write(bytes: readonly number[], index?: number): this {
    const start = this.claim(bytes.length, index, 'BufferOverflow');
    for (const [i, byte] of bytes.entries()) this.array.items[start + i] = new JByte(byte);
    return this;
  }

  /** Between big-endian bytes and this buffer's order. */
  ordered(bytes: number[]): number[] {
    return this.byteOrder === LITTLE_ENDIAN ? bytes.toReversed() : bytes;
  }

  private view(from: number, count: number): ByteBuffer {
    const view = new ByteBuffer(this.array, this.arrayOffset + from, count);
    return Object.assign(view, { direct: this.direct });
  }

  private rest(): number[] {
    return this.read(this.remaining(), this.at);
  }

  private claim(count: number, index: number | undefined, problem: string): number {
    const start = index ?? this.at;
    if (start < 0 || start + count > this.end)
      throw index === undefined ? failure(problem) : new IndexOutOfBoundsException();
    if (index === undefined) this.at += count;
    return this.arrayOffset + start;
  }

  private window(at: number, end: number): this {
    [this.at, this.end, this.marked] = [at, end, -1];
    return this;
  }
}

/** Only as the text that a charset decodes. */
export class CharBuffer {
  static readonly javaName: string = 'java.nio.CharBuffer';

  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

function checkRange(name: string, value: number, bound: string, most: number): void {
  if (value > most) throw new IllegalArgumentException(`${name} > ${bound}: (${value} > ${most})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
}

type Layout = 'Uint16' | 'Int16' | 'Int32' | 'Float32' | 'Float64' | 'BigInt64';

function numbers(name: string, layout: Layout, size: number) {
  return methods<ByteBuffer>({
    [`get${name}`]: (self: ByteBuffer, index?: number) =>
      new DataView(Uint8Array.from(self.ordered(self.read(size, index))).buffer)[`get${layout}`](0),
    [`put${name}`]: (self: ByteBuffer, ...args: Numeric[]) => {
      const value = args.pop()!;
      const view = new DataView(new ArrayBuffer(size));
      if (layout === 'BigInt64') view.setBigInt64(0, value as bigint);
      else view[`set${layout}`](0, numberOf(value));
      const bytes = self.ordered([...new Uint8Array(view.buffer)]);
      return self.write(bytes, args[0] as number | undefined);
    },
  });
}

export const adapters: Adapters = {
  'java.nio.ByteOrder': statics({
    '#BIG_ENDIAN': () => BIG_ENDIAN,
    '#LITTLE_ENDIAN': () => LITTLE_ENDIAN,
    nativeOrder: () => LITTLE_ENDIAN,
  }),
  'java.nio.ByteBuffer': {
    ...numbers('Char', 'Uint16', 2),
    ...numbers('Short', 'Int16', 2),
    ...numbers('Int', 'Int32', 4),
    ...numbers('Long', 'BigInt64', 8),
    ...numbers('Float', 'Float32', 4),
    ...numbers('Double', 'Float64', 8),
  },
  'java.nio.charset.Charset': methods<Charset>({
    decode: (self, buffer: ByteBuffer) => new CharBuffer(self.codec.toText(buffer.drain())),
    encode: (self, text: Value) => new ByteBuffer(byteArray(self.codec.toBytes(stringOf(text)))),
  }),
};

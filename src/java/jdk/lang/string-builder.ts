import { IllegalArgumentException, IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import { type Adapters, methods } from '../../values/bind';
import { JChar } from '../../values/boxes';
import { exception, stringOf } from '../../values/objects';
import { badStringIndex, cannotInvoke, required, textOf } from './arguments';
import { codePointBefore, codePointsOf, compareText } from './strings';

abstract class TextBuilder {
  private text = '';
  private room = 16;

  constructor(initial: Value = 16) {
    if (typeof initial !== 'number') {
      this.text = stringOf(required(initial, cannotInvoke('String.length', 'str')));
      this.room += this.text.length;
    } else if (initial < 0) {
      throw exception('java.lang.NegativeArraySizeException', String(initial));
    } else {
      this.room = initial;
    }
  }

  append(value: Value, start?: number, end?: number): this {
    return this.become(this.text + partOf(value, start, end));
  }

  appendCodePoint(point: number): this {
    return this.append(String.fromCodePoint(point));
  }

  repeat(value: Value, count: number): this {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return this.append(
      (typeof value === 'number' ? String.fromCodePoint(value) : stringOf(value)).repeat(count),
    );
  }

  insert(offset: number, value: Value, start?: number, end?: number): this {
    if (offset < 0 || offset > this.text.length)
      throw badStringIndex(`offset ${offset}, length ${this.text.length}`);
    return this.replace(offset, offset, partOf(value, start, end));
  }

  replace(start: number, end: number, text: string): this {
    this.checkRange(start, Math.min(end, this.text.length));
    return this.become(this.text.slice(0, start) + required(text) + this.text.slice(end));
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: number): this {
    return this.delete(this.checkIndex(index), index + 1);
  }

  setCharAt(index: number, char: JChar): void {
    this.replace(this.checkIndex(index), index + 1, char.text);
  }

  setLength(length: number): void {
    if (length < 0) throw badStringIndex(`String index out of range: ${length}`);
    this.become(this.text.slice(0, length).padEnd(length, '\0'));
  }

  reverse(): this {
    return this.become(Array.from(this.text).reverse().join(''));
  }

  length(): number {
    return this.text.length;
  }

  capacity(): number {
    return this.room;
  }

  ensureCapacity(wanted: number): void {
    if (wanted > this.room) this.room = Math.max(wanted, this.room * 2 + 2);
  }

  trimToSize(): void {
    this.room = this.text.length;
  }

  charAt(index: number): JChar {
    return new JChar(this.text.charCodeAt(this.checkIndex(index)));
  }

  codePointAt(index: number): number {
    return this.text.codePointAt(this.checkIndex(index))!;
  }

  codePointBefore(index: number): number {
    return codePointBefore(this.text, this.checkIndex(index - 1) + 1);
  }

  codePointCount(start: number, end: number): number {
    return codePointsOf(this.substring(start, end)).length;
  }

  indexOf(part: string, from?: number): number {
    return this.text.indexOf(required(part), from);
  }

  lastIndexOf(part: string, from = this.text.length): number {
    return from < 0 ? -1 : this.text.lastIndexOf(required(part), from);
  }

  substring(start: number, end = this.text.length): string {
    this.checkRange(start, end);
    return this.text.slice(start, end);
  }

  subSequence(start: number, end: number): string {
    return this.substring(start, end);
  }

  compareTo(other: TextBuilder): number {
    return compareText(this.text, required(other).text);
  }

  toString(): string {
    return this.text;
  }

  private become(text: string): this {
    this.text = text;
    this.ensureCapacity(text.length);
    return this;
  }

  private checkIndex(index: number): number {
    if (index >= 0 && index < this.text.length) return index;
    throw badStringIndex(`index ${index}, length ${this.text.length}`);
  }

  private checkRange(start: number, end: number): void {
    if (start >= 0 && start <= end && end <= this.text.length) return;
    throw badStringIndex(`start ${start}, end ${end}, length ${this.text.length}`);
  }
}

/** A `char[]` comes with an offset and a count, other text with a start and an end. */
function partOf(value: Value, start?: number, bound = 0): string {
  const text = textOf(value);
  if (start === undefined) return text;
  const end = value instanceof JArray ? start + bound : bound;
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  throw new IndexOutOfBoundsException(`start ${start}, end ${end}, length ${text.length}`);
}

export class StringBuilder extends TextBuilder {
  static readonly javaName: string = 'java.lang.StringBuilder';
}

export class StringBuffer extends TextBuilder {
  static readonly javaName: string = 'java.lang.StringBuffer';
}

/** A `char[]` that is passed as an Object shows its identity, not its characters. */
const asObject = methods<TextBuilder>({
  'append(java.lang.Object)': (self, value: Value) => self.append(stringOf(value)),
});

export const adapters: Adapters = {
  'java.lang.StringBuilder': asObject,
  'java.lang.StringBuffer': asObject,
};

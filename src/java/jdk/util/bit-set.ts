import { IndexOutOfBoundsException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import { JByte } from '../../values/boxes';
import { exception, hashOf, unsupported } from '../../values/objects';

function checked(index: number, name: string, least = 0): number {
  if (index < least) throw new IndexOutOfBoundsException(`${name} < ${least}: ${index}`);
  return index;
}

/** The indices that a method names: one, or a range. */
function spanOf(from: number, to: number | undefined): [from: number, to: number] {
  if (to === undefined) return [checked(from, 'bitIndex'), from + 1];
  if (checked(from, 'fromIndex') > checked(to, 'toIndex')) {
    throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
  }
  return [from, to];
}

export class BitSet {
  static readonly javaName: string = 'java.util.BitSet';
  private setBits = new Set<number>();
  private reservedWords: number;

  constructor(bits = 64) {
    if (bits < 0) throw exception('java.lang.NegativeArraySizeException', `nbits < 0: ${bits}`);
    this.reservedWords = Math.ceil(bits / 64);
  }

  static valueOf(words: JArray<bigint | JByte>): BitSet {
    if (!(words instanceof JArray)) throw unsupported('java.util.BitSet.valueOf of a buffer');
    const width = words.componentType.name === 'long' ? 64 : 8;
    const made = new BitSet(0);
    for (const [index, word] of words.items.entries()) {
      const bits = typeof word === 'bigint' ? word : BigInt(word.value);
      for (let bit = 0; bit < width; bit++) {
        if ((bits >> BigInt(bit)) & 1n) made.setBits.add(index * width + bit);
      }
    }
    made.reservedWords = Math.ceil(made.length() / 64);
    return made;
  }

  setIndices(): number[] {
    return [...this.setBits].sort((a, b) => a - b);
  }

  get(from: number, to?: number): boolean | BitSet {
    const [start, end] = spanOf(from, to);
    if (to === undefined) return this.setBits.has(start);
    const part = new BitSet(Math.max(0, Math.min(end, this.length()) - start));
    for (const index of this.setBits) if (index >= start && index < end) part.set(index - start);
    return part;
  }

  set(from: number, second?: number | boolean, value = second !== false): void {
    const [start, end] = spanOf(from, typeof second === 'number' ? second : undefined);
    for (let index = start; index < end; index++) this.assignBit(index, value);
  }

  clear(from?: number, to?: number): void {
    if (from === undefined) this.setBits.clear();
    else this.set(from, to, false);
  }

  flip(from: number, to?: number): void {
    const [start, end] = spanOf(from, to);
    for (let index = start; index < end; index++) this.assignBit(index, !this.setBits.has(index));
  }

  nextSetBit(from: number): number {
    const end = this.length();
    for (let i = checked(from, 'fromIndex'); i < end; i++) if (this.setBits.has(i)) return i;
    return -1;
  }

  nextClearBit(from: number): number {
    let index = checked(from, 'fromIndex');
    while (this.setBits.has(index)) index++;
    return index;
  }

  previousSetBit(from: number): number {
    checked(from, 'fromIndex', -1);
    return this.setIndices().findLast((index) => index <= from) ?? -1;
  }

  previousClearBit(from: number): number {
    let index = checked(from, 'fromIndex', -1);
    while (this.setBits.has(index)) index--;
    return index;
  }

  length(): number {
    let length = 0;
    for (const index of this.setBits) length = Math.max(length, index + 1);
    return length;
  }

  size(): number {
    return this.reservedWords * 64;
  }

  isEmpty(): boolean {
    return this.setBits.size === 0;
  }

  cardinality(): number {
    return this.setBits.size;
  }

  intersects(other: BitSet): boolean {
    return other.setIndices().some((index) => this.setBits.has(index));
  }

  and(other: BitSet): void {
    this.setBits = new Set(other.setIndices().filter((index) => this.setBits.has(index)));
  }

  andNot(other: BitSet): void {
    for (const index of other.setIndices()) this.setBits.delete(index);
  }

  or(other: BitSet): void {
    for (const index of other.setIndices().reverse()) this.set(index);
  }

  xor(other: BitSet): void {
    for (const index of other.setIndices().reverse()) this.flip(index);
  }

  toLongArray(): JArray {
    return JArray.of('long', this.wordsOf(64));
  }

  toByteArray(): JArray {
    const bytes = this.wordsOf(8).map((word) => new JByte(Number(word)));
    return JArray.of('byte', bytes);
  }

  clone(): BitSet {
    return Object.assign(new BitSet(this.size()), { setBits: new Set(this.setBits) });
  }

  equals(other: Value): boolean {
    return other instanceof BitSet && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashOf(this.wordsOf(64).reduce((hash, word, i) => hash ^ (word * BigInt(i + 1)), 1234n));
  }

  toString(): string {
    return `{${this.setIndices().join(', ')}}`;
  }

  private assignBit(index: number, value: boolean): void {
    if (!value) return void this.setBits.delete(index);
    this.setBits.add(index);
    const needed = (index >> 6) + 1;
    if (needed > this.reservedWords) this.reservedWords = Math.max(2 * this.reservedWords, needed);
  }

  private wordsOf(width: number): bigint[] {
    const words = Array.from({ length: Math.ceil(this.length() / width) }, () => 0n);
    for (const index of this.setBits)
      words[Math.floor(index / width)]! |= 1n << BigInt(index % width);
    return words.map((word) => BigInt.asIntN(width, word));
  }
}

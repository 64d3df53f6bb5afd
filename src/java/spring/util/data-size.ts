import { callStatic } from '../../../container/io/jdk';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { hashOf, stringOf } from '../../values/objects';
import { UTIL } from '../tables';

const SUFFIXES = ['B', 'KB', 'MB', 'GB', 'TB'];
const UNITS = ['BYTES', 'KILOBYTES', 'MEGABYTES', 'GIGABYTES', 'TERABYTES'];

const scale = (power: number) => 1024n ** BigInt(power);

export class DataSize {
  static readonly javaName: string = `${UTIL}unit.DataSize`;
  static readonly ofBytes = (amount: bigint) => new DataSize(amount);
  static readonly ofKilobytes = (amount: bigint) => new DataSize(amount * scale(1));
  static readonly ofMegabytes = (amount: bigint) => new DataSize(amount * scale(2));
  static readonly ofGigabytes = (amount: bigint) => new DataSize(amount * scale(3));
  static readonly ofTerabytes = (amount: bigint) => new DataSize(amount * scale(4));

  constructor(private readonly bytes: bigint) {}

  static of(amount: bigint, unit: Value): DataSize {
    return new DataSize(amount * scale(UNITS.indexOf(stringOf(unit))));
  }

  static parse(source: Value, defaultUnit: Value = null): DataSize {
    const text = stringOf(source);
    try {
      const [, digits, suffix] = /^([+-]?\d+)([a-z]{0,2})$/i.exec(text.replace(/\s/g, '')) ?? [];
      if (digits === undefined)
        throw new IllegalArgumentException(`'${text}' does not match data size pattern`);
      if (suffix && !SUFFIXES.includes(suffix))
        throw new IllegalArgumentException(`Unknown data unit suffix '${suffix}'`);
      const amount = callStatic('java.lang.Long', 'parseLong(String)', digits) as bigint;
      return DataSize.of(
        amount,
        suffix ? UNITS[SUFFIXES.indexOf(suffix)] : (defaultUnit ?? 'BYTES'),
      );
    } catch (error) {
      throw new IllegalArgumentException(`'${text}' is not a valid data size`, caught(error));
    }
  }

  toBytes(): bigint {
    return this.bytes;
  }

  toKilobytes(): bigint {
    return this.bytes / scale(1);
  }

  toMegabytes(): bigint {
    return this.bytes / scale(2);
  }

  toGigabytes(): bigint {
    return this.bytes / scale(3);
  }

  toTerabytes(): bigint {
    return this.bytes / scale(4);
  }

  isNegative(): boolean {
    return this.bytes < 0n;
  }

  compareTo(other: DataSize): number {
    return Math.sign(Number(this.bytes - other.bytes));
  }

  equals(other: Value): boolean {
    return other instanceof DataSize && other.bytes === this.bytes;
  }

  hashCode(): number {
    return hashOf(this.bytes);
  }

  toString(): string {
    return `${this.bytes}B`;
  }
}

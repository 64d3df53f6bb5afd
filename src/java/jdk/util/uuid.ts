import { IllegalArgumentException, NumberFormatException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { hashOf } from '../../values/objects';
import { Random } from './random';

/** Runs are repeatable, so "random" identifiers are the same in each. */
const source = perRun(() => new Random(0x75756964n));
const GROUP_BITS = [32, 16, 16, 16, 48];

export class UUID {
  static readonly javaName: string = 'java.util.UUID';

  constructor(
    readonly mostSignificantBits: bigint,
    readonly leastSignificantBits: bigint,
  ) {}

  static randomUUID(): UUID {
    const high = (source().nextLong() & ~0xf000n) | 0x4000n;
    return new UUID(high, BigInt.asIntN(64, BigInt.asUintN(62, source().nextLong()) | (1n << 63n)));
  }

  static fromString(text: string): UUID {
    if (text.length > 36) throw new IllegalArgumentException('UUID string too large');
    const groups = text.split('-');
    if (groups.length !== 5) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const bits = GROUP_BITS.reduce(
      (all, width, i) => (all << BigInt(width)) | BigInt.asUintN(width, parseHex(groups[i]!)),
      0n,
    );
    return new UUID(BigInt.asIntN(64, bits >> 64n), BigInt.asIntN(64, bits));
  }

  version(): number {
    return Number((this.mostSignificantBits >> 12n) & 0xfn);
  }

  variant(): number {
    const top = Number(BigInt.asUintN(64, this.leastSignificantBits) >> 61n);
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  compareTo(other: UUID): number {
    const difference =
      this.mostSignificantBits - other.mostSignificantBits ||
      this.leastSignificantBits - other.leastSignificantBits;
    return Math.sign(Number(difference));
  }

  equals(other: Value): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  hashCode(): number {
    return hashOf(this.mostSignificantBits ^ this.leastSignificantBits);
  }

  toString(): string {
    return [this.mostSignificantBits, this.leastSignificantBits]
      .map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'))
      .join('')
      .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

function parseHex(digits: string): bigint {
  if (digits === '') throw new NumberFormatException('');
  const bad = digits.search(/[^\da-f]/i);
  if (bad >= 0) throw new NumberFormatException(`Error at index ${bad} in: "${digits}"`);
  return BigInt(`0x${digits}`);
}

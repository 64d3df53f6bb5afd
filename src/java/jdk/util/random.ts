import {
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../../../reflect/exceptions';
import { perRun } from '../../../reflect/runtime';
import type { JArray } from '../../values/array';
import { JByte, JDouble, JFloat } from '../../values/boxes';

const MULTIPLIER = 0x5deece66dn;

/** Runs are repeatable, so a generator with no seed of its own takes the next of a fixed series. */
const unseededCount = perRun(() => ({ value: 0n }));

/** The generator that the JDK specifies: a seed gives the same numbers as there. */
export class Random {
  static readonly javaName: string = 'java.util.Random';
  private seedBits = 0n;
  private spareGaussian: number | null = null;

  constructor(seed = ++unseededCount().value * 0x9e3779b97f4a7c15n) {
    this.reseed(seed);
  }

  setSeed(seed: bigint): void {
    this.reseed(seed);
  }

  next(bits: number): number {
    this.seedBits = BigInt.asUintN(48, this.seedBits * MULTIPLIER + 0xbn);
    return Number(BigInt.asIntN(32, this.seedBits >> BigInt(48 - bits)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextInt(first?: number, second?: number): number {
    if (first === undefined) return this.next(32);
    if (second !== undefined) {
      return Number(inRange(BigInt(first), BigInt(second), 32, () => BigInt(this.next(32))));
    }
    if (first <= 0) throw new IllegalArgumentException('bound must be positive');
    if ((first & -first) === first) return Number((BigInt(first) * BigInt(this.next(31))) >> 31n);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % first) + first <= 2 ** 31) return bits % first;
    }
  }

  nextLong(first?: bigint, second?: bigint): bigint {
    const draw = () => BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
    if (first === undefined) return draw();
    if (second !== undefined) return inRange(first, second, 64, draw);
    if (first <= 0n) throw new IllegalArgumentException('bound must be positive');
    return inRange(0n, first, 64, draw);
  }

  nextDouble(first?: JDouble, second?: JDouble): JDouble {
    const [origin, width] = scaleOf(first, second);
    return new JDouble(((this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53) * width + origin);
  }

  nextFloat(first?: JFloat, second?: JFloat): JFloat {
    const [origin, width] = scaleOf(first, second);
    return new JFloat(Math.fround((this.next(24) / 2 ** 24) * Math.fround(width)) + origin);
  }

  nextGaussian(mean = new JDouble(0), deviation = new JDouble(1)): JDouble {
    return new JDouble(mean.value + deviation.value * this.standardGaussian());
  }

  nextBytes(bytes: JArray<JByte>): void {
    let bits = 0;
    for (const index of bytes.items.keys()) {
      bits = index % 4 === 0 ? this.next(32) : bits >> 8;
      bytes.items[index] = new JByte(bits);
    }
  }

  private reseed(seed: bigint): void {
    this.seedBits = BigInt.asUintN(48, seed ^ MULTIPLIER);
    this.spareGaussian = null;
  }

  /** Marsaglia's polar method, which gives two numbers at a time. */
  private standardGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = null;
    if (spare !== null) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble().value - 1, 2 * this.nextDouble().value - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }
}

function checkRange(origin: number | bigint, bound: number | bigint): void {
  if (!(origin < bound)) throw new IllegalArgumentException('bound must be greater than origin');
}

/** Draws again where the remainder would favour the smaller numbers. */
function inRange(origin: bigint, bound: bigint, bits: number, draw: () => bigint): bigint {
  checkRange(origin, bound);
  const width = bound - origin;
  const half = 1n << BigInt(bits - 1);
  if ((width & (width - 1n)) === 0n) return (draw() & (width - 1n)) + origin;
  for (;;) {
    const drawn = draw();
    const positive = BigInt.asUintN(bits, drawn) >> 1n;
    if (width > half) {
      if (drawn >= origin && drawn < bound) return drawn;
    } else if (positive - (positive % width) + width <= half) return (positive % width) + origin;
  }
}

function scaleOf(first?: { value: number }, second?: { value: number }): [number, number] {
  if (!first) return [0, 1];
  if (second) checkRange(first.value, second.value);
  else if (!(first.value > 0 && first.value < Infinity)) {
    throw new IllegalArgumentException('bound must be finite and positive');
  }
  return second ? [first.value, second.value - first.value] : [0, first.value];
}

const threadLocalRandom = perRun(() => new ThreadLocalRandom());

export class ThreadLocalRandom extends Random {
  static override readonly javaName: string = 'java.util.concurrent.ThreadLocalRandom';

  static current(): ThreadLocalRandom {
    return threadLocalRandom();
  }

  override setSeed(): void {
    throw new UnsupportedOperationException();
  }
}

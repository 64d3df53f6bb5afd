import type { Value } from '../../../reflect/members';
import { classNamed, classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { JDouble } from '../../values/boxes';

export abstract class Statistics {
  protected total = 0n;

  abstract accept(value: Value): void;
  abstract getSum(): bigint | JDouble;
  abstract getMin(): Value;
  abstract getMax(): Value;

  getCount(): bigint {
    return this.total;
  }

  getAverage(): JDouble {
    const sum = this.getSum();
    const amount = sum instanceof JDouble ? sum.value : Number(sum);
    return new JDouble(this.total === 0n ? 0 : amount / Number(this.total));
  }

  toString(): string {
    const number = this.getSum() instanceof JDouble ? '%f' : '%d';
    const pattern = `{count=%d, sum=${number}, min=${number}, average=%f, max=${number}}`;
    const figures = [this.total, this.getSum(), this.getMin(), this.getAverage(), this.getMax()];
    const text = classNamed('java.lang.String')
      .declaredMethodsNamed('formatted')[0]!
      .invoke(pattern, [JArray.of('java.lang.Object', figures)]) as string;
    return classOf(this).simpleName + text;
  }
}

abstract class IntegerStatistics<T extends number | bigint> extends Statistics {
  private amount = 0n;

  constructor(
    private least: T,
    private greatest: T,
  ) {
    super();
  }

  accept(value: T): void {
    this.include(1n, BigInt(value), value, value);
  }

  combine(other: IntegerStatistics<T>): void {
    this.include(other.total, other.amount, other.least, other.greatest);
  }

  getSum(): bigint {
    return this.amount;
  }

  getMin(): T {
    return this.least;
  }

  getMax(): T {
    return this.greatest;
  }

  protected include(count: bigint, amount: bigint, least: T, greatest: T): void {
    this.total += count;
    this.amount = BigInt.asIntN(64, this.amount + amount);
    if (least < this.least) this.least = least;
    if (greatest > this.greatest) this.greatest = greatest;
  }
}

export class IntSummaryStatistics extends IntegerStatistics<number> {
  static readonly javaName: string = 'java.util.IntSummaryStatistics';

  constructor(count = 0n, min = 0, max = 0, sum = 0n) {
    super(2 ** 31 - 1, -(2 ** 31));
    if (count > 0n) this.include(count, sum, min, max);
  }
}

export class LongSummaryStatistics extends IntegerStatistics<bigint> {
  static readonly javaName: string = 'java.util.LongSummaryStatistics';

  constructor(count = 0n, min = 0n, max = 0n, sum = 0n) {
    super(2n ** 63n - 1n, -(2n ** 63n));
    if (count > 0n) this.include(count, sum, min, max);
  }

  override accept(value: number | bigint): void {
    super.accept(BigInt(value));
  }
}

/** Sums with Kahan's compensation, as the JDK does, so that the last digits agree. */
export class DoubleSummaryStatistics extends Statistics {
  static readonly javaName: string = 'java.util.DoubleSummaryStatistics';
  private amount = 0;
  private excess = 0;
  private plainAmount = 0;
  private least = Infinity;
  private greatest = -Infinity;

  constructor(count = 0n, min?: JDouble, max?: JDouble, sum?: JDouble) {
    super();
    if (count > 0n) this.include(count, sum!.value, min!.value, max!.value);
  }

  accept({ value }: JDouble): void {
    this.include(1n, value, value, value);
  }

  combine(other: DoubleSummaryStatistics): void {
    this.include(other.total, other.getSum().value, other.least, other.greatest);
  }

  getSum(): JDouble {
    const sum = this.amount - this.excess;
    // Compensation turns a sum of like infinities into NaN.
    return new JDouble(Number.isNaN(sum) ? this.plainAmount : sum);
  }

  getMin(): JDouble {
    return new JDouble(this.least);
  }

  getMax(): JDouble {
    return new JDouble(this.greatest);
  }

  private include(count: bigint, amount: number, least: number, greatest: number): void {
    const corrected = amount - this.excess;
    const sum = this.amount + corrected;
    this.excess = sum - this.amount - corrected;
    this.amount = sum;
    this.plainAmount += amount;
    this.total += count;
    this.least = Math.min(this.least, least);
    this.greatest = Math.max(this.greatest, greatest);
  }
}

export function statisticsOf(kind: string): Statistics {
  if (kind === 'Double') return new DoubleSummaryStatistics();
  return kind === 'Long' ? new LongSummaryStatistics() : new IntSummaryStatistics();
}

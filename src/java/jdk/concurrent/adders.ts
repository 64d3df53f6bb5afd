import type { Value } from '../../../reflect/members';
import type { JArray } from '../../values/array';
import { castNumber, JDouble, type Numeric } from '../../values/boxes';
import { stringOf } from '../../values/objects';

class Accumulator<T extends Numeric> {
  readonly #combine: (total: T, value: T) => T;
  readonly #identity: T;
  #total: T;

  constructor(combine: (total: T, value: T) => T, identity: T) {
    this.#combine = combine;
    this.#total = this.#identity = identity;
  }

  accumulate(value: T): void {
    this.#total = this.#combine(this.#total, value);
  }

  get(): T {
    return this.#total;
  }

  reset(): void {
    this.#total = this.#identity;
  }

  getThenReset(): T {
    const total = this.#total;
    this.reset();
    return total;
  }

  intValue(): Numeric {
    return castNumber(this.#total, 'int');
  }

  longValue(): Numeric {
    return castNumber(this.#total, 'long');
  }

  floatValue(): Numeric {
    return castNumber(this.#total, 'float');
  }

  doubleValue(): Numeric {
    return castNumber(this.#total, 'double');
  }

  toString(): string {
    return stringOf(this.#total);
  }
}

class Adder<T extends Numeric> extends Accumulator<T> {
  add(value: T): void {
    this.accumulate(value);
  }

  sum(): T {
    return this.get();
  }

  sumThenReset(): T {
    return this.getThenReset();
  }
}

export class LongAdder extends Adder<bigint> {
  static readonly javaName: string = 'java.util.concurrent.atomic.LongAdder';

  constructor() {
    super((a, b) => BigInt.asIntN(64, a + b), 0n);
  }

  increment(): void {
    this.add(1n);
  }

  decrement(): void {
    this.add(-1n);
  }
}

export class DoubleAdder extends Adder<JDouble> {
  static readonly javaName: string = 'java.util.concurrent.atomic.DoubleAdder';

  constructor() {
    super((a, b) => new JDouble(a.value + b.value), new JDouble(0));
  }
}

export class LongAccumulator extends Accumulator<bigint> {
  static readonly javaName: string = 'java.util.concurrent.atomic.LongAccumulator';

  constructor(operator: { applyAsLong(a: bigint, b: bigint): bigint }, identity: bigint) {
    super((a, b) => operator.applyAsLong(a, b), identity);
  }
}

export class DoubleAccumulator extends Accumulator<JDouble> {
  static readonly javaName: string = 'java.util.concurrent.atomic.DoubleAccumulator';

  constructor(operator: { applyAsDouble(a: JDouble, b: JDouble): JDouble }, identity: JDouble) {
    super((a, b) => operator.applyAsDouble(a, b), identity);
  }
}

/** A reference with a stamp or a mark, which change together. */
class TaggedReference<Tag> {
  constructor(
    public reference: Value,
    protected tag: Tag,
  ) {}

  getReference(): Value {
    return this.reference;
  }

  get(holder: JArray<Tag>): Value {
    holder.items[0] = this.tag;
    return this.reference;
  }

  set(reference: Value, tag: Tag): void {
    this.reference = reference;
    this.tag = tag;
  }

  compareAndSet(expected: Value, reference: Value, expectedTag: Tag, tag: Tag): boolean {
    const isSame = expected === this.reference && expectedTag === this.tag;
    if (isSame) this.set(reference, tag);
    return isSame;
  }

  weakCompareAndSet(expected: Value, reference: Value, expectedTag: Tag, tag: Tag): boolean {
    return this.compareAndSet(expected, reference, expectedTag, tag);
  }
}

export class AtomicStampedReference extends TaggedReference<number> {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicStampedReference';

  getStamp(): number {
    return this.tag;
  }

  attemptStamp(expected: Value, stamp: number): boolean {
    return this.compareAndSet(expected, expected, this.tag, stamp);
  }
}

export class AtomicMarkableReference extends TaggedReference<boolean> {
  static readonly javaName: string = 'java.util.concurrent.atomic.AtomicMarkableReference';

  isMarked(): boolean {
    return this.tag;
  }

  attemptMark(expected: Value, mark: boolean): boolean {
    return this.compareAndSet(expected, expected, this.tag, mark);
  }
}

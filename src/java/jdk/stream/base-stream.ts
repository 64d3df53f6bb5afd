import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import { JDouble } from '../../values/boxes';
import type { Comparator, Consumer, JFunction, JIterator } from '../../values/functional';
import type { Predicate, Runnable, Supplier } from '../../values/functional';
import { storeIn } from '../collections/abstract-collection';
import type { JCollection } from '../collections/contracts';
import { named, send } from '../collections/dispatch';
import { nonNull } from '../collections/errors';
import { immutableListWithNulls } from '../collections/immutable';
import { extreme, orderOf } from '../collections/ordering';
import type { Maybe } from '../util/optional';
import { statisticsOf, type Statistics } from '../util/statistics';
import { collect, type JCollector } from './collector';
import { DOUBLE, INT, type Kind } from './kinds';
import { alreadyUsed, Pipeline, type Flow } from './pipeline';
import { FlowSpliterator, LazyIterator } from './spliterator';

/** A stream's single use, its closing and its terminal operations. */
export abstract class BaseStream {
  static readonly javaName: string = 'java.util.stream.BaseStream';
  private isUsed = false;

  constructor(
    protected readonly kind: Kind,
    private readonly flow: Flow,
    readonly pipeline = new Pipeline(),
  ) {
    named(this, `java.util.stream.${kind.prefix}Stream`);
  }

  /** Hands the flow to a later stage or a terminal operation, once. */
  take(): Flow {
    if (this.isUsed) throw alreadyUsed();
    this.isUsed = true;
    return this.flow;
  }

  forEach(action: Consumer): void {
    nonNull(action);
    for (const item of this.drain()) action.accept(item);
  }

  forEachOrdered(action: Consumer): void {
    this.forEach(action);
  }

  toList(): JCollection {
    return immutableListWithNulls([...this.drain()]);
  }

  toArray(generator?: JFunction<JArray>): JArray {
    const items = [...this.drain()];
    if (!generator) return JArray.of(this.kind.elementType, items);
    return storeIn(generator.apply(items.length), items);
  }

  reduce(...args: [operator: Value] | [identity: Value, operator: Value, combiner?: Value]): Value {
    let result = args.length === 1 ? null : { value: args[0] };
    const operator = args.length === 1 ? args[0] : args[1];
    for (const item of this.drain()) {
      result = { value: result ? send(operator, this.kind.apply, result.value, item) : item };
    }
    return args.length === 1 ? this.optional(result) : result!.value;
  }

  collect(first: JCollector | Supplier, accumulator?: Consumer): Value {
    if (!accumulator) return collect(first as JCollector, this.drain());
    const container = (first as Supplier).get();
    for (const item of this.drain()) accumulator.accept(container, item);
    return container;
  }

  count(): bigint {
    const flow = this.take();
    return BigInt(flow.size ? flow.size() : [...flow.items()].length);
  }

  min(comparator?: Comparator): Maybe {
    return this.extreme(comparator, -1);
  }

  max(comparator?: Comparator): Maybe {
    return this.extreme(comparator, 1);
  }

  anyMatch(predicate: Predicate): boolean {
    for (const item of this.drain()) if (predicate.test(item)) return true;
    return false;
  }

  allMatch(predicate: Predicate): boolean {
    return !this.anyMatch({ test: (item) => !predicate.test(item) });
  }

  noneMatch(predicate: Predicate): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): Maybe {
    for (const value of this.drain()) return this.optional({ value });
    return this.optional(null);
  }

  findAny(): Maybe {
    return this.findFirst();
  }

  sum(): Value {
    const sum = this.summaryStatistics().getSum();
    return this.kind === INT ? Number(BigInt.asIntN(32, sum as bigint)) : sum;
  }

  average(): Maybe {
    const statistics = this.summaryStatistics();
    return DOUBLE.optional(statistics.getCount() === 0n ? null : statistics.getAverage());
  }

  summaryStatistics(): Statistics {
    const statistics = statisticsOf(this.kind.prefix);
    for (const item of this.drain()) statistics.accept(item);
    return statistics;
  }

  iterator(): JIterator {
    return new LazyIterator(this.kind, this.take());
  }

  spliterator(): FlowSpliterator {
    return new FlowSpliterator(this.kind, this.take());
  }

  isParallel(): boolean {
    return this.pipeline.isParallel;
  }

  parallel(): this {
    this.pipeline.isParallel = true;
    return this;
  }

  sequential(): this {
    this.pipeline.isParallel = false;
    return this;
  }

  unordered(): this {
    return this;
  }

  onClose(handler: Runnable): this {
    if (this.isUsed) throw alreadyUsed();
    this.pipeline.onClose(handler);
    return this;
  }

  close(): void {
    this.isUsed = true;
    this.pipeline.close();
  }

  private drain(): Iterable<Value> {
    return this.take().items();
  }

  private optional(found: { value: Value } | null): Maybe {
    return this.kind.optional(found && nonNull(found.value));
  }

  private extreme(comparator: Comparator | undefined, sign: 1 | -1): Maybe {
    if (this.kind !== DOUBLE)
      return this.optional(extreme(this.drain(), orderOf(comparator), sign));
    // One NaN makes the least and the greatest NaN.
    const numbers = Array.from(this.drain(), (item) => (item as JDouble).value);
    const pick = sign < 0 ? Math.min : Math.max;
    return DOUBLE.optional(
      numbers.length ? new JDouble(numbers.reduce((a, b) => pick(a, b))) : null,
    );
  }
}

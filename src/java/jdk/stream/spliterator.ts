import type { Value } from '../../../reflect/members';
import { lambda, type Consumer } from '../../values/functional';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { defaultsFrom, named, send } from '../collections/dispatch';
import { noSuchElement } from '../collections/errors';
import { BaseIterator } from '../collections/iterators';
import type { Kind } from './kinds';
import type { Flow } from './pipeline';

export const ORDERED = 0x10;
export const SIZED = 0x40;
const SUBSIZED = 0x4000;
const UNKNOWN_SIZE = 2n ** 63n - 1n;

/** Pulls an element only when asked whether there is one. */
export class LazyIterator extends BaseIterator {
  private source: Iterator<Value> | undefined;
  private ahead: IteratorResult<Value> | undefined;

  constructor(
    kind: Kind,
    private readonly flow: Flow,
  ) {
    super();
    if (kind.prefix) named(this, `java.util.PrimitiveIterator$Of${kind.prefix}`);
  }

  hasNext(): boolean {
    this.source ??= this.flow.items()[Symbol.iterator]();
    return !(this.ahead ??= this.source.next()).done;
  }

  next(): Value {
    if (!this.hasNext()) throw noSuchElement();
    const item: Value = this.ahead!.value;
    this.ahead = undefined;
    return item;
  }

  nextInt(): Value {
    return this.next();
  }

  nextLong(): Value {
    return this.next();
  }

  nextDouble(): Value {
    return this.next();
  }
}

/** It never splits. The program's own spliterators extend it as `Spliterators.AbstractSpliterator`. */
export abstract class AbstractSpliterator {
  static readonly javaName: string = 'java.util.Spliterators$AbstractSpliterator';

  constructor(
    private readonly sizeEstimate = UNKNOWN_SIZE,
    private readonly traitBits = 0,
  ) {}

  abstract tryAdvance(action: Consumer): boolean;

  forEachRemaining(action: Consumer): void {
    while (this.tryAdvance(action));
  }

  trySplit(): null {
    return null;
  }

  estimateSize(): bigint {
    return this.sizeEstimate;
  }

  characteristics(): number {
    return this.traitBits & SIZED ? this.traitBits | SUBSIZED : this.traitBits;
  }

  hasCharacteristics(wanted: number): boolean {
    return (this.characteristics() & wanted) === wanted;
  }

  getExactSizeIfKnown(): bigint {
    return this.characteristics() & SIZED ? this.estimateSize() : -1n;
  }
}

export class FlowSpliterator extends AbstractSpliterator {
  private readonly remaining: LazyIterator;
  private taken = 0;

  constructor(
    kind: Kind,
    private readonly flow: Flow,
    traits = ORDERED,
  ) {
    super(UNKNOWN_SIZE, flow.size ? traits | SIZED : traits);
    named(this, `java.util.Spliterator${kind.prefix && `$Of${kind.prefix}`}`);
    this.remaining = new LazyIterator(kind, flow);
  }

  tryAdvance(action: Consumer): boolean {
    if (!this.remaining.hasNext()) return false;
    this.taken++;
    action.accept(this.remaining.next());
    return true;
  }

  override estimateSize(): bigint {
    return this.flow.size ? BigInt(this.flow.size() - this.taken) : UNKNOWN_SIZE;
  }
}

/** The rest of any spliterator. */
export function spliteratorFlow(kind: Kind, spliterator: Value): Flow {
  function* items() {
    const found: Value[] = [];
    const type = `java.util.function.${kind.prefix}Consumer`;
    const sink = lambda(type, (item: Value) => void found.push(item));
    while (send(spliterator, 'tryAdvance', sink)) yield* found.splice(0);
  }
  const size = Number(callJava(spliterator, 'getExactSizeIfKnown'));
  return { items, size: size < 0 ? undefined : () => size };
}

export const adapters: Adapters = {
  'java.util.Spliterator': defaultsFrom(AbstractSpliterator, [
    'forEachRemaining',
    'hasCharacteristics',
    'getExactSizeIfKnown',
  ]),
};

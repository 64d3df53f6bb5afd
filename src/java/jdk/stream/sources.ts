import type { AdapterTable } from '../../../library/binding/bindings';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { methods, statics, type Adapters } from '../../values/bind';
import { iterate, type JIterator, type Predicate } from '../../values/functional';
import { callJava } from '../../values/objects';
import { elements } from '../collections/abstract-collection';
import type { JCollection, JSorted } from '../collections/contracts';
import { named, send } from '../collections/dispatch';
import { nonNull, outsideArray } from '../collections/errors';
import type { BitSet } from '../util/bit-set';
import type { Maybe } from '../util/optional';
import { DOUBLE, INT, kindOfElements, KINDS, LONG, OBJECT, type Kind } from './kinds';
import { arrayFlow, type Flow } from './pipeline';
import { FlowSpliterator, LazyIterator, SIZED, spliteratorFlow } from './spliterator';
import { JavaStream } from './stream';

// Everything that starts a stream.

/** A stream of program values. `elementType` is `int`, `long` or `double` for a primitive stream. */
export function streamOf(items: Iterable<Value>, elementType = 'java.lang.Object'): JavaStream {
  const flow = Array.isArray(items) ? arrayFlow(items) : { items: () => items };
  return new JavaStream(kindOfElements(elementType), flow);
}

function collectionFlow(source: Value): Flow {
  const isConcurrent = /^java\.util\.concurrent\.(?!CopyOnWrite)/.test(classOf(source).name);
  const isSized = isA(source, 'java.util.Collection') && !isConcurrent;
  return {
    items: () => elements(source),
    size: isSized ? () => send(source, 'size') as number : undefined,
    isSorted: isA<JSorted>(source, 'java.util.SortedSet') && source.comparator() === null,
  };
}

const NULL_ARRAY = 'Cannot read the array length because "array" is null';

function arrayPart(
  array: JArray,
  from = 0,
  to = nonNull(array, NULL_ARRAY).items.length,
): [Kind, Flow] {
  if (from > to) throw outsideArray(`origin(${from}) > fence(${to})`);
  if (from < 0 || to > array.items.length) {
    throw outsideArray(`Array index out of range: ${from < 0 ? from : to}`);
  }
  const flow = { items: () => array.items.slice(from, to), size: () => to - from };
  return [kindOfElements(array.componentType.name), flow];
}

function iteratorFlow(iterator: JIterator, size?: bigint): Flow {
  return {
    items: () => iterate({ iterator: () => iterator }),
    size: size === undefined ? undefined : () => Number(size),
  };
}

class StreamBuilder {
  private added: Value[] | null = [];

  constructor(private readonly kind: Kind) {
    named(this, `java.util.stream.${kind.prefix}Stream$Builder`);
  }

  accept(item: Value): void {
    this.open().push(item);
  }

  add(item: Value): this {
    this.accept(item);
    return this;
  }

  build(): JavaStream {
    const items = this.open();
    this.added = null;
    return new JavaStream(this.kind, arrayFlow(items));
  }

  private open(): Value[] {
    if (!this.added) throw new IllegalStateException();
    return this.added;
  }
}

function concat(kind: Kind, first: JavaStream, second: JavaStream): JavaStream {
  const [a, b] = [first.take(), second.take()];
  function* items() {
    yield* a.items();
    yield* b.items();
  }
  const size = a.size && b.size && (() => a.size!() + b.size!());
  return new JavaStream(kind, { items, size })
    .onClose({ run: () => first.close() })
    .onClose({ run: () => second.close() });
}

function range(kind: Kind, from: number | bigint, count: number): JavaStream {
  function* items() {
    for (let i = 0; i < count; i++) yield typeof from === 'bigint' ? from + BigInt(i) : from + i;
  }
  return new JavaStream(kind, { items, size: () => Math.max(0, count), isSorted: true });
}

function generated(kind: Kind, next: () => Value, count?: number): JavaStream {
  function* items() {
    for (let left = count ?? Infinity; left > 0; left--) yield next();
  }
  return new JavaStream(kind, { items, size: count === undefined ? undefined : () => count });
}

function factories(kind: Kind): AdapterTable {
  const of = (items: Value[]) => new JavaStream(kind, arrayFlow(items));
  const width = (from: number | bigint, to: number | bigint) => Number(BigInt(to) - BigInt(from));
  return statics({
    empty: () => of([]),
    of: (item: Value) => of([item]),
    [`of(${kind.elementType}[])`]: (array: JArray) => of(nonNull(array).items),
    ofNullable: (item: Value) => of(item == null ? [] : [item]),
    builder: () => new StreamBuilder(kind),
    concat: (first: JavaStream, second: JavaStream) => concat(kind, first, second),
    range: (from: number, to: number) => range(kind, from, width(from, to)),
    rangeClosed: (from: number, to: number) => range(kind, from, width(from, to) + 1),
    generate: (supplier: Value) => generated(kind, () => send(supplier, kind.get)),
    iterate(seed: Value, ...rest: [next: Value] | [hasNext: Predicate, next: Value]) {
      const [hasNext, next] = rest.length === 1 ? [null, rest[0]] : rest;
      function* items() {
        let item = seed;
        for (; hasNext?.test(item) ?? true; item = send(next, kind.apply, item)) yield item;
      }
      return new JavaStream(kind, { items });
    },
  });
}

/** `ints`, `longs` and `doubles` take a size, a range, both or neither. */
function randomStream(kind: Kind) {
  return (random: Value, ...args: Value[]) => {
    const count = args.length % 2 === 1 ? Number(args.shift()) : undefined;
    if (count !== undefined && count < 0) {
      throw new IllegalArgumentException('size must be non-negative');
    }
    return generated(kind, () => send(random, `next${kind.prefix}`, ...args), count);
  };
}

function fromSpliterator(kind: Kind) {
  return (source: Value, ...rest: Value[]) => {
    const spliterator = rest.length === 2 ? send(source, 'get') : source;
    const stream = new JavaStream(kind, spliteratorFlow(kind, spliterator));
    return rest.at(-1) ? stream.parallel() : stream;
  };
}

function kindOfSource(source: Value, family: string): Kind {
  return KINDS.find((kind) => isA(source, `${family}$Of${kind.prefix}`)) ?? OBJECT;
}

const optionalStream = (kind: Kind) =>
  methods<Maybe>({
    stream: ({ value }) => new JavaStream(kind, arrayFlow(value == null ? [] : [value])),
  });

export const adapters: Adapters = {
  ...Object.fromEntries(
    KINDS.flatMap((kind) => [
      [`java.util.stream.${kind.prefix}Stream`, factories(kind)],
      [`java.util.Optional${kind.prefix}`, optionalStream(kind)],
    ]),
  ),
  'java.lang.Iterable': methods<Value>({
    spliterator: (self) => new FlowSpliterator(OBJECT, collectionFlow(self)),
  }),
  'java.util.Collection': methods<JCollection>({
    stream: (self) => new JavaStream(OBJECT, collectionFlow(self)),
    parallelStream: (self) => (callJava(self, 'stream') as JavaStream).parallel(),
  }),
  'java.util.Arrays': statics({
    stream: (...args: Parameters<typeof arrayPart>) => new JavaStream(...arrayPart(...args)),
    spliterator: (...args: Parameters<typeof arrayPart>) =>
      new FlowSpliterator(...arrayPart(...args)),
  }),
  'java.util.BitSet': methods<BitSet>({ stream: (self) => streamOf(self.setIndices(), 'int') }),
  'java.util.random.RandomGenerator': methods<Value>({
    ints: randomStream(INT),
    longs: randomStream(LONG),
    doubles: randomStream(DOUBLE),
  }),
  'java.util.stream.StreamSupport': statics({
    stream: fromSpliterator(OBJECT),
    intStream: fromSpliterator(INT),
    longStream: fromSpliterator(LONG),
    doubleStream: fromSpliterator(DOUBLE),
  }),
  'java.util.Spliterators': statics({
    emptySpliterator: () => new FlowSpliterator(OBJECT, arrayFlow([]), 0),
    spliteratorUnknownSize: (iterator: JIterator, traits: number) =>
      new FlowSpliterator(
        kindOfSource(iterator, 'java.util.PrimitiveIterator'),
        iteratorFlow(iterator),
        traits & ~SIZED,
      ),
    spliterator(source: Value, ...rest: Value[]) {
      const traits = rest.pop() as number;
      if (source instanceof JArray) {
        return new FlowSpliterator(...arrayPart(source, ...(rest as number[])), traits);
      }
      const flow = isA<JIterator>(source, 'java.util.Iterator')
        ? iteratorFlow(source, rest[0] as bigint)
        : collectionFlow(source);
      return new FlowSpliterator(kindOfSource(source, 'java.util.PrimitiveIterator'), flow, traits);
    },
    iterator(spliterator: Value) {
      const kind = kindOfSource(spliterator, 'java.util.Spliterator');
      return new LazyIterator(kind, spliteratorFlow(kind, spliterator));
    },
  }),
};

import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { lambda } from '../../values/functional';
import type { Comparator, Consumer, JFunction, Predicate } from '../../values/functional';
import { send } from '../collections/dispatch';
import { nonNull } from '../collections/errors';
import { HashSet } from '../collections/hash-set';
import { orderOf } from '../collections/ordering';
import { BaseStream } from './base-stream';
import { DOUBLE, INT, LONG, OBJECT, widened, type Kind } from './kinds';
import type { Flow } from './pipeline';

type Step = (items: Iterable<Value>) => Iterable<Value>;

/**
 * Stream, IntStream, LongStream and DoubleStream. Each element passes through every stage before
 * the next is taken, as in the JDK. A parallel stream runs in sequence.
 */
export class JavaStream extends BaseStream {
  filter(predicate: Predicate): JavaStream {
    nonNull(predicate);
    return this.thinned(function* (items) {
      for (const item of items) if (predicate.test(item)) yield item;
    });
  }

  takeWhile(predicate: Predicate): JavaStream {
    return this.thinned(function* (items) {
      for (const item of items) {
        if (!predicate.test(item)) return;
        yield item;
      }
    });
  }

  dropWhile(predicate: Predicate): JavaStream {
    return this.thinned(function* (items) {
      let isDropping = true;
      for (const item of items) if (!(isDropping &&= predicate.test(item))) yield item;
    });
  }

  distinct(): JavaStream {
    return this.thinned(function* (items) {
      const seen = new HashSet();
      for (const item of items) if (seen.add(item)) yield item;
    });
  }

  limit(count: bigint): JavaStream {
    const most = nonNegative(count);
    return this.sliced(
      (size) => Math.min(size, most),
      function* (items) {
        if (most === 0) return;
        let left = most;
        for (const item of items) {
          yield item;
          if (--left === 0) return;
        }
      },
    );
  }

  skip(count: bigint): JavaStream {
    const skipped = nonNegative(count);
    return this.sliced(
      (size) => Math.max(0, size - skipped),
      function* (items) {
        let left = skipped;
        for (const item of items) if (left-- <= 0) yield item;
      },
    );
  }

  sorted(comparator?: Comparator): JavaStream {
    const flow = this.take();
    if (flow.isSorted && !comparator) return this.followedBy(flow);
    function* items() {
      yield* [...flow.items()].sort(orderOf(comparator));
    }
    return this.followedBy({ items, size: flow.size, isSorted: !comparator });
  }

  peek(action: Consumer): JavaStream {
    nonNull(action);
    return this.converted(this.kind, true, (item) => {
      action.accept(item);
      return item;
    });
  }

  map(mapper: Value): JavaStream {
    return this.mapped(this.kind, mapper);
  }

  mapToObj(mapper: Value): JavaStream {
    return this.mapped(OBJECT, mapper);
  }

  mapToInt(mapper: Value): JavaStream {
    return this.mapped(INT, mapper);
  }

  mapToLong(mapper: Value): JavaStream {
    return this.mapped(LONG, mapper);
  }

  mapToDouble(mapper: Value): JavaStream {
    return this.mapped(DOUBLE, mapper);
  }

  boxed(): JavaStream {
    return this.converted(OBJECT, true, (item) => item);
  }

  asLongStream(): JavaStream {
    return this.converted(LONG, true, (item) => widened(item, LONG));
  }

  asDoubleStream(): JavaStream {
    return this.converted(DOUBLE, true, (item) => widened(item, DOUBLE));
  }

  flatMap(mapper: JFunction<JavaStream | null>, kind = this.kind): JavaStream {
    nonNull(mapper);
    return this.expanded(kind, function* (item) {
      const inner = mapper.apply(item);
      try {
        if (inner) yield* inner.take().items();
      } finally {
        inner?.close();
      }
    });
  }

  flatMapToInt(mapper: JFunction<JavaStream>): JavaStream {
    return this.flatMap(mapper, INT);
  }

  flatMapToLong(mapper: JFunction<JavaStream>): JavaStream {
    return this.flatMap(mapper, LONG);
  }

  flatMapToDouble(mapper: JFunction<JavaStream>): JavaStream {
    return this.flatMap(mapper, DOUBLE);
  }

  /** What the mapper emits for one element goes on only once the mapper has returned. */
  mapMulti(mapper: Consumer, kind = this.kind): JavaStream {
    return this.expanded(kind, (item) => {
      const emitted: Value[] = [];
      const sink = `java.util.function.${kind.prefix}Consumer`;
      mapper.accept(
        item,
        lambda(sink, (value: Value) => void emitted.push(value)),
      );
      return emitted;
    });
  }

  mapMultiToInt(mapper: Consumer): JavaStream {
    return this.mapMulti(mapper, INT);
  }

  mapMultiToLong(mapper: Consumer): JavaStream {
    return this.mapMulti(mapper, LONG);
  }

  mapMultiToDouble(mapper: Consumer): JavaStream {
    return this.mapMulti(mapper, DOUBLE);
  }

  private followedBy(flow: Flow, kind = this.kind): JavaStream {
    return new JavaStream(kind, flow, this.pipeline);
  }

  private thinned(step: Step): JavaStream {
    const flow = this.take();
    return this.followedBy({ items: () => step(flow.items()), isSorted: flow.isSorted });
  }

  private sliced(resize: (size: number) => number, step: Step): JavaStream {
    const flow = this.take();
    const { size, isSorted } = flow;
    return this.followedBy({
      items: () => step(flow.items()),
      size: size && (() => resize(size())),
      isSorted,
    });
  }

  private mapped(kind: Kind, mapper: Value): JavaStream {
    nonNull(mapper);
    return this.converted(kind, false, (item) => send(mapper, kind.apply, item));
  }

  private converted(kind: Kind, keepsOrder: boolean, convert: (item: Value) => Value): JavaStream {
    const flow = this.take();
    function* items() {
      for (const item of flow.items()) yield convert(item);
    }
    return this.followedBy({ items, size: flow.size, isSorted: keepsOrder && flow.isSorted }, kind);
  }

  private expanded(kind: Kind, expand: (item: Value) => Iterable<Value>): JavaStream {
    const flow = this.take();
    function* items() {
      for (const item of flow.items()) yield* expand(item);
    }
    return this.followedBy({ items }, kind);
  }
}

function nonNegative(count: bigint): number {
  if (count < 0n) throw new IllegalArgumentException(String(count));
  return Number(count);
}

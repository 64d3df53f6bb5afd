import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { statics, type Adapters } from '../../values/bind';
import { lambda } from '../../values/functional';
import type { Comparator, JFunction, Predicate, Supplier } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { snapshot } from '../collections/abstract-collection';
import { AbstractMap, entriesIn, pairsIn } from '../collections/abstract-map';
import { ArrayList } from '../collections/array-list';
import { ConcurrentHashMap } from '../collections/concurrent-hash-map';
import type { JCollection, JEntry, JMap } from '../collections/contracts';
import { send } from '../collections/dispatch';
import { SimpleImmutableEntry } from '../collections/entries';
import { nonNull } from '../collections/errors';
import { HashMap } from '../collections/hash-map';
import { HashSet, LinkedHashSet } from '../collections/hash-set';
import { immutableList, immutableMap, immutableSet } from '../collections/immutable';
import { Optional } from '../util/optional';
import { statisticsOf, type Statistics } from '../util/statistics';
import { StringJoiner } from '../util/string-joiner';
import { collector, stepsOf, type Collector, type JCollector } from './collector';
import { DOUBLE, INT, LONG, type Kind } from './kinds';
import { streamOf } from './sources';
import type { JavaStream } from './stream';

function toCollection(start: () => JCollection, finish?: (all: JCollection) => Value): Collector {
  return collector({ start, add: (all, item) => all.add(item), finish });
}

const toList = () => toCollection(() => new ArrayList());

function andThen(downstream: JCollector, after: (result: Value) => Value): Collector {
  const steps = stepsOf(downstream);
  return collector({ ...steps, finish: (state) => after(steps.finish(state)) });
}

/** Gives the downstream collector any number of elements for each one. */
function expanding(downstream: JCollector, expand: (item: Value) => Iterable<Value>): Collector {
  const steps = stepsOf(downstream);
  return collector({
    ...steps,
    add(state, item) {
      for (const each of expand(item)) steps.add(state, each);
    },
  });
}

function toMap(usual: () => JMap) {
  return (keyOf: JFunction, valueOf: JFunction, merger?: JFunction, factory?: Supplier<JMap>) =>
    collector({
      start: () => factory?.get() ?? usual(),
      add(map, item) {
        const [key, value] = [keyOf.apply(item), valueOf.apply(item)];
        if (merger) return send(map, 'merge', key, value, merger);
        const present = send(map, 'putIfAbsent', key, nonNull(value));
        if (present == null) return;
        throw new IllegalStateException(
          `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(present)} and ${stringOf(value)})`,
        );
      },
    });
}

type GroupingArguments = [downstream?: JCollector] | [Supplier<JMap>, downstream: JCollector];

function groupingBy(usual: () => JMap) {
  return (classifier: JFunction, ...rest: GroupingArguments) => {
    const [factory, downstream] = rest.length === 2 ? rest : [null, rest[0] ?? toList()];
    const { start, add, finish } = stepsOf(downstream);
    const starter = lambda('java.util.function.Function', () => start());
    return collector({
      start: () => factory?.get() ?? usual(),
      add(map, item) {
        const key = nonNull(classifier.apply(item), 'element cannot be mapped to a null key');
        add(send(map, 'computeIfAbsent', key, starter), item);
      },
      finish(map) {
        for (const entry of entriesIn(map)) entry.setValue(finish(entry.getValue()));
        return map;
      },
    });
  };
}

class Partition extends AbstractMap {
  constructor(private readonly halves: readonly Value[]) {
    super();
  }

  entrySet(): JCollection<JEntry> {
    const entries = this.halves.map((half, index) => new SimpleImmutableEntry(index === 1, half));
    return immutableSet(entries) as JCollection<JEntry>;
  }
}

function partitioningBy(predicate: Predicate, downstream: JCollector = toList()): Collector {
  const { start, add, finish } = stepsOf(downstream);
  return collector({
    start: () => [start(), start()],
    add: (halves, item) => add(halves[Number(predicate.test(item))], item),
    finish: (halves) => new Partition(halves.map((half) => finish(half))),
  });
}

function fold<T>(first: T, step: (sofar: T, item: Value) => T, finish = (last: T): Value => last) {
  return collector({
    start: () => ({ sofar: first }),
    add: (state, item) => (state.sofar = step(state.sofar, item)),
    finish: (state) => finish(state.sofar),
  });
}

function reduceToOptional(combine: (a: Value, b: Value) => Value): Collector {
  return fold<Value>(
    undefined,
    (sofar, item) => (sofar === undefined ? item : combine(sofar, item)),
    (last) => Optional.ofNullable(last),
  );
}

function reducing(...args: [JFunction] | [Value, JFunction] | [Value, JFunction, JFunction]) {
  if (args.length === 1) return reduceToOptional((a, b) => args[0].apply(a, b));
  if (args.length === 2) return fold(args[0], (sofar, item) => args[1].apply(sofar, item));
  return fold(args[0], (sofar, item) => args[2].apply(sofar, args[1].apply(item)));
}

function summarizing(kind: Kind, finish?: (statistics: Statistics) => Value) {
  return (mapper: Value) =>
    collector({
      start: () => statisticsOf(kind.prefix),
      add: (statistics, item) => statistics.accept(send(mapper, kind.apply, item)),
      finish,
    });
}

function teeing(first: JCollector, second: JCollector, merger: JFunction): Collector {
  const both = [stepsOf(first), stepsOf(second)];
  return collector({
    start: () => both.map((steps) => steps.start()),
    add: (states, item) => both.forEach((steps, i) => steps.add(states[i], item)),
    finish: (states) => merger.apply(...both.map((steps, i) => steps.finish(states[i]))),
  });
}

const sum = (statistics: Statistics) => statistics.getSum();
const average = (statistics: Statistics) => statistics.getAverage();
const hashMap = () => new HashMap();
const concurrentMap = () => new ConcurrentHashMap();

export const adapters: Adapters = {
  'java.util.stream.Collectors': statics({
    toList,
    toSet: () => toCollection(() => new HashSet()),
    toCollection: (factory: Supplier<JCollection>) => toCollection(() => factory.get()),
    toUnmodifiableList: () => andThen(toList(), (all) => immutableList(snapshot(all))),
    toUnmodifiableSet: () =>
      toCollection(
        () => new LinkedHashSet(),
        (all) => immutableSet(snapshot(all)),
      ),
    toMap: toMap(hashMap),
    toConcurrentMap: toMap(concurrentMap),
    toUnmodifiableMap: (keyOf: JFunction, valueOf: JFunction, merger?: JFunction) =>
      andThen(toMap(hashMap)(keyOf, valueOf, merger), (map) => immutableMap(pairsIn(map))),
    groupingBy: groupingBy(hashMap),
    groupingByConcurrent: groupingBy(concurrentMap),
    partitioningBy,
    joining: (delimiter: Value = '', prefix?: Value, suffix?: Value) =>
      collector({
        start: () => new StringJoiner(delimiter, prefix, suffix),
        add: (joiner, item) => joiner.add(item),
        finish: (joiner) => joiner.toString(),
      }),
    mapping: (mapper: JFunction, downstream: JCollector) =>
      expanding(downstream, (item) => [mapper.apply(item)]),
    filtering: (predicate: Predicate, downstream: JCollector) =>
      expanding(downstream, (item) => (predicate.test(item) ? [item] : [])),
    flatMapping: (mapper: JFunction<JavaStream | null>, downstream: JCollector) =>
      expanding(downstream, (item) => streamOf([item]).flatMap(mapper).take().items()),
    collectingAndThen: (downstream: JCollector, finisher: JFunction) =>
      andThen(downstream, (result) => finisher.apply(result)),
    counting: () => fold(0n, (count) => count + 1n),
    minBy: (order: Comparator) => reduceToOptional((a, b) => (order.compare(a, b) <= 0 ? a : b)),
    maxBy: (order: Comparator) => reduceToOptional((a, b) => (order.compare(a, b) >= 0 ? a : b)),
    reducing,
    teeing,
    summingInt: summarizing(INT, (all) => Number(BigInt.asIntN(32, all.getSum() as bigint))),
    summingLong: summarizing(LONG, sum),
    summingDouble: summarizing(DOUBLE, sum),
    averagingInt: summarizing(INT, average),
    averagingLong: summarizing(LONG, average),
    averagingDouble: summarizing(DOUBLE, average),
    summarizingInt: summarizing(INT),
    summarizingLong: summarizing(LONG),
    summarizingDouble: summarizing(DOUBLE),
  }),
};

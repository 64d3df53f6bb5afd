import type { Value } from '../../../reflect/members';
import { methods, type Adapters } from '../../values/bind';
import type { Consumer, JFunction } from '../../values/functional';
import { ConcurrentHashMap } from './concurrent-hash-map';
import { send } from './dispatch';
import type { MapNode } from './entries';

// ConcurrentHashMap's `forEach`, `search` and `reduce` families. They run in sequence, whatever
// threshold for parallelism they are given.

type Operation = (map: ConcurrentHashMap, threshold: bigint, ...rest: never[]) => Value;

function family(one: string, many: string, argumentsOf: (node: MapNode) => Value[]) {
  /** What the transformer makes of each node, nulls left out. */
  function* results(map: ConcurrentHashMap, transformer?: Value, method = 'apply') {
    for (const node of map.walkNodes()) {
      const args = argumentsOf(node);
      const result = transformer ? send(transformer, method, ...args) : args[0];
      if (result != null) yield result;
    }
  }

  const operations: Record<string, Operation> = {
    [`forEach${one}`](map, _, first: Consumer, action?: Consumer) {
      if (action) for (const result of results(map, first)) action.accept(result);
      else for (const node of map.walkNodes()) first.accept(...argumentsOf(node));
    },
    [`search${many}`]: (map, _, finder: JFunction) => results(map, finder).next().value ?? null,
    [`reduce${many}`](map, _, first: JFunction, second?: JFunction) {
      let reduced: Value = null;
      for (const result of results(map, second && first)) {
        reduced = reduced == null ? result : (second ?? first).apply(reduced, result);
      }
      return reduced;
    },
  };
  for (const kind of ['Int', 'Long', 'Double']) {
    const method = `applyAs${kind}`;
    operations[`reduce${many}To${kind}`] = (
      map,
      _,
      mapper: Value,
      basis: Value,
      reducer: Value,
    ) => {
      let reduced = basis;
      for (const each of results(map, mapper, method))
        reduced = send(reducer, method, reduced, each);
      return reduced;
    };
  }
  return operations;
}

const { forEach, ...ofPairs } = family('', '', (node) => [node.key, node.value]);
const FUNCTIONS = 'java.util.function.';

export const adapters: Adapters = {
  [ConcurrentHashMap.javaName]: methods<ConcurrentHashMap>({
    [`forEach(long,${FUNCTIONS}BiConsumer)`]: forEach!,
    [`forEach(long,${FUNCTIONS}BiFunction,${FUNCTIONS}Consumer)`]: forEach!,
    ...ofPairs,
    ...family('Key', 'Keys', (node) => [node.key]),
    ...family('Value', 'Values', (node) => [node.value]),
    ...family('Entry', 'Entries', (node) => [node]),
  }),
};

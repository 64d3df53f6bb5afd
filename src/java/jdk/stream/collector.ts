import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import { lambda, type Consumer, type JFunction, type Supplier } from '../../values/functional';
import { stringOf, unsupported } from '../../values/objects';
import { snapshot } from '../collections/abstract-collection';
import type { JCollection } from '../collections/contracts';
import { immutableSet } from '../collections/immutable';

export interface JCollector {
  supplier(): Supplier;
  accumulator(): Consumer;
  finisher(): JFunction;
  characteristics(): JCollection;
}

/** A collector's three steps. `State` need not be a Java value unless the program asks for a step. */
export interface Steps<State = Value> {
  readonly start: () => State;
  readonly add: (state: State, item: Value) => unknown;
  readonly finish?: ((state: State) => Value) | undefined;
}

const FUNCTIONS = 'java.util.function.';

export class Collector implements JCollector {
  static readonly javaName: string = 'java.util.stream.Collector';

  constructor(
    readonly steps: Steps,
    private readonly merger?: JFunction,
    private readonly traits: readonly Value[] = [],
  ) {}

  supplier(): Supplier {
    return lambda(`${FUNCTIONS}Supplier`, this.steps.start);
  }

  accumulator(): Consumer {
    return lambda(`${FUNCTIONS}BiConsumer`, this.steps.add);
  }

  /** No stream here is split, so the built-in collectors have nothing to combine. */
  combiner(): JFunction {
    const lacking = () => {
      throw unsupported('the combiner of a built-in Collector');
    };
    return this.merger ?? lambda(`${FUNCTIONS}BinaryOperator`, lacking);
  }

  finisher(): JFunction {
    return lambda(`${FUNCTIONS}Function`, this.steps.finish ?? ((state: Value) => state));
  }

  characteristics(): JCollection {
    const constants = classNamed('java.util.stream.Collector$Characteristics').enumConstants!;
    const applies = (trait: Value) =>
      this.traits.includes(trait) || (isIdentityFinish(trait) && !this.steps.finish);
    return immutableSet(constants.filter(applies));
  }
}

function isIdentityFinish(trait: Value): boolean {
  return stringOf(trait) === 'IDENTITY_FINISH';
}

export function collector<State>(steps: Steps<State>): Collector {
  return new Collector(steps as Steps);
}

export function stepsOf(source: JCollector): Steps & { finish: (state: Value) => Value } {
  const same = (state: Value) => state;
  if (source instanceof Collector) return { ...source.steps, finish: source.steps.finish ?? same };
  const [supplier, accumulator] = [source.supplier(), source.accumulator()];
  return {
    start: () => supplier.get(),
    add: (state, item) => accumulator.accept(state, item),
    finish: (state) =>
      snapshot(source.characteristics()).some(isIdentityFinish)
        ? state
        : source.finisher().apply(state),
  };
}

export function collect(source: JCollector, items: Iterable<Value>): Value {
  const { start, add, finish } = stepsOf(source);
  const state = start();
  for (const item of items) add(state, item);
  return finish(state);
}

export const adapters: Adapters = {
  'java.util.stream.Collector': statics({
    of(supplier: Supplier, accumulator: Consumer, merger: JFunction, ...rest: Value[]) {
      const traits = (rest.pop() as JArray).items;
      const finisher = traits.some(isIdentityFinish) ? undefined : (rest[0] as JFunction);
      const steps: Steps = {
        start: () => supplier.get(),
        add: (state, item) => accumulator.accept(state, item),
        finish: finisher && ((state) => finisher.apply(state)),
      };
      return new Collector(steps, merger, traits);
    },
  }),
};

import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { DefaultListableBeanFactory } from '../src/container/factory/bean-factory';
import { processorName } from '../src/container/factory/processor-chain';
import { runFiles } from '../src/run/run.test-util';
import { Replay } from '../src/trace/replay';
import { Tracer } from '../src/trace/tracer';
import { programOf } from './differential/program.mjs';

afterEach(() => vi.restoreAllMocks());

/** Read from the container's own maps, and not from anything that it tells the trace. */
function realState({ singletons, definitions, processors, products }, tracer) {
  const { singletonObjects, earlySingletonObjects, singletonFactories } = singletons;
  const held = (cache, tier) =>
    [...cache].map(([name, bean]) => `${name} ${tier} ${tracer.knownId(bean)}`);
  return {
    names: [
      ...singletonObjects.keys(),
      ...earlySingletonObjects.keys(),
      ...singletonFactories.keys(),
    ],
    state: {
      tiers: [
        ...held(singletonObjects, 1),
        ...held(earlySingletonObjects, 2),
        ...[...singletonFactories.keys()].map((name) => `${name} 3`),
      ].sort(),
      products: held(products.factoryBeanObjectCache, 'product').sort(),
      definitions: definitions.names().sort(),
      processors: processors.all.map(processorName),
    },
  };
}

function replayedState({ tiers, definitions, chains, products }, step) {
  return {
    tiers: tiers
      .entriesAt(step)
      .map(([name, { tier, object }]) => (tier === 3 ? `${name} 3` : `${name} ${tier} ${object}`))
      .sort(),
    products: products
      .entriesAt(step)
      .map(([name, object]) => `${name} product ${object}`)
      .sort(),
    definitions: definitions
      .entriesAt(step)
      .map(([name]) => name)
      .sort(),
    processors: (chains.at('bean', step) ?? []).map(({ name }) => name),
  };
}

/** Runs a random program, and looks into each factory at the end of every step. */
async function watch(seed) {
  const runs = new Map();
  let factories = [];
  const setParentBeanFactory = Reflect.get(
    DefaultListableBeanFactory.prototype,
    'setParentBeanFactory',
  );
  vi.spyOn(DefaultListableBeanFactory.prototype, 'setParentBeanFactory').mockImplementation(
    function (parent) {
      if (!factories.includes(this.parts)) factories.push(this.parts);
      setParentBeanFactory.call(this, parent);
    },
  );
  const step = Reflect.get(Tracer.prototype, 'step');
  vi.spyOn(Tracer.prototype, 'step').mockImplementation(function (detail) {
    // A run that needs more of the catalogue is begun again, with a new tracer.
    factories = factories.filter((parts) => parts.journal.tracer === this);
    if (!runs.has(this.trace)) runs.set(this.trace, new Map());
    const seen = factories.map((parts) => ({
      context: parts.journal.context,
      ...realState(parts, this),
    }));
    runs.get(this.trace).set(this.trace.steps.length - 1, seen);
    return step.call(this, detail);
  });
  const { trace, verdict } = await runFiles(Object.fromEntries(programOf(seed, 'wiring', 'main')));
  vi.restoreAllMocks();
  expect(verdict).not.toBe('unknown');
  expect(runs.get(trace).size).toBeGreaterThan(10);
  return {
    trace,
    snapshots: [...runs.get(trace)].flatMap(([at, all]) => all.map((each) => ({ at, ...each }))),
  };
}

const seeds = fc.integer({ min: 0, max: 1_000_000 });
const OPTIONS = { seed: 7, numRuns: 30, endOnFailure: true };

test(
  'replaying to any step gives the state that the container had there',
  () =>
    fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const { trace, snapshots } = await watch(seed);
        const replay = new Replay(trace);
        const wrong = snapshots.find(
          ({ at, context, state }) =>
            JSON.stringify(replayedState(replay.contexts[context], at)) !== JSON.stringify(state),
        );
        const replayed = wrong && replayedState(replay.contexts[wrong.context], wrong.at);
        expect(replayed, `before ${JSON.stringify(trace.steps[wrong?.at + 1])}`).toEqual(
          wrong?.state,
        );
      }),
      OPTIONS,
    ),
  120_000,
);

test(
  'a bean is never in two tiers',
  () =>
    fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const { snapshots } = await watch(seed);
        expect(snapshots.filter(({ names }) => new Set(names).size < names.length)).toEqual([]);
      }),
      { ...OPTIONS, seed: 8 },
    ),
  120_000,
);

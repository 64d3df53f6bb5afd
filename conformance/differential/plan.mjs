// Draws a random wiring from a seed. The same seed always gives the same plan.

function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return ((state ^ (state >>> 15)) >>> 0) / 2 ** 32;
  };
  const pick = (items) => items[Math.floor(next() * items.length)];
  return {
    pick,
    chance: (probability) => next() < probability,
    between: (low, high) => low + Math.floor(next() * (high - low + 1)),
    shuffled: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

const INJECTIONS = {
  annotations: [
    'constructor',
    'constructor',
    'field',
    'field',
    'field',
    'setter',
    'resource',
    'lazy',
    'provider',
    'optional',
    'list',
  ],
  xml: ['constructor', 'constructor', 'setter', 'setter', 'setter', 'list', 'inner', 'byType'],
};

export function planOf(seed) {
  const random = randomSource(seed);
  const { pick, chance, between, shuffled } = random;
  const style = pick(['annotations', 'annotations', 'xml']);
  const count = between(3, 7);
  const backwards = pick([0, 0.1, 0.25]);
  // The first beans may live in a parent context, which cannot see the rest.
  const inParent = chance(0.2) ? between(1, 2) : 0;
  const advice = pick([null, null, 'aspect', 'aspect', 'transaction']);

  const beans = Array.from({ length: count }, (_, index) => {
    const visible = index < inParent ? inParent : count;
    const target = () =>
      chance(backwards) ? between(0, visible - 1) : index > 0 ? between(0, index - 1) : null;
    const targets = new Set(Array.from({ length: between(0, 3) }, target));
    targets.delete(null);
    const made = pick(['class', 'class', 'class', 'method', 'staticMethod', 'factoryBean']);
    const scope =
      made === 'factoryBean'
        ? 'singleton'
        : pick([...Array(7).fill('singleton'), 'prototype', 'prototype', 'thread']);
    return {
      index,
      name: `b${index}`,
      inParent: index < inParent,
      made,
      scope,
      scopedProxy: scope !== 'singleton' && chance(0.4),
      lazy: chance(0.15),
      dependsOn: chance(0.12) ? target() : null,
      usesTemplate: chance(0.25),
      tagged: chance(0.4),
      init: chance(0.4),
      destroy: chance(0.4),
      advised: advice !== null && chance(0.5),
      needs: [...targets].map((other) => ({ other, kind: pick(INJECTIONS[style]) })),
    };
  });
  // A bean's interface is all that others know of it, so that either kind of proxy will do.
  const processors = Array.from({ length: pick([0, 0, 1, 1, 2]) }, (_, index) => ({
    index,
    kind: pick(['watch', 'watch', 'wrap', 'wrapEarly', 'makeLazy']),
    order: pick(['PriorityOrdered', 'Ordered', null]),
    rank: between(1, 3),
    subject: between(inParent, count - 1),
    needs: chance(0.2) ? between(0, count - 1) : null,
  }));
  return {
    seed,
    style,
    advice,
    classProxies: chance(0.4),
    hasParent: inParent > 0,
    allowCycles: chance(0.92),
    beans: shuffled(beans),
    processors,
  };
}

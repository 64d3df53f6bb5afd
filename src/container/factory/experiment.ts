import type { JClass } from '../../reflect/class';
import { perRun } from '../../reflect/runtime';
import { type Experiment, type ListKind, type Order, type WhatIf } from '../../trace/experiment';
import { tracer } from '../../trace/tracer';

const state = perRun((): { experiment?: Experiment | undefined } => ({}));

export function startExperiment(experiment: Experiment | undefined): void {
  state().experiment = experiment;
  if (experiment) tracer().trace.experiment = experiment;
}

export function whatIf(name: WhatIf): boolean {
  const { experiment } = state();
  return experiment?.kind === 'whatIf' && experiment.name === name;
}

/** What the experiment makes of a switch, whatever the program sets. */
export function forced(name: 'circular-references' | 'overriding'): boolean | undefined {
  if (whatIf(`no-${name}`)) return false;
  return whatIf(name) || undefined;
}

/** An item's name in an `Order`. One that has none stays where it is. */
type Namer<T> = (item: T) => string | undefined;

/** A library's class is not the user's to move. */
export function ownName({ name, at }: JClass): string | undefined {
  return at && name;
}

/**
 * Every list whose order becomes the order of definitions passes through here. Only an order
 * experiment changes it.
 */
export function arranged<T>(kind: ListKind, items: readonly T[], nameOf: Namer<T>): readonly T[] {
  const movable = items.length < 2 ? [] : items.filter((item) => nameOf(item) !== undefined);
  if (movable.length < 2) return items;
  const lists = (tracer().trace.lists ??= []);
  if (!lists.includes(kind)) lists.push(kind);
  const { experiment } = state();
  if (experiment?.kind !== 'order' || experiment.lists !== kind) return items;
  const moved = inOrder(movable, experiment, nameOf);
  let next = 0;
  return items.map((item) => (nameOf(item) === undefined ? item : moved[next++]!));
}

function inOrder<T>(items: T[], order: Order, nameOf: Namer<T>): T[] {
  const { first = [], last = [], seed, reversed } = order;
  const ranks = new Map(last.map((key, index) => [key, index + 1]));
  first.forEach((key, index) => {
    if ((ranks.get(key) ?? 0) >= 0) ranks.set(key, index - first.length);
  });
  const keyed = items.map((item) => {
    const key = nameOf(item)!;
    return { item, rank: ranks.get(key) ?? 0, lot: seed === undefined ? 0 : lot(key, seed) };
  });
  if (reversed) keyed.reverse();
  return keyed.sort((a, b) => a.rank - b.rank || a.lot - b.lot).map(({ item }) => item);
}

/** A hash, so that a list which is met twice is shuffled alike. */
function lot(key: string, seed: number): number {
  let hash = Math.imul(seed + 1, 0x9e3779b1);
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return hash;
}

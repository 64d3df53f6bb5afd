import { runtime } from '../../reflect/runtime';
import { sightings } from '../../reflect/sightings';
import type { Oddity } from '../../trace/oddities';
import { tracer } from '../../trace/tracer';
import { injectableSites, staticMembers, unmanagedObject, unreadAnnotations } from './ignored';
import { noticed } from './notice';
import { earlyRead } from './reads';

const MACHINE_SOURCES = new Set(['systemProperties', 'systemEnvironment']);

/** Judges what was noticed, when the run is over. It leaves the trace as it is. `givenKeys` were set for this run. */
export function surveyOddities(givenKeys: ReadonlySet<string>): Oddity[] {
  const { steps, changes, assumptions, notes, contexts } = tracer().trace;
  if (contexts.length === 0) return [];
  const lists = [steps, changes, assumptions, notes];
  const lengths = lists.map(({ length }) => length);
  const found = [
    ...noticed().suspicions.flatMap((judge) => ifReadable(() => [judge() ?? []].flat())),
    ...[...sightings().reads].flatMap(([field, reads]) =>
      ifReadable(() => earlyRead(field, reads)),
    ),
    ...shadowedProperties(givenKeys),
    ...ifReadable(unreadAnnotations),
    ...[...runtime().sourceClasses()].flatMap((type) => ifReadable(() => staticMembers(type))),
    ...ifReadable(injectableSites).flatMap((site) => ifReadable(() => unmanagedObject(site))),
  ];
  lists.forEach((list, index) => (list.length = lengths[index]!));
  return found;
}

function shadowedProperties(givenKeys: ReadonlySet<string>): Oddity[] {
  const found = new Map<string, Oddity>();
  tracer().trace.steps.forEach((step, index) => {
    if (step.kind !== 'property' || givenKeys.has(step.key) || found.has(step.key)) return;
    const { key, sources } = step;
    const [winner] = sources;
    // Spring's own keys are made to be set from outside.
    if (!winner || !MACHINE_SOURCES.has(winner.name) || key.startsWith('spring.')) return;
    const file = sources.find((each) => each.at);
    if (!file || file.value === winner.value) return;
    const facts = { key, source: winner.name, value: winner.value, hidden: file.value };
    found.set(key, { kind: 'shadowedProperty', ...facts, at: file.at, step: index });
  });
  return [...found.values()];
}

/** This looks at code that the run never needed. What cannot be read there is no reason to fail. */
function ifReadable<T>(look: () => readonly T[]): readonly T[] {
  try {
    return look();
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return [];
  }
}

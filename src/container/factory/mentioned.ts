import type { JClass } from '../../reflect/class';
import { perRun } from '../../reflect/runtime';
import type { Assumption } from '../../trace/trace';
import { tracer } from '../../trace/tracer';

// A project's code names many classes that have no source. Only those that touch a bean are worth a line.

/** By class name, what is assumed of each class if it turns out to matter. */
export const mentionedClasses = perRun(() => new Map<string, Assumption>());

/** Records what is assumed of the type and its supertypes. */
export function assumeMentioned(type: JClass): void {
  const mentioned = mentionedClasses();
  if (mentioned.size === 0) return;
  for (const name of [type.name, ...type.supertypes.keys()]) {
    const assumption = mentioned.get(name);
    if (assumption) tracer().assume(assumption);
  }
}

import { perRun } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import type { Assumption } from '../../trace/trace';
import { tracer } from '../../trace/tracer';

const MAX_LISTED = 20;

const MESSAGES = {
  fragment: (list: string) => `Imports are left out. These are assumed: ${list}.`,
  legacy: (list: string) =>
    `Spring 7 knows only the jakarta.* names, and would ignore these: ${list}. They are honoured here, as older Spring did.`,
};

const groups = perRun(() => new Map<string, { assumption: Assumption; names: Set<string> }>());

/** Keeps one assumption of each kind for the run, which grows as names are met. */
export function assumeOfName(
  kind: keyof typeof MESSAGES,
  name: string,
  at: SourcePosition | undefined,
): void {
  let group = groups().get(kind);
  if (!group) {
    group = { assumption: { kind, subject: 'imports', message: '', at }, names: new Set() };
    groups().set(kind, group);
    tracer().assume(group.assumption);
  }
  const names = [...group.names.add(name)];
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  group.assumption.message = MESSAGES[kind](names.slice(0, MAX_LISTED).join(', ') + more);
}

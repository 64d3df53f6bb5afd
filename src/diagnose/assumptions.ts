import type { SourcePosition } from '../trace/position';
import type { Assumption } from '../trace/trace';

// The page imports this, so it must stay free of the engine.

/** One line of the list: an assumption, or several alike. */
export interface AssumptionGroup {
  message: string;
  /** Of the first member that has one. */
  at?: SourcePosition | undefined;
  /** What the members are, to follow their count. Absent if there is only one. */
  phrase?: string;
  members: Assumption[];
}

/** A list this short is read whole, with each one's own words and line. */
const SHORT_LIST = 8;
const NAMES_SHOWN = 4;

const PHRASES: Record<Assumption['kind'], string> = {
  class: 'classes with no source here, taken to accept what they are given',
  bean: 'beans taken to exist, though nothing here defines them',
  namespace: 'XML elements that Beanscope does not model',
  file: 'files or packages that were not given',
  value: 'values that Beanscope could not see',
  call: 'pieces of code that were not run, or not to their end',
  legacy: 'uses of what only older Spring accepts',
  fragment: 'things that the files leave out',
};

/** Alike assumptions as one, in the order first made. */
export function groupAssumptions(assumptions: readonly Assumption[]): AssumptionGroup[] {
  if (assumptions.length <= SHORT_LIST) return assumptions.map(alone);
  const byPhrase = new Map<string, Assumption[]>();
  for (const assumption of assumptions) {
    const phrase = assumption.group ?? PHRASES[assumption.kind];
    const members = byPhrase.get(phrase);
    if (members) members.push(assumption);
    else byPhrase.set(phrase, [assumption]);
  }
  return [...byPhrase].map(([phrase, members]) =>
    members.length === 1 ? alone(members[0]!) : together(phrase, members),
  );
}

function alone(assumption: Assumption): AssumptionGroup {
  return { message: assumption.message, at: assumption.at, members: [assumption] };
}

function together(phrase: string, members: Assumption[]): AssumptionGroup {
  const { names, more } = shownSubjects(members);
  const rest = more > 0 ? ` and ${more} more` : '';
  return {
    message: `${members.length} ${phrase}: ${names.join(', ')}${rest}.`,
    at: members.find(({ at }) => at)?.at,
    phrase,
    members,
  };
}

/** The first few of a group's subjects, and how many more it has. */
export function shownSubjects(members: readonly Assumption[]): { names: string[]; more: number } {
  const names = [...new Set(members.map(shortSubject))];
  return { names: names.slice(0, NAMES_SHOWN), more: Math.max(0, names.length - NAMES_SHOWN) };
}

/** Without its package or folder. */
export function shortSubject({ subject, kind }: Assumption): string {
  if (kind === 'file') return subject;
  return subject.replace(/\b(?:[a-z][a-z\d_]*\.)+(?=[A-Z])|(?:[\w.-]+\/)+(?=[\w.-]+:\d)/g, '');
}

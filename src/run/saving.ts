import type { Note, Trace } from '../trace/trace';
import { languageOfFile } from './language';
import { mendPastedSettings } from './pasted-settings';
import type { Saved, WorkspaceFile } from './workspace';

// What real Spring and javac would make of files that we have read in spite of how they were saved.

type Kind = 'xml' | 'java' | 'properties' | 'yaml';

const GUESS = (saved: Saved) =>
  `is not UTF-8, and declares no encoding that fits. It was read as ${saved}, which is a guess: check its text.`;

const REFUSALS: Record<Saved, Partial<Record<Kind, string>>> = {
  'UTF-8 with a byte-order mark': {
    java: 'begins with a byte-order mark, which javac refuses. It was skipped.',
    properties:
      'begins with a byte-order mark, which Java reads as part of the first key. It was skipped.',
  },
  'UTF-16': {
    xml: 'is saved as UTF-16 but declares another encoding, so Spring refuses it. It was read as UTF-16.',
    java: 'is saved as UTF-16, which javac refuses unless it is told so. It was read as UTF-16.',
    properties:
      'is saved as UTF-16, in which Spring finds none of its keys. It was read as UTF-16.',
  },
  GBK: {
    xml: `${GUESS('GBK')} Spring refuses it as it is; save it as UTF-8.`,
    yaml: `${GUESS('GBK')} Spring refuses it as it is; save it as UTF-8.`,
    java: `${GUESS('GBK')} javac needs to be told its encoding.`,
    properties: `${GUESS('GBK')} Spring reads it as Latin-1 unless it is told otherwise.`,
  },
  'Latin-1': {
    xml: `${GUESS('Latin-1')} Spring refuses it as it is; save it as UTF-8.`,
    yaml: `${GUESS('Latin-1')} Spring refuses it as it is; save it as UTF-8.`,
    java: `${GUESS('Latin-1')} javac needs to be told its encoding.`,
  },
};

export interface Mended {
  files: WorkspaceFile[];
  /** What to say of those files that a run had to do with. */
  notesFor(trace: Trace): Note[];
}

/** Up to this many files are a paste, all of which the user means. */
const FEW_FILES = 10;

export function mendFiles(given: readonly WorkspaceFile[]): Mended {
  const all = given.map(mendPastedSettings);
  const odd = all.filter(({ file, notes }) => file.saved ?? notes.length > 0);
  return {
    files: all.map(({ file }) => file),
    notesFor(trace) {
      const used = odd.length > 0 && all.length > FEW_FILES ? filesIn(trace) : undefined;
      const told = odd.filter(({ file }) => used?.has(file.path) ?? true);
      return [...savingNotes(told.map(({ file }) => file)), ...told.flatMap(({ notes }) => notes)];
    },
  };
}

function filesIn({ steps }: Trace): Set<string | undefined> {
  const used = new Set<string | undefined>();
  for (const step of steps) {
    used.add(step.at?.file);
    if (step.kind === 'property') for (const { at } of step.sources) used.add(at?.file);
  }
  return used;
}

/** One note for each way of saving, however many files share it. */
function savingNotes(files: readonly WorkspaceFile[]): Note[] {
  const alike = new Map<string, WorkspaceFile[]>();
  for (const file of files) {
    const refusal = refusalOf(file);
    if (refusal) alike.set(refusal, [...(alike.get(refusal) ?? []), file]);
  }
  return [...alike].map(([refusal, [first, ...others]]) => {
    const { path, text, saved } = first!;
    const isGuess = saved === 'GBK' || saved === 'Latin-1';
    const before = isGuess ? text.slice(0, Math.max(0, text.search(/[^\0-\x7f]/))) : '';
    const more = others.length === 1 ? '1 more file' : `${others.length} more files`;
    return {
      rule: 'encoding',
      severity: 'warning',
      message: `This file ${refusal}${others.length > 0 ? ` The same holds for ${more}.` : ''}`,
      at: { file: path, line: before.split('\n').length },
    };
  });
}

function refusalOf(file: WorkspaceFile): string | undefined {
  const { path, text, saved } = file;
  if (!saved) return undefined;
  const kind = /\.ya?ml$/i.test(path) ? 'yaml' : languageOfFile(file);
  if (kind === undefined || kind === 'typescript') return undefined;
  // A byte-order mark is enough for XML that declares nothing.
  if (kind === 'xml' && saved === 'UTF-16' && !/^<\?xml[^>]*encoding/.test(text)) return undefined;
  // Nor do the bytes of a comment matter in a properties file.
  if (kind === 'properties' && saved === 'GBK' && !/^[ \t]*[^#!\s].*[^\0-\x7f]/m.test(text))
    return undefined;
  return REFUSALS[saved][kind];
}

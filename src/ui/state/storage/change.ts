// A workspace is stored as parts, each a text, so that a keystroke writes one file and two tabs can edit different ones.
import {
  checkVersion,
  FORMAT_VERSION,
  isListOf,
  parseJson,
  readDocument,
  type NamedWorkspace,
  type Unreadable,
} from '../format';
import { readNotes } from '../note';

export type Parts = Map<string, string>;

/** What one tab wants written. It is JSON, so that it can wait in the journal. */
export interface Change {
  version: number;
  id: string;
  title: string;
  /** The tab, and how many changes it has made. */
  writer: string;
  sequence: number;
  isNew: boolean;
  /** The order of the files, if that changed. */
  paths?: string[] | undefined;
  edits: Edit[];
}

/** Null stands for a part that does not exist. */
export interface Edit {
  part: string;
  before: string | null;
  after: string | null;
}

const FILE = 'file:';
const ENCODING = 'saved:';
const FIELDS = ['settings', 'console', 'skipped', 'originals', 'notes'] as const;

export function pathOf(part: string): string | undefined {
  return part.startsWith(FILE) ? part.slice(FILE.length) : undefined;
}

export function partsOf(workspace: NamedWorkspace | undefined): Parts {
  if (!workspace) return new Map();
  const { entry, profiles, assumedBeans, properties } = workspace.settings;
  // Equal values must give equal text, however they were put together.
  const fields = {
    ...workspace,
    settings: { entry, profiles, assumedBeans, properties },
    console: (workspace.console ?? []).map(({ context, kind, text }) => ({ context, kind, text })),
    notes: workspace.notes?.length ? (readNotes(workspace.notes) ?? workspace.notes) : undefined,
  };
  const parts: Parts = new Map(workspace.files.map(({ path, text }) => [FILE + path, text]));
  for (const { path, saved } of workspace.files) if (saved) parts.set(ENCODING + path, saved);
  for (const field of FIELDS)
    if (fields[field] !== undefined) parts.set(field, JSON.stringify(fields[field]));
  return parts;
}

export function assemble(
  id: string,
  title: string,
  paths: string[],
  parts: Parts,
): NamedWorkspace | Unreadable {
  const fields = FIELDS.filter((field) => parts.has(field)).map((field) => [
    field,
    parseJson(parts.get(field)!) ?? null,
  ]);
  const files = paths.map((path) => ({
    path,
    text: parts.get(FILE + path),
    saved: parts.get(ENCODING + path),
  }));
  const document = readDocument({
    version: FORMAT_VERSION,
    title,
    files,
    settings: {},
    ...Object.fromEntries(fields),
  });
  return typeof document === 'string' ? document : { ...document, id };
}

export function changeBetween(
  stored: NamedWorkspace | undefined,
  wanted: NamedWorkspace,
  writer: string,
  sequence: number,
): Change {
  const [old, now] = [partsOf(stored), partsOf(wanted)];
  const edits = [...new Set([...now.keys(), ...old.keys()])]
    .map((part) => ({ part, before: old.get(part) ?? null, after: now.get(part) ?? null }))
    .filter(({ before, after }) => before !== after);
  const addsFile = edits.some(({ part, before }) => before === null && pathOf(part) !== undefined);
  const paths = addsFile ? wanted.files.map(({ path }) => path) : undefined;
  const { id, title } = wanted;
  return { version: FORMAT_VERSION, id, title, writer, sequence, isNew: !stored, paths, edits };
}

/** The paths that there are after `change`, of which it may not know all. */
export function pathsAfter({ paths = [], edits }: Change, before: string[]): string[] {
  const existing = new Set(before);
  for (const { part, after } of edits) {
    const path = pathOf(part);
    if (path !== undefined && after === null) existing.delete(path);
    else if (path !== undefined) existing.add(path);
  }
  return [...new Set([...paths.filter((path) => existing.has(path)), ...existing])];
}

/** `workspace` with the change made, whatever it had before. */
export function forced(
  change: Change,
  workspace: NamedWorkspace | undefined,
): NamedWorkspace | Unreadable {
  const parts = partsOf(workspace);
  for (const { part, after } of change.edits) {
    if (after === null) parts.delete(part);
    else parts.set(part, after);
  }
  const paths = pathsAfter(change, workspace?.files.map(({ path }) => path) ?? []);
  return assemble(change.id, change.title, paths, parts);
}

export function readChange(json: string): Change | Unreadable {
  const change = (parseJson(json) ?? {}) as Partial<Change>;
  const isText = (value: unknown) => typeof value === 'string';
  const isEdit = (value: unknown): value is Edit => {
    const { part, before, after } = (value ?? {}) as Partial<Edit>;
    return isText(part) && [before, after].every((text) => text === null || isText(text));
  };
  const fits =
    [change.id, change.title, change.writer].every(isText) &&
    Number.isInteger(change.sequence) &&
    isListOf(change.paths ?? [], isText) &&
    isListOf(change.edits, isEdit);
  return checkVersion(change.version) ?? (fits ? (change as Change) : 'damaged');
}

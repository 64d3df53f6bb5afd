// A workspace as data that outlives the page. Whatever comes from outside is read here, and nowhere else.
import type { ConsoleLine, Saved, Settings, Workspace, WorkspaceFile } from '../../run/workspace';
import { readNotes, type Note } from './note';

/** Version 2 added `skipped`, `originals` and a file's `saved`. Version 3 added `notes`, links and files. */
export const FORMAT_VERSION = 3;

export interface WorkspaceDocument extends Workspace {
  title: string;
  notes?: Note[] | undefined;
  /** Present if `files` are only edits that lie over a folder on disk: what the disk had when each began. */
  originals?: Original[] | undefined;
}

export interface Original {
  path: string;
  /** Null if the disk had no such file. */
  text: string | null;
}

export interface NamedWorkspace extends WorkspaceDocument {
  id: string;
}

export type Unreadable = 'damaged' | 'newer';

type Data = Record<string, unknown>;

const LINE_KINDS = new Set<unknown>([
  'code',
  'startRequest',
  'endRequest',
  'startSession',
  'endSession',
  'close',
] satisfies ConsoleLine['kind'][]);

const ENCODINGS = new Set<unknown>([
  undefined,
  'UTF-8 with a byte-order mark',
  'UTF-16',
  'GBK',
  'Latin-1',
] satisfies (Saved | undefined)[]);

const isText = (value: unknown) => typeof value === 'string';
const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

export function isListOf<T>(value: unknown, fits: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(fits);
}

/** Why data of this version cannot be read, if it cannot. */
export function checkVersion(version: unknown): Unreadable | undefined {
  if (!isCount(version) || version === 0) return 'damaged';
  return version > FORMAT_VERSION ? 'newer' : undefined;
}

/** Reads any version up to ours. The result shares no unchecked field with `data`. */
export function readDocument(data: unknown): WorkspaceDocument | Unreadable {
  if (!isData(data)) return 'damaged';
  const problem = checkVersion(data.version);
  if (problem) return problem;
  const { title, files, console = [], skipped, originals } = data;
  const settings = readSettings(data.settings);
  if (!isText(title) || !settings || !isListOf(console, isLine)) return 'damaged';
  if (!isListOf(files, isFile) || new Set(files.map(({ path }) => path)).size < files.length)
    return 'damaged';
  if (originals !== undefined && !isListOf(originals, isOriginal)) return 'damaged';
  if (files.length === 0 && !originals) return 'damaged';
  if (skipped !== undefined && !isCount(skipped)) return 'damaged';
  const notes = data.notes === undefined ? [] : readNotes(data.notes);
  if (!notes) return 'damaged';
  return {
    title,
    files: files.map(({ path, text, saved }) => ({ path, text, ...(saved && { saved }) })),
    settings,
    console: console.map(({ context, kind, text }) => ({ context, kind, text })),
    skipped,
    notes: notes.length > 0 ? notes : undefined,
    originals: originals?.map(({ path, text }) => ({ path, text })),
  };
}

/** Undefined if it is not JSON. */
export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function readSettings(data: unknown): Settings | undefined {
  if (!isData(data)) return undefined;
  const { entry, profiles, assumedBeans, properties } = data;
  const isTexts = (value: unknown) => value === undefined || isListOf(value, isText);
  const fits =
    (entry === undefined || isText(entry)) &&
    isTexts(profiles) &&
    isTexts(assumedBeans) &&
    (properties === undefined || (isData(properties) && isTexts(Object.values(properties))));
  return fits ? ({ entry, profiles, assumedBeans, properties } as Settings) : undefined;
}

function isLine(value: unknown): value is ConsoleLine {
  return (
    isData(value) && isCount(value.context) && isText(value.text) && LINE_KINDS.has(value.kind)
  );
}

function isFile(value: unknown): value is WorkspaceFile {
  return (
    isData(value) &&
    isText(value.path) &&
    value.path !== '' &&
    isText(value.text) &&
    ENCODINGS.has(value.saved)
  );
}

function isOriginal(value: unknown): value is Original {
  return isData(value) && isText(value.path) && (value.text === null || isText(value.text));
}

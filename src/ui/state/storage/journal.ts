// IndexedDB writes later, and a page may be gone by then. Local storage writes now, so a change waits there meanwhile.
import { parseJson, readDocument, type Unreadable } from '../format';
import { changeBetween, readChange, type Change } from './change';

const PENDING = 'beanscope.pending.';
/** Where version 1 kept whole workspaces. */
const VERSION_1 = 'beanscope.workspace.';
/** Local storage holds about five million characters in all. */
const MAX_LENGTH = 1_000_000;

export interface Leftover {
  change: Change | Unreadable;
  /** Removes it, unless its tab has written it anew since. */
  discard(): void;
}

/** False if it does not fit. */
export function note(name: string, change: Change): boolean {
  const length = change.edits.reduce(
    (sum, { before, after }) => sum + (before?.length ?? 0) + (after?.length ?? 0),
    0,
  );
  if (length > MAX_LENGTH) return false;
  return (
    attempt(() => (localStorage.setItem(PENDING + name, JSON.stringify(change)), true)) ?? false
  );
}

export function strike(name: string): void {
  attempt(() => localStorage.removeItem(PENDING + name));
}

/** What has yet to reach the database: the workspaces of version 1, and the last changes of tabs that are gone. */
export function leftovers(): Leftover[] {
  const keys = attempt(() =>
    Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? ''),
  );
  return (keys ?? []).sort().flatMap((key) => {
    const json =
      key.startsWith(PENDING) || key.startsWith(VERSION_1) ? localStorage.getItem(key) : null;
    if (json === null) return [];
    const change = key.startsWith(PENDING)
      ? readChange(json)
      : fromVersion1(key.slice(VERSION_1.length), json);
    const discard = () =>
      attempt(() => localStorage.getItem(key) === json && localStorage.removeItem(key));
    return [{ change, discard }];
  });
}

function fromVersion1(id: string, json: string): Change | Unreadable {
  const document = readDocument(parseJson(json));
  return typeof document === 'string'
    ? document
    : changeBetween(undefined, { ...document, id }, newId(), 0);
}

/** Ids sort by age. */
export function newId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Blocked storage throws on any access. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

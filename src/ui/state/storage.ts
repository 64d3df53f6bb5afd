// Each workspace has a key of its own, so saving one never touches another that we could not read.
import type { ConsoleLine, Settings, Workspace, WorkspaceFile } from '../../run/workspace';

const VERSION = 1;
const PREFIX = 'beanscope.workspace.';
const LINE_KINDS = new Set<unknown>(['code', 'startRequest', 'endRequest', 'startSession', 'endSession', 'close'] satisfies ConsoleLine['kind'][]);

export interface NamedWorkspace extends Workspace {
  id: string;
  title: string;
}

export function loadWorkspaces(): { saved: NamedWorkspace[]; unreadable: number } {
  const saved: NamedWorkspace[] = [];
  let unreadable = 0;
  for (const key of attempt(() => Object.keys(localStorage).sort()) ?? []) {
    if (!key.startsWith(PREFIX)) continue;
    const workspace = attempt(() =>
      parse(key.slice(PREFIX.length), localStorage.getItem(key) ?? ''),
    );
    if (workspace) saved.push(workspace);
    else unreadable++;
  }
  return { saved, unreadable };
}

/** False if storage is full or blocked. */
export function saveWorkspace({ id, title, files, settings, console }: NamedWorkspace): boolean {
  return write(PREFIX + id, JSON.stringify({ version: VERSION, title, files, settings, console }));
}

export function forgetWorkspace(id: string): void {
  attempt(() => localStorage.removeItem(PREFIX + id));
}

/** Calls back when another tab saves a workspace. */
export function watchWorkspaces(onSaved: (workspace: NamedWorkspace) => void): void {
  addEventListener('storage', ({ key, newValue }) => {
    if (!key?.startsWith(PREFIX) || newValue === null) return;
    const workspace = attempt(() => parse(key.slice(PREFIX.length), newValue));
    if (workspace) onSaved(workspace);
  });
}

type Preference = 'workspace' | 'theme' | 'welcomed';

export function loadPreference(name: Preference): string | undefined {
  return attempt(() => localStorage.getItem(`beanscope.last.${name}`)) ?? undefined;
}

export function savePreference(name: Preference, value: string): void {
  write(`beanscope.last.${name}`, value);
}

function parse(id: string, json: string): NamedWorkspace | undefined {
  const { version, title, files, settings, console = [] } = JSON.parse(json) as Record<string, unknown>;
  if (version !== VERSION || typeof title !== 'string' || !isSettings(settings)) return undefined;
  if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) return undefined;
  if (!Array.isArray(console) || !console.every(isLine)) return undefined;
  return { id, title, files, settings, console };
}

function isLine(value: unknown): value is ConsoleLine {
  const { context, kind, text } = (value ?? {}) as Record<string, unknown>;
  return Number.isInteger(context) && typeof text === 'string' && LINE_KINDS.has(kind);
}

function isFile(value: unknown): value is WorkspaceFile {
  const file = value as Partial<WorkspaceFile> | null;
  return typeof file?.path === 'string' && typeof file.text === 'string';
}

function isSettings(value: unknown): value is Settings {
  if (typeof value !== 'object' || value === null) return false;
  const { entry = '', profiles = [], assumedBeans = [], properties = {} } = value as Settings;
  const lists = [[entry], profiles, assumedBeans, Object.values(properties)];
  return lists.every(
    (list) => Array.isArray(list) && list.every((item) => typeof item === 'string'),
  );
}

function write(key: string, value: string): boolean {
  try {
    localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** Blocked storage throws on any access, and damaged data throws when parsed. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

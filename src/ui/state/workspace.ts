// The workspace on show, and the way from each change to storage.
import { create } from 'zustand';
import type { Settings, Workspace, WorkspaceFile } from '../../run/workspace';
import { EXAMPLES, isExample } from '../examples/examples';
import { t } from '../text/text';
import { folderOf } from './folder';
import type { NamedWorkspace, WorkspaceDocument } from './format';
import { isEmbedded } from './mode';
import { notify } from './notice';
import { editsIn, layOver } from './overlay';
import { loadPreference, savePreference } from './preferences';
import type { Summary } from './storage/database';
import { newId } from './storage/journal';
import { Shelf, type Trouble } from './storage/shelf';

interface WorkspaceState {
  current: NamedWorkspace;
  /** The user's own. An example joins them, as a copy, when its text is first changed. */
  saved: Summary[];
  activeFile: string;
  /** In a project, the files that keep their tabs. The active file has one in any case. */
  openFiles: string[];
  /** Counts the times another workspace was opened. */
  visit: number;
  /** Why the last change could not be stored. */
  trouble: Trouble | undefined;
}

const MOST_TABS = 5;
/** In a project, the file that says most about it. */
const FIRST_FILES = [
  /^@SpringBootApplication/m,
  /<web-app\b/,
  /\bvoid\s+main\s*\(/,
  /<(\w+:)?beans\b/,
];

export const useWorkspace = create<WorkspaceState>(() => ({
  current: EXAMPLES[0]!,
  saved: [],
  activeFile: EXAMPLES[0]!.files[0]!.path,
  openFiles: [],
  visit: 0,
  trouble: undefined,
}));

const { getState, setState } = useWorkspace;

let otherTabs: BroadcastChannel | undefined;

export const shelf: Shelf = new Shelf(
  {
    changed: () => setState({ saved: shelf.summaries, trouble: shelf.trouble }),
    updated: refresh,
    forked(id, copy) {
      const { current } = getState();
      if (current.id === id) {
        setState({ current: { ...current, id: copy.id, title: copy.title, originals: undefined } });
        savePreference('workspace', copy.id);
      }
      shelf.save(current.id === id ? getState().current : copy);
      notify({ message: t.storage.forked(copy.title) });
    },
    announce: (id) => otherTabs?.postMessage(id),
    titleOfCopy: (title) => freeTitle(t.storage.copyOf(title)),
  },
  isEmbedded,
);

export async function startStorage(): Promise<void> {
  if (isEmbedded) return;
  try {
    otherTabs = new BroadcastChannel('beanscope.workspaces');
    otherTabs.onmessage = ({ data }) => void shelf.hear(String(data));
  } catch {
    // Some browsers block channels along with storage, and then there is nothing to hear of.
  }
  addEventListener(
    'beforeunload',
    (event) => (shelf.isAtRisk || shelf.trouble) && event.preventDefault(),
  );
  const { unreadable, copies } = await shelf.start();
  const messages = copies.map(t.storage.forked);
  if (unreadable.length > 0) messages.push(t.storage.unreadable(unreadable));
  if (messages.length > 0) notify({ message: messages.join(' ') });
}

/** Opens what was open last, unless the user has begun on something else. */
export async function reopenLast(): Promise<void> {
  const id = loadPreference('workspace');
  const example = EXAMPLES.find((each) => each.id === id);
  if (getState().current !== EXAMPLES[0]) return;
  if (example) openWorkspace(example);
  else if (id !== undefined && getState().saved.some((each) => each.id === id)) await openSaved(id);
}

/** Whether it has too many files, or too deep ones, for tabs alone. */
export function isProject({ files }: Workspace): boolean {
  return files.length > MOST_TABS || files.some(({ path }) => path.includes('/'));
}

export function openWorkspace(current: NamedWorkspace): void {
  const { path } = firstFile(current);
  setState(({ visit }) => ({ current, activeFile: path, openFiles: [path], visit: visit + 1 }));
  savePreference('workspace', current.id);
}

function firstFile(workspace: Workspace): WorkspaceFile {
  for (const pattern of isProject(workspace) ? FIRST_FILES : []) {
    const file = workspace.files.find(
      ({ path, text }) => !/(^|\/)src\/test\//.test(path) && pattern.test(text),
    );
    if (file) return file;
  }
  return workspace.files[0]!;
}

/** False, with a message, if it cannot be read. */
export async function openSaved(id: string): Promise<boolean> {
  const found = await shelf.load(id);
  if (typeof found === 'object') openWorkspace(shown(found));
  else notify({ message: found ? t.storage.unreadable([found]) : t.storage.gone });
  return typeof found === 'object';
}

/** Does `action` in that workspace, to which the page returns if it has left it. */
export function within(id: string, action: () => void): void {
  if (getState().current.id === id) action();
  else void openSaved(id).then((opened) => opened && action());
}

export function createWorkspace(title: string, files: WorkspaceFile[], skipped?: number): void {
  const workspace = { id: newId(), title: freeTitle(title), files, settings: {}, skipped };
  shelf.save(workspace);
  openWorkspace(workspace);
}

/** Takes up an empty one if this tab has one, so that they do not pile up. */
export function openBlankWorkspace(): void {
  const blank = getState()
    .saved.map(({ id }) => shelf.peek(id))
    .find(
      (each) =>
        each &&
        !each.originals &&
        !each.console?.length &&
        !each.notes?.length &&
        each.files.every(({ text }) => text === ''),
    );
  if (blank) openWorkspace(blank);
  else createWorkspace(t.workspace.untitled, [{ path: 'beans.xml', text: '' }]);
}

export async function deleteWorkspace(): Promise<void> {
  const { current } = getState();
  shelf.remove(current.id);
  const next = getState().saved.at(-1);
  if (!next || !(await openSaved(next.id))) openWorkspace(EXAMPLES[0]!);
  offerUndo(t.workspace.deleted(current.title), () => {
    shelf.save(current);
    openWorkspace(current);
  });
}

export function changeSettings(change: Settings): void {
  const { current } = getState();
  const settings = { ...current.settings, ...change };
  if (isExample(current)) setState({ current: { ...current, settings } });
  else edit({ settings });
}

/** Changes the current workspace and saves it. */
export function edit(change: Partial<Omit<WorkspaceDocument, 'title'>>): void {
  const { current } = getState();
  const { files, settings, console } = current;
  const own = isExample(current)
    ? { id: newId(), title: freeTitle(t.workspace.untitled), files, settings, console }
    : current;
  const next: NamedWorkspace = { ...own, ...change };
  const folder = folderOf(next.id);
  const stored = folder ? editsIn(next, folder.disk) : next;
  shelf.save(stored);
  show({ ...next, originals: stored.originals });
  savePreference('workspace', next.id);
}

/** Shows a new state of a stored workspace, if that is the one on show. */
export function refresh(stored: NamedWorkspace): void {
  if (stored.id === getState().current.id) show(shown(stored));
}

function shown(stored: NamedWorkspace): NamedWorkspace {
  const folder = folderOf(stored.id);
  return folder ? { ...layOver(stored, folder.disk), skipped: folder.skipped } : stored;
}

function show(current: NamedWorkspace): void {
  const paths = new Set(current.files.map(({ path }) => path));
  const openFiles = getState().openFiles.filter((path) => paths.has(path));
  const { activeFile } = getState();
  const active = paths.has(activeFile) ? activeFile : (openFiles.at(-1) ?? current.files[0]!.path);
  setState({ current, openFiles, activeFile: active });
}

export function offerUndo(message: string, run: () => void): void {
  notify({ message, action: { label: t.workspace.undo, run } });
}

export function freeTitle(title: string): string {
  const titles = getState().saved.map((workspace) => workspace.title);
  return firstFree((n) => (n === 1 ? title : `${title} ${n}`), new Set(titles));
}

export function firstFree(candidate: (n: number) => string, taken: ReadonlySet<string>): string {
  let n = 1;
  while (taken.has(candidate(n))) n++;
  return candidate(n);
}

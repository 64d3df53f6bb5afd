import { create } from 'zustand';
import type { ConsoleLine, Settings, Workspace, WorkspaceFile } from '../../run/workspace';
import { EXAMPLES, isExample } from '../examples/examples';
import { t } from '../text/text';
import { notify } from './notice';
import { nameAfterPaste } from './paste-name';
import {
  forgetWorkspace,
  loadPreference,
  loadWorkspaces,
  savePreference,
  saveWorkspace,
  watchWorkspaces,
  type NamedWorkspace,
} from './storage';

interface WorkspaceState {
  current: NamedWorkspace;
  /** The user's own. An example joins them, as a copy, when its text is first changed. */
  saved: NamedWorkspace[];
  activeFile: string;
  /** Counts the times another workspace was opened. */
  visit: number;
  /** The last change could not be stored. */
  unsaved: boolean;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  current: EXAMPLES[0]!,
  saved: [],
  activeFile: EXAMPLES[0]!.files[0]!.path,
  visit: 0,
  unsaved: false,
}));

const { getState, setState } = useWorkspace;

export function restoreWorkspaces(): void {
  const { saved, unreadable } = loadWorkspaces();
  setState({ saved });
  const lastId = loadPreference('workspace');
  const last = [...saved, ...EXAMPLES].find(({ id }) => id === lastId);
  if (last) openWorkspace(last);
  if (unreadable > 0) notify({ message: t.workspace.unreadable(unreadable) });
  watchWorkspaces(remember);
  addEventListener('beforeunload', (event) => getState().unsaved && event.preventDefault());
}

export function openWorkspace(current: NamedWorkspace): void {
  setState(({ visit }) => ({ current, activeFile: current.files[0]!.path, visit: visit + 1 }));
  savePreference('workspace', current.id);
}

export function createWorkspace(title: string, files: WorkspaceFile[]): void {
  const workspace = { ...newIdentity(title), files, settings: {} };
  store(workspace);
  openWorkspace(workspace);
}

/** Takes up an empty one if there is one, so that they do not pile up. */
export function openBlankWorkspace(): void {
  const blank = getState().saved.find(({ files, console }) => !console?.length && files.every(({ text }) => text === ''));
  if (blank) openWorkspace(blank);
  else createWorkspace(t.workspace.untitled, [{ path: 'beans.xml', text: '' }]);
}

export function deleteWorkspace(): void {
  const { current, saved } = getState();
  const others = saved.filter(({ id }) => id !== current.id);
  forgetWorkspace(current.id);
  setState({ saved: others });
  openWorkspace(others.at(-1) ?? EXAMPLES[0]!);
  offerUndo(current.title, () => {
    store(current);
    openWorkspace(current);
  });
}

export function showFile(path: string): void {
  if (getState().current.files.some((file) => file.path === path)) setState({ activeFile: path });
}

/** A paste that makes the file something else also renames it. */
export function editFile(path: string, text: string): void {
  const { files, settings } = getState().current;
  const old = files.find((file) => file.path === path);
  const better = old && nameAfterPaste(old, text);
  const others = files.filter((file) => file !== old);
  const edited = { path: better ? freePath(better, others) : path, text };
  const entry = better && settings.entry === path ? undefined : settings.entry;
  changeFiles(
    files.map((file) => (file === old ? edited : file)),
    better ? { ...settings, entry } : settings,
  );
  if (better) showFile(edited.path);
}

/** A file whose name is taken gets another, so that nothing is overwritten. */
export function addFiles(added: WorkspaceFile[]): void {
  const files = [...getState().current.files];
  for (const { path, text } of added) files.push({ path: freePath(path, files), text });
  changeFiles(files);
  showFile(files.at(-1)!.path);
}

function freePath(path: string, files: WorkspaceFile[]): string {
  const [, stem, extension] = /^(.*?)(\.[^./]*)?$/s.exec(path)!;
  return firstFree(
    (n) => (n === 1 ? path : `${stem}-${n}${extension ?? ''}`),
    files.map((file) => file.path),
  );
}

/** False if the name is taken. */
export function renameFile(from: string, to: string): boolean {
  const { files, settings } = getState().current;
  if (files.some(({ path }) => path === to)) return from === to;
  const renamed = files.map((file) => (file.path === from ? { ...file, path: to } : file));
  changeFiles(renamed, settings.entry === from ? { ...settings, entry: to } : settings);
  showFile(to);
  return true;
}

export function deleteFile(path: string): void {
  const { files, settings } = getState().current;
  const file = files.find((each) => each.path === path);
  if (!file || files.length === 1) return;
  changeFiles(
    files.filter((each) => each !== file),
    settings.entry === path ? { ...settings, entry: undefined } : settings,
  );
  const { id } = getState().current;
  offerUndo(path, () => {
    const owner = getState().saved.find((workspace) => workspace.id === id);
    if (owner && id !== getState().current.id) openWorkspace(owner);
    addFiles([file]);
  });
}

export function changeSettings(change: Settings): void {
  const { current } = getState();
  const next = { ...current, settings: { ...current.settings, ...change } };
  if (isExample(current)) setState({ current: next });
  else store(next);
}

export function changeConsole(console: ConsoleLine[]): void {
  edit({ console });
}

function changeFiles(files: Workspace['files'], settings = getState().current.settings): void {
  edit({ files, settings });
}

function edit(change: Partial<Workspace>): void {
  const { current } = getState();
  const { files, settings, console } = current;
  const { id, title } = isExample(current) ? newIdentity(t.workspace.untitled) : current;
  store({ id, title, files, settings, console, ...change }, true);
  savePreference('workspace', id);
}

function store(workspace: NamedWorkspace, isCurrent?: boolean): void {
  setState({ unsaved: !saveWorkspace(workspace) });
  remember(workspace, isCurrent);
}

function remember(
  workspace: NamedWorkspace,
  isCurrent = workspace.id === getState().current.id,
): void {
  const { saved, activeFile } = getState();
  const index = saved.findIndex(({ id }) => id === workspace.id);
  setState({ saved: index < 0 ? [...saved, workspace] : saved.with(index, workspace) });
  if (!isCurrent) return;
  const active = workspace.files.find(({ path }) => path === activeFile) ?? workspace.files[0]!;
  setState({ current: workspace, activeFile: active.path });
}

function offerUndo(name: string, run: () => void): void {
  notify({ message: t.workspace.deleted(name), action: { label: t.workspace.undo, run } });
}

/** Ids sort by age. */
function newIdentity(title: string): { id: string; title: string } {
  const titles = getState().saved.map((workspace) => workspace.title);
  return {
    id: `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`,
    title: firstFree((n) => (n === 1 ? title : `${title} ${n}`), titles),
  };
}

function firstFree(candidate: (n: number) => string, taken: string[]): string {
  let n = 1;
  while (taken.includes(candidate(n))) n++;
  return candidate(n);
}

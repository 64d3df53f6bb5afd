// The files of the current workspace, and their tabs.
import type { WorkspaceFile } from '../../run/workspace';
import { t } from '../text/text';
import { isUnrelated, nameAfterPaste } from './paste-name';
import { edit, firstFree, offerUndo, useWorkspace, within } from './workspace';

const { getState, setState } = useWorkspace;

/** A file's text before it was cleared, which is what a paste after that replaces. */
let cleared: (WorkspaceFile & { visit: number }) | undefined;

/** In a project its tab is a passing one, so that stepping does not pile them up. */
export function showFile(path: string): void {
  if (getState().current.files.some((file) => file.path === path)) setState({ activeFile: path });
}

/** Shows it in a tab that stays. */
export function openFile(path: string): void {
  const { openFiles } = getState();
  if (!openFiles.includes(path)) setState({ openFiles: [...openFiles, path] });
  showFile(path);
}

export function closeFile(path: string): void {
  const { openFiles, activeFile } = getState();
  const rest = openFiles.filter((each) => each !== path);
  const next = rest[openFiles.indexOf(path)] ?? rest.at(-1) ?? activeFile;
  setState({ openFiles: rest, activeFile: path === activeFile ? next : activeFile });
}

/** A paste that makes the file something else also renames it, and takes away the console lines for the old program. */
export function editFile(path: string, text: string): void {
  const { current, visit, activeFile } = getState();
  const { files, settings, console: lines = [] } = current;
  const old = files.find((file) => file.path === path);
  if (!old) return;
  const better = nameAfterPaste(old, text);
  const others = files.filter((file) => file !== old);
  const edited = { path: better ? freePath(better, pathsOf(others)) : path, text };
  const replaced =
    old.text === '' && cleared?.visit === visit && cleared.path === path ? cleared : old;
  if (text === '') cleared = { ...old, visit };
  const dropsLines = lines.length > 0 && isUnrelated(replaced.text, text, others);
  edit({
    files: files.map((file) => (file === old ? edited : file)),
    settings: better && settings.entry === path ? { ...settings, entry: undefined } : settings,
    ...(dropsLines && { console: [] }),
  });
  if (path === activeFile) openFile(edited.path);
  const { id } = getState().current;
  const restore = () => edit({ console: [...lines, ...(getState().current.console ?? [])] });
  if (dropsLines) offerUndo(t.files.linesDropped, () => within(id, restore));
}

/** A file whose name is taken gets another, so that nothing is overwritten. */
export function addFiles(added: WorkspaceFile[]): void {
  const files = [...getState().current.files];
  const taken = pathsOf(files);
  for (const file of added) {
    files.push({ ...file, path: freePath(file.path, taken) });
    taken.add(files.at(-1)!.path);
  }
  edit({ files });
  openFile(files.at(-1)!.path);
}

function pathsOf(files: WorkspaceFile[]): Set<string> {
  return new Set(files.map(({ path }) => path));
}

export function freePath(path: string, taken: ReadonlySet<string>): string {
  const [, stem, extension] = /^(.*?)(\.[^./]*)?$/s.exec(path)!;
  return firstFree((n) => (n === 1 ? path : `${stem}-${n}${extension ?? ''}`), taken);
}

/** False if the name is taken. */
export function renameFile(from: string, to: string): boolean {
  const { files, settings } = getState().current;
  if (files.some(({ path }) => path === to)) return from === to;
  edit({
    files: files.map((file) => (file.path === from ? { ...file, path: to } : file)),
    settings: settings.entry === from ? { ...settings, entry: to } : settings,
  });
  openFile(to);
  return true;
}

export function deleteFile(path: string): void {
  const { files, settings } = getState().current;
  const file = files.find((each) => each.path === path);
  if (!file || files.length === 1) return;
  edit({
    files: files.filter((each) => each !== file),
    settings: settings.entry === path ? { ...settings, entry: undefined } : settings,
  });
  const { id } = getState().current;
  offerUndo(t.workspace.deleted(path), () => within(id, () => addFiles([file])));
}

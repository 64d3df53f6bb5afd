// From dropped or picked files to a workspace.
import { create } from 'zustand';
import {
  checkLimits,
  fileOf,
  IntakeError,
  LIMITS,
  takeFiles,
  type FileEntry,
} from '../../run/intake';
import type { WorkspaceFile } from '../../run/workspace';
import { t } from '../text/text';
import { addFiles, freePath } from './files';
import { isWorkspaceFile } from './handout';
import { notify } from './notice';
import { fromDrop, fromInput, type Source } from './picked';
import { createWorkspace, isProject, useWorkspace } from './workspace';

interface Opening {
  /** With no `total`, the files are still being listed. */
  progress?: { done: number; total?: number | undefined } | undefined;
  /** Files are being dragged over the page. */
  isDragging?: boolean;
  /** The files that were left out of the workspace last opened. */
  leftOut?: { id: string; paths: string[] };
}

interface Reading {
  title: string;
  files: WorkspaceFile[];
  leftOut: string[];
  isLoose?: boolean;
}

type Progress = (done: number, total?: number) => void;

const REDRAW_MS = 50;

export const useOpening = create<Opening>(() => ({}));

let reading: AbortController | undefined;

export function cancelOpening(): void {
  reading?.abort();
  useOpening.setState({ progress: undefined });
}

export function pick(what: 'files' | 'folder' | 'zip', use = openAsWorkspace): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: what === 'files',
    webkitdirectory: what === 'folder',
    accept: what === 'zip' ? '.zip' : '',
  });
  input.addEventListener('change', () => void use(fromInput([...(input.files ?? [])])));
  input.click();
}

export function listenForDrops(): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') === true;
  // Captured, or the editor would take the drop. Left alone, the browser would leave the page for the file.
  const listen = (
    type: 'dragenter' | 'dragover' | 'drop',
    then?: (transfer: DataTransfer) => void,
  ) =>
    addEventListener(
      type,
      (event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        useOpening.setState({ isDragging: type !== 'drop' });
        then?.(event.dataTransfer!);
      },
      true,
    );
  // A drop just after the pointer has entered another element goes by the answer to `dragenter`.
  listen('dragenter');
  listen('dragover');
  // No event may tell that a drag was called off, but the pointer is silent while one lasts.
  addEventListener('pointermove', () => {
    if (useOpening.getState().isDragging) useOpening.setState({ isDragging: false });
  });
  listen('drop', (transfer) => void openAsWorkspace(fromDrop(transfer)));
  addEventListener(
    'dragleave',
    ({ relatedTarget }) => relatedTarget ?? useOpening.setState({ isDragging: false }),
  );
}

async function openAsWorkspace(source: Source): Promise<void> {
  const found = await readWithProgress(source);
  if (!found) return;
  const { title, leftOut } = found;
  const files = await withoutWorkspaceFiles(found);
  if (files.length === 0) return;
  createWorkspace(title, files, leftOut.length);
  const { current } = useWorkspace.getState();
  useOpening.setState({ leftOut: { id: current.id, paths: leftOut } });
  // A project's tree says this itself.
  if (!isProject(current) && leftOut.length > 0) notify({ message: t.opening.leftOut(leftOut) });
}

export async function addToWorkspace(source: Source): Promise<void> {
  const found = await readWithProgress(source);
  if (!found) return;
  addFiles(found.files);
  if (found.leftOut.length > 0) notify({ message: t.opening.leftOut(found.leftOut) });
}

/** Opens those that were chosen by hand, each as a workspace of its own, and gives the other files. */
async function withoutWorkspaceFiles({ files, isLoose }: Reading): Promise<WorkspaceFile[]> {
  const whole = files.filter(({ path, text }) => isLoose && isWorkspaceFile(path, text));
  if (whole.length === 0) return files;
  try {
    await (await import('../share/receive')).openWorkspaceFiles(whole);
  } catch (error) {
    notify({ message: t.opening.failed(String(error)) });
  }
  return files.filter((file) => !whole.includes(file));
}

/** Undefined if it was called off or, with a message, if it gave nothing. */
async function readWithProgress(source: Source): Promise<Reading | undefined> {
  reading?.abort();
  const { signal } = (reading = new AbortController());
  let drawn = -Infinity;
  const onProgress: Progress = (done, total) => {
    signal.throwIfAborted();
    if (performance.now() - drawn < REDRAW_MS) return;
    drawn = performance.now();
    useOpening.setState({ progress: { done, total } });
  };
  try {
    onProgress(0);
    const found = await read(source, onProgress);
    signal.throwIfAborted();
    if (found.files.length > 0) return found;
    notify({ message: t.opening.nothing(found.title, found.leftOut.length) });
  } catch (error) {
    const { message } = error as Error;
    if (!signal.aborted)
      notify({
        message:
          error instanceof IntakeError ? t.engine.message(message) : t.opening.failed(message),
      });
  } finally {
    if (!signal.aborted) cancelOpening();
  }
  return undefined;
}

async function read(source: Source, onProgress: Progress): Promise<Reading> {
  const { title, entries, isLoose } = await source(onProgress);
  if (!isLoose) return { title, ...(await readTree(entries, onProgress)) };
  const all: Reading = { title: title.replace(/\.zip$/i, ''), files: [], leftOut: [], isLoose };
  const taken = new Set<string>();
  for (const [index, entry] of entries.entries()) {
    const { files, leftOut } = await readChosen(entry, onProgress);
    for (const file of files) {
      all.files.push({ ...file, path: freePath(file.path, taken) });
      taken.add(all.files.at(-1)!.path);
    }
    all.leftOut = all.leftOut.concat(leftOut);
    onProgress(index + 1, entries.length);
  }
  return all;
}

/** A file that was chosen by hand is taken whatever its name, if it is text. */
async function readChosen(entry: FileEntry, onProgress: Progress): Promise<Omit<Reading, 'title'>> {
  if (/\.zip$/i.test(entry.path)) {
    const { zipEntries } = await import('../../run/zip');
    return readTree(zipEntries(entry.path, await entry.read()), onProgress);
  }
  // A workspace file holds a whole project, with its escapes.
  const isWhole = isWorkspaceFile(entry.path, '') && entry.size <= 2 * LIMITS.totalBytes;
  if (!isWhole) checkLimits([entry]);
  const file = fileOf(entry.path, await entry.read());
  return file ? { files: [file], leftOut: [] } : { files: [], leftOut: [entry.path] };
}

async function readTree(
  entries: FileEntry[],
  onProgress: Progress,
): Promise<Omit<Reading, 'title'>> {
  const { files } = await takeFiles(entries, onProgress);
  const paths = new Set(files.map(({ path }) => path));
  // A zip may hold one name twice.
  const distinct = [...new Map(files.map((file) => [file.path, file])).values()];
  return {
    files: distinct,
    leftOut: entries.map(({ path }) => path).filter((path) => !paths.has(path)),
  };
}

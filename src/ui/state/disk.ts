import { decodeText } from '../../run/decode';
import type { WorkspaceFile } from '../../run/workspace';
import { t } from '../text/text';
import { notify } from './notice';
import { addFiles, createWorkspace } from './workspace';

const MAX_MEGABYTES = 20;

/** Asks for files and hands them on. */
export function pickFiles(use: (files: File[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void use([...(input.files ?? [])]));
  input.click();
}

export async function openAsWorkspace(picked: File[]): Promise<void> {
  const [first, ...rest] = await readAll(picked);
  if (!first) return;
  createWorkspace(first.path, [first]);
  if (rest.length > 0) addFiles(rest);
}

export async function addToWorkspace(picked: File[]): Promise<void> {
  const files = await readAll(picked);
  if (files.length > 0) addFiles(files);
}

export function saveToDisk({ path, text }: WorkspaceFile): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
  Object.assign(document.createElement('a'), { href, download: path.split('/').at(-1) }).click();
  URL.revokeObjectURL(href);
}

async function readAll(picked: File[]): Promise<WorkspaceFile[]> {
  const files: WorkspaceFile[] = [];
  const skipped: string[] = [];
  for (const file of picked) {
    const text = await readText(file).catch(() => undefined);
    if (text === undefined) skipped.push(file.name);
    else files.push({ path: file.name, text });
  }
  if (skipped.length > 0) notify({ message: t.workspace.skipped(skipped, MAX_MEGABYTES) });
  return files;
}

async function readText(file: File): Promise<string | undefined> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) return undefined;
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  return text.includes('\0') ? undefined : text;
}

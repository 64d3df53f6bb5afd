// A served folder is never written to. The page's edits lie over it, and only they are saved.
import type { WorkspaceFile } from '../../run/workspace';
import type { NamedWorkspace } from './format';

export type Disk = ReadonlyMap<string, WorkspaceFile>;

/** The editor needs a file, even if the folder has none. */
const STAND_IN = { path: 'beans.xml', text: '' };

const textOn = (disk: Disk, path: string) => disk.get(path)?.text ?? null;

export function byPath(files: WorkspaceFile[]): Map<string, WorkspaceFile> {
  return new Map(files.map((file) => [file.path, file]));
}

/** The folder as the page shows it. */
export function layOver(edits: NamedWorkspace, disk: Disk): NamedWorkspace {
  const edited = byPath(edits.files);
  const files = new Map([...disk, ...edited]);
  for (const { path } of edits.originals ?? []) if (!edited.has(path)) files.delete(path);
  return { ...edits, files: files.size > 0 ? [...files.values()] : [STAND_IN] };
}

/** How `shown` differs from the disk. */
export function editsIn(shown: NamedWorkspace, disk: Disk): NamedWorkspace {
  const files = shown.files.filter(
    (file) => file !== STAND_IN && file.text !== textOn(disk, file.path),
  );
  const kept = byPath(shown.files);
  const deleted = [...disk.keys()].filter((path) => !kept.has(path));
  const known = new Map(shown.originals?.map((original) => [original.path, original]));
  const originals = [...files.map(({ path }) => path), ...deleted].map(
    (path) => known.get(path) ?? { path, text: textOn(disk, path) },
  );
  return { ...shown, files, originals, skipped: undefined };
}

/** The files that were edited in the page and have changed on disk since. */
export function clashesOf({ originals = [] }: NamedWorkspace, disk: Disk): string[] {
  return originals.filter(({ path, text }) => text !== textOn(disk, path)).map(({ path }) => path);
}

/** The edits without those to these files. */
export function without(edits: NamedWorkspace, paths: string[]): NamedWorkspace {
  const stays = ({ path }: { path: string }) => !paths.includes(path);
  return { ...edits, files: edits.files.filter(stays), originals: edits.originals?.filter(stays) };
}

/** The edits, as if they had begun from what the disk has now. */
export function rebased(edits: NamedWorkspace, disk: Disk): NamedWorkspace {
  return {
    ...edits,
    originals: edits.originals?.map(({ path }) => ({ path, text: textOn(disk, path) })),
  };
}

// What was dropped or picked, as entries that are not read yet.
import { isSkippedFolder, type FileEntry } from '../../run/intake';

export interface Picked {
  title: string;
  entries: FileEntry[];
  /** Loose files, each of which the user chose. */
  isLoose: boolean;
}

/** Lists the files, telling how many it has found so far. That may throw, to call it off. */
export type Source = (onFound: (count: number) => void) => Promise<Picked>;

function entryOf(path: string, file: File): FileEntry {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

export function fromInput(files: File[]): Source {
  return async () => {
    const folder = files[0]?.webkitRelativePath.split('/')[0];
    if (!folder)
      return {
        title: files[0]?.name ?? '',
        entries: files.map((file) => entryOf(file.name, file)),
        isLoose: true,
      };
    const entries = files.flatMap((file) => {
      const path = file.webkitRelativePath.slice(folder.length + 1);
      return liesInSkippedFolder(path) ? [] : [entryOf(path, file)];
    });
    return { title: folder, entries, isLoose: false };
  };
}

function liesInSkippedFolder(path: string): boolean {
  return Array.from(path.matchAll(/\//g)).some(({ index }) =>
    isSkippedFolder(path.slice(0, index)),
  );
}

/** The browser empties `transfer` once the drop event is over, so this must be called within it. */
export function fromDrop(transfer: DataTransfer): Source {
  const roots = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter(
    (root) => root !== null,
  );
  if (!roots.some((root) => root.isDirectory)) return fromInput([...transfer.files]);
  return async (onFound) => {
    const entries: FileEntry[] = [];
    async function walk(entry: FileSystemEntry, path: string): Promise<void> {
      if (entry.isFile) {
        const file = await new Promise<File>((resolve, reject) =>
          (entry as FileSystemFileEntry).file(resolve, reject),
        );
        onFound(entries.push(entryOf(path, file)));
      } else if (!isSkippedFolder(path)) {
        const children = await childrenOf(entry as FileSystemDirectoryEntry);
        await Promise.all(
          children.map((child) => walk(child, path === '' ? child.name : `${path}/${child.name}`)),
        );
      }
    }
    await Promise.all(roots.map((root) => walk(root, roots.length === 1 ? '' : root.name)));
    return { title: roots.find((root) => root.isDirectory)!.name, entries, isLoose: false };
  };
}

/** A reader gives a hundred at a time. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

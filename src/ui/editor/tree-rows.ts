// Paths as the rows of a tree.

export interface TreeRow {
  /** A folder's ends in a slash. */
  path: string;
  /** A folder that holds only another shares its row: `src/main/java`. */
  name: string;
  depth: number;
  /** Undefined for a file. */
  isOpen?: boolean;
}

interface Folder {
  folders: Map<string, Folder>;
  files: string[];
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The ends of a long chain of folders tell it from its neighbours: `test/…/shop`. */
export function shortened(name: string): string {
  const names = name.split('/');
  return names.length > 3 ? `${names[0]}/…/${names.at(-1)}` : name;
}

/** The folders around a path, outermost first. */
export function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\/(?!$)/g), ({ index }) => path.slice(0, index + 1));
}

/** Folders first. Those that are closed hide what they hold. */
export function treeRows(paths: readonly string[], isOpen: (folder: string) => boolean): TreeRow[] {
  const rows: TreeRow[] = [];
  function add({ folders, files }: Folder, prefix: string, depth: number): void {
    for (let [name, folder] of [...folders].sort(([a], [b]) => byName(a, b))) {
      while (folder.files.length === 0 && folder.folders.size === 1) {
        const [innerName, inner] = [...folder.folders][0]!;
        [name, folder] = [`${name}/${innerName}`, inner];
      }
      const path = `${prefix}${name}/`;
      rows.push({ path, name, depth, isOpen: isOpen(path) });
      if (isOpen(path)) add(folder, path, depth + 1);
    }
    for (const name of files.sort(byName)) rows.push({ path: prefix + name, name, depth });
  }
  add(nest(paths), '', 0);
  return rows;
}

/** The files whose path has every word, those with the words in their name first. */
export function matchingRows(paths: readonly string[], query: string): TreeRow[] {
  const words = query.toLowerCase().split(/\s+/);
  const has = (text: string) => words.every((word) => text.toLowerCase().includes(word));
  return paths
    .filter(has)
    .map((path) => ({ path, name: fileName(path), depth: 0 }))
    .map((row) => ({ row, rank: has(row.name) ? row.name.length : Number.MAX_SAFE_INTEGER }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}

function nest(paths: readonly string[]): Folder {
  const root: Folder = { folders: new Map(), files: [] };
  for (const path of paths) {
    let folder = root;
    for (const name of path.split('/').slice(0, -1)) {
      if (!folder.folders.has(name)) folder.folders.set(name, { folders: new Map(), files: [] });
      folder = folder.folders.get(name)!;
    }
    folder.files.push(fileName(path));
  }
  return root;
}

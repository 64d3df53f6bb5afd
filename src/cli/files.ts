import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import {
  checkLimits,
  type FileEntry,
  fileOf,
  type Intake,
  isSkippedFolder,
  takeFiles,
} from '../run/intake';
import type { WorkspaceFile } from '../run/workspace';
import { isZip, zipEntries } from '../run/zip';
import { UsageError } from './arguments';

/** In a file's text, what may be the location of another. */
const LOCATION = /[\w./-]{1,300}\.(?:xml|properties)\b/g;

/** In TypeScript, a relative import. */
const IMPORT = /\b(?:from|import)\s*['"](\.[^'"\n]{0,300})['"]/g;

/** Each folder or zip is a root. A single file brings along the files beside it that it names. */
export async function readPaths(paths: readonly string[]): Promise<Intake> {
  const sources = new Map<string, string>();
  const all: Intake = { files: [], skipped: 0 };
  for (const path of paths) {
    const isFolder = attempt(path, () => statSync(path)).isDirectory();
    const isRoot = isFolder || isZip(path);
    const { files, skipped } = isRoot
      ? await takeFiles(isFolder ? listFolder(path) : zipEntries(path, read(path)))
      : withNamedFiles(dirname(path), basename(path));
    all.skipped += skipped;
    for (const file of files) {
      const source = join(isRoot ? path : dirname(path), file.path);
      const taken = sources.get(file.path);
      if (taken === source) continue;
      if (taken) throw new UsageError(`${taken} and ${source} would both be ${file.path}.`);
      sources.set(file.path, source);
      all.files.push(file);
    }
  }
  return all;
}

function withNamedFiles(root: string, first: string): Intake {
  const files: WorkspaceFile[] = [];
  const seen = new Set<string>();
  const add = (path: string | undefined) => {
    if (path === undefined || seen.has(path)) return;
    seen.add(path);
    const entry = entryAt(root, path);
    checkLimits([entry]);
    const file = fileOf(path, entry.read());
    if (!file) return;
    files.push(file);
    const text = file.text.replace(/<!--[^]*?-->/g, '');
    const near = (name: string) => posix.join(posix.dirname(path), name);
    const exists = (each: string) => isBelow(root, each);
    for (const [location] of text.matchAll(LOCATION))
      add([near(location), posix.join('.', location)].find(exists));
    for (const [, name] of path.endsWith('.ts') ? text.matchAll(IMPORT) : []) {
      const stem = near(name!).replace(/\.[jt]s$/, '');
      add([`${stem}.ts`, posix.join(stem, 'index.ts')].find(exists));
    }
  };
  add(first);
  return { files, skipped: seen.size - files.length };
}

function isBelow(root: string, path: string): boolean {
  return (
    !path.startsWith('..') && !!statSync(join(root, path), { throwIfNoEntry: false })?.isFile()
  );
}

/** Its files, at any depth. Links are followed to files only, so that there is no loop. */
export function listFolder(root: string, folder = ''): FileEntry[] {
  const full = join(root, folder);
  return attempt(full, () => readdirSync(full, { withFileTypes: true })).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return isSkippedFolder(path) ? [] : listFolder(root, path);
    return entry.isFile() || isBelow(root, path) ? [entryAt(root, path)] : [];
  });
}

function entryAt(root: string, path: string) {
  const source = join(root, path);
  let size: number | undefined;
  return {
    path,
    // Most of a project's files are skipped by name, and need no call to the system.
    get size() {
      return (size ??= attempt(source, () => statSync(source).size));
    },
    read: () => read(source),
  };
}

function read(path: string): Uint8Array {
  return attempt(path, () => readFileSync(path));
}

function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === 'ENOENT' ? `There is no file or folder ${path}.` : `Cannot read ${path}: ${message}`,
    );
  }
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { decodeText } from '../run/decode';
import type { WorkspaceFile } from '../run/workspace';
import { UsageError } from './arguments';

const SKIPPED_FOLDERS = /^(\..*|node_modules|target)$/;
const READ =
  /\.(java|ts|xml|properties|ya?ml|txt|json|csv|sql|xsd|handlers|schemas|factories|imports)$/i;
/** In a file's text, what may be the location of another. */
const LOCATION = /[\w./-]{1,300}\.(?:xml|properties)\b/g;

/** In TypeScript, a relative import. */
const IMPORT = /\b(?:from|import)\s*['"](\.[^'"\n]{0,300})['"]/g;

/** Each folder is a root. A single file brings along the files beside it that it names. */
export function readPaths(paths: readonly string[]): WorkspaceFile[] {
  const files = new Map<string, WorkspaceFile & { source: string }>();
  const add = (root: string, path: string) => {
    const source = join(root, path);
    const taken = files.get(path);
    if (taken && taken.source !== source)
      throw new UsageError(`${taken.source} and ${source} would both be ${path}.`);
    if (!taken)
      files.set(path, {
        path,
        source,
        text: decodeText(attempt(source, () => readFileSync(source))),
      });
    return taken ? undefined : files.get(path);
  };
  const addWithNamed = (root: string, path: string) => {
    const text = add(root, path)?.text.replace(/<!--[^]*?-->/g, '') ?? '';
    for (const [location] of text.matchAll(LOCATION)) {
      const found = [posix.join(posix.dirname(path), location), posix.join('.', location)].find(
        (each) => isBelow(root, each),
      );
      if (found) addWithNamed(root, found);
    }
    for (const [, name] of path.endsWith('.ts') ? text.matchAll(IMPORT) : []) {
      const stem = posix.join(posix.dirname(path), name!).replace(/\.[jt]s$/, '');
      const found = [`${stem}.ts`, posix.join(stem, 'index.ts')].find((each) =>
        isBelow(root, each),
      );
      if (found) addWithNamed(root, found);
    }
  };
  for (const path of paths) {
    if (attempt(path, () => statSync(path)).isDirectory())
      for (const file of walk(path, '')) add(path, file);
    else addWithNamed(dirname(path), basename(path));
  }
  return [...files.values()].map(({ path, text }) => ({ path, text }));
}

function isBelow(root: string, path: string): boolean {
  return (
    !path.startsWith('..') && !!statSync(join(root, path), { throwIfNoEntry: false })?.isFile()
  );
}

function walk(root: string, folder: string): string[] {
  const full = join(root, folder);
  return attempt(full, () => readdirSync(full, { withFileTypes: true }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDERS.test(entry.name) ? [] : walk(root, path);
      return READ.test(entry.name) ? [path] : [];
    });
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

import { decode } from './decode';
import type { WorkspaceFile } from './workspace';

// Which of a folder's files a run needs. The page imports this, so it must stay free of the engine.

/** A file on a disk or in a zip, not yet read. */
export interface FileEntry {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly size: number;
  read(): Uint8Array | Promise<Uint8Array>;
}

export interface Intake {
  files: WorkspaceFile[];
  /** How many were binary or unrelated. */
  skipped: number;
}

/** The files cannot be taken. Its message is for the user. */
export class IntakeError extends Error {}

const MEGABYTE = 2 ** 20;
export const LIMITS = { files: 30_000, fileBytes: 20 * MEGABYTE, totalBytes: 200 * MEGABYTE };
/** A larger data file is a dump, which no start-up code of a readable size parses. */
const MAX_DATA_BYTES = MEGABYTE;

const CODE = /\.(java|ts|kt|groovy)$/i;
const CONFIGURATION =
  /\.(xml|properties|ya?ml|xsd|handlers|schemas|factories|imports|gradle|kts|toml)$|(^|\/)lombok\.config$|(^|\/)META-INF\/services\//i;
const DATA = /\.(txt|json|csv|sql)$/i;
const BUILD_FILE = /(^|\/)(pom\.xml|build\.gradle(\.kts)?|build\.xml|package\.json)$/;
const BUILD_OUTPUT = /^(target|build|out|bin|dist)$/;
const STATIC_CONTENT =
  /(^|\/)src\/main\/(resources\/(static|public)\/|webapp\/(?!WEB-INF|META-INF))/;

/** A folder that need not even be listed. */
export function isSkippedFolder(path: string): boolean {
  return /(^|\/)(\.[^/]*|node_modules|__MACOSX|target\/(test-)?classes)$/.test(path);
}

/** By its path alone. */
export function isWanted(path: string): boolean {
  if (/(^|\/)(\.|node_modules\/|__MACOSX\/)/.test(path)) return false;
  if (STATIC_CONTENT.test(path) && !/\.(xml|properties)$/i.test(path)) return false;
  return CODE.test(path) || CONFIGURATION.test(path) || DATA.test(path);
}

export function isWorthReading(entry: Pick<FileEntry, 'path' | 'size'>): boolean {
  return isWanted(entry.path) && (!DATA.test(entry.path) || entry.size <= MAX_DATA_BYTES);
}

/** Reads those of a folder's or a zip's files that matter, in the order of their paths. */
export async function takeFiles(
  entries: readonly FileEntry[],
  onProgress?: (done: number, total: number) => void,
): Promise<Intake> {
  const isOutput = buildOutputAmong(entries);
  const wanted = entries
    .filter((entry) => isWorthReading(entry) && !isOutput(entry.path))
    .sort((a, b) => comparePaths(a.path, b.path));
  checkLimits(wanted);
  const files: WorkspaceFile[] = [];
  for (const [index, entry] of wanted.entries()) {
    const bytes = entry.read();
    const file = fileOf(entry.path, bytes instanceof Promise ? await bytes : bytes);
    if (file) files.push(file);
    onProgress?.(index + 1, wanted.length);
  }
  return { files, skipped: entries.length - files.length };
}

/** Undefined if the bytes are not text. */
export function fileOf(path: string, bytes: Uint8Array): WorkspaceFile | undefined {
  const decoded = decode(bytes);
  return decoded.text.slice(0, 8000).includes('\0') ? undefined : { path, ...decoded };
}

export function checkLimits(entries: readonly Pick<FileEntry, 'path' | 'size'>[]): void {
  const past = (what: string, limit: string) =>
    new IntakeError(`${what}, and Beanscope reads at most ${limit}.`);
  const megabytes = (bytes: number) => `${Math.ceil(bytes / MEGABYTE)} MB`;
  if (entries.length > LIMITS.files)
    throw past(`There are ${entries.length} source files`, `${LIMITS.files}`);
  const large = entries.find(({ size }) => size > LIMITS.fileBytes);
  if (large)
    throw past(
      `${large.path} has ${megabytes(large.size)}`,
      `${megabytes(LIMITS.fileBytes)} a file`,
    );
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total > LIMITS.totalBytes)
    throw past(`The source files have ${megabytes(total)}`, megabytes(LIMITS.totalBytes));
}

/** A folder called `target` or `build` is output only beside a build file; elsewhere it is a package. */
function buildOutputAmong(entries: readonly FileEntry[]): (path: string) => boolean {
  const modules = entries
    .filter(({ path }) => BUILD_FILE.test(path))
    .map(({ path }) => path.slice(0, path.lastIndexOf('/') + 1));
  const folders = new Set(modules);
  return (path) => {
    let folder = '';
    for (const name of path.split('/').slice(0, -1)) {
      const inner = `${folder}${name}/`;
      if (
        BUILD_OUTPUT.test(name) &&
        folders.has(folder) &&
        (name === 'target' || !folders.has(inner))
      )
        return true;
      folder = inner;
    }
    return false;
  };
}

/** Name by name, as a folder is listed. */
function comparePaths(a: string, b: string): number {
  const [left, right] = [a.replaceAll('/', '\0'), b.replaceAll('/', '\0')];
  return left < right ? -1 : left > right ? 1 : 0;
}

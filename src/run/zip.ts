import { unzipSync, type UnzipFileInfo } from 'fflate';
import { decodeText } from './decode';
import { checkLimits, type FileEntry, IntakeError, isWorthReading } from './intake';

export function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** A zip's files, less the one folder that holds them all, if there is one. */
export function zipEntries(name: string, bytes: Uint8Array): FileEntry[] {
  const listed: (Pick<FileEntry, 'path' | 'size'> & { key: string })[] = [];
  unzip(name, bytes, ({ name: key, originalSize: size }) => {
    const path = pathOf(key);
    if (path && !/[\\/]$/.test(key) && !path.startsWith('__MACOSX/'))
      listed.push({ key, path, size });
    return false;
  });
  // Nothing is inflated beyond the size that it declares, so this bounds what a zip can expand to.
  const wanted = listed.filter(isWorthReading);
  checkLimits(wanted);
  const top = topFolderOf(listed.map(({ path }) => path));
  let contents: Map<string, Uint8Array> | undefined;
  const inflate = () => {
    const keys = new Set(wanted.map(({ key }) => key));
    return new Map(Object.entries(unzip(name, bytes, (file) => keys.has(file.name))));
  };
  return listed.map(({ key, path, size }) => ({
    path: path.slice(top.length),
    size,
    read: () => (contents ??= inflate()).get(key) ?? new Uint8Array(),
  }));
}

function unzip(name: string, bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean) {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw new IntakeError(`${name} cannot be read as a zip: ${(error as Error).message}.`);
  }
}

/** Old tools write names in the system's code page, and Windows ones with backslashes. */
function pathOf(key: string): string {
  const isBytes = /^[\0-\xff]*$/.test(key) && /[\x80-\xff]/.test(key);
  const name = isBytes ? decodeText(Uint8Array.from(key, (each) => each.charCodeAt(0))) : key;
  return name
    .split(/[\\/]/)
    .filter((part) => !/^\.{0,2}$/.test(part))
    .join('/');
}

/** A folder that may be a package or a source root is kept. */
function topFolderOf(paths: readonly string[]): string {
  const top = /^[^/]+\//.exec(paths[0] ?? '')?.[0] ?? '';
  const isWrapper = !/^(src|com|org|net|io|cn|de)\/$/.test(top);
  return isWrapper && paths.every((path) => path.startsWith(top)) ? top : '';
}

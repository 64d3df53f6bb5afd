import { cleanPath, fileNameOf } from '../../../container/io/paths';
import { FileNotFoundException, IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import { type Adapters, methods, statics } from '../../values/bind';
import { JChar } from '../../values/boxes';
import { callJava, hashOf, stringOf } from '../../values/objects';
import { required } from '../lang/arguments';
import { compareText } from '../lang/strings';
import { ByteArrayInputStream, FilterInputStream } from './input-streams';
import { InputStreamReader } from './readers';
import { URI } from './uri';
import { quote } from './uri-syntax';
import {
  absolutePath,
  fileBytes,
  isDirectory,
  isRegularFile,
  joinPaths,
  namesIn,
  parentPath,
  pathExists,
  refuseWriting,
  tidyPath,
} from './workspace';

export function pathOfUri(uri: URI): string {
  if (!uri.isAbsolute()) throw new IllegalArgumentException('URI is not absolute');
  if (uri.getScheme() !== 'file') throw new IllegalArgumentException('URI scheme is not "file"');
  // The URL of one of the program's own files has a relative path.
  return tidyPath(uri.getPath() ?? uri.getSchemeSpecificPart());
}

export function uriOfPath(path: string, prefix: string): URI {
  return new URI(prefix + quote(absolutePath(path), 'path') + (isDirectory(path) ? '/' : ''));
}

export class File {
  static readonly javaName: string = 'java.io.File';
  static readonly separator = '/';
  static readonly separatorChar = new JChar('/');
  static readonly pathSeparator = ':';
  static readonly pathSeparatorChar = new JChar(':');
  readonly path: string;

  constructor(first: string | File | URI | null, child?: string) {
    if (child === undefined)
      this.path = first instanceof URI ? pathOfUri(first) : tidyPath(stringOf(required(first)));
    else this.path = joinPaths(first === null ? '' : stringOf(first) || '/', required(child));
  }

  getName(): string {
    return fileNameOf(this.path);
  }

  getParent(): string | null {
    return parentPath(this.path);
  }

  getParentFile(): File | null {
    const parent = this.getParent();
    return parent === null ? null : new File(parent);
  }

  isAbsolute(): boolean {
    return this.path.startsWith('/');
  }

  getAbsolutePath(): string {
    return absolutePath(this.path);
  }

  getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }

  getCanonicalPath(): string {
    return cleanPath(this.getAbsolutePath());
  }

  getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  exists(): boolean {
    return this.path !== '' && pathExists(this.path);
  }

  canRead(): boolean {
    return this.exists();
  }

  canWrite(): boolean {
    return false;
  }

  isFile(): boolean {
    return isRegularFile(this.path);
  }

  isDirectory(): boolean {
    return this.path !== '' && isDirectory(this.path);
  }

  isHidden(): boolean {
    return this.getName().startsWith('.');
  }

  length(): bigint {
    return BigInt(fileBytes(this.path)?.length ?? 0);
  }

  list(filter: Value = null): string[] | null {
    return this.listFiles(filter)?.map((file) => file.getName()) ?? null;
  }

  listFiles(filter: Value = null): File[] | null {
    if (!this.isDirectory()) return null;
    const accepts = (file: File) =>
      filter === null ||
      callJava(
        filter,
        'accept',
        ...(isA(filter, 'java.io.FileFilter') ? [file] : [this, file.getName()]),
      );
    return namesIn(this.path)
      .map((name) => new File(this, name))
      .filter(accepts);
  }

  toURI(): URI {
    return uriOfPath(this.path, 'file:');
  }

  compareTo(other: File): number {
    return compareText(this.path, required(other).path);
  }

  equals(other: Value): boolean {
    return other instanceof File && other.path === this.path;
  }

  hashCode(): number {
    return hashOf(this.path) ^ 1234321;
  }

  toString(): string {
    return this.path;
  }
}

export class FileInputStream extends FilterInputStream {
  static override readonly javaName: string = 'java.io.FileInputStream';

  constructor(file: Value) {
    const path = tidyPath(stringOf(required(file)));
    const bytes = fileBytes(path);
    if (!bytes)
      throw new FileNotFoundException(
        `${path} (${path && isDirectory(path) ? 'Is a directory' : 'No such file or directory'})`,
      );
    super(new ByteArrayInputStream(bytes));
  }
}

export class FileReader extends InputStreamReader {
  static override readonly javaName: string = 'java.io.FileReader';

  constructor(file: Value, charset?: Value) {
    super(new FileInputStream(file), charset);
  }
}

export const adapters: Adapters = {
  'java.io.File': methods<File>({
    createNewFile: refuseWriting,
    deleteOnExit: refuseWriting,
    delete: refuseWriting,
    mkdir: refuseWriting,
    mkdirs: refuseWriting,
    renameTo: refuseWriting,
  }),
  'java.io.FileWriter': statics({ '<init>': refuseWriting }),
  'java.io.FileOutputStream': statics({ '<init>': refuseWriting }),
};

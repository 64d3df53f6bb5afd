import { IOException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Adapters, statics } from '../../values/bind';
import { exception } from '../../values/objects';
import { byteArray, refusingNull } from '../lang/arguments';
import { streamOf } from '../lang/containers';
import { NoSuchFileException } from '../lang/exceptions';
import { linesOf } from '../lang/strings';
import { codecOf } from '../text/charset';
import { ByteArrayInputStream } from './input-streams';
import type { Path } from './path';
import { BufferedReader, StringReader } from './readers';
import {
  fileBytes,
  isDirectory,
  isRegularFile,
  namesIn,
  pathExists,
  refuseWriting,
} from './workspace';

const WRITING = [
  'write',
  'writeString',
  'newOutputStream',
  'newBufferedWriter',
  'createFile',
  'createDirectory',
  'createDirectories',
  'createTempFile',
  'createTempDirectory',
  'delete',
  'deleteIfExists',
  'copy',
  'move',
];

function bytesAt(path: Path): number[] {
  const bytes = fileBytes(path.toString());
  if (bytes) return bytes;
  throw isDirectory(path.toString())
    ? new IOException('Is a directory')
    : new NoSuchFileException(path.toString());
}

const textAt = (path: Path, charset?: Value) => codecOf(charset).toText(bytesAt(path));
const childrenOf = (path: Path) => namesIn(path.toString()).map((name) => path.resolve(name));

function existing(path: Path): Path {
  if (!pathExists(path.toString())) throw new NoSuchFileException(path.toString());
  return path;
}

function walk(path: Path, depth: number): Path[] {
  return [path, ...(depth > 0 ? childrenOf(path).flatMap((child) => walk(child, depth - 1)) : [])];
}

export const adapters: Adapters = {
  'java.nio.file.Files': refusingNull(
    statics({
      ...Object.fromEntries(WRITING.map((name) => [name, refuseWriting])),
      exists: (path: Path) => pathExists(path.toString()),
      notExists: (path: Path) => !pathExists(path.toString()),
      isReadable: (path: Path) => pathExists(path.toString()),
      isRegularFile: (path: Path) => isRegularFile(path.toString()),
      isDirectory: (path: Path) => isDirectory(path.toString()),
      size: (path: Path) => BigInt(bytesAt(path).length),
      readString: textAt,
      readAllBytes: (path: Path) => byteArray(bytesAt(path)),
      readAllLines: (path: Path, charset?: Value) => linesOf(textAt(path, charset)),
      lines: (path: Path, charset?: Value) => streamOf(linesOf(textAt(path, charset))),
      newInputStream: (path: Path) => new ByteArrayInputStream(bytesAt(path)),
      newBufferedReader: (path: Path, charset?: Value) =>
        new BufferedReader(new StringReader(textAt(path, charset))),
      list(path: Path) {
        if (!isDirectory(existing(path).toString()))
          throw exception('java.nio.file.NotDirectoryException', path.toString());
        return streamOf(childrenOf(path));
      },
      walk: (path: Path, depth: Value) =>
        streamOf(walk(existing(path), typeof depth === 'number' ? depth : Infinity)),
    }),
  ),
};

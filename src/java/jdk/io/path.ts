import { cleanPath } from '../../../container/io/paths';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { collectionOf } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { callJava, hashOf, stringOf } from '../../values/objects';
import { required } from '../lang/arguments';
import { NoSuchFileException } from '../lang/exceptions';
import { compareText } from '../lang/strings';
import { File, pathOfUri, uriOfPath } from './file';
import { URI } from './uri';
import { absolutePath, joinPaths, parentPath, pathExists, tidyPath } from './workspace';

export class Path {
  static readonly javaName: string = 'java.nio.file.Path';
  private readonly text: string;
  private readonly names: readonly string[];

  constructor(text: string) {
    this.text = tidyPath(text);
    this.names = this.text === '/' ? [] : this.text.replace(/^\//, '').split('/');
  }

  static of(this: void, first: string | URI, more?: JArray<string>): Path {
    if (first instanceof URI) return new Path(pathOfUri(first));
    return new Path(
      (more?.items ?? []).reduce((path, name) => joinPaths(path, required(name)), required(first)),
    );
  }

  isAbsolute(): boolean {
    return this.text.startsWith('/');
  }

  getRoot(): Path | null {
    return this.isAbsolute() ? new Path('/') : null;
  }

  getFileName(): Path | null {
    return this.names.length > 0 ? new Path(this.names.at(-1)!) : null;
  }

  getParent(): Path | null {
    const parent = parentPath(this.text);
    return parent === null ? null : new Path(parent);
  }

  getNameCount(): number {
    return this.names.length;
  }

  getName(index: number): Path {
    return this.subpath(index, index + 1);
  }

  subpath(begin: number, end: number): Path {
    if (begin < 0 || end > this.names.length || begin >= end) throw new IllegalArgumentException();
    return new Path(this.names.slice(begin, end).join('/'));
  }

  startsWith(other: Value): boolean {
    const { text } = pathOf(other);
    return (
      text === this.text || (text !== '' && this.text.startsWith(text === '/' ? text : `${text}/`))
    );
  }

  endsWith(other: Value): boolean {
    const { text } = pathOf(other);
    return text === this.text || (text !== '' && this.text.endsWith(`/${text}`));
  }

  normalize(): Path {
    return new Path(cleanPath(this.text).replace(/^(\/\.\.)+(\/|$)/, '/'));
  }

  resolve(other: Value): Path {
    const child = pathOf(other);
    return child.isAbsolute() ? child : new Path(joinPaths(this.text, child.text));
  }

  resolveSibling(other: Value): Path {
    return this.getParent()?.resolve(other) ?? pathOf(other);
  }

  relativize(other: Path): Path {
    if (required(other).isAbsolute() !== this.isAbsolute())
      throw new IllegalArgumentException("'other' is different type of Path");
    const [from, to] = [this.normalize().names.filter(Boolean), other.normalize().names];
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    return new Path([...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/'));
  }

  toAbsolutePath(): Path {
    return new Path(absolutePath(this.text));
  }

  toRealPath(): Path {
    if (!pathExists(this.text)) throw new NoSuchFileException(this.text);
    return this.toAbsolutePath().normalize();
  }

  toFile(): File {
    return new File(this.text);
  }

  toUri(): URI {
    return uriOfPath(this.text, 'file://');
  }

  iterator(): Value {
    return callJava(collectionOf('java.util.ArrayList', this.names.map(pathOf)), 'iterator');
  }

  compareTo(other: Path): number {
    return compareText(this.text, required(other).text);
  }

  equals(other: Value): boolean {
    return other instanceof Path && other.text === this.text;
  }

  hashCode(): number {
    return hashOf(this.text);
  }

  toString(): string {
    return this.text;
  }
}

function pathOf(value: Value): Path {
  return new Path(stringOf(required(value)));
}

export const adapters: Adapters = {
  'java.nio.file.Paths': statics({ get: Path.of }),
  'java.io.File': methods<File>({ toPath: pathOf }),
};

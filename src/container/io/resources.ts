import type { JClass } from '../../reflect/class';
import { FileNotFoundException, IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime, type ProgramFile } from '../../reflect/runtime';
import { classOf, isA } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import type { Resource } from '../api/resource';
import { withMissingFile } from '../errors/facts';
import { classPathFile, isFolder, workspaceFile } from './files';
import { stringHash } from './hash-order';
import { ask, bytesOf, call, construct, textOf } from './jdk';
import { applyRelativePath, cleanPath, fileNameOf } from './paths';

const IO = 'org.springframework.core.io.';

/** The resource's content. Throws FileNotFoundException if there is none. */
export function openResource(resource: Resource): ProgramFile {
  if (resource instanceof ProgramResource) return resource.open();
  const bytes = ask(call(resource, 'getInputStream()'), 'readAllBytes()') as number[];
  return { path: resource.getDescription(), text: textOf(bytes) };
}

export abstract class AbstractResource implements Resource {
  static readonly javaName: string = `${IO}AbstractResource`;

  abstract getDescription(): string;

  exists(): boolean {
    return true;
  }

  isReadable(): boolean {
    return this.exists();
  }

  isOpen(): boolean {
    return false;
  }

  isFile(): boolean {
    return false;
  }

  getFilename(): string | null {
    return null;
  }

  getURL(): Value {
    throw new FileNotFoundException(`${this.getDescription()} cannot be resolved to URL`);
  }

  getURI(): Value {
    return call(this.getURL(), 'toURI()');
  }

  getFile(): Value {
    throw new FileNotFoundException(
      `${this.getDescription()} cannot be resolved to absolute file path`,
    );
  }

  getFilePath(): Value {
    return call(this.getFile(), 'toPath()');
  }

  getContentAsString(): string {
    return openResource(this).text;
  }

  getContentAsByteArray(): number[] {
    return bytesOf(openResource(this).text);
  }

  contentLength(): bigint {
    return BigInt(this.getContentAsByteArray().length);
  }

  createRelative(_path: string): Resource {
    throw new FileNotFoundException(
      `Cannot create a relative resource for ${this.getDescription()}`,
    );
  }

  equals(other: Value): boolean {
    return other instanceof AbstractResource && other.getDescription() === this.getDescription();
  }

  hashCode(): number {
    return stringHash(this.getDescription());
  }

  toString(): string {
    return this.getDescription();
  }
}

/** A resource that is read from the program's own files or memory, and from nowhere else. */
abstract class ProgramResource extends AbstractResource {
  protected abstract find(): ProgramFile | undefined;

  private soughtPath(): string {
    return 'path' in this && typeof this.path === 'string' ? this.path : this.getDescription();
  }

  protected whyMissing(): string {
    return `${this.getDescription()} cannot be opened because it does not exist`;
  }

  open(): ProgramFile {
    const file = this.find();
    if (!file)
      throw withMissingFile(new FileNotFoundException(this.whyMissing()), this.soughtPath());
    return file;
  }

  override exists(): boolean {
    return this.isReadable();
  }

  override isReadable(): boolean {
    return this.find() !== undefined;
  }

  getInputStream(): Value {
    return construct('java.io.ByteArrayInputStream', 'byte[]', this.getContentAsByteArray());
  }
}

export class ClassPathResource extends ProgramResource {
  static override readonly javaName: string = `${IO}ClassPathResource`;
  /** From the root of the class path. */
  readonly path: string;

  /** With a class for `base`, a path with no leading slash starts at that class's package. */
  constructor(path: string, base: Value = null) {
    super();
    if (path === null) throw new IllegalArgumentException('Path must not be null');
    const inPackage = isA<JClass>(base, 'java.lang.Class') && !path.startsWith('/');
    const folder = inPackage ? `${base.packageName.replaceAll('.', '/')}/` : '';
    this.path = cleanPath(folder + path).replace(/^\//, '');
  }

  protected find(): ProgramFile | undefined {
    return classPathFile(this.path);
  }

  override exists(): boolean {
    return super.exists() || isFolder(this.path);
  }

  override isFile(): boolean {
    return this.exists();
  }

  getDescription(): string {
    return `class path resource [${this.path}]`;
  }

  override getFilename(): string {
    return fileNameOf(this.path);
  }

  override getURL(): Value {
    return construct('java.net.URL', 'String', `file:${this.location()}`);
  }

  override getFile(): Value {
    return construct('java.io.File', 'String', this.location());
  }

  override createRelative(path: string): Resource {
    return new ClassPathResource(applyRelativePath(this.path, path));
  }

  private location(): string {
    if (this.exists()) return this.find()?.path ?? this.path;
    throw new FileNotFoundException(
      `${this.getDescription()} cannot be resolved to URL because it does not exist`,
    );
  }
}

/** What a context makes of a location with no prefix. */
export class ClassPathContextResource extends ClassPathResource {
  static override readonly javaName: string = `${IO}DefaultResourceLoader$ClassPathContextResource`;

  getPathWithinContext(): string {
    return this.path;
  }

  override createRelative(path: string): Resource {
    return new ClassPathContextResource(applyRelativePath(this.path, path));
  }
}

export class FileSystemResource extends ProgramResource {
  static override readonly javaName: string = `${IO}FileSystemResource`;
  readonly path: string;

  /** Takes a string, a File or a Path. */
  constructor(path: Value) {
    super();
    if (path == null) throw new IllegalArgumentException('Path must not be null');
    this.path = cleanPath(runtime().show(path));
  }

  protected find(): ProgramFile | undefined {
    return workspaceFile(this.path);
  }

  protected override whyMissing(): string {
    return this.path;
  }

  override exists(): boolean {
    return super.exists() || isFolder(this.path);
  }

  override isFile(): boolean {
    return true;
  }

  getDescription(): string {
    return `file [${this.path}]`;
  }

  override getFilename(): string {
    return fileNameOf(this.path.replace(/\/$/, ''));
  }

  override getURL(): Value {
    return construct('java.net.URL', 'String', `file:${this.path}`);
  }

  override getFile(): Value {
    return construct('java.io.File', 'String', this.path);
  }

  override createRelative(path: string): Resource {
    return new FileSystemResource(applyRelativePath(this.path, path));
  }
}

export class UrlResource extends ProgramResource {
  static override readonly javaName: string = `${IO}UrlResource`;
  private readonly url: string;

  /** Takes a string, a URL or a URI; or a protocol and a location. */
  constructor(url: Value, location?: string) {
    super();
    this.url = runtime().show(url) + (location === undefined ? '' : `:${location}`);
  }

  static from(url: Value): UrlResource {
    return new UrlResource(url);
  }

  private get path(): string {
    return cleanPath(this.url.replace(/^\w+:(\/\/[^/]*)?/, '').replace(/[?#].*/s, ''));
  }

  protected find(): ProgramFile | undefined {
    if (this.isFile()) return workspaceFile(this.path);
    throw new EngineLimit(`Beanscope reads no network or jar: ${this.url}`, tracer().position);
  }

  protected override whyMissing(): string {
    return `${this.path} (No such file or directory)`;
  }

  override isFile(): boolean {
    return this.url.startsWith('file:');
  }

  getDescription(): string {
    return `URL [${cleanPath(this.url)}]`;
  }

  override getFilename(): string {
    return fileNameOf(this.path);
  }

  override getURL(): Value {
    return construct('java.net.URL', 'String', this.url);
  }

  override getFile(): Value {
    if (this.isFile()) return construct('java.io.File', 'String', this.path);
    throw new FileNotFoundException(
      `${this.getDescription()} cannot be resolved to absolute file path because it does not reside in the file system: ${this.url}`,
    );
  }

  override createRelative(path: string): Resource {
    const folder = /^(.*\/|\w+:)/s.exec(this.url)?.[0] ?? '';
    const url = folder + path.replace(/^\//, '');
    return classOf(this).name === UrlResource.javaName
      ? new UrlResource(url)
      : new FileUrlResource(url);
  }
}

export class FileUrlResource extends UrlResource {
  static override readonly javaName: string = `${IO}FileUrlResource`;

  constructor(location: Value) {
    super(
      runtime()
        .show(location)
        .replace(/^(file:)?/, 'file:'),
    );
  }
}

export class ByteArrayResource extends ProgramResource {
  static override readonly javaName: string = `${IO}ByteArrayResource`;
  readonly byteArray: number[];

  constructor(
    content: ArrayLike<number>,
    private readonly label: string | null = 'resource loaded from byte array',
  ) {
    super();
    this.byteArray = Array.from(content);
  }

  protected find(): ProgramFile {
    return { path: this.getDescription(), text: textOf(this.byteArray) };
  }

  override getContentAsByteArray(): number[] {
    return [...this.byteArray];
  }

  getDescription(): string {
    return `Byte array resource [${this.label ?? ''}]`;
  }

  override equals(other: Value): boolean {
    return other instanceof ByteArrayResource && other.byteArray.join() === this.byteArray.join();
  }

  override hashCode(): number {
    return this.byteArray.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 1);
  }
}

/** A resource with the encoding to read it in. The program's files are text already. */
export class EncodedResource {
  static readonly javaName: string = `${IO}support.EncodedResource`;

  constructor(
    readonly resource: Resource,
    readonly encoding: Value = null,
  ) {}

  getInputStream(): Value {
    return call(this.resource, 'getInputStream()');
  }

  getReader(): Value {
    return construct('java.io.StringReader', 'String', this.getContentAsString());
  }

  getContentAsString(): string {
    return openResource(this.resource).text;
  }

  toString(): string {
    return this.resource.getDescription();
  }
}

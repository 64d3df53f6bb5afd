import { withMissingFile } from '../../../container/errors/facts';
import { classPathFiles, isProgramComplete } from '../../../container/io/files';
import { cleanPath } from '../../../container/io/paths';
import { project } from '../../../container/io/project';
import { expectValuesFrom } from '../../../container/io/outside-values';
import { IllegalStateException } from '../../../reflect/exceptions';
import { runtime, type ProgramFile } from '../../../reflect/runtime';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt, tracer } from '../../../trace/tracer';
import { ConfigDataLocationNotFoundException, ConfigDataResourceNotFoundException } from './errors';

/** From the one that loses to the one that wins. */
const EXTENSIONS = ['.yaml', '.yml', '.properties'];

export interface ConfigFile {
  readonly file: ProgramFile;
  readonly isYaml: boolean;
  /** As Spring's messages describe it. */
  readonly resource: string;
  readonly location: string;
}

/** One item of `spring.config.location` or `spring.config.import`. */
export class ConfigLocation {
  private readonly isOptional: boolean;
  private readonly scheme: string;
  private readonly path: string;
  /** The format of a file whose name does not tell it, as in `secrets[.yml]`. */
  private readonly hint: string | undefined;

  /** A location with no prefix is relative to the file that imports it. */
  constructor(
    private readonly text: string,
    private readonly at?: SourcePosition,
    importer?: ConfigFile,
  ) {
    const [, optional, scheme, path = '', hint] =
      /^(optional:)?(?:([a-zA-Z][\w*-]+):)?(.*?)(?:\[(\.\w+)\])?$/s.exec(text)!;
    const [, kind, folder = ''] =
      /^(class|file)[^[]*\[(.*\/)?/.exec(importer?.resource ?? '') ?? [];
    const isRelative = !scheme && !path.startsWith('/');
    this.isOptional = optional !== undefined;
    this.scheme = scheme ?? (isRelative && kind !== 'file' ? 'classpath' : 'file');
    this.path = cleanPath(isRelative ? folder + path : path);
    if (this.scheme === 'classpath') this.path = this.path.replace(/^\/+/, '');
    this.hint = hint;
  }

  /** Its files, the one that wins last. `names` are those of the files in a folder. */
  files(names: readonly string[], profile?: string): ConfigFile[] {
    if (!this.isLocal) return [];
    const suffix = profile === undefined ? '' : `-${profile}`;
    if (this.isFolder) {
      const stems = names.map((name) => this.path + name + suffix);
      return stems.flatMap((stem) => EXTENSIONS.flatMap((each) => this.find(stem + each, each)));
    }
    const extension = this.hint ?? EXTENSIONS.find((each) => this.path.endsWith(each));
    if (!extension) return [];
    const path = this.hint
      ? this.path + suffix
      : this.path.slice(0, -extension.length) + suffix + extension;
    return this.find(path, extension);
  }

  /** For a location with no files: throws if Boot would, and notes if it may have some elsewhere. */
  reportMissing(): void {
    const isOutside = !this.isLocal || this.scheme === 'file';
    const isSelfContained = isProgramComplete() && !project().dependencies;
    if (this.isOptional && !isOutside) return;
    const mayExist = isOutside
      ? this.isOptional || !this.isLocal || !isSelfContained || /^[/$~]/.test(this.path)
      : !isProgramComplete();
    if (!mayExist) throw thrownAt(withMissingFile(this.notFound(), this.path), this.at);
    const place = this.text.replace(/^optional:/, '');
    expectValuesFrom(place);
    tracer().assume({
      kind: 'file',
      subject: place,
      message: `The properties in ${place} were not given. A value that the other files lack may come from there.`,
      at: this.at,
      group: 'places with properties that were not given',
    });
  }

  /** A folder may be there with nothing to load in it. */
  get exists(): boolean {
    if (!this.isLocal || !this.isFolder) return false;
    return [...this.candidates().keys()].some((name) => name.startsWith(this.path));
  }

  private get isLocal(): boolean {
    return this.scheme === 'classpath' || this.scheme === 'file';
  }

  private get isFolder(): boolean {
    return this.path === '' || this.path.endsWith('/');
  }

  private notFound() {
    if (this.isFolder)
      return new ConfigDataLocationNotFoundException(
        `Config data location '${this.text}' cannot be found`,
      );
    if (!this.hint && !EXTENSIONS.some((each) => this.path.endsWith(each)))
      return new IllegalStateException(
        `File extension is not known to any PropertySourceLoader. If the location is meant to reference a directory, it must end in '/' or File.separator`,
      );
    return new ConfigDataResourceNotFoundException(
      `Config data resource '${this.describe(this.path)}' via location '${this.text}' cannot be found`,
    );
  }

  private find(path: string, extension: string): ConfigFile[] {
    const all = this.candidates();
    const [before = '', after] = path.split('*');
    const matches = (name: string) =>
      name.startsWith(before) &&
      name.endsWith(after!) &&
      /^[^/]+$/.test(name.slice(before.length, -after!.length));
    const names = after === undefined ? [path] : [...all.keys()].filter(matches).sort();
    return names.flatMap((name) => {
      const file = all.get(name);
      const isYaml = extension !== '.properties';
      return file ? [{ file, isYaml, resource: this.describe(name), location: this.text }] : [];
    });
  }

  /** The working directory is the application's module, or the folder that was given. */
  private candidates(): ReadonlyMap<string, ProgramFile> {
    if (this.scheme === 'classpath') return new Map(classPathFiles().toReversed());
    const files = [...runtime().files.values()];
    return new Map(
      ['', project().folder ?? ''].flatMap((folder) =>
        files
          .filter(({ path }) => path.startsWith(folder))
          .map((file) => [file.path.slice(folder.length), file]),
      ),
    );
  }

  private describe(path: string): string {
    return `${this.scheme === 'classpath' ? 'class path resource' : 'file'} [${path}]`;
  }
}

import type { SourcePosition } from '../../trace/position';

/** What is built into one jar or war, whichever tool builds it. */
export interface Module {
  /** In the workspace: empty, or with a slash at its end, as are all folders here. */
  readonly folder: string;
  readonly name: string;
  readonly group?: string | undefined;
  /** Undefined where only the layout says that this is a module. */
  readonly buildFile?: string | undefined;
  readonly sourceFolders: readonly string[];
  readonly resources: readonly ResourceFolder[];
  readonly webFolders: readonly string[];
  /** Without those for tests. */
  readonly dependencies: readonly Dependency[];
  /** What filtering puts into resources. */
  readonly properties: ReadonlyMap<string, string>;
  /** The pairs that enclose a token, such as `${` and `}`. */
  readonly delimiters: readonly (readonly [string, string])[];
  /** The build makes Java source from schemas or grammars. */
  readonly generatesSources: boolean;
  readonly mainClass?: string | undefined;
  readonly bootVersion?: string | undefined;
  readonly springVersion?: string | undefined;
}

export interface Dependency {
  readonly group: string;
  readonly artifact: string;
  /** Where the build names a module of the project by its place. */
  readonly folder?: string | undefined;
  /** Whether a module that depends on this one's owner gets it too. */
  readonly isTransitive: boolean;
  readonly at: SourcePosition;
}

export interface ResourceFolder {
  readonly folder: string;
  /** Ant patterns. None means everything. */
  readonly includes?: readonly string[];
  readonly excludes?: readonly string[];
  readonly isFiltered?: boolean;
  /** The folder of the class path that it is copied to. */
  readonly target?: string;
}

/** Plugins whose output is Java source with names that follow no rule. */
export const SOURCE_GENERATORS =
  /protobuf|protoc|openapi-?\.?generator|swagger-codegen|jooq|jaxb2|xjc|jaxws|cxf-codegen|wsdl2|avro|thrift|antlr|javacc|jsonschema2pojo|codegen|templating/i;

/** A module with Maven's and Gradle's standard layout, of which nothing else is known. */
export function standardModule(folder: string): Module {
  return {
    folder,
    name: folder.split('/').at(-2) ?? '',
    sourceFolders: ['java', 'kotlin', 'groovy'].map((name) => `${folder}src/main/${name}/`),
    resources: [{ folder: `${folder}src/main/resources/` }],
    webFolders: [`${folder}src/main/webapp/`],
    dependencies: [],
    properties: new Map(),
    delimiters: [],
    generatesSources: false,
  };
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The folder at a relative path. */
export function folderAt(base: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${base}${relative}`.split(/[\\/]/)) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.map((part) => `${part}/`).join('');
}

/** The folder itself and those above it, nearest first. */
export function foldersUp(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUp(folderOf(folder.slice(0, -1)))];
}

/** The `key=value` lines of a build's properties file. */
export function assignmentsIn(text: string): [string, string][] {
  return [...text.matchAll(/^[ \t]*([\w.-]+)[ \t]*[=:](.*)/gm)].map(([, key, value]) => [
    key!,
    value!.trim(),
  ]);
}

/** `4.3.1` of `4.3.1.RELEASE`; undefined for a range or a property that nothing defines. */
export function plainVersion(version: string | undefined): string | undefined {
  return /^\d+(\.\d+){1,2}/.exec(version ?? '')?.[0];
}

import { AntPathMatcher } from '../../container/io/ant-path-matcher';
import type { ProgramFile } from '../../reflect/runtime';
import { filtered } from './filtering';
import { isSource } from './java-text';
import type { ModuleFiles } from './layout';
import type { Module, ResourceFolder } from './module';

const matcher = new AntPathMatcher();

/**
 * The files as the build would lay them out, for `Runtime.files`. The web root counts as part of
 * the class path. `others` can be opened as files only.
 */
export function projectClasspath(
  modules: readonly ModuleFiles[],
  others: readonly ProgramFile[],
): Map<string, ProgramFile> {
  const classpath = new Map<string, ProgramFile>();
  for (const { module, files } of modules) {
    for (const { name, file } of copiesOf(module, files)) {
      if (classpath.has(name)) classpath.set(`/${file.path}`, { ...file, hiddenName: name });
      else classpath.set(name, file);
    }
  }
  const placed = new Set([...classpath.values()].map(({ path }) => path));
  for (const file of others)
    if (!placed.has(file.path) && !isSource(file.path)) classpath.set(`/${file.path}`, file);
  return classpath;
}

function copiesOf(
  module: Module,
  files: readonly ProgramFile[],
): { name: string; file: ProgramFile }[] {
  // An IDE also copies what lies among the classes, and many projects are only ever run from one.
  const folders: ResourceFolder[] = [
    ...module.resources,
    ...[...module.webFolders, ...module.sourceFolders].map((folder) => ({ folder })),
  ];
  const copies = new Map<string, ProgramFile>();
  for (const resource of folders) {
    for (const file of files) {
      const name = nameIn(resource, file.path);
      if (name === undefined || isSource(name)) continue;
      // Maven writes a filtered copy over an earlier one, and leaves a plain copy out.
      if (resource.isFiltered) copies.set(name, filtered(file, module));
      else if (!copies.has(name)) copies.set(name, file);
    }
  }
  return [...copies].map(([name, file]) => ({ name, file }));
}

function nameIn(
  { folder, includes = [], excludes = [], target = '' }: ResourceFolder,
  path: string,
): string | undefined {
  if (!path.startsWith(folder)) return undefined;
  const name = path.slice(folder.length);
  const matches = (pattern: string) =>
    matcher.match(pattern.replace(/^\//, '').replace(/\/$/, '/**'), name);
  const isCopied = (includes.length === 0 || includes.some(matches)) && !excludes.some(matches);
  return isCopied ? target + name : undefined;
}

import { noteAbsence } from '../../reflect/gaps';
import { perRun, runtime, type ProgramFile } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';
import { fileNameOf } from './paths';
import { project } from './project';

const program = perRun(() => ({ complete: false }));

/**
 * Says that the program's files are all there, each in its folder, so that a missing one is
 * Spring's real error. Until then they are taken for a paste, whose tabs have no folders.
 */
export function setProgramComplete(complete: boolean): void {
  program().complete = complete;
}

export function isProgramComplete(): boolean {
  return program().complete;
}

export function classPathFile(name: string): ProgramFile | undefined {
  return runtime().files.get(name) ?? byFileName(name);
}

/** Each file on the class path with its name, in the class path's order. Modules may repeat a name. */
export function classPathFiles(): [string, ProgramFile][] {
  return [...runtime().files].flatMap(([key, file]): [string, ProgramFile][] => {
    const name = key.startsWith('/') ? file.hiddenName : key;
    return name === undefined ? [] : [[name, file]];
  });
}

/** The working directory is the application's module, or else the workspace. */
export function workspaceFile(path: string): ProgramFile | undefined {
  const { files } = runtime();
  for (const wanted of [(project().folder ?? '') + path, path])
    for (const file of files.values()) if (file.path === wanted) return file;
  return files.get(path) ?? byFileName(path);
}

export function isFolder(path: string): boolean {
  const prefix = path === '' || path.endsWith('/') ? path : `${path}/`;
  return [...runtime().files].some(
    ([name, file]) => name.startsWith(prefix) || file.path.startsWith(prefix),
  );
}

/** Records that a file is taken for one that the configuration looks for somewhere else. */
export function assumeLocation(wanted: string, file: ProgramFile): void {
  tracer().assume({
    kind: 'file',
    subject: `${wanted} as ${file.path}`,
    message: `There is no file at ${wanted}, so ${file.path} is taken for it by its name.`,
  });
}

/** A key store or a template is skipped, and an absolute path or a jar's file was never given. */
export function isSurelyRead(path: string): boolean {
  return /^(?!\/|\w:|META-INF\/).*\.(xml|properties|ya?ml)$/.test(path);
}

function byFileName(path: string): ProgramFile | undefined {
  if (!isSurelyRead(path)) noteAbsence();
  if (isProgramComplete()) return undefined;
  const name = fileNameOf(path);
  const [match, ...others] = [...runtime().files].filter(([each]) => fileNameOf(each) === name);
  if (!match || others.length > 0) return undefined;
  assumeLocation(path, match[1]);
  return match[1];
}

import type { ProgramFile } from '../reflect/runtime';
import type { WorkspaceFile } from './workspace';

/** Where Maven and Gradle keep what ends up on the class path. */
const SOURCE_ROOT = /^(?:.*\/)?src\/main\/(?:java|resources|webapp)\//;

/** The files by their names on the class path. */
export function classpathOf(files: readonly WorkspaceFile[]): Map<string, ProgramFile> {
  const classpath = new Map<string, ProgramFile>();
  for (const file of files) {
    const name = file.path.replace(SOURCE_ROOT, '');
    classpath.set(classpath.has(name) ? file.path : name, file);
  }
  return classpath;
}

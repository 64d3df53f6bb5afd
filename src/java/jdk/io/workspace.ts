import { isFolder, workspaceFile } from '../../../container/io/files';
import { cleanPath } from '../../../container/io/paths';
import { runtime } from '../../../reflect/runtime';
import { unsupported } from '../../values/objects';
import { UTF_8 } from '../text/charset';

// The file system that a program sees: its own files, in the working directory, to read only.

export function workingDirectory(): string {
  return runtime().systemProperties.get('user.dir') ?? '/';
}

/** With no doubled or trailing slash. */
export function tidyPath(path: string): string {
  return path.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
}

export function joinPaths(parent: string, child: string): string {
  return tidyPath(parent === '' ? child : `${parent}/${child}`);
}

export function absolutePath(path: string): string {
  return path.startsWith('/') ? path : joinPaths(workingDirectory(), path);
}

export function parentPath(path: string): string | null {
  const slash = path.lastIndexOf('/');
  return slash < 0 || path === '/' ? null : path.slice(0, Math.max(1, slash));
}

function inWorkspace(path: string): string {
  const clean = cleanPath(path);
  const root = workingDirectory();
  return `${clean}/`.startsWith(`${root}/`) ? clean.slice(root.length + 1) : clean;
}

export function fileBytes(path: string): number[] | undefined {
  const file = workspaceFile(inWorkspace(path));
  return file && UTF_8.codec.toBytes(file.text);
}

export function isRegularFile(path: string): boolean {
  return workspaceFile(inWorkspace(path)) !== undefined;
}

export function isDirectory(path: string): boolean {
  return inWorkspace(path) === '' || isFolder(inWorkspace(path));
}

export function pathExists(path: string): boolean {
  return isDirectory(path) || isRegularFile(path);
}

/** The names in a folder, sorted. */
export function namesIn(path: string): string[] {
  const prefix = inWorkspace(path).replace(/(?<=[^/])$/, '/');
  const inside = [...runtime().files.values()].filter((file) => file.path.startsWith(prefix));
  return [...new Set(inside.map((file) => file.path.slice(prefix.length).split('/')[0]!))].sort();
}

export function refuseWriting(): never {
  throw unsupported('writing files');
}

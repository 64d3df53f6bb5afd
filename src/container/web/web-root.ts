import { type ProgramFile, runtime } from '../../reflect/runtime';
import { deployment } from './deployment';

const CLASSES = 'WEB-INF/classes/';
const USUAL_ROOT = /(?:^|\/)(?:webapp|WebContent|WebRoot)\/(.*)/;

/** The files that the built web application would hold, by their paths in it. */
export function webFiles(): Map<string, ProgramFile> {
  const { root } = deployment();
  const files = new Map<string, ProgramFile>();
  for (const [name, file] of runtime().files) {
    const { path } = file;
    const inRoot = root !== undefined && path.startsWith(root) ? path.slice(root.length) : null;
    const own = inRoot ?? USUAL_ROOT.exec(path)?.[1];
    if (own !== undefined && (inRoot !== null || !files.has(own))) files.set(own, file);
    if (own === undefined && !files.has(CLASSES + name)) files.set(CLASSES + name, file);
  }
  return files;
}

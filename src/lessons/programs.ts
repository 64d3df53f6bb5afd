import type { WorkspaceFile } from '../run/workspace';
import type { Variant } from './lesson';

// A lesson shows the very files that were recorded on Spring. Its TypeScript is the Java case's twin.

const texts = import.meta.glob<string>(
  ['../../conformance/{cases,twins}/lessons/**/*', '!**/expected.trace'],
  { query: '?raw', import: 'default', eager: true },
);

const FOLDERS: Record<Variant, (id: string) => string> = {
  java: (id) => `cases/lessons/${id}-java`,
  xml: (id) => `cases/lessons/${id}-xml`,
  typescript: (id) => `twins/lessons/${id}-java`,
};

/** In reading order: an XML lesson's bean files, then the main file, then the rest. */
export function programOf(id: string, variant: Variant): WorkspaceFile[] {
  const folder = `../../conformance/${FOLDERS[variant](id)}/`;
  const isXml = ({ path }: WorkspaceFile) => Number(variant === 'xml' && path.endsWith('.xml'));
  const isMain = ({ path }: WorkspaceFile) => Number(path === 'Main.java');
  return Object.entries(texts)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }))
    .sort((a, b) => isXml(b) - isXml(a) || isMain(b) - isMain(a));
}

export function variantsOf(id: string): Variant[] {
  return (['java', 'xml', 'typescript'] as const).filter((each) => programOf(id, each).length > 0);
}

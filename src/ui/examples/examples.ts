import type { NamedWorkspace } from '../state/storage';
import { t } from '../text/text';

const texts = import.meta.glob<string>('./*/*', { query: '?raw', import: 'default', eager: true });

export interface Example extends NamedWorkspace {
  summary: string;
}

/** Each example is the folder of its name. Its beans.xml is the first tab. */
function example(name: keyof typeof t.examples): Example {
  const folder = `./${name}/`;
  const files = Object.entries(texts)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }))
    .sort((a, b) => Number(b.path === 'beans.xml') - Number(a.path === 'beans.xml'));
  return { id: `example:${name}`, ...t.examples[name], files, settings: {} };
}

export const EXAMPLES = (
  [
    'setter-cycle',
    'constructor-cycle',
    'inheritance',
    'placeholders',
    'lifecycle',
    'profiles',
  ] as const
).map(example);

export function isExample({ id }: NamedWorkspace): boolean {
  return id.startsWith('example:');
}

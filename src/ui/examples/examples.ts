import type { NamedWorkspace } from '../state/storage';
import { t } from '../text/text';

const texts = import.meta.glob<string>('./*/*', { query: '?raw', import: 'default', eager: true });

export interface Example extends NamedWorkspace {
  summary: string;
}

function tabRank(path: string): number {
  return path === 'beans.xml' ? 0 : path.endsWith('.java') ? 1 : 2;
}

/** Each example is the folder of its name. */
function example(name: keyof typeof t.examples): Example {
  const folder = `./${name}/`;
  const files = Object.entries(texts)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }))
    .sort((a, b) => tabRank(a.path) - tabRank(b.path));
  return { id: `example:${name}`, ...t.examples[name], files, settings: {} };
}

const NAMES = {
  xml: ['setter-cycle', 'constructor-cycle', 'inheritance', 'placeholders', 'lifecycle', 'profiles'],
  java: ['field-cycle', 'configuration', 'post-processors', 'ambiguous', 'conditions', 'mixed'],
} as const;

export const EXAMPLE_GROUPS = (['xml', 'java'] as const).map((language) => ({
  language,
  examples: NAMES[language].map(example),
}));

/** The first opens on a first visit, which should not have to download Java. */
export const EXAMPLES = EXAMPLE_GROUPS.flatMap(({ examples }) => examples);

export function isExample({ id }: NamedWorkspace): boolean {
  return id.startsWith('example:');
}

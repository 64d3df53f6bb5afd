import type { ConsoleLine } from '../../run/workspace';
import type { NamedWorkspace } from '../state/format';
import { t } from '../text/text';

const texts = import.meta.glob<string>('./*/*', { query: '?raw', import: 'default', eager: true });

export interface Example extends NamedWorkspace {
  summary: string;
}

function line(kind: ConsoleLine['kind'], text = ''): ConsoleLine {
  return { context: 0, kind, text };
}

const BUY = line('code', 'context.getBean("shop").buy()');

const CONSOLES: Partial<Record<keyof typeof t.examples, ConsoleLine[]>> = {
  'proxy-cycle': [line('code', 'context.getBean("orders").place()')],
  'self-call': [
    line('code', 'context.getBean("orders").save()'),
    line('code', 'context.getBean("orders").place()'),
  ],
  'factory-bean': [
    line('code', 'context.getBean("connection")'),
    line('code', 'context.getBean("&connection")'),
  ],
  'request-scope': [line('startRequest'), BUY, BUY, line('endRequest'), line('startRequest'), BUY],
  events: [
    line('code', 'context.getBean("orders").place(40)'),
    line('code', 'context.publishEvent("hello")'),
  ],
};

function tabRank(path: string): number {
  return path === 'beans.xml' || path === 'main.ts' ? 0 : path.endsWith('.java') ? 1 : 2;
}

/** Each example is the folder of its name. */
function example(name: keyof typeof t.examples): Example {
  const folder = `./${name}/`;
  const files = Object.entries(texts)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }))
    .sort((a, b) => tabRank(a.path) - tabRank(b.path));
  return {
    id: `example:${name}`,
    get title() {
      return t.examples[name].title;
    },
    get summary() {
      return t.examples[name].summary;
    },
    files,
    settings: {},
    console: CONSOLES[name],
  };
}

const NAMES = {
  xml: [
    'setter-cycle',
    'constructor-cycle',
    'inheritance',
    'placeholders',
    'lifecycle',
    'profiles',
  ],
  java: [
    'field-cycle',
    'configuration',
    'post-processors',
    'ambiguous',
    'conditions',
    'mixed',
    'boot',
  ],
  services: [
    'proxy-cycle',
    'three-tiers',
    'self-call',
    'factory-bean',
    'request-scope',
    'events',
    'hierarchy',
  ],
  typescript: ['decorated-cycle', 'decorated-aspect', 'decorated-xml'],
} as const;

export const EXAMPLE_GROUPS = (['xml', 'java', 'services', 'typescript'] as const).map((group) => ({
  group,
  examples: NAMES[group].map(example),
}));

/** The first opens on a first visit, which should not have to download Java. */
export const EXAMPLES = EXAMPLE_GROUPS.flatMap(({ examples }) => examples);

/** A copy of an example keeps the title that it was made with, whatever the language is now. */
export function titleOf({ id, title }: NamedWorkspace): string {
  return EXAMPLES.find((each) => each.id === id)?.title ?? title;
}

export function isExample({ id }: NamedWorkspace): boolean {
  return id.startsWith('example:');
}

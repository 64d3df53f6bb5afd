// What the page fetches on the sandbox's behalf.
import javaGrammar from 'tree-sitter-java/tree-sitter-java.wasm?url';
import treeSitter from 'web-tree-sitter/web-tree-sitter.wasm?url';
import javaEngine from './java.worker.ts?sandbox';
import typescriptEngine from './typescript.worker.ts?sandbox';
import xmlEngine from './xml.worker.ts?sandbox';

export interface Engine {
  /** The address of its worker. */
  script: string;
  /** What every run on it asks for. */
  assets: string[];
  /** The time that a small workspace may take. */
  seconds: number;
  /** The language to name while it is downloaded. */
  title?: string;
  /** The program runs as JavaScript, so a worker serves only once. */
  runsUserCode?: boolean;
}

const PARSER = new Map([
  ['web-tree-sitter.wasm', treeSitter],
  ['tree-sitter-java.wasm', javaGrammar],
]);

export const ENGINES = {
  xml: { script: xmlEngine, assets: ['core.json'], seconds: 5 },
  // The interpreter ends an endless loop itself, and keeps the steps. A slow machine must get that far.
  java: {
    script: javaEngine,
    assets: [...PARSER.keys(), 'core.json', 'jdk.json', 'spring.json'],
    seconds: 30,
    title: 'Java',
  },
  // Some loops, such as a regular expression's, only the clock can end.
  typescript: {
    script: typescriptEngine,
    assets: ['core.json', 'jdk.json', 'spring.json'],
    seconds: 4,
    title: 'TypeScript',
    runsUserCode: true,
  },
} satisfies Record<string, Engine>;

const catalogueUrls = new Map(
  Object.entries(
    import.meta.glob<string>('./**/*', {
      base: '../../library/catalogue/data',
      query: '?url',
      import: 'default',
      eager: true,
    }),
  ),
);

const downloads = new Map<string, Promise<Uint8Array>>();

/** Keeps what it fetched, for the sandbox that replaces a stopped one. */
export function download(url: string): Promise<Uint8Array> {
  let bytes = downloads.get(url);
  if (!bytes) {
    bytes = fetchBytes(url);
    downloads.set(url, bytes);
    bytes.catch(() => downloads.delete(url));
  }
  return bytes;
}

export function isAsset(name: string): boolean {
  return PARSER.has(name) || catalogueUrls.has(`./${name}`);
}

export async function downloadAsset(name: string): Promise<Uint8Array> {
  const url = PARSER.get(name) ?? catalogueUrls.get(`./${name}`);
  if (url === undefined) throw new Error(`The catalogue has no file ${name}.`);
  return download(url);
}

/** Fetches side by side what the engine would ask for one by one. The run reports a failure. */
export async function downloadEngine({ script, assets }: Engine): Promise<void> {
  await Promise.allSettled([download(script), ...assets.map(downloadAsset)]);
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status} ${response.statusText}`);
  return new Uint8Array(await response.arrayBuffer());
}

// What the page fetches on the sandbox's behalf.
import xmlEngine from './xml.worker.ts?sandbox';

export const ENGINES = { xml: xmlEngine };

const assetUrls = new Map(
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

export async function downloadAsset(name: string): Promise<Uint8Array> {
  const url = assetUrls.get(`./${name}`);
  if (url === undefined) throw new Error(`The catalogue has no file ${name}.`);
  return download(url);
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status} ${response.statusText}`);
  return new Uint8Array(await response.arrayBuffer());
}

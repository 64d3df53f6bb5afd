import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Host } from '../run/host';
import type { Languages } from '../run/sources';
import { packagedAssets } from './packaged-assets';

const here = fileURLToPath(new URL('.', import.meta.url));
/** The build copies the assets beside the command. */
const built = join(here, 'assets');

function assetPath(name: string): string {
  if (existsSync(built)) return join(built, name);
  return packagedAssets().get(name) ?? join(here, '../library/catalogue/data', name);
}

export const diskHost: Host = {
  loadAsset: (name) => readFile(assetPath(name)),
};

export const LANGUAGES: Languages = {
  java: async () => (await import('../run/java-language')).javaLanguage,
  typescript: async () => (await import('../run/typescript-language')).typescriptLanguage,
};

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Host } from '../run/host';

const here = fileURLToPath(new URL('.', import.meta.url));
/** The build copies the assets beside the command. */
const built = join(here, 'assets');
const assets = existsSync(built) ? built : join(here, '../library/catalogue/data');

export const diskHost: Host = {
  loadAsset: (name) => readFile(join(assets, name)),
};

import { createRequire } from 'node:module';
import { basename } from 'node:path';

const FILES = ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-java/tree-sitter-java.wasm'];

/** The paths of the assets that come from installed packages, by name. */
export function packagedAssets(): Map<string, string> {
  const require = createRequire(import.meta.url);
  return new Map(FILES.map((file) => [basename(file), require.resolve(file)]));
}

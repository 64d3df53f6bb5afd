import { type Catalogue, CORE_PART } from '../library/catalogue/catalogue';
import type { Host } from './host';
import type { WorkspaceFile } from './workspace';

/** A package before a class's name or `*`, as in an import or a `class` attribute. */
const QUALIFIED = /\b((?:org|com|net|javax?|jakarta|tools|redis)(?:\.[a-z]\w*)+)\.([A-Z]\w*|\*)/g;

export async function loadParts(
  catalogue: Catalogue,
  host: Host,
  parts: Iterable<string>,
): Promise<void> {
  const missing = [...new Set(parts)].filter((part) => !catalogue.has(part));
  const files = await Promise.all(missing.map((part) => host.loadAsset(`${part}.json`)));
  for (const [index, part] of missing.entries())
    catalogue.add(part, new TextDecoder().decode(files[index]));
}

/** Loads what the files name, so that a run seldom has to begin again. */
export async function preloadParts(
  catalogue: Catalogue,
  host: Host,
  files: readonly WorkspaceFile[],
  usual: readonly string[],
): Promise<void> {
  await loadParts(catalogue, host, [CORE_PART, ...usual]);
  const named = new Set<string>();
  for (const { path, text } of files) {
    if (/(^|\/)src\/test\/|(^|\/)pom\.xml$|\.(md|txt|html?|jsp|sql)$/.test(path)) continue;
    for (const [name, packageName] of text.matchAll(QUALIFIED)) {
      const part =
        catalogue.partOf(packageName!) ??
        catalogue.partOf(packageName!.replace('javax', 'jakarta'));
      if (part && !catalogue.isLoaded(name)) named.add(part);
    }
  }
  await loadParts(
    catalogue,
    host,
    [...named].flatMap((part) => catalogue.withNeeded(part)),
  );
}

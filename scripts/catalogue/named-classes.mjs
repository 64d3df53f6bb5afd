import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const STRING_CONSTANT = /\bconst (\w+)(?:: [^=]+)? =\s*['`]([\w.${}]+)['`]/g;
const NAME_LITERAL = /['`]((?:\$\{\w+\}|[\w.$])+)(?:\[\])*['`]/g;

const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => join(folder, file));

/**
 * Every string in the TypeScript of `folders` or files that could be a class name. A name built as
 * `${PACKAGE}Simple` counts once for each constant that is called PACKAGE.
 */
export function namesInSource(folders) {
  const sources = folders.flatMap((folder) =>
    (folder.endsWith('.ts') ? [folder] : filesBelow(folder))
      .filter((file) => file.endsWith('.ts') && !/\.test(-util)?\.ts$/.test(file))
      .map((file) => readFileSync(file, 'utf8')),
  );
  const constants = new Map();
  for (const [, name, value] of sources.flatMap((text) => [...text.matchAll(STRING_CONSTANT)])) {
    constants.set(name, (constants.get(name) ?? new Set()).add(value));
  }
  const expand = (text, open) => {
    const [placeholder, name] = /\$\{(\w+)\}/.exec(text) ?? [];
    if (!placeholder) return [text];
    if (open.includes(name)) return [];
    return [...(constants.get(name) ?? [])].flatMap((value) =>
      expand(
        text.replace(placeholder, () => value),
        [...open, name],
      ),
    );
  };
  const literals = sources.flatMap((text) => [...text.matchAll(NAME_LITERAL)]);
  return new Set(literals.flatMap(([, text]) => expand(text, [])));
}

import { languageOfFile, type Language } from '../../run/language';
import type { WorkspaceFile } from '../../run/workspace';

const USUAL_NAMES = new Map<Language | undefined, string>([
  ['xml', 'beans.xml'],
  ['typescript', 'main.ts'],
  ['properties', 'app.properties'],
]);
/** Typing adds a character or an indent at a time. */
const SHORTEST_PASTE = 8;
const COMMENTS_AND_STRINGS =
  /\/\/.*|\/\*[^]*?(\*\/|$)|"""[^]*?("""|$)|'(\\.|[^'\\\n])'|"(\\.|[^"\\\n])*"?/g;
const LANDMARKS =
  /[{}]|\bvoid\s+main\s*\(|\b(public\s+(?:\w+\s+){0,2})?(?:class|interface|enum|record)\s+(\p{Lu}[\p{L}\d_$]*)/gu;
const DECLARED = /\b(?:class|interface|record)\s+(\p{Lu}[\p{L}\d_$]*)|\bid\s*=\s*["']([^"'\n]+)/gu;
/** Any two programs may share these. */
const STOCK_NAME = /^(main|app|application|(app)?config)$/;

/** A better name for a file whose text has just been replaced by `text`, if its own no longer fits. */
export function nameAfterPaste(
  { path, text: old }: WorkspaceFile,
  text: string,
): string | undefined {
  if (!isReplaced(old, text)) return undefined;
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const language = languageOfFile({ path, text });
  if (language === 'java') {
    const names = classesOf(text).map((name) => `${folder}${name}.java`);
    if (names.includes(path)) return undefined;
    return names[0] ?? (path.endsWith('.java') ? undefined : `${folder}Main.java`);
  }
  const usual = USUAL_NAMES.get(language);
  const named = languageOfFile({ path, text: '' });
  return usual && named && named !== language ? folder + usual : undefined;
}

/** Whether `text` is another program than `old`, which was the bulk of a workspace that also has `others`. */
export function isUnrelated(old: string, text: string, others: WorkspaceFile[]): boolean {
  const rest = others.reduce((sum, file) => sum + file.text.length, 0);
  if (old.length * 2 < rest || !isReplaced(old, text)) return false;
  const namesIn = (source: string) =>
    new Set(
      Array.from(source.matchAll(DECLARED), ([, type, bean]) =>
        (type ?? bean)!.toLowerCase(),
      ).filter((name) => !STOCK_NAME.test(name)),
    );
  const [before, after] = [namesIn(old), namesIn(text)];
  return (
    after.size > 0 &&
    [...before].filter((name) => after.has(name)).length * 2 < Math.max(before.size, 1)
  );
}

/** Whether most of `text` is new. */
function isReplaced(old: string, text: string): boolean {
  const most = Math.min(old.length, text.length);
  let start = 0;
  while (start < most && old[start] === text[start]) start++;
  let end = 0;
  while (start + end < most && old.at(-1 - end) === text.at(-1 - end)) end++;
  const added = text.length - start - end;
  return added >= SHORTEST_PASTE && added * 2 > text.length;
}

/** The top-level classes: those with a main first, then the public ones, then the rest. */
function classesOf(text: string): string[] {
  const classes: { name: string; rank: number }[] = [];
  let depth = 0;
  for (const [found, isPublic, name] of text
    .replace(COMMENTS_AND_STRINGS, ' ')
    .matchAll(LANDMARKS)) {
    if (found === '{') depth++;
    else if (found === '}') depth--;
    else if (name !== undefined && depth === 0) classes.push({ name, rank: isPublic ? 1 : 0 });
    else if (name === undefined && depth > 0 && classes.length > 0) classes.at(-1)!.rank = 2;
  }
  return classes.sort((a, b) => b.rank - a.rank).map(({ name }) => name);
}

import type { WorkspaceFile } from './workspace';

// The page imports this, so it must stay free of the engine.

export type Language = 'java' | 'xml' | 'properties' | 'typescript';

const BY_EXTENSION = new Map<string, Language>([
  ['java', 'java'],
  ['xml', 'xml'],
  ['properties', 'properties'],
  ['ts', 'typescript'],
]);
/** Formats of their own, which may well quote code. */
const OTHER_FORMATS =
  /\.(ya?ml|md|html?|xsd|json|csv|sql|js|kt|groovy|gradle|handlers|schemas|factories|imports)$/i;
/** The start of a text is enough to tell, and keeps a huge one quick. */
const SAMPLE_LENGTH = 20_000;
const MAX_LINE_LENGTH = 300;

const TYPESCRIPT = [
  /^import\b.*\bfrom ?['"]|^\} ?from ?['"]/,
  /(^|\) |^@\w+ )export (default |abstract )?(class|interface|const|function|enum|type)\b/,
  /^(public |private )?constructor ?\(/,
  /^(const|let) \w+ ?[=:]/,
  /\b(private|readonly|protected) \w+[!?]?: ?\w/,
  /^(@\w+(\(.*\))? )?\w+\(.*\): ?[\w<>[\]]+ ?\{/,
  /^console\.log\(/,
];
const JAVA = [
  /^(package|import( static)?) [\w.]+(\.\*)? ?;/,
  /^(@.* )?((public|private|protected|abstract|final|static|sealed) )*(class|@?interface|enum|record) \p{Lu}[\w$]*( ?[{<(]| extends | implements |$)/u,
  /^@\p{Lu}\w*( ?\(.*|$| \w)/u,
  /^(public|private|protected|static|void) [\w<>[\]?,. ]+(\(.*[{),]|\(.*\}|;| ?=.*;)$/,
  /^(final )?(var|int|long|double|boolean|\p{Lu}[\w.]*(<.*>)?(\[\])*) \w+ ?=( ?$|.*(;$|\bnew ))/u,
  /^[\w.]+\(.*\);$/,
];
const PROPERTY = /^[\w.[\]\\-]+ ?=/;

/** What a text is written in, by its content alone; undefined if that is not clear. */
export function languageOf(text: string): Language | undefined {
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/^[ \t]*(```|~~~).*/gm, '')
    .trim();
  if (/^<([?!]|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*(<|$)))/.test(sample)) return 'xml';
  const lines = sample
    .replace(/\\\r?\n/g, '')
    .replace(/^[ \t]*\/\*[^]*?(\*\/|$(?![^]))|"""[^]*?"""/gm, '')
    .split(/[\r\n]+/)
    .map((line) =>
      line
        .slice(0, MAX_LINE_LENGTH)
        .replace(/\s+/g, ' ')
        .replace(/(^| )\/\/.*/, '')
        .trim(),
    )
    .filter((line) => line !== '' && !/^[#!]/.test(line));
  const has = (patterns: RegExp[]) =>
    lines.some((line) => patterns.some((each) => each.test(line)));
  if (has(JAVA.slice(0, 1))) return 'java';
  if (has(TYPESCRIPT)) return 'typescript';
  if (has(JAVA)) return 'java';
  if (lines.some((line) => /^<(\w+:)?beans?[ >]/.test(line))) return 'xml';
  const isProperty = (line: string) => PROPERTY.test(line) && !line.endsWith(';');
  return lines.length > 0 && lines.every(isProperty) ? 'properties' : undefined;
}

/** By its extension, unless its content clearly disagrees: a paste lands in whatever tab is open. */
export function languageOfFile({ path, text }: WorkspaceFile): Language | undefined {
  if (OTHER_FORMATS.test(path)) return undefined;
  const named = BY_EXTENSION.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
  if (named === 'java' && /^(package|import) [\w.*]+;/m.test(text)) return named;
  const found = languageOf(text);
  // Much TypeScript also looks like Java; only Java has a package, or a type before a name.
  if (named === 'typescript' && found === 'java')
    return /^\s*(package|import) [\w.*]+;|\bpublic (class|interface|\w+ \w+\()/m.test(text)
      ? found
      : named;
  return found ?? named;
}

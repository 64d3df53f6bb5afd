import { badStringIndex } from './arguments';

// Java's operations on text that several classes share.

/** The characters of `Character.isWhitespace`, for use inside a character class. */
export const WHITESPACE =
  '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
const IS_WHITESPACE = new RegExp(`[${WHITESPACE}]`);

export function isWhitespace(char: string): boolean {
  return IS_WHITESPACE.test(char);
}

export function stripLeading(text: string, isSpace = isWhitespace): string {
  let start = 0;
  while (start < text.length && isSpace(text[start]!)) start++;
  return text.slice(start);
}

export function stripTrailing(text: string, isSpace = isWhitespace): string {
  let end = text.length;
  while (end > 0 && isSpace(text[end - 1]!)) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  const isSpace = (char: string) => char <= ' ';
  return stripLeading(stripTrailing(text, isSpace), isSpace);
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\r\n]/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

export function compareText(a: string, b: string): number {
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i);
  }
  return a.length - b.length;
}

/** One character's other case, unless that takes more characters, as for `ß`. */
export function changeCase(char: string, to: 'toUpperCase' | 'toLowerCase'): string {
  const changed = char[to]();
  return changed.length === char.length ? changed : char;
}

export function foldCase(text: string): string {
  return Array.from(text, (char) =>
    changeCase(changeCase(char, 'toUpperCase'), 'toLowerCase'),
  ).join('');
}

export function substring(text: string, begin: number, end = text.length): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  throw badStringIndex(`begin ${begin}, end ${end}, length ${text.length}`);
}

export function textAt(text: string, offset = 0, count = text.length): string {
  if (offset >= 0 && count >= 0 && offset + count <= text.length)
    return text.slice(offset, offset + count);
  throw badStringIndex(`offset ${offset}, count ${count}, length ${text.length}`);
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0)!);
}

export function codePointBefore(text: string, index: number): number {
  return codePointsOf(text.slice(Math.max(0, index - 2), index)).at(-1)!;
}

export function indent(text: string, count: number): string {
  const shift = (line: string) =>
    count >= 0
      ? ' '.repeat(count) + line
      : line.slice(Math.min(-count, line.length - stripLeading(line).length));
  return linesOf(text)
    .map((line) => `${shift(line)}\n`)
    .join('');
}

export function stripIndent(text: string): string {
  const lines = text.split(/\r\n|[\r\n]/);
  const margins = lines
    .filter((line, index) => index === lines.length - 1 || stripLeading(line) !== '')
    .map((line) => line.length - stripLeading(line).length);
  const margin = Math.min(...margins);
  return lines.map((line) => stripTrailing(line.slice(margin))).join('\n');
}

import { ParseException } from './errors';

export interface TemplatePart {
  readonly text: string;
  readonly isExpression: boolean;
}

const OPENERS = '{[(';
const CLOSERS = '}])';

/** Splits text into its literal parts and the expressions between `prefix` and `suffix`. */
export function splitTemplate(template: string, prefix: string, suffix: string): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let from = 0;
  while (from < template.length) {
    const start = template.indexOf(prefix, from);
    const literal = template.slice(from, start < 0 ? undefined : start);
    if (literal !== '') parts.push({ text: literal, isExpression: false });
    if (start < 0) break;
    const end = findSuffix(template, start + prefix.length, suffix);
    if (end < 0) {
      const message = `No ending suffix '${suffix}' for expression starting at character ${start}: ${template.slice(start)}`;
      throw new ParseException(template, start, message);
    }
    const text = template.slice(start + prefix.length, end).trim();
    if (text === '') {
      const message = `No expression defined within delimiter '${prefix}${suffix}' at character ${start}`;
      throw new ParseException(template, start, message);
    }
    parts.push({ text, isExpression: true });
    from = end + suffix.length;
  }
  return parts;
}

/** The first suffix outside brackets and quotes, or -1. */
function findSuffix(template: string, from: number, suffix: string): number {
  if (!template.includes(suffix, from)) return -1;
  const problem = (at: number, message: string) => new ParseException(template, at, message);
  const open: number[] = [];
  for (let at = from; at < template.length; at++) {
    if (open.length === 0 && template.startsWith(suffix, at)) return at;
    const char = template[at]!;
    if (OPENERS.includes(char)) open.push(at);
    else if (CLOSERS.includes(char)) {
      const opener = OPENERS[CLOSERS.indexOf(char)]!;
      const found = `Found closing '${char}' at position ${at}`;
      const last = open.pop();
      if (last === undefined) throw problem(at, `${found} without an opening '${opener}'`);
      if (template[last] !== opener) {
        throw problem(
          at,
          `${found} but most recent opening is '${template[last]}' at position ${last}`,
        );
      }
    } else if (char === "'" || char === '"') {
      const end = template.indexOf(char, at + 1);
      if (end < 0)
        throw problem(at, `Found non terminating string literal starting at position ${at}`);
      at = end;
    }
  }
  const last = open.pop();
  if (last === undefined) return -1;
  const opener = template[last]!;
  throw problem(
    last,
    `Missing closing '${CLOSERS[OPENERS.indexOf(opener)]}' for '${opener}' at position ${last}`,
  );
}

import type { Span } from './source';

// Java and TypeScript as tokens with matched brackets. That is all an edit needs, it does not mind what
// a paste leaves out, and it keeps both compilers out of builds that run neither.

export interface Token extends Span {
  kind: 'word' | 'string' | 'mark' | 'group';
  /** Of a group, its opening bracket. */
  text: string;
  inside: Token[];
  startsLine: boolean;
}

const SKIPPED = /^[ \t]*(?:```|~~~).*|\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))/;
const QUOTED = /"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/;
const TEMPLATE_OR_PATTERN =
  /`(?:\\[^]|[^`\\])*`|(?<=[=(,:!&|?] ?)\/(?:\\.|\[(?:\\.|[^\]\\\r\n])*\]|[^/\\[\r\n])+\//;
const WORD = /non-sealed|[\p{L}\p{N}_$#]+/u;

const patternOf = (quoted: string) =>
  new RegExp(`(${SKIPPED.source})|(${quoted})|(${WORD.source})|=>|\\.{3}|\\S`, 'gmu');
const JAVA = patternOf(QUOTED.source);
const TYPESCRIPT = patternOf(`${QUOTED.source}|${TEMPLATE_OR_PATTERN.source}`);

export function tokensOf(text: string, isJava: boolean): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  let previousEnd = 0;
  for (const match of text.matchAll(isJava ? JAVA : TYPESCRIPT)) {
    const [written, skipped, quoted, word] = match;
    if (skipped) continue;
    const start = match.index;
    const end = start + written.length;
    const startsLine = /[\r\n]/.test(text.slice(previousEnd, start));
    previousEnd = end;
    if (/^[)\]}]$/.test(written)) {
      const closed = open.pop();
      if (closed) closed.end = end;
      continue;
    }
    const isGroup = /^[([{]$/.test(written);
    const kind = isGroup ? 'group' : quoted ? 'string' : word ? 'word' : 'mark';
    const token: Token = { kind, text: written, start, end, inside: [], startsLine };
    (open.at(-1)?.inside ?? top).push(token);
    if (isGroup) open.push(token);
  }
  for (const group of open) group.end = text.length;
  return top;
}

/** At the commas that are not among type arguments. */
export function splitList(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === '<') depth++;
    if (token.text === '>' && depth > 0) depth--;
    if (token.text === ',' && depth === 0) items.push([]);
    else items.at(-1)!.push(token);
  }
  return items.filter((item) => item.length > 0);
}

export function spanOver(tokens: readonly Span[]): Span {
  return { start: tokens[0]!.start, end: tokens.at(-1)!.end };
}

/** At any depth, in the order written. */
export function flatten(tokens: readonly Token[], into: Token[] = []): Token[] {
  for (const token of tokens) {
    into.push(token);
    flatten(token.inside, into);
  }
  return into;
}

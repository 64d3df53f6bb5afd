import type { Span } from './source-text';

export interface Token extends Span {
  readonly text: string;
}

const TOKEN = new RegExp(
  [
    String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`,
    String.raw`"""(?:\\[^]|[^\\])*?(?:"""|$)`,
    String.raw`"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|“[^”"\r\n]*[”"]`,
    String.raw`[\p{L}\p{N}_$]+|\.{2,}|->|[^ \t\r\n\f]`,
  ].join('|'),
  'gu',
);

/** A rough reading, enough to mend a paste and to explain an error. Leaves closed comments out. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('//') || (token.startsWith('/*') && token.endsWith('*/'))) continue;
    tokens.push({ text: token, start: index, end: index + token.length });
  }
  return tokens;
}

export function isWord(token: Token | undefined): boolean {
  return token !== undefined && /^[\p{L}_$]/u.test(token.text);
}

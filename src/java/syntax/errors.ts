import type { Node, Parser } from 'web-tree-sitter';
import { SyntaxProblem, type Span } from './source-text';
import { tokensOf, type Token } from './tokens';

const CLOSER = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
/** Each trial parses the file again. */
const MAX_TRIALS = 12;

interface Fault extends Span {
  /** The token that the grammar had to make up, if that is the fault. */
  readonly missing: string | null;
}

/** The first error of a text that has one, in plain words. */
export function firstProblem(parser: Parser, text: string): SyntaxProblem {
  const tokens = tokensOf(text);
  const fault = firstFault(parser, text)!;
  return (
    unclosedText(tokens) ??
    missingSemicolon(parser, text, tokens, fault) ??
    unbalanced(tokens) ??
    describe(fault, tokens)
  );
}

function firstFault(parser: Parser, text: string): Fault | null {
  const tree = parser.parse(text)!;
  let node: Node = tree.rootNode;
  const isFaulty = node.hasError;
  for (let next; (next = node.children.find((each) => each.hasError || each.isMissing));)
    node = next;
  const missing = node.isError ? null : node.isNamed ? 'A name or value' : node.type;
  const fault = { start: node.startIndex, end: node.endIndex, missing };
  tree.delete();
  return isFaulty ? fault : null;
}

function unclosedText(tokens: readonly Token[]): SyntaxProblem | undefined {
  for (const { text, start } of tokens) {
    const span = { start, end: start + 1 };
    if (text.startsWith('/*')) return new SyntaxProblem('This comment is never closed.', span);
    const quote = /^("""|"|')/.exec(text)?.[0];
    if (quote && (text.length < 2 * quote.length || !text.endsWith(quote)))
      return new SyntaxProblem(`This text has no closing ${quote}.`, span);
  }
  return undefined;
}

/** The grammar often blames the line after; a semicolon that cures the fault shows the true place. */
function missingSemicolon(
  parser: Parser,
  text: string,
  tokens: readonly Token[],
  fault: Fault,
): SyntaxProblem | undefined {
  const first = tokens.findLastIndex(({ end }) => end <= fault.start);
  const endsLine = (token: Token, next: Token | undefined) =>
    !next || next.text === '}' || text.slice(token.end, next.start).includes('\n');
  const candidates = tokens
    .filter((token, index) => index >= first - 1 && endsLine(token, tokens[index + 1]))
    .filter((token) => !/^[;{,]$/.test(token.text))
    .slice(0, MAX_TRIALS);
  const cure = candidates.find(({ end }) => {
    const next = firstFault(parser, `${text.slice(0, end)};${text.slice(end)}`);
    return !next || next.start > Math.max(end, fault.end) + 1;
  });
  return cure && new SyntaxProblem('; expected', { start: cure.end - 1, end: cure.end });
}

function unbalanced(tokens: readonly Token[]): SyntaxProblem | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (CLOSER.has(token.text)) open.push(token);
    if (!/^[)\]}]$/.test(token.text)) continue;
    const opener = open.pop();
    if (opener && CLOSER.get(opener.text) === token.text) continue;
    if (opener && opener.text !== '{') return neverClosed(opener);
    return new SyntaxProblem(`This ${token.text} closes nothing.`, token);
  }
  return open.length > 0 ? neverClosed(open.at(-1)!) : undefined;
}

function neverClosed(opener: Token): SyntaxProblem {
  return new SyntaxProblem(
    `${CLOSER.get(opener.text)} expected: this ${opener.text} is never closed.`,
    opener,
  );
}

function describe(fault: Fault, tokens: readonly Token[]): SyntaxProblem {
  if (fault.missing) {
    const before = tokens.findLast(({ end }) => end <= fault.start) ?? fault;
    return new SyntaxProblem(`${fault.missing} expected`, before);
  }
  const token = tokens.find(({ end }) => end > fault.start);
  const shown = token ? `"${token.text.slice(0, 40)}"` : 'the end of the file';
  return new SyntaxProblem(`This is not valid Java, at or just after ${shown}.`, token ?? fault);
}

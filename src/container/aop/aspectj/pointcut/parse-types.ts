import { type AnnotationPattern, ELLIPSIS, type NamedType, type TypePattern } from './syntax';
import type { Tokens } from './tokens';

export function parseTypePattern(tokens: Tokens): TypePattern {
  let left = conjunction(tokens);
  while (tokens.accept('||')) left = { kind: 'or', left, right: conjunction(tokens) };
  return left;
}

function conjunction(tokens: Tokens): TypePattern {
  let left = atom(tokens);
  while (tokens.accept('&&')) left = { kind: 'and', left, right: atom(tokens) };
  return left;
}

function atom(tokens: Tokens): TypePattern {
  const annotations = parseAnnotationPatterns(tokens);
  if (annotations.length > 0) return { kind: 'annotated', annotations, operand: atom(tokens) };
  if (tokens.accept('!')) return { kind: 'not', operand: atom(tokens) };
  if (!tokens.accept('(')) return namedType(tokens);
  const operand = parseTypePattern(tokens);
  tokens.expect(')');
  return tokens.accept('+') ? { kind: 'subtypes', operand } : operand;
}

export function parseAnnotationPatterns(tokens: Tokens): AnnotationPattern[] {
  const found: AnnotationPattern[] = [];
  for (;;) {
    const negated = tokens.peek().text === '!' && tokens.peek(1).text === '@';
    if (negated) tokens.next();
    if (!tokens.accept('@')) return found;
    if (tokens.peek().text === '(') {
      found.push({ negated, type: atom(tokens), values: [] });
      continue;
    }
    const type = simpleType(tokens.qualifiedName().split('.'));
    const hasValues = tokens.peek().text === '(' && tokens.isAdjacent;
    found.push({ negated, type, values: hasValues ? tokens.list(() => attribute(tokens)) : [] });
  }
}

function attribute(tokens: Tokens): [string, string] {
  const value = () => (tokens.peek().isWord ? tokens.qualifiedName() : tokens.next().text);
  const first = value();
  return tokens.accept('=') ? [first, value()] : ['value', first];
}

export function simpleType(segments: readonly string[]): NamedType {
  const bare = { typeArguments: null, subtypes: false, dimensions: 0, isVarArgs: false };
  return { kind: 'named', segments, ...bare };
}

function namedType(tokens: Tokens): NamedType {
  const segments = dottedName(tokens);
  const typeArguments = tokens.accept('<') ? typeArgumentsOf(tokens) : null;
  let subtypes = tokens.accept('+');
  let dimensions = 0;
  for (; tokens.accept('['); dimensions++) tokens.expect(']');
  const isVarArgs = tokens.accept('...');
  subtypes ||= tokens.accept('+');
  if (isVarArgs) dimensions++;
  return { kind: 'named', segments, typeArguments, subtypes, dimensions, isVarArgs };
}

function typeArgumentsOf(tokens: Tokens): TypePattern[] {
  const found: TypePattern[] = [];
  do {
    if (!tokens.accept('?')) found.push(parseTypePattern(tokens));
    else {
      const word = tokens.peek().isWord ? tokens.next().text : null;
      found.push({ kind: 'wildcard', bound: word ? { word, type: atom(tokens) } : null });
    }
  } while (tokens.accept(','));
  tokens.expect('>');
  return found;
}

function isNamePart(tokens: Tokens): boolean {
  return tokens.peek().isWord || tokens.peek().text === '*';
}

/** Words and stars with no space between them. */
export function parseNamePattern(tokens: Tokens): string {
  if (!isNamePart(tokens)) throw tokens.expected('name pattern');
  let name = tokens.next().text;
  while (tokens.isAdjacent && isNamePart(tokens)) name += tokens.next().text;
  return name;
}

function dottedName(tokens: Tokens): string[] {
  const segments = [parseNamePattern(tokens)];
  while (tokens.peek().text === '.' && tokens.isAdjacent) {
    tokens.next();
    const isEllipsis = tokens.isAdjacent && tokens.accept('.');
    if (!tokens.isAdjacent || !isNamePart(tokens))
      throw tokens.expected(`name pattern cannot finish with ${isEllipsis ? '..' : '.'}`);
    if (isEllipsis) segments.push(ELLIPSIS);
    segments.push(parseNamePattern(tokens));
  }
  return segments;
}

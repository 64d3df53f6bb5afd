import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import type { BinaryOperator, Node } from './ast';
import { literalOf, unquoted } from './literals';
import type { MessageName } from './messages';
import { type Token, TokenStream, tokenText } from './tokens';

/** Ours, not Spring's: it keeps the parser and the interpreter within the JavaScript stack. */
export const MAX_NESTING = 200;

const SYNONYMS = new Map([
  ['&&', 'and'],
  ['||', 'or'],
]);

export function parseSyntax(source: string): Node {
  const tokens = new TokenStream(source);
  const tree = new Grammar(tokens).expression();
  if (!tree) throw tokens.problem(0, 'OOD');
  if (tokens.next) throw tokens.problem(tokens.position, 'MORE_INPUT', tokenText(tokens.next));
  return tree;
}

/** A method a level of precedence, loosest first. Each gives null where nothing of its kind starts. */
class Grammar {
  private depth = 0;

  constructor(private readonly tokens: TokenStream) {}

  expression(): Node | null {
    const first = this.or();
    const token = this.tokens.accept('=', '?:', '?');
    if (!token) return first;
    const { start } = token;
    const nothing: Node = { kind: 'literal', value: null, start };
    const left = first ?? nothing;
    if (token.kind === '=')
      return { kind: 'assign', left, right: this.need(this.or(), token), start };
    if (token.kind === '?:') return { kind: 'elvis', left, right: this.inner() ?? nothing, start };
    const chosen = this.inner();
    const colon = this.tokens.expect(':');
    const right = this.need(this.inner(), colon);
    return { kind: 'ternary', condition: left, left: this.need(chosen, token), right, start };
  }

  private or(): Node | null {
    return this.series(() => this.and(), ['||'], ['or']);
  }

  private and(): Node | null {
    return this.series(() => this.relation(), ['&&'], ['and']);
  }

  private relation(): Node | null {
    const left = this.sum();
    const token =
      this.tokens.accept('==', '!=', '<', '<=', '>', '>=') ??
      this.tokens.acceptWord('instanceof', 'matches', 'between');
    return token ? this.binary(left, token, this.sum()) : left;
  }

  private sum(): Node | null {
    return this.series(() => this.series(() => this.power(), ['*', '/', '%']), ['+', '-']);
  }

  private power(): Node | null {
    const operand = this.unary();
    const power = this.tokens.accept('^');
    if (power) return this.binary(operand, power, this.unary());
    const token = operand && this.tokens.accept('++', '--');
    if (!token) return operand;
    return {
      kind: 'step',
      operator: token.kind as '++',
      operand,
      isPostfix: true,
      start: token.start,
    };
  }

  private unary(): Node | null {
    const token = this.tokens.accept('!', '+', '-', '++', '--');
    if (!token) return this.chain();
    const { kind, start } = token;
    const operand = this.need(
      this.nested(() => this.unary()),
      token,
    );
    if (kind === '++' || kind === '--')
      return { kind: 'step', operator: kind, operand, isPostfix: false, start };
    return { kind: 'unary', operator: kind as '!', operand, start };
  }

  private chain(): Node | null {
    const first = this.primary();
    const links: Node[] = [];
    for (let link = this.link(); link; link = this.link()) links.push(link);
    return first && links.length > 0
      ? { kind: 'chain', links: [first, ...links], start: first.start }
      : first;
  }

  private link(): Node | null {
    const { tokens } = this;
    const dot = tokens.accept('.', '?.');
    if (!dot) return tokens.sees('[') ? this.bracketed(false) : null;
    const nullSafe = dot.kind === '?.';
    const link = this.member(nullSafe) ?? this.variable() ?? this.bracketed(nullSafe);
    if (link || !tokens.next) return this.need(link, dot);
    throw tokens.problem(dot.start, 'UNEXPECTED_DATA_AFTER_DOT', tokenText(tokens.next));
  }

  private primary(): Node | null {
    const { tokens } = this;
    if (tokens.next?.kind.startsWith('literal_')) return literalOf(tokens.take());
    const word = tokens.acceptWord('true', 'false', 'null');
    if (word) {
      const text = word.text.toLowerCase();
      return {
        kind: 'literal',
        value: text === 'null' ? null : text === 'true',
        start: word.start,
      };
    }
    const open = tokens.accept('(');
    if (open) {
      const inner = this.need(this.inner(), open);
      tokens.expect(')');
      return inner;
    }
    return (
      this.typeOrNew() ??
      this.member(false) ??
      this.variable() ??
      this.bean() ??
      this.bracketed(false) ??
      this.braced()
    );
  }

  private typeOrNew(): Node | null {
    const { tokens } = this;
    const token = tokens.next?.text === 'T' ? tokens.take() : tokens.acceptWord('new');
    if (!token) return null;
    const { start, text } = token;
    // As a map's key, as in `map[T]`, it is a plain word.
    if (tokens.sees(']')) return { kind: 'property', name: text, nullSafe: false, start };
    if (text !== 'T') return this.creation(start);
    tokens.expect('(');
    const name = this.qualifiedName();
    let dimensions = 0;
    for (; tokens.accept('['); dimensions++) tokens.expect(']');
    tokens.expect(')');
    return { kind: 'type', name, dimensions, start };
  }

  private creation(start: number): Node {
    const { tokens } = this;
    const name = this.qualifiedName();
    if (tokens.sees('(')) return { kind: 'new', name, args: this.arguments(), start };
    if (!tokens.sees('[')) throw tokens.problem(tokens.position, 'MISSING_CONSTRUCTOR_ARGS');
    const dimensions: (Node | null)[] = [];
    while (tokens.accept('[')) {
      dimensions.push(tokens.sees(']') ? null : this.inner());
      tokens.expect(']');
    }
    const given = this.braced();
    const items =
      given?.kind === 'map' ? given.entries.flat() : given?.kind === 'list' ? given.items : null;
    return { kind: 'array', name, dimensions, items, start };
  }

  private qualifiedName(): string {
    const { tokens } = this;
    const pieces: string[] = [];
    while (tokens.next && /^(\.|[\p{L}\p{N}_$]+)$/u.test(tokens.next.text)) {
      const { text } = tokens.take();
      if (text !== '.') pieces.push(text);
    }
    if (pieces.length === 0) throw tokens.unexpected('qualified ID');
    return pieces.join('.');
  }

  private member(nullSafe: boolean): Node | null {
    const token = this.tokens.accept('identifier');
    if (!token) return null;
    const { text: name, start } = token;
    if (!this.tokens.sees('(')) return { kind: 'property', name, nullSafe, start };
    return { kind: 'method', name, args: this.arguments(), nullSafe, start };
  }

  private variable(): Node | null {
    const start = this.tokens.accept('#')?.start;
    if (start === undefined) return null;
    const name = this.tokens.expect('identifier').text;
    if (!this.tokens.sees('(')) return { kind: 'variable', name, start };
    return { kind: 'function', name, args: this.arguments(), start };
  }

  private bean(): Node | null {
    const sign = this.tokens.accept('@', '&');
    if (!sign) return null;
    const token = this.tokens.accept('identifier', 'literal_string');
    if (!token) throw this.tokens.problem(sign.start, 'INVALID_BEAN_REFERENCE');
    const name = token.kind === 'identifier' ? token.text : unquoted(token.text);
    return { kind: 'bean', name: sign.kind === '&' ? `&${name}` : name, start: sign.start };
  }

  private bracketed(nullSafe: boolean): Node | null {
    const token = this.tokens.accept('[', '![', '?[', '^[', '$[');
    if (!token) return null;
    const { kind, start } = token;
    const operand = this.need(
      this.inner(),
      token,
      kind === '![' ? 'OOD' : 'MISSING_SELECTION_EXPRESSION',
    );
    this.tokens.expect(']');
    if (kind === '[') return { kind: 'index', operand, nullSafe, start };
    if (kind === '![') return { kind: 'projection', operand, nullSafe, start };
    return { kind: 'selection', opener: kind as '?[', operand, nullSafe, start };
  }

  private braced(): Node | null {
    const { tokens } = this;
    const open = tokens.accept('{');
    if (!open) return null;
    const { start } = open;
    const item = () => this.need(this.inner(), open);
    if (tokens.accept('}')) return { kind: 'list', items: [], start };
    const entries: [Node, Node][] = [];
    if (!tokens.accept(':')) {
      const first = item();
      if (tokens.sees(',', '}')) {
        const items = [first];
        while (tokens.accept(',')) items.push(item());
        tokens.expect('}');
        return { kind: 'list', items, start };
      }
      if (!tokens.accept(':')) throw tokens.problem(start, 'OOD');
      entries.push([first, item()]);
      while (tokens.accept(',')) {
        const key = item();
        tokens.expect(':');
        entries.push([key, item()]);
      }
    }
    tokens.expect('}');
    return { kind: 'map', entries, start };
  }

  private arguments(): Node[] {
    const { tokens } = this;
    const open = tokens.take();
    const args: Node[] = [];
    do {
      if (tokens.next && !tokens.sees(')')) args.push(this.need(this.inner(), open));
      if (!tokens.next) throw tokens.problem(open.start, 'RUN_OUT_OF_ARGUMENTS');
    } while (tokens.accept(','));
    tokens.expect(')');
    return args;
  }

  private series(operand: () => Node | null, symbols: string[], words: string[] = []): Node | null {
    let left = operand();
    for (;;) {
      const token = this.tokens.accept(...symbols) ?? this.tokens.acceptWord(...words);
      if (!token) return left;
      left = this.binary(left, token, operand());
    }
  }

  private binary(left: Node | null, token: Token, right: Node | null): Node {
    const name = token.kind === 'identifier' ? token.text.toLowerCase() : token.kind;
    return {
      kind: 'binary',
      operator: (SYNONYMS.get(name) ?? name) as BinaryOperator,
      left: this.need(left, token, 'LEFT_OPERAND_PROBLEM'),
      right: this.need(right, token, 'RIGHT_OPERAND_PROBLEM'),
      start: token.start,
    };
  }

  private need(node: Node | null, after: Token, code: MessageName = 'OOD'): Node {
    if (node) return node;
    throw this.tokens.problem(after.start, code);
  }

  private inner(): Node | null {
    return this.nested(() => this.expression());
  }

  private nested(parse: () => Node | null): Node | null {
    if (++this.depth > MAX_NESTING) {
      throw new EngineLimit(
        `An expression nests more than ${MAX_NESTING} deep, which is Beanscope's limit.`,
        tracer().position,
      );
    }
    const node = parse();
    this.depth--;
    return node;
  }
}

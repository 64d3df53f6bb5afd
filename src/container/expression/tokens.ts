import { SpelParseException } from './errors';
import type { MessageName } from './messages';

/** Spring's name for each symbol, which its messages show. */
const SYMBOLS = new Map(
  Object.entries({
    '(': 'lparen',
    ')': 'rparen',
    '[': 'lsquare',
    ']': 'rsquare',
    '{': 'lcurly',
    '}': 'rcurly',
    ',': 'comma',
    ':': 'colon',
    '#': 'hash',
    '.': 'dot',
    '+': 'plus',
    '-': 'minus',
    '*': 'star',
    '/': 'div',
    '%': 'mod',
    '^': 'power',
    '++': 'inc',
    '--': 'dec',
    '!': 'not',
    '=': 'assign',
    '==': 'eq',
    '!=': 'ne',
    '<': 'lt',
    '<=': 'le',
    '>': 'gt',
    '>=': 'ge',
    '?': 'qmark',
    '?:': 'elvis',
    '?.': 'safe_navi',
    '?[': 'select',
    '^[': 'select_first',
    '$[': 'select_last',
    '![': 'project',
    '@': 'bean_ref',
    '&': 'factory_bean_ref',
    '&&': 'symbolic_and',
    '||': 'symbolic_or',
  }),
);

const WORDS = new Map(
  [...SYMBOLS]
    .filter(([, name]) => /^(div|mod|not|eq|ne|[lg][te])$/.test(name))
    .map(([symbol, name]) => [name, symbol]),
);

export interface Token {
  /** A symbol, `identifier`, or `literal_` and the kind of literal. */
  readonly kind: string;
  /** As written, but a number has no prefix, and a long no suffix. */
  readonly text: string;
  readonly start: number;
}

const IDENTIFIER = /[\p{L}_$][\p{L}\d_$]*/uy;
const STRING = /'(?:[^']|'')*'(?!')|"(?:[^"]|"")*"(?!")/y;
const HEX = /0x([\da-f]*)(l?)/iy;
const DECIMAL = /(\d+(\.\d+)?)(?:(l)|(e[+-]?\d*)?([fd]?))/iy;

export function kindName(kind: string): string {
  return SYMBOLS.has(kind) ? `${SYMBOLS.get(kind)}(${kind})` : kind;
}

export function tokenText({ kind, text }: Token): string {
  return SYMBOLS.has(kind) ? kindName(kind) : text;
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  const match = (pattern: RegExp) => {
    pattern.lastIndex = start;
    return pattern.exec(source);
  };
  const push = (kind: string, written: string, text = written) => {
    tokens.push({ kind, text, start });
    start += written.length;
  };
  const problem = (code: MessageName, ...inserts: unknown[]) =>
    new SpelParseException(source, start, code, ...inserts);

  function readNumber(): void {
    const hex = match(HEX);
    if (hex) {
      if (!hex[1]) throw problem(hex[2] ? 'NOT_A_LONG' : 'NOT_AN_INTEGER', hex[0]);
      return push(hex[2] ? 'literal_hexlong' : 'literal_hexint', hex[0], hex[1]);
    }
    const [written, digits, fraction, long, exponent, suffix] = match(DECIMAL)!;
    if (long && fraction) throw problem('REAL_CANNOT_BE_LONG');
    if (long) return push('literal_long', written, digits);
    if (suffix?.toLowerCase() === 'f') return push('literal_real_float', written);
    push(fraction || exponent || suffix ? 'literal_real' : 'literal_int', written);
  }

  while (start < source.length) {
    const char = source[start]!;
    const symbol = [source.slice(start, start + 2), char].find((each) => SYMBOLS.has(each));
    if (' \t\r\n\0'.includes(char)) start++;
    else if (symbol) push(symbol, symbol);
    else if (/\d/.test(char)) readNumber();
    else if (char === "'" || char === '"') {
      const text = match(STRING)?.[0];
      if (!text) throw problem(`NON_TERMINATING_${char === '"' ? 'DOUBLE_' : ''}QUOTED_STRING`);
      push('literal_string', text);
    } else {
      const word = match(IDENTIFIER)?.[0];
      if (word) push(WORDS.get(word.toLowerCase()) ?? 'identifier', word);
      else if (char === '|') throw problem('MISSING_CHARACTER', '|');
      else if (char === '\\') throw problem('UNEXPECTED_ESCAPE_CHAR');
      else
        throw new SpelParseException(
          source,
          start + 1,
          'UNSUPPORTED_CHARACTER',
          char,
          char.charCodeAt(0),
        );
    }
  }
  return tokens;
}

/** The parser's place in the tokens. */
export class TokenStream {
  private readonly tokens: readonly Token[];
  private index = 0;

  constructor(private readonly source: string) {
    this.tokens = tokenize(source);
  }

  get next(): Token | undefined {
    return this.tokens[this.index];
  }

  /** Where the next token starts, or the end of the text. */
  get position(): number {
    return this.next?.start ?? this.source.length;
  }

  sees(...kinds: string[]): boolean {
    return this.next !== undefined && kinds.includes(this.next.kind);
  }

  take(): Token {
    return this.tokens[this.index++]!;
  }

  accept(...kinds: string[]): Token | undefined {
    return this.sees(...kinds) ? this.take() : undefined;
  }

  /** Keywords are identifiers, in any case. */
  acceptWord(...words: string[]): Token | undefined {
    const isWord = this.sees('identifier') && words.includes(this.next!.text.toLowerCase());
    return isWord ? this.take() : undefined;
  }

  expect(kind: string): Token {
    if (this.sees(kind)) return this.take();
    throw this.unexpected(kindName(kind));
  }

  unexpected(wanted: string): SpelParseException {
    if (!this.next) return this.problem(this.position, 'OOD');
    return this.problem(this.position, 'NOT_EXPECTED_TOKEN', wanted, kindName(this.next.kind));
  }

  problem(position: number, code: MessageName, ...inserts: string[]): SpelParseException {
    return new SpelParseException(this.source, position, code, ...inserts);
  }
}

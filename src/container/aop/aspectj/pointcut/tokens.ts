import { IllegalArgumentException } from '../../../../reflect/exceptions';
import { withFault } from '../../../../trace/faults';
import { EngineLimit } from '../../../../trace/limit';
import { tracer } from '../../../../trace/tracer';

export interface Token {
  readonly text: string;
  readonly start: number;
  readonly isWord: boolean;
}

const END: Token = { text: '', start: 0, isWord: false };
const TOKEN = /([\p{L}\p{N}_$]+)|"[^"]*"|\.\.\.|&&|\|\||\S/gu;
/** Parsing and matching recurse once for each operator. */
const MAX_TOKENS = 3000;

/** A pointcut's text, read from left to right. */
export class Tokens {
  private readonly all: Token[];
  private index = 0;

  constructor(private readonly text: string) {
    this.all = [...text.matchAll(TOKEN)].map((match) => ({
      text: match[0],
      start: match.index,
      isWord: match[1] !== undefined,
    }));
    if (this.all.length > MAX_TOKENS)
      throw new EngineLimit('This pointcut is longer than Beanscope can read.', tracer().position);
  }

  /** What has not been read. */
  get rest(): string {
    return this.peek() === END ? '' : this.text.slice(this.peek().start);
  }

  /** Whether the next token follows the last with no space between. */
  get isAdjacent(): boolean {
    const last = this.all[this.index - 1];
    return last !== undefined && last.start + last.text.length === this.peek().start;
  }

  peek(ahead = 0): Token {
    return this.all[this.index + ahead] ?? END;
  }

  next(): Token {
    return this.all[this.index++] ?? END;
  }

  accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.index++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(text);
  }

  word(): string {
    if (!this.peek().isWord) throw this.expected('identifier');
    return this.next().text;
  }

  /** Such as `com.acme.Orders`. */
  qualifiedName(): string {
    let name = this.word();
    while (this.accept('.')) name += `.${this.word()}`;
    return name;
  }

  /** The items of `(a, b)`. */
  list<T>(item: () => T): T[] {
    this.expect('(');
    if (this.accept(')')) return [];
    const items = [item()];
    while (this.accept(',')) items.push(item());
    this.expect(')');
    return items;
  }

  expected(what: string, { start, text } = this.peek()): IllegalArgumentException {
    const marker = ' '.repeat(start) + '^'.repeat(Math.max(1, text.length));
    return withFault(
      new IllegalArgumentException(
        `Pointcut is not well-formed: expecting '${what}' at character position ${start}\n${this.text}\n${marker}\n`,
      ),
      { kind: 'badPointcut', expression: this.text, expected: what, position: start },
    );
  }
}

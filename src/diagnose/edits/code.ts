import type { SourcePosition } from '../../trace/position';
import type { Target } from '../remedy';
import { type Declaration, outlineOf } from './outline';
import { required, type Source } from './source';
import { flatten, type Token, tokensOf } from './tokens';

/** How a file names types. Imports are gathered, and written once all changes are made. */
export interface Imports {
  /** How to write the type of that full name at `offset`. */
  nameFor(type: string, offset: number): string;
  /** Its import goes, unless something else still uses it. */
  release(simpleName: string): void;
  write(): void;
}

const KINDS: Record<Target, Declaration['kind'][]> = {
  class: ['class'],
  method: ['method'],
  constructor: ['constructor'],
  field: ['field'],
  point: ['parameter', 'field', 'method', 'constructor'],
};

/** A file of Java or TypeScript. */
export class Code {
  readonly tokens: Token[];
  readonly declarations: Declaration[];

  constructor(
    readonly source: Source,
    readonly isJava: boolean,
  ) {
    this.tokens = tokensOf(source.text, isJava);
    this.declarations = outlineOf(this.tokens, isJava);
  }

  /** The innermost declaration of that kind at the position. */
  find(at: SourcePosition, on: Target): Declaration | undefined {
    const { start } = this.source.spanOf(at);
    const around = this.declarations.filter((each) => each.start <= start && start < each.end);
    const found = around.findLast(({ kind }) => KINDS[on].includes(kind));
    if (found || on !== 'constructor') return found;
    const constructors = this.inside(
      around.findLast(({ kind }) => kind === 'class'),
      on,
    );
    return constructors.length === 1 ? constructors[0] : undefined;
  }

  target(at: SourcePosition, on: Target): Declaration {
    return required(this.find(at, on));
  }

  inside(parent: Declaration | undefined, kind: Declaration['kind']): Declaration[] {
    return this.declarations.filter((each) => each.parent === parent && each.kind === kind);
  }

  /** How many times the word is written, outside what edits have replaced. */
  usesOf(word: string): number {
    return flatten(this.tokens).filter(
      (token) => token.text === word && !this.source.isReplaced(token),
    ).length;
  }

  quoted(text: string): string {
    const written = this.isJava
      ? undefined
      : flatten(this.tokens).find(({ text }) => /^['"]/.test(text));
    const double = JSON.stringify(text);
    if (this.isJava || written?.text.startsWith('"')) return double;
    return `'${double.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }

  /** What ends a statement here. */
  get semicolon(): string {
    return this.isJava || flatten(this.tokens).some(({ text }) => text === ';') ? ';' : '';
  }

  /** Adds a member after `anchor`, or last in the class. */
  addMember(type: Declaration, lines: readonly string[], anchor?: Declaration): void {
    const { source } = this;
    const body = required(type.body);
    const outer = source.indentAt(type.start);
    const first = body.inside[0];
    const indent = first?.startsLine ? source.indentAt(first.start) : outer + source.unit;
    const text = lines.map((line) => indent + line).join('\n');
    const close = body.end - 1;
    if (anchor && source.lineEnd(anchor.end) < close)
      return source.insert(source.lineEnd(anchor.end), `\n\n${text}`);
    const start = source.text.slice(0, close).trimEnd().length;
    source.replace({ start, end: close }, `${first ? '\n' : ''}\n${text}\n${outer}`);
  }
}

export const simpleNameOf = (type: string) => type.slice(type.search(/[^.$]*$/));

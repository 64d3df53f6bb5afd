import type { Value } from '../../../reflect/members';
import { type Adapters, methods } from '../../values/bind';
import { lambda } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { cannotInvoke, required } from '../lang/arguments';
import { streamOf } from '../lang/containers';
import { compiled, type CompiledPattern } from './compiled';
import { Matcher } from './matcher';

export class Pattern {
  static readonly javaName: string = 'java.util.regex.Pattern';
  readonly code: CompiledPattern;

  constructor(
    private readonly text: string,
    private readonly mask = 0,
  ) {
    this.code = compiled(required(text), mask);
  }

  static compile(text: string, flags?: number): Pattern {
    return new Pattern(text, flags);
  }

  static matches(text: string, input: Value): boolean {
    return new Pattern(text).matcher(input).matches();
  }

  static quote(text: string): string {
    return `\\Q${required(text).replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  matcher(input: Value): Matcher {
    const whyNot = cannotInvoke('java.lang.CharSequence.length', 'this.text');
    return new Matcher(this, stringOf(required(input, whyNot)));
  }

  pattern(): string {
    return this.text;
  }

  flags(): number {
    return this.mask;
  }

  namedGroups(): ReadonlyMap<string, number> {
    return this.code.translation.groupNames;
  }

  split(input: Value, limit = 0): string[] {
    return this.pieces(input, limit, false);
  }

  splitWithDelimiters(input: Value, limit: number): string[] {
    return this.pieces(input, limit, true);
  }

  splitAsStream(input: Value): Value {
    return streamOf(this.split(input));
  }

  asPredicate(): Value {
    return lambda('java.util.function.Predicate', (input: string) => this.matcher(input).find());
  }

  asMatchPredicate(): Value {
    return lambda('java.util.function.Predicate', (input: string) => this.matcher(input).matches());
  }

  toString(): string {
    return this.text;
  }

  private pieces(input: Value, limit: number, withDelimiters: boolean): string[] {
    const matcher = this.matcher(input);
    const text = stringOf(input);
    const pieces: string[] = [];
    let start = 0;
    for (let count = 1; count !== limit && matcher.find();) {
      if (matcher.end() === 0) continue;
      pieces.push(text.slice(start, matcher.start()));
      if (withDelimiters) pieces.push(matcher.group()!);
      start = matcher.end();
      count++;
    }
    if (start === 0) return [text];
    pieces.push(text.slice(start));
    if (limit === 0) while (pieces.at(-1) === '') pieces.pop();
    return pieces;
  }
}

export const adapters: Adapters = {
  'java.lang.String': methods<string>({
    matches: (text, pattern: string) => Pattern.matches(pattern, text),
    split: (text, pattern: string, limit?: number) =>
      new Pattern(required(pattern, cannotInvoke('String.length', 'regex'))).split(text, limit),
    splitWithDelimiters: (text, pattern: string, limit: number) =>
      new Pattern(pattern).splitWithDelimiters(text, limit),
    replaceAll: (text, pattern: string, replacement: string) =>
      new Pattern(pattern).matcher(text).replaceAll(replacement),
    replaceFirst: (text, pattern: string, replacement: string) =>
      new Pattern(pattern).matcher(text).replaceFirst(replacement),
  }),
};

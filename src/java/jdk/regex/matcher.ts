import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { JFunction } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { required } from '../lang/arguments';
import { streamOf } from '../lang/containers';
import type { StringBuilder } from '../lang/string-builder';
import type { Reach, Spans } from './compiled';
import type { Pattern } from './pattern';

type Group = number | string;

export class MatchResult {
  static readonly javaName: string = 'java.util.regex.MatchResult';

  constructor(
    protected owner: Pattern,
    protected text: string,
    protected spans?: Spans,
  ) {}

  group(group: Group = 0): string | null {
    const span = this.spanOf(group, 'No match found');
    return span ? this.text.slice(...span) : null;
  }

  start(group: Group = 0): number {
    return this.spanOf(group, 'No match available')?.[0] ?? -1;
  }

  end(group: Group = 0): number {
    return this.spanOf(group, 'No match available')?.[1] ?? -1;
  }

  groupCount(): number {
    return this.owner.code.translation.groupCount;
  }

  namedGroups(): ReadonlyMap<string, number> {
    return this.owner.namedGroups();
  }

  hasMatch(): boolean {
    return this.spans !== undefined;
  }

  private spanOf(group: Group, whyNone: string): Spans[number] {
    if (!this.spans) throw new IllegalStateException(whyNone);
    const index =
      typeof group === 'number' ? group : this.namedGroups().get(required(group, 'Group name'));
    if (index === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (index < 0 || index >= this.spans.length)
      throw new IndexOutOfBoundsException(`No group ${index}`);
    return this.spans[index];
  }
}

export class Matcher extends MatchResult {
  static override readonly javaName: string = 'java.util.regex.Matcher';
  private from = 0;
  private to = this.text.length;
  private searchAt = 0;
  private appendAt = 0;

  static quoteReplacement(text: string): string {
    return required(text).replace(/[\\$]/g, '\\$&');
  }

  pattern(): Pattern {
    return this.owner;
  }

  usePattern(pattern: Pattern): this {
    this.owner = pattern;
    return this;
  }

  reset(text: Value = this.text): this {
    this.text = stringOf(required(text));
    this.spans = undefined;
    this.from = this.searchAt = this.appendAt = 0;
    this.to = this.text.length;
    return this;
  }

  region(start: number, end: number): this {
    if (start < 0 || start > this.text.length) throw new IndexOutOfBoundsException('start');
    if (end < 0 || end > this.text.length) throw new IndexOutOfBoundsException('end');
    if (start > end) throw new IndexOutOfBoundsException('start > end');
    this.reset();
    this.from = this.searchAt = start;
    this.to = end;
    return this;
  }

  regionStart(): number {
    return this.from;
  }

  regionEnd(): number {
    return this.to;
  }

  matches(): boolean {
    return this.attempt('whole', this.from);
  }

  lookingAt(): boolean {
    return this.attempt('prefix', this.from);
  }

  find(start?: number): boolean {
    if (start === undefined) return this.attempt('search', this.searchAt);
    if (start < 0 || start > this.text.length)
      throw new IndexOutOfBoundsException('Illegal start index');
    return this.reset().attempt('search', start);
  }

  toMatchResult(): MatchResult {
    return new MatchResult(this.owner, this.text, this.spans);
  }

  results(): Value {
    const found: MatchResult[] = [];
    while (this.find()) found.push(this.toMatchResult());
    return streamOf(found);
  }

  replaceAll(replacement: string | JFunction<string>): string {
    return this.replaceUpTo(Infinity, replacement);
  }

  replaceFirst(replacement: string | JFunction<string>): string {
    return this.replaceUpTo(1, replacement);
  }

  appendReplacement(target: StringBuilder, replacement: string): this {
    target.append(this.upToMatch(replacement));
    return this;
  }

  appendTail(target: StringBuilder): StringBuilder {
    return target.append(this.text.slice(this.appendAt));
  }

  override toString(): string {
    const last = this.spans ? this.group() : '';
    return `java.util.regex.Matcher[pattern=${this.owner.pattern()} region=${this.from},${this.to} lastmatch=${last}]`;
  }

  private attempt(reach: Reach, start: number): boolean {
    const { from } = this;
    const spans = this.owner.code.run(reach, this.text.slice(from, this.to), start - from);
    this.spans = spans?.map((span) => span && [span[0] + from, span[1] + from]);
    if (spans) this.searchAt = this.end() + (this.end() === this.start() ? 1 : 0);
    return spans !== undefined;
  }

  private replaceUpTo(limit: number, replacement: string | JFunction<string>): string {
    this.reset();
    let result = '';
    for (let count = 0; count < limit && this.find(); count++) {
      result += this.upToMatch(
        typeof replacement === 'string' ? replacement : required(replacement).apply(this),
      );
    }
    return result + this.text.slice(this.appendAt);
  }

  private upToMatch(replacement: string): string {
    const before = this.text.slice(this.appendAt, this.start());
    this.appendAt = this.end();
    return (
      before +
      required(replacement).replace(/\\.?|\$(?:\d+|\{[a-z\d]*\}?|.?)/gis, (token) =>
        this.expand(token),
      )
    );
  }

  private expand(token: string): string {
    const refuse = (message: string) => new IllegalArgumentException(message);
    if (token === '\\') throw refuse('character to be escaped is missing');
    if (token.startsWith('\\')) return token.slice(1);
    if (token === '$') throw refuse('Illegal group reference: group index is missing');
    if (token.startsWith('${')) {
      const name = token.slice(2).replace('}', '');
      if (name === '') throw refuse('named capturing group has 0 length name');
      if (!token.endsWith('}')) throw refuse("named capturing group is missing trailing '}'");
      if (/^\d/.test(name))
        throw refuse(`capturing group name {${name}} starts with digit character`);
      if (!this.namedGroups().has(name)) throw refuse(`No group with name {${name}}`);
      return this.group(name) ?? '';
    }
    if (!/\d/.test(token)) throw refuse('Illegal group reference');
    // As many digits as still name a group.
    let end = 2;
    while (end < token.length && Number(token.slice(1, end + 1)) <= this.groupCount()) end++;
    return (this.group(Number(token.slice(1, end))) ?? '') + token.slice(end);
  }
}

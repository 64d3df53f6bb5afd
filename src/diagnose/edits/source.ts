import type { SourcePosition } from '../../trace/position';
import type { Edit } from '../finding';

export interface Span {
  start: number;
  end: number;
}

/** The change does not fit the text, so the remedy is dropped. */
export class CannotEdit extends Error {}

export function required<T>(found: T | undefined | null): T {
  if (found === undefined || found === null) throw new CannotEdit();
  return found;
}

export const isBlank = (text: string) => text.trim() === '';

export function escapePattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** A file as the user has it, its habits of layout, and the edits made to it so far. */
export class Source {
  readonly edits: Edit[] = [];
  readonly eol: string;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  /** One level of indentation. In XML, lines that carry on a tag are aligned and not indented. */
  get unit(): string {
    const indented = /^\s*(```.*\s*)?</.test(this.text)
      ? /^(\t| {2,8})(?=<)/m
      : /^(\t| {2,8})(?=[^\s*])/m;
    return indented.exec(this.text)?.[1] ?? '    ';
  }

  of({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** A position with only a line means all that is written on it. */
  spanOf({ line, column, start, end }: SourcePosition): Span {
    if (start !== undefined) return { start, end: end ?? start };
    const breaks = [...this.text.matchAll(/\r\n?|\n/g)];
    const before = line > 1 ? required(breaks[line - 2]) : undefined;
    const from = before ? before.index + before[0].length : 0;
    const skipped = column ? column - 1 : this.indentAt(from).length;
    return { start: from + skipped, end: this.lineEnd(from) };
  }

  lineStart(offset: number): number {
    while (offset > 0 && !'\r\n'.includes(this.text[offset - 1]!)) offset--;
    return offset;
  }

  lineEnd(offset: number): number {
    while (offset < this.text.length && !'\r\n'.includes(this.text[offset]!)) offset++;
    return offset;
  }

  indentAt(offset: number): string {
    return /^\s*/.exec(this.text.slice(this.lineStart(offset), this.lineEnd(offset)))![0];
  }

  startsLine(offset: number): boolean {
    return isBlank(this.text.slice(this.lineStart(offset), offset));
  }

  /** What to put after something new at `offset`, so that what stood there stays as it was laid out. */
  gapAt(offset: number): string {
    return this.startsLine(offset) ? `\n${this.indentAt(offset)}` : ' ';
  }

  /** `text` has plain line feeds, which become the file's own line ends. */
  replace({ start, end }: Span, text: string): void {
    this.edits.push({ file: this.path, start, end, text: text.replace(/\r\n?|\n/g, this.eol) });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** With the space after it, or with its lines if it has them to itself. */
  remove({ start, end }: Span): void {
    const lineEnd = this.lineEnd(end);
    const rest = this.text.slice(end, lineEnd);
    if (!isBlank(rest)) return this.replace({ start, end: end + rest.search(/\S/) }, '');
    const lineStart = this.lineStart(start);
    const kept = this.text.slice(lineStart, start).trimEnd();
    if (kept !== '') return this.replace({ start: lineStart + kept.length, end }, '');
    const lineBreak = /^(\r\n?|\n)?/.exec(this.text.slice(lineEnd, lineEnd + 2))![0];
    this.replace({ start: lineStart, end: lineEnd + lineBreak.length }, '');
  }

  /** Whether an edit so far takes the place of that text. */
  isReplaced({ start, end }: Span): boolean {
    return this.edits.some((edit) => edit.start <= start && end <= edit.end);
  }
}

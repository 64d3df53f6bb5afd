import type { SourcePosition } from '../../trace/position';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text that is not Java, in plain words. */
export class SyntaxProblem extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** A file as the user wrote it. */
export class SourceText {
  private readonly lineStarts = [0];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    for (const match of text.matchAll(/\r\n?|\n/g))
      this.lineStarts.push(match.index + match[0].length);
  }

  of({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** A dotted name, without whatever space or comments lie between its parts. */
  name(span: Span): string {
    const text = this.of(span);
    return /[\s/]/.test(text) ? text.replace(/\s|\/\*[^]*?\*\/|\/\/.*/g, '') : text;
  }

  at({ start, end }: Span): SourcePosition {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    return {
      file: this.file,
      line: low + 1,
      column: start - this.lineStarts[low]! + 1,
      start,
      end,
    };
  }
}

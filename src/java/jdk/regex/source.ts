import { IllegalArgumentException } from '../../../reflect/exceptions';

export class PatternSyntaxException extends IllegalArgumentException {
  static override readonly javaName: string = 'java.util.regex.PatternSyntaxException';

  constructor(
    readonly description: string,
    readonly pattern: string,
    readonly index: number,
  ) {
    const near = index >= 0 ? ` near index ${index}` : '';
    const caret = index >= 0 && index < pattern.length ? `\n${' '.repeat(index)}^` : '';
    super(`${description}${near}\n${pattern}${caret}`);
  }
}

/** Pattern's constants, by their letters in `(?i)`. */
export const FLAGS = { d: 1, i: 2, x: 4, m: 8, literal: 16, s: 32, u: 64, U: 256 } as const;

/** A pattern's text, the place reached in it, and the flags in force there. */
export class PatternSource {
  at = 0;

  constructor(
    readonly text: string,
    public flags: number,
  ) {}

  has(flag: keyof typeof FLAGS): boolean {
    return (this.flags & FLAGS[flag]) !== 0;
  }

  /** The next character that is not a comment; empty at the end. */
  peek(): string {
    if (this.has('x')) this.take(/(?:\s|#.*)*/y);
    return this.text[this.at] ?? '';
  }

  /** Moves past the sticky pattern if it matches here. */
  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  nextCharacter(): string {
    return this.take(/./suy)?.[0] ?? '';
  }

  error(description: string, index = this.at - 1): PatternSyntaxException {
    return new PatternSyntaxException(description, this.text, index);
  }
}

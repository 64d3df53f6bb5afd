import { exception } from '../../values/objects';
import { required } from '../lang/arguments';

export class StringTokenizer {
  static readonly javaName: string = 'java.util.StringTokenizer';
  private at = 0;

  constructor(
    private readonly text: string,
    private delimiters = ' \t\n\r\f',
    private readonly returnsDelimiters = false,
  ) {
    required(text);
  }

  hasMoreTokens(): boolean {
    return this.tokenFrom(this.at) !== undefined;
  }

  nextToken(delimiters = this.delimiters): string {
    this.delimiters = delimiters;
    const span = this.tokenFrom(this.at);
    if (!span) throw exception('java.util.NoSuchElementException');
    this.at = span[1];
    return this.text.slice(...span);
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): string {
    return this.nextToken();
  }

  countTokens(): number {
    let count = 0;
    for (let span = this.tokenFrom(this.at); span; span = this.tokenFrom(span[1])) count++;
    return count;
  }

  private tokenFrom(from: number): [number, number] | undefined {
    const isDelimiter = (index: number) =>
      index < this.text.length && this.delimiters.includes(this.text[index]!);
    let start = from;
    if (!this.returnsDelimiters) while (isDelimiter(start)) start++;
    if (start >= this.text.length) return undefined;
    let end = start;
    while (end < this.text.length && !isDelimiter(end)) end++;
    return [start, Math.max(end, start + 1)];
  }
}

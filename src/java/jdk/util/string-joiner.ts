import type { Value } from '../../../reflect/members';
import { stringOf } from '../../values/objects';
import { nonNull } from '../collections/errors';

export class StringJoiner {
  static readonly javaName: string = 'java.util.StringJoiner';
  private readonly parts: string[] = [];
  private readonly delimiter: string;
  private readonly prefix: string;
  private readonly suffix: string;
  private emptyText: string | null = null;

  constructor(delimiter: Value, prefix: Value = '', suffix: Value = '') {
    this.prefix = stringOf(nonNull(prefix, 'The prefix must not be null'));
    this.delimiter = stringOf(nonNull(delimiter, 'The delimiter must not be null'));
    this.suffix = stringOf(nonNull(suffix, 'The suffix must not be null'));
  }

  add(part: Value): this {
    this.parts.push(stringOf(part));
    return this;
  }

  merge(other: StringJoiner): this {
    return other.parts.length === 0 ? this : this.add(other.parts.join(other.delimiter));
  }

  setEmptyValue(text: Value): this {
    this.emptyText = stringOf(nonNull(text, 'The empty value must not be null'));
    return this;
  }

  length(): number {
    return this.toString().length;
  }

  toString(): string {
    if (this.parts.length === 0 && this.emptyText !== null) return this.emptyText;
    return this.prefix + this.parts.join(this.delimiter) + this.suffix;
  }
}

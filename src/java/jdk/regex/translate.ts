import { unsupported } from '../../values/objects';
import { characterClass, escapedCharacter, escapedSet, literal } from './characters';
import { FLAGS, PatternSource } from './source';

export interface Translation {
  /** For JavaScript's `u` flag. Java's group N is the group named `gN`. */
  readonly source: string;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** It starts with `\G`, so a match must begin where the last one ended. */
  readonly isContinuous: boolean;
  /** A back reference ignores case, which takes JavaScript's flag for the whole pattern. */
  readonly ignoresCase: boolean;
}

const WORD = '[\\p{L}\\p{Nd}_]';
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;

export function translate(pattern: string, flags: number): Translation {
  return new Translator(new PatternSource(pattern, flags)).translate();
}

class Translator {
  private groupCount = 0;
  private atomicCount = 0;
  private readonly groupNames = new Map<string, number>();
  private isContinuous = false;
  private ignoresCase = false;

  constructor(private readonly input: PatternSource) {}

  translate(): Translation {
    const { input } = this;
    const source = input.has('literal') ? this.quoted(input.take(/.*/sy)![0]) : this.alternatives();
    if (input.peek() === ')') throw input.error("Unmatched closing ')'");
    const { groupCount, groupNames, isContinuous, ignoresCase } = this;
    return { source, groupCount, groupNames, isContinuous, ignoresCase };
  }

  private alternatives(): string {
    const { input } = this;
    let result = '';
    while (input.peek() !== '' && input.peek() !== ')') {
      // A quantifier after `\E` applies to the last quoted character.
      const quoted = input.take(/\\Q(.*?)(?:\\E|$)/sy)?.[1];
      if (quoted !== undefined) {
        const chars = Array.from(quoted);
        const last = chars.pop();
        if (last) result += this.quoted(chars.join('')) + this.quantified(literal(input, last));
      } else {
        result += input.take(/\|/y) ? '|' : this.quantified(this.atom());
      }
    }
    return result;
  }

  private quoted(text: string): string {
    return Array.from(text, (char) => literal(this.input, char)).join('');
  }

  private quantified(atom: string): string {
    const { input } = this;
    const next = input.peek();
    const match = input.take(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (!match) {
      if (next !== '{') return atom;
      if (input.take(/\{\d+(,\d*)?/y)) throw input.error('Unclosed counted closure', input.at);
      throw input.error('Illegal repetition', input.at + 1);
    }
    const [, count, min, max, mode] = match;
    if (max && Number(max) < Number(min)) throw input.error('Illegal repetition range');
    const repeated = `(?:${atom})${count}`;
    return mode === '+' ? this.atomic(repeated) : repeated + mode!;
  }

  /** JavaScript never backtracks into a lookahead. */
  private atomic(body: string): string {
    const name = `a${++this.atomicCount}`;
    return `(?=(?<${name}>${body}))\\k<${name}>`;
  }

  private get lineEnds(): string {
    return this.input.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  private atom(): string {
    const { input, lineEnds } = this;
    if (input.peek() === '{') return '';
    const char = input.nextCharacter();
    switch (char) {
      case '(':
        return this.group();
      case '[':
        return characterClass(input);
      case '\\':
        return this.escape();
      case '.':
        return input.has('s') ? '[^]' : `[^${lineEnds}]`;
      case '^':
        return input.has('m') ? `(?<![^${lineEnds}])(?!$|(?<=\\r)\\n)` : '^';
      case '$':
        return input.has('m') ? `(?![^${lineEnds}]|(?<=\\r)\\n)` : this.endOfLastLine();
      case '*':
      case '+':
      case '?':
        throw input.error(`Dangling meta character '${char}'`);
      default:
        return literal(input, char);
    }
  }

  private endOfLastLine(): string {
    return `(?!(?<=\\r)\\n)(?=(?:\\r\\n|[${this.lineEnds}])?$)`;
  }

  private escape(): string {
    const { input } = this;
    const special = input.take(/[AzZbBRXG]/y)?.[0];
    if (special) return this.special(special);
    const name = input.take(/k<(\w+)>/y)?.[1];
    if (name !== undefined) {
      if (!this.groupNames.has(name))
        throw input.error(`named capturing group <${name}> does not exist`);
      return this.backReference(this.groupNames.get(name)!);
    }
    const first = input.take(/[1-9]/y)?.[0];
    if (!first) return escapedSet(input) ?? literal(input, escapedCharacter(input));
    const both = Number(first + (input.text[input.at] ?? 'x'));
    return this.backReference(both <= this.groupCount && input.take(/\d/y) ? both : Number(first));
  }

  private backReference(group: number): string {
    if (this.input.has('i')) this.ignoresCase = true;
    return group <= this.groupCount ? `\\k<g${group}>` : '[]';
  }

  private special(letter: string): string {
    switch (letter) {
      case 'A':
        return '^';
      case 'z':
        return '$';
      case 'Z':
        return this.endOfLastLine();
      case 'b':
        return `(?:${BOUNDARY})`;
      case 'B':
        return `(?!${BOUNDARY})`;
      case 'R':
        return '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';
      case 'X':
        return '(?:\\r\\n|\\P{M}\\p{M}*)';
      default:
        if (this.input.at !== 2) throw unsupported('\\G inside a regular expression');
        this.isContinuous = true;
        return '';
    }
  }

  private group(): string {
    const { input } = this;
    const outerFlags = input.flags;
    const opening = this.groupOpening();
    if (opening === undefined) return '';
    const body = this.alternatives();
    if (!input.take(/\)/y)) throw input.error('Unclosed group', input.text.length);
    input.flags = outerFlags;
    return opening === '?>' ? this.atomic(body) : `(${opening}${body})`;
  }

  /** Undefined for `(?i)`, which only sets flags. */
  private groupOpening(): string | undefined {
    const { input } = this;
    const kind = input.take(/\?(?:[=!>]|<[=!])/y)?.[0];
    if (kind) return kind;
    if (input.take(/\?</y)) {
      const name = input.take(/[a-z][a-z\d]*/iy)?.[0];
      if (!name)
        throw input.error('capturing group name does not start with a Latin letter', input.at);
      if (!input.take(/>/y))
        throw input.error("named capturing group is missing trailing '>'", input.at);
      if (this.groupNames.has(name))
        throw input.error(`Named capturing group <${name}> is already defined`);
      this.groupNames.set(name, this.groupCount + 1);
    } else if (input.peek() === '?') {
      const [, on = '', off = ''] = input.take(/\?([dixmsuU]*)(?:-([dixmsuU]*))?/y)!;
      const mask = (letters: string) =>
        letters.split('').reduce((all, letter) => all | FLAGS[letter as 'i'], 0);
      input.flags = (input.flags | mask(on)) & ~mask(off);
      const end = input.take(/[:)]/y)?.[0];
      if (!end) throw input.error('Unknown inline modifier', input.at);
      return end === ':' ? '?:' : undefined;
    }
    return `?<g${++this.groupCount}>`;
  }
}

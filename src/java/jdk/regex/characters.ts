import { changeCase } from '../lang/strings';
import { namedClass, shorthandClass } from './classes';
import type { PatternSource } from './source';

// The parts of a pattern that match one character. JavaScript has no flag for just a part of a
// pattern, so a letter whose case is ignored becomes a class of both its cases.

const CONTROLS = new Map(
  Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', a: '\x07', e: '\x1b' }),
);

function escaped(char: string): string {
  return /^[a-z]$/i.test(char) ? char : `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

function range(source: PatternSource, low: string, high: string): string {
  const plain = low === high ? escaped(low) : `${escaped(low)}-${escaped(high)}`;
  if (!source.has('i')) return plain;
  const last = Math.min(high.codePointAt(0)!, source.has('u') || source.has('U') ? 0x2dff : 0x7f);
  const others = new Set<string>();
  for (let point = low.codePointAt(0)!; point <= last; point++) {
    const char = String.fromCodePoint(point);
    others.add(changeCase(char, 'toUpperCase')).add(changeCase(char, 'toLowerCase'));
  }
  return (
    plain +
    [...others]
      .filter((char) => char < low || char > high)
      .map(escaped)
      .join('')
  );
}

export function literal(source: PatternSource, char: string): string {
  return source.has('i') ? `[${range(source, char, char)}]` : escaped(char);
}

/** After a backslash: a set such as `\d` or `\p{L}`, if that is what follows. */
export function escapedSet(source: PatternSource): string | undefined {
  const letter = source.take(/[dshvwp]/iy)?.[0];
  if (!letter) return undefined;
  const negation = letter === letter.toLowerCase() ? '' : '^';
  const shorthand = shorthandClass(letter.toLowerCase(), source.has('U'));
  if (shorthand) return `[${negation}${shorthand}]`;
  const match = source.take(/\{([^}]*)\}|([^{])/y);
  if (!match) throw source.error('Unclosed character family', source.text.length);
  const name = match[1] ?? match[2]!;
  const members = namedClass(
    source.has('i') ? name.replace(/^(Lower|Upper)$/, 'Alpha').replace(/^L[lut]$/, 'LC') : name,
    source.has('U'),
  );
  if (!members) throw source.error(`Unknown character property name {${name}}`);
  return `[${negation}${members}]`;
}

/** After a backslash: the one character that is meant. */
export function escapedCharacter(source: PatternSource): string {
  const pair = source.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16));
  const hex = source.take(/x([\da-fA-F]{2})|x\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{4})/y);
  if (hex) return String.fromCodePoint(parseInt(hex[1] ?? hex[2] ?? hex[3]!, 16));
  const octal = source.take(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
  if (octal) return String.fromCharCode(parseInt(octal[1]!, 8));
  const control = source.take(/c(.)/sy);
  if (control) return String.fromCharCode(control[1]!.charCodeAt(0) ^ 64);
  const char = source.nextCharacter();
  if (char === '') throw source.error('Unexpected internal error', source.text.length);
  if (CONTROLS.has(char) || !/[a-z\d]/i.test(char)) return CONTROLS.get(char) ?? char;
  const kind = new Map([
    ['0', 'octal'],
    ['x', 'hexadecimal'],
    ['u', 'Unicode'],
  ]).get(char);
  throw kind
    ? source.error(`Illegal ${kind} escape sequence`, source.at)
    : source.error('Illegal/unsupported escape sequence');
}

/** After `[`. Nested classes become alternatives, and intersections look ahead. */
export function characterClass(source: PatternSource): string {
  const isNegated = source.take(/\^/y) !== null;
  const operands: string[][] = [[]];
  for (const start = source.at; source.peek() !== ']' || source.at === start;) {
    if (source.peek() === '') throw source.error('Unclosed character class');
    if (source.take(/&&/y)) operands.push([]);
    else operands.at(-1)!.push(member(source));
  }
  source.at++;
  const unions = operands.filter((members) => members.length > 0).map(union);
  const last = unions.pop() ?? '[]';
  if (unions.length === 0 && isPlainClass(last)) return isNegated ? `[^${last.slice(1)}` : last;
  const all = unions.map((each) => `(?=${each})`).join('') + last;
  return isNegated ? `(?:(?!${all})[^])` : `(?:${all})`;
}

const isPlainClass = (translated: string) => /^\[(?!\^)/.test(translated);

function union(members: string[]): string {
  const plain = `[${members
    .filter(isPlainClass)
    .map((each) => each.slice(1, -1))
    .join('')}]`;
  const others = members.filter((each) => !isPlainClass(each));
  // One way to match a character, however many of the members hold it: no needless backtracking.
  return others.length === 0 ? plain : `(?:(?=${[plain, ...others].join('|')})[^])`;
}

function member(source: PatternSource): string {
  if (source.take(/\[/y)) return characterClass(source);
  const quoted = source.take(/\\Q(.*?)(?:\\E|$)/sy);
  if (quoted) return `[${Array.from(quoted[1]!, (char) => range(source, char, char)).join('')}]`;
  const isEscape = source.take(/\\/y) !== null;
  const set = isEscape && escapedSet(source);
  if (set) return set;
  const low = isEscape ? escapedCharacter(source) : source.nextCharacter();
  if (!source.take(/-(?=[^[\]])/y)) return `[${range(source, low, low)}]`;
  const isHighEscape = source.take(/\\/y) !== null;
  const high = isHighEscape
    ? escapedSet(source)
      ? ''
      : escapedCharacter(source)
    : source.nextCharacter();
  if (high === '' || high.codePointAt(0)! < low.codePointAt(0)!)
    throw source.error('Illegal character range');
  return `[${range(source, low, high)}]`;
}

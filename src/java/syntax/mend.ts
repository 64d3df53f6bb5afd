import type { Span } from './source-text';
import { isWord, tokensOf, type Token } from './tokens';

// Rewrites what the grammar cannot read. Each replacement is as long as what it replaces, so
// offsets stay true, and names are still read from the user's own text.

export type Repair = 'fences' | 'spaces' | 'quotes' | 'omission' | 'stackTrace' | 'remark';

export interface Mended {
  readonly text: string;
  /** The first place where each kind of damage was met. */
  readonly repairs: ReadonlyMap<Repair, Span>;
  /** Where a `;` or a `0` stands for `...`. */
  readonly omitted: ReadonlySet<number>;
  /** Where a constructor outside any class was made to read as a method, with its name. */
  readonly constructors: ReadonlyMap<number, string>;
}

export function unmended(text: string): Mended {
  return { text, repairs: new Map(), omitted: new Set(), constructors: new Map() };
}

const FENCE = /^[ \t]*(?:```|~~~)[ \t]*([\w+-]*)[ \t]*\r?$/gm;
const STACK_TRACE =
  /^[ \t]*(?:(?:Caused by:|Exception in thread "|(?:[a-z]\w*\.)+\w+(?:Exception|Error):).*|at [\w.$<>/@]+\([\w .:<>]*\).*|\.{3} \d+ (?:more|common frames omitted).*)$/gm;
/** `<-- this is null`, after the code that it points at. */
const REMARK = /(?:<-{2,}|<={2,}|←)(?<=(?:[;{}]|^[ \t]*@.*[ \t])[ \t]*[<←][-=]*)[^"\r\n]*$/gm;
/** `. . .`, across or down the page. */
const SPACED_DOTS = /^[ \t]*\.(?:\s+\.)+[ \t]*$/gm;
const ODD_SPACE = /^[\p{Zs}\u200B-\u200F\u2028\u2029\u2060\uFEFF]$/u;
/** With `...` for a name, or for its end, such a clause says nothing. */
const LEFT_OUT_WHOLE = /^(import|package|extends|implements|throws)$/;
const BEFORE_VALUE = /^(return|throw|yield|new|else|case|assert)$/;

type Bracket = 'block' | 'array' | 'annotation' | 'parameters' | 'arguments';

class Mender {
  readonly repairs = new Map<Repair, Span>();
  readonly omitted = new Set<number>();
  readonly constructors = new Map<number, string>();
  private readonly characters: string[];
  private readonly tokens: Token[];
  private lastClosed: Bracket | undefined;

  constructor(text: string) {
    this.characters = text.split('');
    this.removeFences(text);
    this.remove('stackTrace', STACK_TRACE);
    this.remove('remark', REMARK);
    this.remove('omission', SPACED_DOTS);
    this.tokens = tokensOf(this.text).filter((token) => {
      if (!ODD_SPACE.test(token.text)) return true;
      this.repair('spaces', token, '');
      return false;
    });
    const open: Bracket[] = [];
    this.tokens.forEach((token, index) => {
      const { text: word } = token;
      if (word === '(' || word === '{') open.push(this.bracketAt(index, open.at(-1)));
      else if (word === ')' || word === '}') this.lastClosed = open.pop();
      else if (word === '…' || word.startsWith('..')) this.ellipsis(index, open.at(-1) ?? 'block');
      else if (word.startsWith('“')) this.repair('quotes', token, `"${word.slice(1, -1)}"`);
      else if (word === 'case' || word === 'instanceof') this.pattern(index + 1);
      else if (word === 'yield') this.yield(index);
      else if (open.length === 0) this.bareConstructor(index);
    });
  }

  get text(): string {
    return this.characters.join('');
  }

  private word(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  private replace({ start, end }: Span, text: string): void {
    for (let at = start; at < end; at++) this.characters[at] = text[at - start] ?? ' ';
  }

  private repair(kind: Repair, span: Span, text: string): void {
    if (!this.repairs.has(kind)) this.repairs.set(kind, span);
    this.replace(span, text);
  }

  private remove(kind: Repair, pattern: RegExp): void {
    for (const { 0: found, index } of this.text.matchAll(pattern))
      this.repair(kind, { start: index, end: index + found.length }, '');
  }

  /** Keeps what lies in Java's fences; with a lone fence, everything but the fence. */
  private removeFences(text: string): void {
    const fences = [...text.matchAll(FENCE)];
    const arePaired = fences.length > 0 && fences.length % 2 === 0;
    let kept = 0;
    fences.forEach(({ 0: fence, 1: language, index }, count) => {
      this.repair('fences', { start: index, end: index + fence.length }, '');
      if (!arePaired || count % 2 === 1 || !/^(java)?$/i.test(language!)) return;
      this.replace({ start: kept, end: index }, '');
      kept = fences[count + 1]!.index;
    });
    if (arePaired) this.replace({ start: kept, end: text.length }, '');
  }

  private bracketAt(index: number, outer: Bracket | undefined): Bracket {
    const before = this.word(index - 1);
    if (this.word(index) === '{')
      return /^[=\](]$/.test(before) || outer === 'array' ? 'array' : 'block';
    let name = index - 1;
    while (this.word(name - 1) === '.') name -= 2;
    const lead = this.word(name - 1);
    if (lead === '@') return 'annotation';
    const isCall =
      name < index - 1 ||
      !isWord(this.tokens[name]) ||
      BEFORE_VALUE.test(lead) ||
      /^(if|while|switch|return)$/.test(before);
    const followsType = isWord(this.tokens[name - 1]) || lead === '>' || lead === ']';
    return !isCall && (followsType || /^\p{Lu}/u.test(before)) ? 'parameters' : 'arguments';
  }

  private ellipsis(index: number, inside: Bracket): void {
    const token = this.tokens[index]!;
    const [before, after] = [this.word(index - 1), this.word(index + 1)];
    const followsName = isWord(this.tokens[index - 1]) && !BEFORE_VALUE.test(before);
    const isInParentheses = inside !== 'block' && inside !== 'array';
    if (isInParentheses && (followsName || /^[>\])]$/.test(before)) && after !== ')') {
      this.varArgs(index);
      return;
    }
    let clause = index - 1;
    while (this.word(clause - 1) === '.') clause -= 2;
    const keyword = [
      index - 1,
      ...(this.tokens[index - 1]?.end === token.start ? [clause - 1] : []),
    ].find((at) => LEFT_OUT_WHOLE.test(this.word(at)));
    if (keyword !== undefined) {
      this.repair('omission', { start: this.tokens[keyword]!.start, end: token.end }, '');
      return;
    }
    const isListed = before === ',' || before === '(';
    if (isListed && (inside === 'annotation' || inside === 'parameters')) {
      const comma = before === ',' ? index - 1 : after === ',' ? index + 1 : index;
      this.replace(this.tokens[comma]!, '');
      this.repair('omission', token, '');
    } else if (
      followsName ||
      (before === ')' && (this.lastClosed === 'annotation' || /^[.;{)]$/.test(after)))
    ) {
      this.repair('omission', token, '');
    } else {
      const isStatement = inside === 'block' && /^[{};:,).…]*$/.test(before);
      // `return ...` often comes without its semicolon.
      const endsStatement =
        inside === 'block' && (after === '}' || after === '@' || isWord(this.tokens[index + 1]));
      this.repair('omission', token, isStatement ? ';' : endsStatement ? '0;' : '0');
      this.omitted.add(token.start);
    }
  }

  /** The grammar has no place for the annotation in `String @Nullable ... names`. */
  private varArgs(index: number): void {
    if (this.word(index - 2) !== '@') return;
    this.replace({ start: this.tokens[index - 2]!.start, end: this.tokens[index - 1]!.end }, '');
  }

  /** The grammar takes neither `final` in a pattern nor a dotted name for a record. */
  private pattern(first: number): void {
    let dots: Token[] = [];
    for (let index = first, depth = 0; index < this.tokens.length; index++) {
      const token = this.tokens[index]!;
      if (token.text === 'final') this.replace(token, '');
      else if (token.text === '.') dots.push(token);
      else if (token.text === '(') {
        for (const dot of dots.splice(0)) this.replace(dot, '_');
        depth++;
      } else if (token.text === ')' && --depth <= 0) return;
      else if (depth === 0 && (/^(when|case|instanceof)$/.test(token.text) || !isWord(token)))
        return;
      else if (this.word(index - 1) !== '.') dots = [];
    }
  }

  /** The grammar reads `yield (a) * b` as a call, and `throw` has the same length and shape. */
  private yield(index: number): void {
    const startsStatement = /^([{};:)]|else)$/.test(this.word(index - 1));
    if (startsStatement && /^[-+(]$/.test(this.word(index + 1)))
      this.replace(this.tokens[index]!, 'throw');
  }

  private bareConstructor(index: number): void {
    const token = this.tokens[index]!;
    if (!/^\p{Lu}../u.test(token.text) || this.word(index + 1) !== '(') return;
    const isFirst = /^(public|protected|private|[;})]|)$/.test(this.word(index - 1));
    if (!isFirst && this.word(index - 2) !== '@') return;
    this.constructors.set(token.start, token.text);
    this.replace(token, 'A a');
  }
}

export function mend(text: string): Mended {
  return new Mender(text);
}

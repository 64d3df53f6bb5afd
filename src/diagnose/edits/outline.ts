import type { Span } from './source';
import { spanOver, splitList, type Token } from './tokens';

export interface Annotation extends Span {
  /** Without its package. */
  name: string;
  nameEnd: number;
  list: Token | undefined;
}

/** A class, member or parameter, from its first annotation to its end. */
export interface Declaration extends Span {
  kind: 'class' | 'method' | 'constructor' | 'field' | 'parameter';
  name: Token;
  annotations: Annotation[];
  modifiers: Token[];
  /** The first token after the annotations that it begins with. */
  head: Token;
  /** The first token after all annotations and modifiers. */
  core: Token;
  /** Of a method, what it returns. */
  type: Span | undefined;
  body: Token | undefined;
  hasInitializer: boolean;
  parent: Declaration | undefined;
}

const JAVA_MODIFIERS =
  'public protected private abstract default static final sealed non-sealed transient volatile synchronized native strictfp';
const TYPESCRIPT_MODIFIERS =
  'export default declare public protected private static abstract override readonly async accessor';

/** In the order in which they are usually written. */
export function modifierOrder(isJava: boolean): string[] {
  return (isJava ? JAVA_MODIFIERS : TYPESCRIPT_MODIFIERS).split(' ');
}

const TYPE_WORDS = new Set(['class', 'interface', 'enum', 'record']);
/** A line of TypeScript that ends or begins with one of these goes on with its neighbour. */
const JOINS = /^([=:|&.,?+<*-]|=>|extends|implements|as)$/;

/** Every declaration, each before those inside it. Members may stand loose, as in a paste. */
export function outlineOf(tokens: readonly Token[], isJava: boolean): Declaration[] {
  const outline = new Outline(isJava);
  outline.readBlock(tokens, undefined, false);
  return outline.all;
}

type Prefix = Pick<Declaration, 'annotations' | 'modifiers' | 'head' | 'core' | 'start'>;

class Outline {
  readonly all: Declaration[] = [];
  private readonly modifiers: ReadonlySet<string>;

  constructor(private readonly isJava: boolean) {
    this.modifiers = new Set(modifierOrder(isJava));
  }

  /** Among statements, only classes count. */
  readBlock(tokens: readonly Token[], parent: Declaration | undefined, isCode: boolean): void {
    for (let index = 0; index < tokens.length;) {
      const read = this.readPrefix(tokens, index);
      if (!read) return;
      const { prefix, next } = read;
      const { kind, text } = prefix.core;
      const isStray = kind === 'mark' && text !== '<' && text !== '@';
      index = isStray ? next + 1 : this.endOf(tokens, next);
      if (!isStray) this.declare(prefix, tokens.slice(next, index), parent, isCode);
    }
  }

  private readPrefix(tokens: readonly Token[], from: number) {
    const annotations: Annotation[] = [];
    const modifiers: Token[] = [];
    let index = from;
    for (let token; (token = tokens[index]);) {
      const after = tokens[index + 1];
      if (token.text === '@' && after?.kind === 'word' && after.text !== 'interface') {
        for (index++; tokens[index + 1]?.text === '.' && tokens[index + 2];) index += 2;
        const { text: name, end: nameEnd } = tokens[index++]!;
        const list = tokens[index]?.text === '(' ? tokens[index++] : undefined;
        annotations.push({ name, nameEnd, list, start: token.start, end: list?.end ?? nameEnd });
      } else if (this.modifiers.has(token.text) && after && /^[@<]|[\p{L}_$#]/u.test(after.text)) {
        modifiers.push(tokens[index++]!);
      } else break;
    }
    const core = tokens[index];
    if (!core) return undefined;
    const { start } = tokens[from]!;
    const prefix: Prefix = { annotations, modifiers, head: modifiers[0] ?? core, core, start };
    return { prefix, next: index };
  }

  private endOf(tokens: readonly Token[], from: number): number {
    let isAssigned = false;
    for (let index = from; index < tokens.length; index++) {
      const { text, startsLine } = tokens[index]!;
      const isJoined = index > from && JOINS.test(tokens[index - 1]!.text);
      if (!this.isJava && index > from && startsLine && !isJoined && !JOINS.test(text))
        if (text !== '{') return index;
      isAssigned ||= text === '=' && !TYPE_WORDS.has(tokens[from]!.text);
      if (text === ';' || (text === '{' && !isAssigned && !isJoined)) return index + 1;
    }
    return tokens.length;
  }

  private declare(
    prefix: Prefix,
    tokens: Token[],
    parent: Declaration | undefined,
    isCode: boolean,
  ): void {
    const last = tokens.at(-1)!;
    const body = last.text === '{' ? last : undefined;
    const assigned = tokens.findIndex(({ text }) => text === '=');
    const header = assigned < 0 ? tokens : tokens.slice(0, assigned);
    const list = header.find(({ text }) => text === '(');
    const [first, second] = tokens[0]!.text === '@' ? tokens.slice(1) : tokens;
    const shared = { ...prefix, end: last.end, parent, hasInitializer: assigned >= 0 };

    if (body && TYPE_WORDS.has(first?.text ?? '') && second?.kind === 'word') {
      const type: Declaration = { ...shared, kind: 'class', name: second, type: undefined, body };
      this.all.push(type);
      if (list && first!.text === 'record') this.readParameters(list, type);
      return this.readBlock(body.inside, type, false);
    }
    const isStatement = isCode || /^(import|package|namespace|const|let)$/.test(tokens[0]!.text);
    const parts = isStatement ? undefined : this.nameAndType(header);
    if (!parts) return this.readInner(tokens, parent);
    const isCallable =
      list !== undefined &&
      !(parts.type && parts.type.end >= list.end && parts.type.start <= list.start);
    const isConstructor = this.isJava ? !parts.type : parts.name.text === 'constructor';
    const kind = !isCallable ? 'field' : isConstructor ? 'constructor' : 'method';
    const member: Declaration = { ...shared, ...parts, kind, body: isCallable ? body : undefined };
    this.all.push(member);
    if (isCallable) this.readParameters(list, member);
    this.readInner(tokens, parent);
  }

  /** Local classes, and the members of anonymous ones. */
  private readInner(tokens: readonly Token[], parent: Declaration | undefined): void {
    let isNew = false;
    tokens.forEach(({ text, inside }, index) => {
      isNew = text === 'new' || (isNew && text !== ',');
      const isAnonymous = this.isJava && isNew && tokens[index - 1]?.text === '(';
      if (text === '{') this.readBlock(inside, parent, !isAnonymous);
      else if (inside.length > 0) this.readInner(inside, parent);
    });
  }

  private readParameters(list: Token, parent: Declaration): void {
    for (const tokens of splitList(list.inside)) {
      const read = this.readPrefix(tokens, 0);
      if (!read) continue;
      const rest = tokens.slice(read.next);
      const assigned = rest.findIndex(({ text }) => text === '=');
      const parts = this.nameAndType(assigned < 0 ? rest : rest.slice(0, assigned));
      if (!parts) continue;
      const { end } = spanOver(tokens);
      const more = { end, parent, body: undefined, hasInitializer: assigned >= 0 };
      this.all.push({ ...read.prefix, ...parts, ...more, kind: 'parameter' });
    }
  }

  private nameAndType(header: Token[]): Pick<Declaration, 'name' | 'type'> | undefined {
    const tokens = /^[;{]$/.test(header.at(-1)?.text ?? '') ? header.slice(0, -1) : header;
    const spanned = (part: Token[]) => (part.length > 0 ? spanOver(part) : undefined);
    if (!this.isJava) {
      const colon = tokens.findIndex(({ text }) => text === ':');
      const isAccessor = /^[gs]et$/.test(tokens[0]?.text ?? '') && tokens[1]?.kind === 'word';
      const name = tokens.slice(isAccessor ? 1 : 0).find(({ kind }) => kind === 'word');
      return name && { name, type: spanned(colon < 0 ? [] : tokens.slice(colon + 1)) };
    }
    const list = tokens.findIndex(({ text }) => text === '(');
    const before = list < 0 ? (splitList(tokens)[0] ?? []) : tokens.slice(0, list);
    const index = before.findLastIndex(({ kind }) => kind === 'word');
    const name = before[index];
    return name && { name, type: spanned(before.slice(afterTypeParameters(before), index)) };
  }
}

function afterTypeParameters(tokens: readonly Token[]): number {
  let depth = 0;
  if (tokens[0]?.text !== '<') return 0;
  return (
    1 + tokens.findIndex(({ text }) => (depth += text === '<' ? 1 : text === '>' ? -1 : 0) === 0)
  );
}

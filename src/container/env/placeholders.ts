import { IllegalArgumentException } from '../../reflect/exceptions';
import { faultOf, withFault } from '../../trace/faults';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { assumeFilledIn } from '../io/unseen-values';

const UTIL = 'org.springframework.util.';
const OPENERS = new Map(Object.entries({ '}': '{', ']': '[', ')': '(' }));
const MAX_LOOKUPS = 100_000;
const MAX_DEPTH = 400;

export class PlaceholderResolutionException extends IllegalArgumentException {
  static override readonly javaName: string = `${UTIL}PlaceholderResolutionException`;

  constructor(
    private readonly reason: string,
    readonly placeholder: string,
    /** The texts that were being resolved, innermost first. */
    readonly values: string[] = [],
  ) {
    const trail = values.map((value) => `"${value}"`).join(' <-- ');
    super(trail === '' ? reason : `${reason} in value ${trail}`);
  }

  withValue(value: string): PlaceholderResolutionException {
    const values = [...this.values, value];
    const longer = new PlaceholderResolutionException(this.reason, this.placeholder, values);
    return withFault(longer, () => faultOf(this));
  }
}

export interface PlaceholderSyntax {
  readonly placeholderPrefix: string;
  readonly placeholderSuffix: string;
  readonly valueSeparator: string | null;
  readonly escapeCharacter: string | null;
}

export interface PlaceholderValues {
  lookUp(key: string): string | null;
  /** Whether a placeholder with no value and no default stays as text rather than failing. */
  mayStay(placeholder: string, key: string): boolean;
  /** The keys that it has, to suggest one of them. */
  keys?: (() => Iterable<string>) | undefined;
}

type Part = string | Placeholder;

interface Placeholder {
  /** All that stands between prefix and suffix. */
  readonly text: string;
  readonly nested: boolean;
  readonly key: readonly Part[];
  readonly fallback: readonly Part[] | null;
}

export function replacePlaceholders(
  text: string,
  syntax: PlaceholderSyntax,
  values: PlaceholderValues,
): string {
  if (!text.includes(syntax.placeholderPrefix)) return text;
  return new Resolution(syntax, values).resolveText(text);
}

class Resolution {
  private readonly visiting = new Set<string>();
  private lookups = 0;

  constructor(
    private readonly syntax: PlaceholderSyntax,
    private readonly values: PlaceholderValues,
  ) {}

  resolveText(text: string): string {
    try {
      return this.resolveParts(parse(text, this.syntax, 0));
    } catch (error) {
      throw error instanceof PlaceholderResolutionException ? error.withValue(text) : error;
    }
  }

  private resolveParts(parts: readonly Part[]): string {
    return parts.map((part) => (typeof part === 'string' ? part : this.resolve(part))).join('');
  }

  private resolve({ text, nested, key: keyParts, fallback }: Placeholder): string {
    const key = this.resolveParts(keyParts);
    // A key may itself contain the separator, so the whole text is tried first.
    const value = (nested || key === text ? null : this.valueOf(text)) ?? this.valueOf(key);
    if (value !== null) return value;
    if (fallback) return this.resolveParts(fallback);
    const wrap = (inner: string) =>
      this.syntax.placeholderPrefix + inner + this.syntax.placeholderSuffix;
    if (this.values.mayStay(wrap(key), key)) return wrap(key);
    const reason = `Could not resolve placeholder '${key}'`;
    throw withFault(
      new PlaceholderResolutionException(reason, key, key === text ? [] : [wrap(text)]),
      () => ({
        kind: 'placeholder',
        key,
        isCircular: false,
        known: [...(this.values.keys?.() ?? [])],
      }),
    );
  }

  private valueOf(key: string): string | null {
    if (++this.lookups > MAX_LOOKUPS || this.visiting.size > MAX_DEPTH) throw tooComplex();
    const raw = this.values.lookUp(key);
    if (raw === null) return null;
    const { placeholderPrefix: prefix, placeholderSuffix: suffix } = this.syntax;
    if (raw === prefix + key + suffix && assumeFilledIn(raw, key)) return raw;
    if (this.visiting.has(key)) {
      throw withFault(
        new PlaceholderResolutionException(`Circular placeholder reference '${key}'`, key),
        { kind: 'placeholder', key, isCircular: true, known: [...this.visiting] },
      );
    }
    this.visiting.add(key);
    const value = this.resolveText(raw);
    this.visiting.delete(key);
    return value;
  }
}

function parse(text: string, syntax: PlaceholderSyntax, depth: number): Part[] {
  if (depth > MAX_DEPTH) throw tooComplex();
  const { placeholderPrefix: prefix, placeholderSuffix: suffix, escapeCharacter } = syntax;
  const parts: Part[] = [];
  let literal = '';
  let position = 0;
  for (let start; prefix !== '' && (start = text.indexOf(prefix, position)) >= 0;) {
    const inside = start + prefix.length;
    const end = closingIndex(text, inside, syntax);
    const escaped = end >= 0 && start > position && text[start - 1] === escapeCharacter;
    literal += text.slice(position, escaped ? start - 1 : start);
    if (end < 0 || escaped) {
      literal += prefix;
      position = inside;
    } else {
      parts.push(literal, placeholderOf(text.slice(inside, end), syntax, depth));
      literal = '';
      position = end + suffix.length;
    }
  }
  return [...parts, literal + text.slice(position)];
}

function closingIndex(text: string, from: number, syntax: PlaceholderSyntax): number {
  const { placeholderPrefix: prefix, placeholderSuffix: suffix } = syntax;
  const bracket = OPENERS.get(suffix);
  const opener = bracket && prefix.endsWith(bracket) ? bracket : prefix;
  let open = 0;
  for (let index = from; index < text.length; index++) {
    if (text.startsWith(suffix, index)) {
      if (open-- === 0) return index;
      index += Math.max(0, suffix.length - 1);
    } else if (text.startsWith(opener, index)) {
      open++;
      index += opener.length - 1;
    }
  }
  return -1;
}

function placeholderOf(text: string, syntax: PlaceholderSyntax, depth: number): Placeholder {
  const nested = text.includes(syntax.placeholderPrefix);
  const parts = parse(text, syntax, depth + 1);
  const key: Part[] = [];
  for (const [index, part] of parts.entries()) {
    const [head, rest] = typeof part === 'string' ? splitAtSeparator(part, syntax) : [part, null];
    key.push(head);
    if (rest !== null) return { text, nested, key, fallback: [rest, ...parts.slice(index + 1)] };
  }
  return { text, nested, key, fallback: null };
}

function splitAtSeparator(text: string, syntax: PlaceholderSyntax): [string, string | null] {
  const { valueSeparator: separator, escapeCharacter } = syntax;
  if (!separator) return [text, null];
  const [first = '', ...pieces] = text.split(separator);
  let key = first;
  while (pieces.length > 0 && escapeCharacter !== null && key.endsWith(escapeCharacter)) {
    key = key.slice(0, -1) + separator + pieces.shift()!;
  }
  return [key, pieces.length > 0 ? pieces.join(separator) : null];
}

function tooComplex(): EngineLimit {
  return new EngineLimit('These placeholders nest too deeply to follow.', tracer().position);
}

export class PropertyPlaceholderHelper implements PlaceholderSyntax {
  static readonly javaName: string = `${UTIL}PropertyPlaceholderHelper`;

  constructor(
    readonly placeholderPrefix: string,
    readonly placeholderSuffix: string,
    readonly valueSeparator: string | null = null,
    readonly escapeCharacter: string | null = null,
    private readonly ignoreUnresolvable = true,
  ) {}

  replacePlaceholders(
    text: string,
    source: Map<string, string> | { resolvePlaceholder(name: string): string | null },
  ): string {
    return replacePlaceholders(text, this, {
      lookUp: (key) =>
        source instanceof Map ? (source.get(key) ?? null) : source.resolvePlaceholder(key),
      mayStay: () => this.ignoreUnresolvable,
    });
  }
}

import { IllegalArgumentException } from '../../reflect/exceptions';
import type { ProgramFile } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';

// Reads the .properties format as java.util.Properties.load does.

export interface PropertyEntry {
  readonly key: string;
  readonly value: string;
  /** Where the entry starts, from 1. */
  readonly line: number;
}

export class MalformedEscapeException extends IllegalArgumentException {
  constructor(readonly line: number) {
    super('Malformed \\uxxxx encoding.');
  }
}

const BLANKS = ' \t\f';
const ESCAPES = new Map(Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f' }));

/** Every entry in order. Where a key repeats, the last one counts. */
export function parseProperties(text: string): PropertyEntry[] {
  const entries: PropertyEntry[] = [];
  const lines = text.split(/\r\n|\r|\n/);
  let pending = '';
  let start = 0;
  for (const [index, raw] of lines.entries()) {
    const line = raw.slice(skipBlanks(raw, 0));
    if (pending === '') {
      if (line === '' || line.startsWith('#') || line.startsWith('!')) continue;
      start = index + 1;
    }
    const continues = endsInEscape(line);
    pending += continues ? line.slice(0, -1) : line;
    if (continues && index < lines.length - 1) continue;
    entries.push(entryOf(pending, start));
    pending = '';
  }
  return entries;
}

/** Properties that remember where each was written. */
export class LocatedProperties {
  readonly values = new Map<string, string>();
  readonly positions = new Map<string, SourcePosition>();
  /** Values that a later one replaced, the latest first. */
  readonly overridden = new Map<string, { value: string; at: SourcePosition | undefined }[]>();

  load(file: ProgramFile): this {
    for (const { key, value, line } of parseProperties(file.text)) {
      this.set(key, value, { file: file.path, line });
    }
    return this;
  }

  set(key: string, value: string, at?: SourcePosition): void {
    const earlier = this.values.get(key);
    if (earlier !== undefined) {
      const hidden = { value: earlier, at: this.positions.get(key) };
      this.overridden.set(key, [hidden, ...(this.overridden.get(key) ?? []).slice(0, 8)]);
    }
    this.values.set(key, value);
    if (at) this.positions.set(key, at);
    else this.positions.delete(key);
  }
}

function entryOf(text: string, line: number): PropertyEntry {
  let end = 0;
  while (end < text.length && !`=:${BLANKS}`.includes(text[end]!)) {
    end += text[end] === '\\' ? 2 : 1;
  }
  let from = skipBlanks(text, end);
  if (text[from] === '=' || text[from] === ':') from = skipBlanks(text, from + 1);
  return {
    key: unescaped(text.slice(0, end), line),
    value: unescaped(text.slice(from), line),
    line,
  };
}

function skipBlanks(text: string, from: number): number {
  let index = from;
  while (index < text.length && BLANKS.includes(text[index]!)) index++;
  return index;
}

function endsInEscape(line: string): boolean {
  let count = 0;
  while (line[line.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function unescaped(text: string, line: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, code: string) => {
    if (code === 'u') throw new MalformedEscapeException(line);
    if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
    return ESCAPES.get(code) ?? code;
  });
}

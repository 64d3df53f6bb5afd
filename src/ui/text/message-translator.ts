interface Pattern {
  /** The English around the holes. */
  parts: string[];
  translation: string;
}

const SENTENCE_BREAK = /(?<=[.?]) /;
const HOLE = /\{\d\}/;
/**
 * `{0}` is kept as it is. `{*0}` is a phrase of ours, and `{~0}` is either that or a name.
 * `{>0}` is Spring's or a parser's text, and runs to the end of the message.
 */
const FILLED_HOLE = /\{([*~>]?)(\d)\}/g;
/** Of phrases inside phrases. With it, the time is linear in the length of a message. */
const MAX_DEPTH = 4;

/**
 * Translates the engine's plain English by matching it, a sentence at a time, against templates
 * that have numbered holes and no full stop. A message with an unknown sentence stays English, whole.
 */
export function messageTranslator(
  templates: Record<string, string>,
  fullStop: string,
): (message: string) => string {
  const patterns = Object.entries(templates)
    .map(([english, translation]): Pattern => ({ parts: english.split(HOLE), translation }))
    .sort((a, b) => b.parts.join('').length - a.parts.join('').length);

  function translate(text: string, depth: number): string | undefined {
    if (depth > MAX_DEPTH) return undefined;
    const stops = text.endsWith('.');
    const bare = stops ? text.slice(0, -1) : text;
    for (const { parts, translation } of patterns) {
      const holes = match(parts, bare);
      const filled = holes && fill(translation, holes, depth);
      if (filled !== undefined) return stops ? filled + fullStop : filled;
    }
    return undefined;
  }

  function fill(translation: string, holes: string[], depth: number): string | undefined {
    let isComplete = true;
    const filled = translation.replace(FILLED_HOLE, (_, mark: string, index: string) => {
      const hole = holes[Number(index)]!;
      const phrase = mark === '*' || mark === '~' ? translate(hole, depth + 1) : hole;
      if (phrase === undefined && mark === '*') isComplete = false;
      return phrase ?? hole;
    });
    return isComplete ? filled : undefined;
  }

  const quoting = patterns.filter(({ translation }) => translation.includes('{>'));

  /** The rest of the message, if its next sentence brings in someone else's text. */
  function quotation(rest: string, sentence: string): string | undefined {
    const head = rest.slice(0, sentence.length + ' x'.length);
    for (const { parts, translation } of quoting) {
      const holes = match(parts, head);
      if (!holes) continue;
      return fill(translation, [...holes.slice(0, -1), holes.at(-1)! + rest.slice(head.length)], 0);
    }
    return undefined;
  }

  return (message) => {
    let translated = '';
    let offset = 0;
    for (const sentence of message.split(SENTENCE_BREAK)) {
      const rest = quotation(message.slice(offset), sentence);
      if (rest !== undefined) return translated + rest;
      const next = translate(sentence, 0);
      if (next === undefined) return message;
      translated += next;
      offset += sentence.length + 1;
    }
    return translated;
  };
}

/** What stands between the parts, anchored at both ends. Each part is taken where it first occurs. */
function match(parts: string[], text: string): string[] | undefined {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  if (parts.length === 1) return text === first ? [] : undefined;
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const holes: string[] = [];
  let from = first.length;
  for (const part of parts.slice(1, -1)) {
    const at = text.indexOf(part, from + 1);
    if (at < 0) return undefined;
    holes.push(text.slice(from, at));
    from = at + part.length;
  }
  const end = text.length - last.length;
  return from < end ? [...holes, text.slice(from, end)] : undefined;
}

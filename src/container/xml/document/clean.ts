import { say } from '../../../trace/words';
import { splice } from './mends';
import type { Locate } from './positions';
import type { Repair } from './tree';

// Mends what saving and pasting do to a text. Every change keeps the text's length and its line
// breaks, so positions in the result are true of what the user sees.

const FENCE = /^[ \t]*(?:```|~~~).*$/gm;
const DECLARATION = /<\?xml\s[^<>]*\?>/i;
const ONLY_COMMENTS = /^(?:\s|<!--(?:(?!-->)[^])*-->)+$/;
/** A comment, a CDATA section, a tag, or the text between them. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?:[^<>"']|"[^"<]*"|'[^'<]*')*>?|[^<]+/g;
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;
const QUOTED_OR_DAMAGE =
  /"[^"]*"|'[^']*'|[“”″][^“”″"]*[“”″]|(?<=[\s"'])(?:\.{3,}|…)|[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;
const TEXT_ELEMENT = /^<(?:[\w.-]+:)?(?:value|prop|description)(?:\s[^]*)?(?<!\/)>$/;

export interface CleanText {
  text: string;
  repairs: Repair[];
  /** Where a line of dots stands for elements that were left out. */
  omissions: number[];
}

export function cleanText(original: string, locate: Locate): CleanText {
  const repairs = new Map<string, Repair>();
  const omissions: number[] = [];
  const repaired: Report = (message, start, length, changes = []) => {
    if (!repairs.has(message)) repairs.set(message, { message, at: locate(start, start + length) });
    for (const [from, to, text] of changes) {
      const [mend] = (repairs.get(message)!.mends ??= [
        { title: say('Make this repair in the file'), splices: [] },
      ]);
      mend!.splices.push(splice(locate(from, to), text));
    }
  };
  let text = withoutLateDeclaration(withoutFences(original, repaired), repaired);
  let previous = '';
  text = text.replace(TOKEN, (token, offset: number) => {
    const isValue = TEXT_ELEMENT.test(previous);
    previous = token;
    if (/^<!(--|\[)/.test(token)) return token;
    if (token.startsWith('<')) return cleanTag(token, offset, repaired);
    // A byte-order mark at the very start is the parser's to skip.
    if (isValue || (offset === 0 && token === '\ufeff')) return token;
    const spaced = token.replace(ODD_SPACE, ' ');
    if (!/^(?:\s|\.{3}\.?\.?|…)*$/.test(spaced)) return token;
    if (spaced !== token)
      repaired(ODD_SPACES, offset + token.search(ODD_SPACE), 1, [
        [offset, offset + token.length, spaced],
      ]);
    if (spaced.trim() === '') return spaced;
    const start = offset + spaced.search(/\S/);
    omissions.push(start);
    repaired(DOTS, start, spaced.trim().length);
    return blank(spaced);
  });
  return { text, repairs: [...repairs.values()], omissions };
}

/** What would make the repair for good. Dots have none: only the user knows what they stand for. */
type Change = [start: number, end: number, text: string];
type Report = (message: string, start: number, length: number, changes?: Change[]) => void;

const ODD_SPACES =
  'The markup holds no-break or invisible spaces, as text copied from a web page does. Spring refuses them; they were read as plain spaces.';
const DOTS = 'Dots stand for something left out. Spring refuses them; they were skipped.';

function cleanTag(tag: string, offset: number, repaired: Report): string {
  return tag.replace(QUOTED_OR_DAMAGE, (part, index: number) => {
    if (/^["']/.test(part)) return part;
    const start = offset + index;
    if (/^[“”″]/.test(part)) {
      const message =
        'Curly quotes stand around a value. Spring refuses them; they were read as ".';
      const quoted = `"${part.slice(1, -1)}"`;
      repaired(message, start, part.length, [[start, start + part.length, quoted]]);
      return quoted;
    }
    if (/^[.…]/.test(part)) repaired(DOTS, start, part.length);
    else repaired(ODD_SPACES, start, part.length, [[start, start + part.length, ' ']]);
    return blank(part);
  });
}

/** Keeps what stands between the fences, if the first one comes before the markup or after it. */
function withoutFences(text: string, repaired: Report): string {
  const fences = [...text.matchAll(FENCE)];
  const [first] = fences;
  if (!first) return text;
  const opens = !/^[^\S\r\n]*</m.test(text.slice(0, first.index));
  if (!opens && text.includes('</', first.index)) return text;
  const message = 'Markdown fences are not XML. They were skipped, with the text outside them.';
  let result = '';
  let inside = !opens;
  const changes: Change[] = [];
  for (const fence of fences) {
    const part = text.slice(result.length, fence.index);
    const end = fence.index + fence[0].length;
    const from = Math.max(inside ? fence.index : result.length, changes.at(-1)?.[1] ?? 0);
    changes.push([from, end + (/^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0), '']);
    result += (inside ? part : blank(part)) + blank(fence[0]);
    inside = !inside;
  }
  const rest = text.slice(result.length);
  if (!inside) changes.at(-1)![1] = text.length;
  repaired(message, first.index, first[0].length, changes);
  return result + (inside ? rest : blank(rest));
}

function withoutLateDeclaration(text: string, repaired: Report): string {
  const declaration = DECLARATION.exec(text);
  if (!declaration) return text;
  const before = text.slice(0, declaration.index);
  if (before === '\ufeff' || !ONLY_COMMENTS.test(before)) return text;
  repaired(
    'The XML declaration must be the very first thing in the file, with no blank line or comment before it. Spring refuses the file as it is; it was read without the declaration.',
    declaration.index,
    declaration[0].length,
    [
      [
        0,
        declaration.index + declaration[0].length,
        before.trim() === '' ? declaration[0] : `${declaration[0]}\n${before.trim()}`,
      ],
    ],
  );
  return before + blank(declaration[0]) + text.slice(before.length + declaration[0].length);
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

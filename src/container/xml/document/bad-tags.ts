import { type Mend } from '../../../trace/trace';
import { say as words } from '../../../trace/words';
import { badText } from './bad-text';
import {
  matchAt,
  NAME,
  neverClosed,
  problem,
  startTagOf,
  UNFINISHED,
  type Failure,
} from './failure';
import { add, closing, rewrite, splice } from './mends';
import type { XmlProblem } from './tree';

export function badEndTag(failure: Failure, start: number): XmlProblem | undefined {
  const element = failure.open.at(-1);
  if (!element) return undefined;
  const { name } = element;
  const written = matchAt(NAME, failure.text, start + 2) ?? '';
  const xerces = written.startsWith(name)
    ? `The end-tag for element type "${name}" must end with a '>' delimiter.`
    : `The element type "${name}" must be terminated by the matching end-tag "</${name}>".`;
  const afterName = start + 2 + name.length;
  const noticed = written.startsWith(name)
    ? afterName + (matchAt(String.raw`\s*`, failure.text, afterName)?.length ?? 0)
    : start + 2;
  if (written === name)
    return {
      ...problem(failure, xerces, `</${name} must be followed by >.`, start, noticed),
      mends: [add(failure.locate(afterName), '>')],
    };
  const found = problem(
    failure,
    xerces,
    `</${written}> does not match <${name}>, which opens on line ${element.at.line}.`,
    start,
    noticed,
  );
  if (!failure.open.some((outer) => outer.name === written)) {
    const at = failure.locate(start + 2, start + 2 + written.length);
    return { ...found, mends: [rewrite(at, written, name)] };
  }
  const message = `${neverClosed(element)} before </${written}> on line ${found.at.line}. Add </${name}>, or end its tag with />.`;
  return { ...found, message, at: startTagOf(element), mends: [closing(failure, element, start)] };
}

export function badStartTag(failure: Failure, start: number, tag: string): XmlProblem | undefined {
  const { text } = failure;
  const seen = new Set<string>();
  let offset = start + 1 + tag.length;
  const take = (pattern: string) => {
    const match = matchAt(pattern, text, offset);
    offset += match?.length ?? 0;
    return match;
  };
  const say = (xerces: string, message: string, cause = offset, mends?: Mend[]) =>
    offset >= text.length
      ? problem(failure, UNFINISHED, `The file ends inside this <${tag}> tag.`, start, offset)
      : { ...problem(failure, xerces, message, cause, offset), mends };
  const unexpected = `Element type "${tag}" must be followed by either attribute specifications, ">" or "/>".`;
  let twice: [name: string, start: number] | undefined;
  for (;;) {
    const spaced = take(String.raw`\s+`);
    if (take('/?>')) break;
    const nameStart = offset;
    if (take('/'))
      return say(unexpected, `The / of <${tag}> must be followed directly by >.`, nameStart);
    const name = spaced && take(NAME);
    if (!name) {
      if (text[offset] === '<') {
        const end = failure.locate(offset - (spaced?.length ?? 0));
        return say(unexpected, `This <${tag}> tag lacks its closing >.`, start, [
          add(end, '>'),
          add(end, '/>'),
        ]);
      }
      if (matchAt(NAME, text, offset)) {
        return say(
          unexpected,
          `A space is missing between attributes of <${tag}>, or a quote before it.`,
          offset,
          [
            {
              title: words('Add the missing space'),
              splices: [splice(failure.locate(offset), ' ')],
            },
          ],
        );
      }
      return say(unexpected, `"${text[offset]}" cannot stand here in the <${tag}> tag.`);
    }
    if (!take(String.raw`\s*=\s*`)) {
      return say(
        `Attribute name "${name}" associated with an element type "${tag}" must be followed by the ' = ' character.`,
        `The attribute ${name} has no value. Write ${name}="...".`,
      );
    }
    const quote = take(`["']`);
    if (!quote) {
      const bare = matchAt(String.raw`[^\s"'<>]+?(?=\s|/?>)`, text, offset);
      return say(
        `Open quote is expected for attribute "${name}" associated with an  element type  "${tag}".`,
        `The value of ${name} must stand in quotes.`,
        offset,
        bare ? [rewrite(failure.locate(offset, offset + bare.length), bare, `"${bare}"`)] : [],
      );
    }
    const valueStart = offset;
    take(`[^<${quote}]*`);
    const reference = badText(failure, valueStart, offset);
    if (reference) return reference;
    if (!take(quote)) {
      return say(
        `The value of attribute "${name}" associated with an element type "${tag}" must not contain the '<' character.`,
        `The value of ${name} lacks its closing quote, or holds a < that should be written &lt;.`,
        nameStart,
        valueMends(failure, valueStart, offset, quote),
      );
    }
    if (seen.size === seen.add(name).size) twice ??= [name, nameStart];
  }
  if (!twice) return undefined;
  const xerces = `Attribute "${twice[0]}" was already specified for element "${tag}".`;
  return problem(
    failure,
    xerces,
    `<${tag}> has the attribute ${twice[0]} twice.`,
    twice[1],
    offset,
  );
}

/** For a value from `start` that has run into the `<` at `end`. */
function valueMends({ text, locate }: Failure, start: number, end: number, quote: string): Mend[] {
  const tagEnd = text.slice(start, end).search(/\s*\/?>\s*$/);
  return [
    tagEnd < 0 ? rewrite(locate(end, end + 1), '<', '&lt;') : add(locate(start + tagEnd), quote),
  ];
}

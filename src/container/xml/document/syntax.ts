import type { Locate } from './positions';
import type { XmlElement, XmlProblem } from './tree';

// Says why a text is not well-formed. The parser only says where it gave up, which may be well
// after the cause, so the markup there is looked at again.

export interface Failure {
  text: string;
  locate: Locate;
  /** The parser's own words. */
  reason: string;
  /** Where it gave up. */
  offset: number;
  /** Where the last thing that it understood ends. */
  understood: number;
  /** The elements not yet closed, outermost first. */
  open: readonly XmlElement[];
  sawRoot: boolean;
  doctype: string | null;
}

const NAME = String.raw`[\p{L}_:][\p{L}\p{N}_:.\-]*`;
const UNFINISHED = 'XML document structures must start and end within the same entity.';
const BAD_MARKUP = 'The content of elements must consist of well-formed character data or markup.';

export function syntaxProblem(failure: Failure): XmlProblem {
  const { text, understood, offset } = failure;
  const start = text.indexOf('<', understood);
  const textEnd = start < 0 ? text.length : start;
  return (
    strayText(failure, textEnd) ??
    badReference(failure, understood, textEnd) ??
    (start >= 0 && start <= offset ? badMarkup(failure, start) : undefined) ??
    brokenOff(failure) ??
    problem(failure, BAD_MARKUP, `This is not well-formed XML: ${failure.reason}`, offset - 1)
  );
}

function problem(
  { locate, text }: Failure,
  xerces: string,
  message: string,
  start: number,
  noticed = start,
): XmlProblem {
  const from = Math.max(0, start);
  const at = locate(from, Math.min(text.length, from + 1));
  return { xerces, message, at, noticed: locate(Math.max(0, noticed)) };
}

function matchAt(pattern: string, text: string, offset: number): string | undefined {
  const sticky = new RegExp(pattern, 'uy');
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}

function strayText(failure: Failure, end: number): XmlProblem | undefined {
  const index = failure.text.slice(failure.understood, end).search(/[^ \t\r\n\ufeff]/);
  if (failure.open.length > 0 || index < 0) return undefined;
  const [part, side] = failure.sawRoot ? ['trailing section', 'after'] : ['prolog', 'before'];
  const message = `There is text ${side} the root element. Only comments may stand there.`;
  return problem(
    failure,
    `Content is not allowed in ${part}.`,
    message,
    failure.understood + index,
  );
}

function badReference(failure: Failure, start: number, end: number): XmlProblem | undefined {
  const part = failure.text.slice(start, end);
  const bad = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)|&#x?0*[0-8]?;/.exec(part);
  if (!bad) return undefined;
  const say = (xerces: string, message: string) =>
    problem(failure, xerces, message, start + bad.index);
  const name = matchAt(NAME, part, bad.index + 1);
  const bare = 'A bare & is not allowed in XML. Write &amp; instead.';
  if (bad[0].length > 1) {
    const xerces = `Character reference "${bad[0].slice(0, -1)}" is an invalid XML character.`;
    return say(xerces, `${bad[0]} stands for a character that XML does not allow.`);
  }
  if (name === undefined) {
    return say("The entity name must immediately follow the '&' in the entity reference.", bare);
  }
  if (part[bad.index + 1 + name.length] !== ';') {
    return say(`The reference to entity "${name}" must end with the ';' delimiter.`, bare);
  }
  const xerces = `The entity "${name}" was referenced, but not declared.`;
  const declared = [...(failure.doctype ?? '').matchAll(/<!ENTITY\s+(\S+)/g)];
  if (declared.some((entity) => entity[1] === name)) {
    const message = `Beanscope does not expand entities that a DOCTYPE declares. Write the text of &${name}; in its place.`;
    return { ...say(xerces, message), isOurLimit: true };
  }
  return say(
    xerces,
    `XML has no entity &${name};. It knows &amp;, &lt;, &gt;, &quot;, &apos; and numbers such as &#160;.`,
  );
}

function badMarkup(failure: Failure, start: number): XmlProblem | undefined {
  const { text } = failure;
  const say = (xerces: string, message: string, noticed = start) =>
    problem(failure, xerces, message, start, noticed);
  if (text.startsWith('<!--', start)) {
    const dashes = text.indexOf('--', start + 4);
    if (dashes < 0)
      return say(UNFINISHED, 'This comment is never closed with -->.', lastLine(text));
    const xerces = 'The string "--" is not permitted within comments.';
    return problem(failure, xerces, 'A comment may not hold "--", nor another comment.', dashes);
  }
  if (text.startsWith('<![CDATA[', start) && !text.includes(']]>', start)) {
    return say(UNFINISHED, 'This CDATA section is never closed with ]]>.', lastLine(text));
  }
  if (start > 0 && matchAt(String.raw`<\?[xX][mM][lL]\s`, text, start)) {
    return say(
      'The processing instruction target matching "[xX][mM][lL]" is not allowed.',
      'An XML declaration may only stand at the very start. If these are two files, give each its own.',
    );
  }
  const isEndTag = text[start + 1] === '/';
  if (failure.open.length === 0 && failure.sawRoot && (isEndTag || /root/.test(failure.reason))) {
    return say(
      'The markup in the document following the root element must be well-formed.',
      isEndTag
        ? 'This end tag closes nothing: every element is closed already.'
        : 'The root element is closed already, and a file has only one. Move this inside it.',
    );
  }
  if (isEndTag) return badEndTag(failure, start);
  const name = matchAt(NAME, text, start + 1);
  if (name !== undefined) return badStartTag(failure, start, name);
  if (/[!?]/.test(text[start + 1] ?? '')) return undefined;
  return say(BAD_MARKUP, 'A bare < is not allowed in XML. Write &lt; instead.');
}

function badEndTag(failure: Failure, start: number): XmlProblem | undefined {
  const element = failure.open.at(-1);
  if (!element) return undefined;
  const { name } = element;
  const written = matchAt(NAME, failure.text, start + 2) ?? '';
  const xerces = written.startsWith(name)
    ? `The end-tag for element type "${name}" must end with a '>' delimiter.`
    : `The element type "${name}" must be terminated by the matching end-tag "</${name}>".`;
  if (written === name) return problem(failure, xerces, `</${name} must be followed by >.`, start);
  const found = problem(
    failure,
    xerces,
    `</${written}> does not match <${name}>, which opens on line ${element.at.line}.`,
    start,
  );
  if (!failure.open.some((outer) => outer.name === written)) return found;
  const message = `${neverClosed(element)} before </${written}> on line ${found.at.line}. Add </${name}>, or end its tag with />.`;
  return { ...found, message, at: startTagOf(element) };
}

function badStartTag(failure: Failure, start: number, tag: string): XmlProblem | undefined {
  const { text } = failure;
  const seen = new Set<string>();
  let offset = start + 1 + tag.length;
  const take = (pattern: string) => {
    const match = matchAt(pattern, text, offset);
    offset += match?.length ?? 0;
    return match;
  };
  const say = (xerces: string, message: string, cause = offset) =>
    offset >= text.length
      ? problem(failure, UNFINISHED, `The file ends inside this <${tag}> tag.`, start, offset)
      : problem(failure, xerces, message, cause, offset);
  for (;;) {
    const spaced = take(String.raw`\s+`);
    if (take('/?>')) return undefined;
    const nameStart = offset;
    const name = spaced && take(NAME);
    if (!name) {
      const xerces = `Element type "${tag}" must be followed by either attribute specifications, ">" or "/>".`;
      if (text[offset] === '<') return say(xerces, `This <${tag}> tag lacks its closing >.`, start);
      if (matchAt(NAME, text, offset)) {
        return say(
          xerces,
          `A space is missing between attributes of <${tag}>, or a quote before it.`,
        );
      }
      return say(xerces, `"${text[offset]}" cannot stand here in the <${tag}> tag.`);
    }
    if (!take(String.raw`\s*=\s*`)) {
      return say(
        `Attribute name "${name}" associated with an element type "${tag}" must be followed by the ' = ' character.`,
        `The attribute ${name} has no value. Write ${name}="...".`,
      );
    }
    const quote = take(`["']`);
    if (!quote) {
      return say(
        `Open quote is expected for attribute "${name}" associated with an  element type  "${tag}".`,
        `The value of ${name} must stand in quotes.`,
      );
    }
    const valueStart = offset;
    take(`[^<${quote}]*`);
    const reference = badReference(failure, valueStart, offset);
    if (reference) return reference;
    if (!take(quote)) {
      return say(
        `The value of attribute "${name}" associated with an element type "${tag}" must not contain the '<' character.`,
        `The value of ${name} lacks its closing quote, or holds a < that should be written &lt;.`,
        nameStart,
      );
    }
    if (seen.has(name)) {
      const xerces = `Attribute "${name}" was already specified for element "${tag}".`;
      return say(xerces, `<${tag}> has the attribute ${name} twice.`, nameStart);
    }
    seen.add(name);
  }
}

function brokenOff(failure: Failure): XmlProblem | undefined {
  const { text, open } = failure;
  if (!/unclosed tag|must contain a root|unexpected end/.test(failure.reason)) return undefined;
  const element = open.at(-1);
  if (!element) {
    return problem(failure, 'Premature end of file.', 'The file holds no element.', 0, text.length);
  }
  const message = `${neverClosed(element)}: the file ends first. Add </${element.name}>.`;
  return { ...problem(failure, UNFINISHED, message, text.length), at: startTagOf(element) };
}

function neverClosed({ name, at }: XmlElement): string {
  return `<${name}>, opened on line ${at.line}, is not closed`;
}

function startTagOf({ at, opened }: XmlElement) {
  return { ...at, end: opened.end };
}

function lastLine(text: string): number {
  return text.length - 1;
}

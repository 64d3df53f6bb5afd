import { badEndTag, badStartTag } from './bad-tags';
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
import { closing, rewrite } from './mends';
import type { XmlProblem } from './tree';

export const NO_ELEMENT = 'Premature end of file.';
const BAD_MARKUP = 'The content of elements must consist of well-formed character data or markup.';

/**
 * Says why a text is not well-formed. The parser only says where it gave up, which may be well
 * after the cause, so the markup there is looked at again.
 */
export function syntaxProblem(failure: Failure): XmlProblem {
  const { text, understood, offset } = failure;
  const start = text.indexOf('<', understood);
  const textEnd = start < 0 ? text.length : start;
  return (
    strayText(failure, textEnd) ??
    badText(failure, understood, textEnd) ??
    (start >= 0 && start <= offset ? badMarkup(failure, start) : undefined) ??
    brokenOff(failure) ??
    problem(failure, BAD_MARKUP, `This is not well-formed XML: ${failure.reason}`, offset - 1)
  );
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

function badMarkup(failure: Failure, start: number): XmlProblem | undefined {
  const { text } = failure;
  const next = text[start + 1];
  if (next === '!') return badSection(failure, start);
  if (next === '?') return badDeclaration(failure, start);
  const afterRoot = failure.open.length === 0 && failure.sawRoot;
  if (afterRoot && (next === '/' || /root/.test(failure.reason))) {
    const xerces = 'The markup in the document following the root element must be well-formed.';
    const message =
      next === '/'
        ? 'This end tag closes nothing: every element is closed already.'
        : 'The root element is closed already, and a file has only one. Move this inside it.';
    return problem(failure, xerces, message, start, start + 1);
  }
  if (next === '/') return badEndTag(failure, start);
  const name = matchAt(NAME, text, start + 1);
  if (name !== undefined) return badStartTag(failure, start, name);
  const message = 'A bare < is not allowed in XML. Write &lt; instead.';
  const found = problem(failure, BAD_MARKUP, message, start, start + 1);
  return { ...found, mends: [rewrite(found.at, '<', '&lt;')] };
}

/** Something that starts with `<!`. */
function badSection(failure: Failure, start: number): XmlProblem | undefined {
  const { text } = failure;
  const unfinished = (message: string) => {
    // Here Xerces counts a final line break as a column.
    const found = problem(failure, UNFINISHED, message, start, text.length - 1);
    return { ...found, noticed: { ...found.noticed, column: found.noticed.column + 1 } };
  };
  if (text.startsWith('<![CDATA[', start)) {
    return text.includes(']]>', start)
      ? undefined
      : unfinished('This CDATA section is never closed with ]]>.');
  }
  if (text.startsWith('<!DOCTYPE', start)) return undefined;
  if (!text.startsWith('<!--', start)) {
    const dashed = text[start + 2] === '-';
    const xerces = dashed ? 'Comment must start with "<!--".' : BAD_MARKUP;
    return problem(failure, xerces, 'A comment starts with <!--.', start, start + (dashed ? 3 : 2));
  }
  const dashes = text.indexOf('--', start + 4);
  if (dashes < 0) return unfinished('This comment is never closed with -->.');
  if (text[dashes + 2] === '>') return undefined;
  const xerces = 'The string "--" is not permitted within comments.';
  const message = `The comment that opens on line ${failure.locate(start).line} holds "--". It may not, nor may it hold another comment.`;
  return problem(failure, xerces, message, dashes, dashes + 2);
}

function badDeclaration(failure: Failure, start: number): XmlProblem | undefined {
  const { text, offset } = failure;
  if (!matchAt(String.raw`<\?[xX][mM][lL]\s`, text, start)) return undefined;
  if (start > 1) {
    const xerces = 'The processing instruction target matching "[xX][mM][lL]" is not allowed.';
    const message =
      'An XML declaration may only stand at the very start. If these are two files, give each its own.';
    return problem(failure, xerces, message, start, start + '<?xml'.length);
  }
  const xerces = matchAt(String.raw`<\?xml\s+version`, text, start)
    ? 'A pseudo attribute name is expected.'
    : 'The version is required in the XML declaration.';
  const message = 'The XML declaration is damaged. Write <?xml version="1.0" encoding="UTF-8"?>.';
  return problem(failure, xerces, message, start, offset - 1);
}

function brokenOff(failure: Failure): XmlProblem | undefined {
  const { text, open } = failure;
  if (!/unclosed tag|must contain a root|unexpected end/.test(failure.reason)) return undefined;
  const element = open.at(-1);
  if (!element) {
    return problem(failure, NO_ELEMENT, 'The file holds no element.', 0, text.length);
  }
  const message = `${neverClosed(element)}: the file ends first. Add </${element.name}>.`;
  return {
    ...problem(failure, UNFINISHED, message, text.length),
    at: startTagOf(element),
    mends: [closing(failure, element, text.length)],
  };
}

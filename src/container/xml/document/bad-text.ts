import { matchAt, NAME, problem, type Failure } from './failure';
import { escapedAmpersands } from './mends';
import type { XmlProblem } from './tree';

const SUSPECT = /&(?!(?:amp|lt|gt|quot|apos);)|\]\]>|\p{Cc}/gu;
const BARE = 'A bare & is not allowed in XML. Write &amp; instead.';

/** The first fault in an element's text or an attribute's value. */
export function badText(failure: Failure, start: number, end: number): XmlProblem | undefined {
  const inContent = start === failure.understood;
  for (const { 0: found, index } of failure.text.slice(start, end).matchAll(SUSPECT)) {
    const offset = start + index;
    if (found === '&') {
      const fault = badReference(failure, offset);
      if (fault) return fault;
    } else if (found === ']]>') {
      if (!inContent) continue;
      const xerces =
        'The character sequence "]]>" must not appear in content unless used to mark the end of a CDATA section.';
      return problem(
        failure,
        xerces,
        ']]> ends no CDATA section. Write ]]&gt; instead.',
        offset,
        offset + 3,
      );
    } else if (!isXmlCharacter(found.charCodeAt(0))) {
      const code = found.charCodeAt(0).toString(16);
      const xerces = `An invalid XML character (Unicode: 0x${code}) was found in the element content of the document.`;
      return problem(
        failure,
        xerces,
        `XML does not allow the control character 0x${code}.`,
        offset,
      );
    }
  }
  return undefined;
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code <= 0x10ffff);
}

function badReference(failure: Failure, start: number): XmlProblem | undefined {
  const { text } = failure;
  const say = (xerces: string, message: string, length: number) =>
    problem(failure, xerces, message, start, start + length);
  const number = matchAt(String.raw`&#(\d+|x[\da-fA-F]+)(?=;)`, text, start);
  if (number) {
    if (isXmlCharacter(Number(`0${number.slice(2)}`))) return undefined;
    const xerces = `Character reference "${number}" is an invalid XML character.`;
    return say(
      xerces,
      `${number}; stands for a character that XML does not allow.`,
      number.length + 1,
    );
  }
  const opening = matchAt('&#x?', text, start);
  if (opening) {
    const xerces = `A ${opening === '&#' ? '' : 'hexa'}decimal representation must immediately follow the "${opening}" in a character reference.`;
    return say(xerces, `${opening} must be followed by a number and a semicolon.`, opening.length);
  }
  const name = matchAt(NAME, text, start + 1);
  const bare = (xerces: string, length: number) => ({
    ...say(xerces, BARE, length),
    mends: [escapedAmpersands(failure)],
  });
  if (name === undefined) {
    return bare("The entity name must immediately follow the '&' in the entity reference.", 1);
  }
  if (text[start + 1 + name.length] !== ';') {
    const xerces = `The reference to entity "${name}" must end with the ';' delimiter.`;
    return bare(xerces, 1 + name.length);
  }
  const xerces = `The entity "${name}" was referenced, but not declared.`;
  const declared = [...(failure.doctype ?? '').matchAll(/<!ENTITY\s+(\S+)/g)];
  if (declared.some((entity) => entity[1] === name)) {
    const message = `Beanscope does not expand entities that a DOCTYPE declares. Write the text of &${name}; in its place.`;
    return { ...say(xerces, message, 0), isOurLimit: true };
  }
  const message = `XML has no entity &${name};. It knows &amp;, &lt;, &gt;, &quot;, &apos; and numbers such as &#160;.`;
  return say(xerces, message, name.length + 2);
}

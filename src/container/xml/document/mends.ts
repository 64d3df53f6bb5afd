import type { Mend, Splice } from '../../../trace/trace';
import { say } from '../../../trace/words';
import type { Failure } from './failure';
import type { XmlAttribute, XmlElement, XmlPosition } from './tree';

// Edits of the user's text that may put a damaged or invalid file right.

const BARE_AMPERSAND = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|&(?!#?\w+;)/g;
const IN_A_BEAN = /^(description|meta|constructor-arg|property|qualifier|\w+-method|scoped-proxy)$/;

export function splice({ file, start, end }: XmlPosition, text: string): Splice {
  return { file, start, end, text };
}

export function insertion({ file }: XmlPosition, offset: number, text: string): Splice {
  return { file, start: offset, end: offset, text };
}

export function rewrite(at: XmlPosition, from: string, to: string): Mend {
  return { title: say('Change {from} to {to}', { from, to }), splices: [splice(at, to)] };
}

export function add(at: XmlPosition, text: string): Mend {
  return {
    title: say('Add the missing {text}', { text }),
    splices: [insertion(at, at.start, text)],
  };
}

export function renamedAttribute({ at, name }: XmlAttribute, to: string): Mend {
  return rewrite({ ...at, end: at.start + name.length }, name, to);
}

export function rewrittenAttribute(attribute: XmlAttribute, name: string, value: string): Mend {
  return rewrite(attribute.at, `${attribute.name}="${attribute.value}"`, `${name}="${value}"`);
}

export function removedAttribute({ at, name }: XmlAttribute): Mend {
  const spaced = (at.column ?? 0) > 1 ? { ...at, start: at.start - 1 } : at;
  return { title: say('Remove the attribute {name}', { name }), splices: [splice(spaced, '')] };
}

export function withoutOneOf(element: XmlElement, ...names: string[]): Mend[] {
  return names.flatMap((name) => element.attribute(name) ?? []).map(removedAttribute);
}

export function renamedElement({ at, name, opened }: XmlElement, to: string): Mend {
  const names = [at.start + 1, ...(at.end > opened.end ? [at.end - 1 - name.length] : [])];
  return {
    title: say('Change {from} to {to}', { from: `<${name}>`, to: `<${to}>` }),
    splices: names.map((start) => splice({ ...at, start, end: start + name.length }, to)),
  };
}

export function escapedAmpersands({ text, locate }: Failure): Mend {
  const splices = [...text.matchAll(BARE_AMPERSAND)]
    .filter(([found]) => found === '&')
    .map(({ index }) => splice(locate(index, index + 1), '&amp;'));
  return { title: say('Change {from} to {to}', { from: '&', to: '&amp;' }), splices };
}

/** Closes it after the last thing that can be its own. `limit` is where it must be closed at the latest. */
export function closing({ text, locate }: Failure, element: XmlElement, limit: number): Mend {
  const { name, localName, children, opened, at } = element;
  const stranger = children.findIndex((child) =>
    localName === 'bean' ? !IN_A_BEAN.test(child.localName) : child.name === name,
  );
  const holdsValue = element.attributes.some((each) => /^(value|ref|bean)$/.test(each.name));
  const own = holdsValue ? [] : stranger < 0 ? children : children.slice(0, stranger);
  const title = say('Close <{name}>', { name });
  const last = own.at(-1);
  if (last) {
    const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
    const gap = last.at.line > at.line ? lineEnd + ' '.repeat(at.column - 1) : '';
    return { title, splices: [insertion(at, last.at.end, `${gap}</${name}>`)] };
  }
  if (!element.textAt) return { title, splices: [insertion(at, opened.end - 1, '/')] };
  const textEnd = children[0]?.at.start ?? locate(text.slice(0, limit).trimEnd().length).start;
  return { title, splices: [insertion(at, textEnd, `</${name}>`)] };
}

import { SaxesParser } from 'saxes';
import type { Locate } from './positions';
import { syntaxProblem } from './syntax';
import { XmlAttribute, XmlElement, type XmlProblem } from './tree';

export interface ParsedText {
  /** Several for a pasted fragment. After a problem, as much as was read before it. */
  roots: XmlElement[];
  doctype: string | null;
  problem?: XmlProblem;
}

/** Deeper than any configuration, and shallow enough for the reader's recursion. */
const MAX_DEPTH = 400;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

class Stop extends Error {}

/** Reads elements, attributes and text. Namespaces are left unbound, so that they can be repaired. */
export function parseText(text: string, locate: Locate): ParsedText {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const result: ParsedText = { roots: [], doctype: null };
  const open: XmlElement[] = [];
  let understood = 0;
  // The parser reports an end tag before it checks the name, so closing waits for the next event.
  let closing: { element: XmlElement; end: number } | undefined;

  const finishClosing = () => {
    if (!closing) return;
    const { element, end } = closing;
    element.at.end = understood = end;
    element.closed = locate(end);
    open.pop();
    closing = undefined;
  };
  const markupEnded = () => {
    finishClosing();
    understood = text.indexOf('>', parser.position - 1) + 1;
  };
  const addText = (content: string) => {
    finishClosing();
    const element = open.at(-1);
    if (!element) return;
    element.text += content;
    if (element.textAt || !/[^ \t\r\n]/.test(content)) return;
    const start = understood + text.slice(understood, parser.position).search(/[^ \t\r\n]/);
    element.textAt = locate(start, start + content.trim().split('\n')[0]!.length);
  };

  parser.on('xmldecl', markupEnded);
  // A comment is reported at its first `--`, which need not be its end.
  parser.on('comment', () => (text[parser.position] === '>' ? markupEnded() : finishClosing()));
  parser.on('processinginstruction', markupEnded);
  parser.on('doctype', (doctype) => {
    result.doctype = doctype;
    markupEnded();
  });
  parser.on('text', addText);
  parser.on('cdata', (content) => {
    addText(content);
    markupEnded();
  });
  parser.on('opentag', ({ name, attributes }) => {
    finishClosing();
    const start = text.indexOf('<', understood);
    const end = (understood = parser.position);
    const element = new XmlElement(name, locate(start, end));
    element.opened = locate(end);
    const from = start + 1 + name.length;
    for (const match of text.slice(from, end).matchAll(ATTRIBUTE)) {
      const at = locate(from + match.index, from + match.index + match[0].length);
      element.attributes.push(new XmlAttribute(match[1]!, attributes[match[1]!] ?? '', at));
    }
    element.parent = open.at(-1) ?? null;
    element.textOffset = element.parent?.text.length ?? 0;
    (element.parent?.children ?? result.roots).push(element);
    if (open.push(element) <= MAX_DEPTH) return;
    const message = `Beanscope reads elements nested at most ${MAX_DEPTH} deep.`;
    const { at } = element;
    result.problem = { xerces: message, message, at, noticed: at, isOurLimit: true };
    throw new Stop();
  });
  parser.on('closetag', () => {
    finishClosing();
    closing = { element: open.at(-1)!, end: parser.position };
  });
  parser.on('error', ({ message: reason }) => {
    if (!/unexpected close tag/.test(reason)) finishClosing();
    const [root] = result.roots;
    if (/only one root/.test(reason) && root?.localName !== 'beans') return;
    const { doctype } = result;
    const place = { offset: Math.min(parser.position, text.length), understood, open };
    const sawRoot = root !== undefined;
    result.problem = syntaxProblem({ text, locate, reason, doctype, sawRoot, ...place });
    throw new Stop();
  });

  try {
    parser.write(text).close();
    finishClosing();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  }
  return result;
}

import type { ProgramFile } from '../../../reflect/runtime';
import { cleanText } from './clean';
import { completedHeader } from './header';
import { parseText } from './parse';
import { type Locate, locator } from './positions';
import {
  BEANS,
  SPRING_SCHEMAS,
  XMLNS,
  XSI,
  XmlElement,
  type Repair,
  type XmlName,
  type XmlPosition,
  type XmlProblem,
} from './tree';

/** A file as the reader sees it: parsed, with the damage of pasting mended. */
export interface XmlDocument {
  /** Null if there is no element. Around bare `<bean>` elements, a `<beans>` that is not in the text. */
  root: XmlElement | null;
  /** Whether it is meant as a file of bean definitions. */
  isBeans: boolean;
  isFragment: boolean;
  usesDtd: boolean;
  /** Set if it is not well-formed. The tree then holds what comes before the problem. */
  problem: XmlProblem | undefined;
  repairs: Repair[];
  /** The namespaces that it uses without declaring them. */
  undeclared: Set<string>;
  /** Where dots stand for elements that were left out. */
  omissions: XmlPosition[];
}

const MAX_CACHED = 500;
const cache = new Map<string, { text: string; document: XmlDocument }>();

export function documentOf({ path, text, written }: ProgramFile): XmlDocument {
  if (written) {
    const locate = locator(path, written.text);
    return readDocument(text, (start, end = start) =>
      locate(written.offsetOf(start), written.offsetOf(end)),
    );
  }
  const cached = cache.get(path);
  if (cached?.text === text) return cached.document;
  const document = readDocument(text, locator(path, text));
  if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value!);
  cache.set(path, { text, document });
  return document;
}

function readDocument(original: string, locate: Locate): XmlDocument {
  const { text, repairs, omissions } = cleanText(original, locate);
  const { roots, doctype, problem } = parseText(text, locate);
  const document: XmlDocument = {
    root: roots[0] ?? null,
    isBeans: false,
    isFragment: false,
    usesDtd: doctype !== null && /spring-beans/.test(doctype),
    problem,
    repairs,
    undeclared: new Set(),
    omissions: omissions.map((offset) => locate(offset, offset + 1)),
  };
  const [first] = roots;
  if (!first) return document;
  const scope = new Map([
    ['', BEANS],
    ['xml', 'http://www.w3.org/XML/1998/namespace'],
    ['xmlns', XMLNS],
  ]);
  const unbound = new Map<string, XmlName>();
  for (const root of roots) bind(root, scope, unbound);

  if (first.localName === 'beans') {
    document.isBeans = first.isDefault || /springframework/i.test(first.namespace);
  } else if (roots.some((root) => isDefinition(root, unbound))) {
    document.isBeans = document.isFragment = true;
    document.root = rootAround(roots);
    const message =
      'There is no <beans> root element. Spring needs one; these elements were read as if it stood around them.';
    repairs.push({ message, at: tagName(first), mends: completedHeader(document) });
    return document;
  }
  if (first.name === 'beans' && !first.has('xmlns') && !document.usesDtd) {
    document.undeclared.add(BEANS);
    const message = `<beans> does not declare its namespace. Spring needs xmlns="${BEANS}" and an xsi:schemaLocation; the file was read as if it had them.`;
    repairs.push({ message, at: tagName(first), mends: completedHeader(document) });
  }
  for (const [prefix, use] of unbound) {
    document.undeclared.add(use.namespace);
    const message = `The prefix ${prefix}: is not declared. Spring refuses that; it was read as if <beans> had xmlns:${prefix}="${use.namespace}".`;
    repairs.push({
      message,
      at: use instanceof XmlElement ? tagName(use) : use.at,
      mends: completedHeader(document),
    });
  }
  return document;
}

/** The `<name` that opens an element. */
export function tagName({ at, name }: XmlElement): XmlPosition {
  return { ...at, end: at.start + 1 + name.length };
}

function bind(
  element: XmlElement,
  outer: ReadonlyMap<string, string>,
  unbound: Map<string, XmlName>,
): void {
  let scope = outer;
  for (const attribute of element.attributes) {
    if (attribute.name === 'xmlns') attribute.namespace = XMLNS;
    else if (attribute.prefix !== 'xmlns') continue;
    scope = new Map(scope).set(attribute.prefix && attribute.localName, attribute.value);
  }
  for (const node of [element, ...element.attributes.filter(({ prefix }) => prefix)]) {
    const { prefix } = node;
    node.namespace = scope.get(prefix) ?? (prefix === 'xsi' ? XSI : SPRING_SCHEMAS + prefix);
    if (!scope.has(prefix) && !unbound.has(prefix)) unbound.set(prefix, node);
  }
  for (const child of element.children) bind(child, scope, unbound);
}

function isDefinition(element: XmlElement, unbound: ReadonlyMap<string, XmlName>): boolean {
  if (element.isDefault) return ['bean', 'import', 'alias'].includes(element.localName);
  const isOfSpring = element.prefix !== '' && element.namespace.startsWith(SPRING_SCHEMAS);
  return isOfSpring && (unbound.has(element.prefix) || /\/(util|context)$/.test(element.namespace));
}

function rootAround(elements: XmlElement[]): XmlElement {
  const last = elements.at(-1)!;
  const root = new XmlElement('beans', { ...elements[0]!.at, end: last.at.end });
  root.namespace = BEANS;
  root.closed = last.closed;
  for (const element of elements) root.children.push(element);
  return root;
}

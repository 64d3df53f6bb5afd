import { documentOf, type XmlDocument } from '../../container/xml/document/document';
import {
  BEANS,
  SPRING_SCHEMAS,
  type XmlAttribute,
  type XmlElement,
  XSI,
} from '../../container/xml/document/tree';
import type { SourcePosition } from '../../trace/position';
import type { Alteration } from '../remedy';
import { CannotEdit, required, type Source, type Span } from './source';

type Change<Kind> = Extract<Alteration, { kind: Kind }>;

/** These have no schema. */
const SHORTCUTS = new Set(['p', 'c']);

/** Makes changes to one XML file. */
export class XmlEditor {
  private readonly document: XmlDocument;
  private readonly root: XmlElement;
  private readonly undeclared = new Set<string>();

  constructor(readonly source: Source) {
    this.document = documentOf(source);
    this.root = required(this.document.root);
  }

  attribute({ at, element, name, value }: Change<'attribute'>): void {
    this.setAttribute(this.elementAt(at, element), name, value);
  }

  addElement({ at, xml }: Change<'addElement'>): void {
    const { source } = this;
    const inner = this.find(at) ?? this.root;
    let beside = inner;
    while (beside.parent && !beside.is('beans') && !beside.parent.is('beans'))
      beside = beside.parent;
    const written = this.inOwnWords(xml);
    const laidOut = (indent: string) =>
      written.replace(
        /\n( *)/g,
        (_, spaces: string) => `\n${indent}${source.unit.repeat(spaces.length >> 1)}`,
      );
    const parent = beside.is('beans') ? beside : undefined;
    // Nested <beans> must come last, and <description> first.
    const next = parent ? parent.children.find((child) => !child.is('description')) : beside;
    if (!next) return this.append(parent!, laidOut);
    const start = this.withCommentAbove(next.at.start);
    const isSpaced = /(\r?\n|\r(?!\n))[ \t]*(\r?\n|\r)[ \t]*$/.test(
      source.text.slice(Math.max(0, start - 200), start),
    );
    source.insert(
      start,
      laidOut(source.indentAt(start)) + (isSpaced ? '\n' : '') + source.gapAt(start),
    );
  }

  addChild({ at, xml }: Change<'addChild'>): void {
    this.append(this.elementAt(at, 'bean'), () => this.inOwnWords(xml));
  }

  removeElement({ at, element }: Change<'removeElement'>): void {
    this.source.remove(this.elementAt(at, element).at);
  }

  argumentToProperty({ at, property }: Change<'argumentToProperty'>): void {
    const { source } = this;
    const { start } = source.spanOf(at);
    const inner = required(this.find(at));
    const shortcut = inner.attributes.find(
      (each) =>
        each.namespace === `${SPRING_SCHEMAS}c` && each.at.start <= start && start < each.at.end,
    );
    if (shortcut) {
      const name = `${this.prefixFor('p')}:${property}${shortcut.name.endsWith('-ref') ? '-ref' : ''}`;
      return source.replace(nameSpan(shortcut), name);
    }
    const argument = this.elementAt(at, 'constructor-arg');
    const tag = argument.name.replace('constructor-arg', 'property');
    const opening = {
      start: argument.at.start + 1,
      end: argument.at.start + 1 + argument.name.length,
    };
    source.replace(opening, `${tag} name=${this.quoted(property)}`);
    for (const name of ['name', 'index', 'type']) this.setAttribute(argument, name, null);
    if (this.isEmptyTag(argument)) return;
    const closing = source.text.lastIndexOf(argument.name, argument.at.end);
    source.replace({ start: closing, end: closing + argument.name.length }, tag);
  }

  widenScan({ at, basePackage }: Change<'widenScan'>): void {
    const scan = this.elementAt(at, 'component-scan');
    const written = scan.get('base-package');
    const kept = written
      .split(/[,;\s]+/)
      .filter((each) => each && !`${each}.`.startsWith(`${basePackage}.`));
    const separator = /[,;] ?/.exec(written)?.[0] ?? ', ';
    this.setAttribute(scan, 'base-package', [...kept, basePackage].join(separator));
  }

  /** Declares the prefixes that the changes brought in. A paste that declares nothing stays so. */
  finish(): void {
    const { source, root, document } = this;
    if (this.undeclared.size === 0 || document.isFragment || document.undeclared.has(BEANS)) return;
    const prefixes = [...this.undeclared].sort();
    const hasLocations = root.attributes.find(({ localName }) => localName === 'schemaLocation');
    const declared = root.attributes.filter(({ name }) => /^xmlns(:|$)/.test(name));
    const last = required(declared.at(-1));
    const gap = this.gapBetweenAttributes(root);
    for (const prefix of prefixes)
      source.insert(last.at.end, `${gap}xmlns:${prefix}=${this.quoted(SPRING_SCHEMAS + prefix)}`);

    const scheme = hasLocations && !hasLocations.value.includes('https:') ? 'http' : 'https';
    const pair = (name: string) => [
      SPRING_SCHEMAS + name,
      `${scheme}://www.springframework.org/schema/${name}/spring-${name}.xsd`,
    ];
    const schemas = prefixes.filter((prefix) => !SHORTCUTS.has(prefix));
    if (schemas.length === 0) return;
    if (!hasLocations) {
      if (!declared.some(({ value }) => value === XSI))
        source.insert(last.at.end, `${gap}xmlns:xsi=${this.quoted(XSI)}`);
      const text = ['beans', ...schemas].flatMap(pair).join(' ');
      return source.insert(last.at.end, `${gap}xsi:schemaLocation=${this.quoted(text)}`);
    }
    const value = valueSpan(source, hasLocations);
    const written = source.of(value).trimEnd();
    const gaps = written.trimStart().match(/\s+/g) ?? [];
    const within = gaps.at(-1) ?? ' ';
    const between =
      gaps.at(-2) ?? (/[\r\n]/.test(within) || gap === ' ' ? within : gap + source.unit);
    for (const name of schemas.filter(
      (each) => !written.split(/\s+/).includes(SPRING_SCHEMAS + each),
    ))
      source.insert(value.start + written.length, between + pair(name).join(within));
  }

  private setAttribute(element: XmlElement, name: string, value: string | null): void {
    const { source } = this;
    const present = element.attribute(name);
    if (value === null) {
      if (!present) return;
      const start = source.text.slice(0, present.at.start).trimEnd().length;
      return source.replace({ start, end: present.at.end }, '');
    }
    if (present)
      return source.replace(
        valueSpan(source, present),
        escaped(value, source.text[present.at.end - 1]!),
      );
    const written = name.replace(/^\w+(?=:)/, (prefix) => this.prefixFor(prefix));
    const end = element.attributes.at(-1)?.at.end ?? element.at.start + 1 + element.name.length;
    source.insert(end, `${this.gapBetweenAttributes(element)}${written}=${this.quoted(value)}`);
  }

  /** With this file's prefixes and quotes. */
  private inOwnWords(xml: string): string {
    const own = this.root.prefix && `${this.root.prefix}:`;
    return xml
      .replace(/(<\/?)(?:([\w-]+):)?(?=[\w-])/g, (_, open: string, prefix?: string) =>
        prefix ? `${open}${this.prefixFor(prefix)}:`.replace(/^(<\/?):/, '$1') : open + own,
      )
      .replace(/ ([pc]):(?=[\w-]+=)/g, (_, prefix: string) => ` ${this.prefixFor(prefix)}:`)
      .replace(/="([^"']*)"/g, (_, value: string) => `=${this.quote}${value}${this.quote}`);
  }

  /** What this file calls the Spring namespace whose usual prefix is given. */
  private prefixFor(usual: string): string {
    const bound = this.root.attributes.find(
      ({ name, value }) => name.startsWith('xmlns') && value === SPRING_SCHEMAS + usual,
    );
    if (bound) return bound.prefix && bound.localName;
    if (this.document.usesDtd) throw new CannotEdit();
    if (!this.root.has(`xmlns:${usual}`)) this.undeclared.add(usual);
    return usual;
  }

  private append(parent: XmlElement, laidOut: (indent: string) => string): void {
    const { source } = this;
    const outer = source.indentAt(parent.at.start);
    const text = `\n${outer}${source.unit}${laidOut(outer + source.unit)}`;
    if (this.isEmptyTag(parent))
      return source.replace(
        { start: parent.at.end - 2, end: parent.at.end },
        `>${text}\n${outer}</${parent.name}>`,
      );
    const closing = source.text.lastIndexOf('</', parent.at.end - 1);
    const end = source.text.slice(0, closing).trimEnd().length;
    source.insert(end, source.startsLine(closing) ? text : `${text}\n${outer}`);
  }

  /** A comment just above an element is about it, and stays with it. */
  private withCommentAbove(start: number): number {
    const { text } = this.source;
    const end = text.slice(0, start).trimEnd().length;
    const comment = text.lastIndexOf('<!--', end);
    const isAbove = text.endsWith('-->', end) && text.slice(end, start).split('\n').length <= 2;
    return isAbove && this.source.startsLine(comment) ? comment : start;
  }

  private gapBetweenAttributes({ attributes }: XmlElement): string {
    const last = attributes.at(-1);
    return last ? this.source.gapAt(last.at.start) : ' ';
  }

  private isEmptyTag({ at }: XmlElement): boolean {
    return this.source.text.endsWith('/>', at.end);
  }

  private get quote(): string {
    const first = this.root.all().find(({ attributes }) => attributes.length > 0)?.attributes[0];
    return first && this.source.text[first.at.end - 1] === "'" ? "'" : '"';
  }

  private quoted(value: string): string {
    return this.quote + escaped(value, this.quote) + this.quote;
  }

  private elementAt(at: SourcePosition, name?: string): XmlElement {
    return required(this.find(at, name));
  }

  private find(at: SourcePosition, name?: string): XmlElement | undefined {
    const { start } = this.source.spanOf(at);
    return this.root
      .all()
      .findLast(
        (each) =>
          each.at.start <= start &&
          start < each.at.end &&
          (name === undefined || each.name === name || each.localName === name.replace(/.*:/, '')),
      );
  }
}

function nameSpan({ at, name }: XmlAttribute): Span {
  return { start: at.start, end: at.start + name.length };
}

function valueSpan(source: Source, { at }: XmlAttribute): Span {
  return { start: at.start + source.of(at).search(/["'“”″]/) + 1, end: at.end - 1 };
}

function escaped(value: string, quote: string): string {
  const plain = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return quote === "'" ? plain.replaceAll("'", '&apos;') : plain.replaceAll('"', '&quot;');
}

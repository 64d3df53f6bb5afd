import { perRun } from '../../../reflect/runtime';
import type { XmlAttribute, XmlElement, XmlName } from '../document/tree';
import { defaultAttributes } from '../xsd/validate';

// A read-only org.w3c.dom view of the tree. It has no comments, and CDATA is plain text.

const DOM = 'org.w3c.dom.';

export class NodeList {
  static readonly javaName: string = `${DOM}NodeList`;

  constructor(readonly nodes: readonly DomNode[]) {}

  getLength(): number {
    return this.nodes.length;
  }

  item(index: number): DomNode | null {
    return this.nodes[index] ?? null;
  }
}

export class NamedNodeMap extends NodeList {
  static override readonly javaName: string = `${DOM}NamedNodeMap`;

  getNamedItem(name: string): DomNode | null {
    return this.nodes.find((node) => node.nodeName === name) ?? null;
  }

  getNamedItemNS(namespace: string | null, localName: string): DomNode | null {
    return (
      this.nodes.find(
        (node) => node.namespaceURI === (namespace || null) && node.localName === localName,
      ) ?? null
    );
  }
}

export abstract class DomNode {
  abstract readonly nodeType: number;
  abstract readonly nodeValue: string | null;
  readonly nodeName: string;
  readonly localName: string | null;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;

  /** `written` is null for text. */
  constructor(readonly written: XmlName | null) {
    this.nodeName = written?.name ?? '#text';
    this.localName = written?.localName ?? null;
    this.prefix = written?.prefix || null;
    this.namespaceURI = written?.namespace || null;
  }

  getParentNode(): DomElement | null {
    return null;
  }

  getChildNodes(): NodeList {
    return new NodeList([]);
  }

  getAttributes(): NamedNodeMap | null {
    return null;
  }

  getTextContent(): string {
    return this.nodeValue ?? '';
  }

  hasChildNodes(): boolean {
    return this.getChildNodes().getLength() > 0;
  }

  hasAttributes(): boolean {
    return (this.getAttributes()?.getLength() ?? 0) > 0;
  }

  getFirstChild(): DomNode | null {
    return this.getChildNodes().item(0);
  }

  getLastChild(): DomNode | null {
    return this.getChildNodes().nodes.at(-1) ?? null;
  }

  getNextSibling(): DomNode | null {
    return this.sibling(1);
  }

  getPreviousSibling(): DomNode | null {
    return this.sibling(-1);
  }

  isSameNode(other: unknown): boolean {
    return other === this;
  }

  toString(): string {
    return `[${this.nodeName}: ${this.nodeValue}]`;
  }

  private sibling(offset: number): DomNode | null {
    const all = this.getParentNode()?.getChildNodes();
    return all?.item(all.nodes.indexOf(this) + offset) ?? null;
  }
}

export class DomText extends DomNode {
  static readonly javaName: string = `${DOM}Text`;
  readonly nodeType = 3;

  constructor(
    readonly nodeValue: string,
    private readonly parent: DomElement,
  ) {
    super(null);
  }

  override getParentNode(): DomElement {
    return this.parent;
  }

  getData(): string {
    return this.nodeValue;
  }

  getWholeText(): string {
    return this.nodeValue;
  }

  getLength(): number {
    return this.nodeValue.length;
  }
}

export class DomAttribute extends DomNode {
  static readonly javaName: string = `${DOM}Attr`;
  readonly nodeType = 2;
  readonly nodeValue: string;

  constructor(
    attribute: XmlAttribute,
    readonly ownerElement: DomElement,
    /** False if the schema's default supplied it. */
    readonly specified: boolean,
  ) {
    super(attribute);
    this.nodeValue = attribute.value;
  }

  getName(): string {
    return this.nodeName;
  }

  getValue(): string {
    return this.nodeValue;
  }

  override toString(): string {
    return `${this.nodeName}="${this.nodeValue}"`;
  }
}

const views = perRun(() => new Map<XmlElement, DomElement>());

export class DomElement extends DomNode {
  static readonly javaName: string = `${DOM}Element`;
  readonly nodeType = 1;
  readonly nodeValue = null;
  private readonly attributes: NamedNodeMap;
  private content: NodeList | undefined;

  private constructor(readonly element: XmlElement) {
    super(element);
    const all = [...element.attributes, ...defaultAttributes(element)].sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
    this.attributes = new NamedNodeMap(
      all.map((each) => new DomAttribute(each, this, element.attributes.includes(each))),
    );
  }

  static of(element: XmlElement): DomElement {
    if (!views().has(element)) views().set(element, new DomElement(element));
    return views().get(element)!;
  }

  getTagName(): string {
    return this.nodeName;
  }

  override getParentNode(): DomElement | null {
    return this.element.parent && DomElement.of(this.element.parent);
  }

  override getChildNodes(): NodeList {
    if (this.content) return this.content;
    const { text, children } = this.element;
    const nodes: DomNode[] = [];
    let from = 0;
    for (const child of [...children, null]) {
      const to = child?.textOffset ?? text.length;
      if (to > from) nodes.push(new DomText(text.slice(from, to), this));
      if (child) nodes.push(DomElement.of(child));
      from = to;
    }
    return (this.content = new NodeList(nodes));
  }

  override getTextContent(): string {
    return this.getChildNodes()
      .nodes.map((node) => node.getTextContent())
      .join('');
  }

  override getAttributes(): NamedNodeMap {
    return this.attributes;
  }

  getAttributeNode(name: string): DomNode | null {
    return this.attributes.getNamedItem(name);
  }

  getAttribute(name: string): string {
    return this.getAttributeNode(name)?.nodeValue ?? '';
  }

  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }

  getAttributeNodeNS(namespace: string | null, name: string): DomNode | null {
    return this.attributes.getNamedItemNS(namespace, name);
  }

  getAttributeNS(namespace: string | null, name: string): string {
    return this.getAttributeNodeNS(namespace, name)?.nodeValue ?? '';
  }

  hasAttributeNS(namespace: string | null, name: string): boolean {
    return this.getAttributeNodeNS(namespace, name) !== null;
  }

  getElementsByTagName(name: string): NodeList {
    return this.descendants((each) => name === '*' || each.name === name);
  }

  getElementsByTagNameNS(namespace: string | null, name: string): NodeList {
    return this.descendants(
      (each) =>
        ['*', each.namespace].includes(namespace ?? '') && ['*', each.localName].includes(name),
    );
  }

  private descendants(test: (element: XmlElement) => boolean): NodeList {
    return new NodeList(
      this.element
        .all()
        .slice(1)
        .filter(test)
        .map((each) => DomElement.of(each)),
    );
  }
}

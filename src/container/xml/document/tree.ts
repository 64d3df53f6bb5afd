import type { SourcePosition } from '../../../trace/position';
import { type Mend } from '../../../trace/trace';

export const SPRING_SCHEMAS = 'http://www.springframework.org/schema/';
export const BEANS = `${SPRING_SCHEMAS}beans`;
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
export const XMLNS = 'http://www.w3.org/2000/xmlns/';

export type XmlPosition = Required<SourcePosition>;

export class XmlName {
  /** Empty without a prefix. */
  readonly prefix: string;
  readonly localName: string;
  /** Empty for no namespace. */
  namespace = '';

  constructor(
    /** As written, with its prefix. */
    readonly name: string,
    readonly at: XmlPosition,
  ) {
    const colon = name.indexOf(':');
    this.prefix = name.slice(0, Math.max(0, colon));
    this.localName = name.slice(colon + 1);
  }
}

/** Its position runs from its name to its closing quote. */
export class XmlAttribute extends XmlName {
  constructor(
    name: string,
    readonly value: string,
    at: XmlPosition,
  ) {
    super(name, at);
  }
}

/** Its position runs from `<` to the end of its end tag. Parses are cached: never change one. */
export class XmlElement extends XmlName {
  readonly attributes: XmlAttribute[] = [];
  readonly children: XmlElement[] = [];
  parent: XmlElement | null = null;
  /** How much of its parent's text comes before it. */
  textOffset = 0;
  /** Its own text and CDATA sections, joined. */
  text = '';
  /** Where its first text other than white space stands. */
  textAt: XmlPosition | undefined;
  /** Where its start tag ends, which is where Xerces reports a problem with it. */
  opened: XmlPosition = this.at;
  /** Where its end tag ends; undefined if the document breaks off before that. */
  closed: XmlPosition | undefined;

  attribute(name: string): XmlAttribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }

  has(name: string): boolean {
    return this.attribute(name) !== undefined;
  }

  /** Empty if it is absent, as in the DOM. */
  get(name: string): string {
    return this.attribute(name)?.value ?? '';
  }

  /** Where the attribute stands, or else the element. */
  positionOf(name: string): XmlPosition {
    return this.attribute(name)?.at ?? this.at;
  }

  /** Whether it belongs to the `beans` vocabulary, and so needs no namespace handler. */
  get isDefault(): boolean {
    return this.namespace === BEANS || this.namespace === '';
  }

  is(localName: string): boolean {
    return this.isDefault && this.localName === localName;
  }

  childrenNamed(localName: string): XmlElement[] {
    return this.children.filter((child) => child.is(localName));
  }

  /** This element and all below it, in document order. */
  all(into: XmlElement[] = []): XmlElement[] {
    into.push(this);
    for (const child of this.children) child.all(into);
    return into;
  }
}

/** Why Xerces refuses a document, in its words and in plain ones. */
export interface XmlProblem {
  xerces: string;
  /** Where Xerces notices. */
  noticed: XmlPosition;
  message: string;
  /** Where the cause is. */
  at: XmlPosition;
  /** The document may be right: it needs something that this parser lacks. */
  isOurLimit?: boolean;
  mends?: Mend[] | undefined;
}

/** A change that makes a damaged text readable. */
export interface Repair {
  message: string;
  at: XmlPosition;
  mends?: Mend[] | undefined;
}

import type { XmlElement } from '../document/tree';
import { type Content, NOTHING, sequence, type Term } from './content';
import type { SimpleType } from './simple-types';

const XSD = 'http://www.w3.org/2001/XMLSchema';
const GROUPS = ['sequence', 'choice', 'all'] as const;
/** Deeper than any schema's types derive from each other, unless they go round. */
const MAX_DEPTH = 50;

export interface AttributeUse {
  readonly required: boolean;
  readonly fallback: string | undefined;
  readonly type: SimpleType;
}

/** What an element of the user's schema allows. */
export interface ElementType {
  readonly attributes: Map<string, AttributeUse>;
  anyAttribute: boolean;
  content: Content;
  /** The type of its text, if it holds text alone. */
  text: SimpleType | null;
  mixed: boolean;
  /** It uses something that is not read here, so nothing about it is refused. */
  open: boolean;
}

const STRING: SimpleType = { name: 'string', builtIn: 'string', restrictions: [] };

/** The part of XML Schema that namespaces for Spring are commonly written in. */
export class UserSchema {
  readonly namespace: string;
  private readonly types = new Map<XmlElement, ElementType>();

  constructor(private readonly root: XmlElement) {
    this.namespace = root.get('targetNamespace');
  }

  /** Whether it may have more declarations in other files. */
  get isPartial(): boolean {
    return this.root.children.some(
      ({ localName }) => localName === 'include' || localName === 'redefine',
    );
  }

  global(kind: string, name: string): XmlElement | undefined {
    return this.root.children.find(
      (child) => child.localName === kind && child.get('name') === name,
    );
  }

  typeOf(declaration: XmlElement): ElementType {
    let type = this.types.get(declaration);
    if (type) return type;
    type = {
      attributes: new Map(),
      anyAttribute: false,
      content: NOTHING,
      text: null,
      mixed: false,
      open: false,
    };
    this.types.set(declaration, type);
    const inline = childOf(declaration, 'complexType');
    if (inline) this.read(inline, type, 0);
    else if (declaration.has('type')) this.inherit(declaration, 'type', type, 0);
    else if (childOf(declaration, 'simpleType')) type.text = this.simpleType(declaration, 'type');
    else type.open = true;
    return type;
  }

  /** Adds what a `<complexType>`, or a part of one, declares. */
  private read(node: XmlElement, into: ElementType, depth: number): void {
    into.mixed ||= node.get('mixed') === 'true';
    if (node.localName === 'restriction' || depth > MAX_DEPTH) into.open = true;
    else if (node.has('base')) this.inherit(node, 'base', into, depth);
    for (const child of depth > MAX_DEPTH ? [] : node.children) {
      const kind = child.localName;
      if (kind === 'attribute') this.addAttribute(child, into);
      else if (kind === 'anyAttribute') into.anyAttribute = true;
      else if (kind === 'attributeGroup') {
        const group = this.referred(child, 'ref', kind);
        if (group) this.read(group, into, depth + 1);
        else into.open = true;
      } else if (/^(complexContent|simpleContent|extension|restriction)$/.test(kind))
        this.read(child, into, depth + 1);
      else if (kind !== 'annotation')
        into.content = sequence([into.content, this.particle(child, into, 0)]);
    }
  }

  private inherit(node: XmlElement, attribute: string, into: ElementType, depth: number): void {
    const [namespace, name] = qualified(node, attribute);
    const base = this.referred(node, attribute, 'complexType');
    if (base) this.read(base, into, depth + 1);
    else if (name === 'identifiedType')
      into.attributes.set('id', { required: false, fallback: undefined, type: STRING });
    else if (
      (namespace === XSD && name !== 'anyType') ||
      this.referred(node, attribute, 'simpleType')
    )
      into.text = this.simpleType(node, attribute);
    else into.open = true;
  }

  private addAttribute(node: XmlElement, into: ElementType): void {
    if (
      !node.has('name') ||
      (node.get('form') || this.root.get('attributeFormDefault')) === 'qualified'
    )
      into.anyAttribute = true;
    else {
      into.attributes.set(node.get('name'), {
        required: node.get('use') === 'required',
        fallback: (node.attribute('default') ?? node.attribute('fixed'))?.value,
        type: this.simpleType(node, 'type'),
      });
    }
  }

  private simpleType(node: XmlElement, attribute: string, depth = 0): SimpleType {
    const [namespace, name] = qualified(node, attribute);
    if (name !== '' && namespace === XSD) return { name, builtIn: name, restrictions: [] };
    const declared = childOf(node, 'simpleType') ?? this.referred(node, attribute, 'simpleType');
    const restriction = declared && childOf(declared, 'restriction');
    if (!restriction || depth > MAX_DEPTH) return STRING;
    const { builtIn, restrictions } = this.simpleType(restriction, 'base', depth + 1);
    return {
      name: name || anonymousName(node),
      builtIn,
      restrictions: [restriction, ...restrictions],
    };
  }

  private particle(node: XmlElement, owner: ElementType, depth: number): Content {
    const part = this.unrepeated(node, owner, depth);
    const count = (name: string) =>
      node.get(name) === 'unbounded' ? Infinity : Number(node.get(name) || 1);
    return { kind: 'repeat', part, min: count('minOccurs'), max: count('maxOccurs') };
  }

  private unrepeated(node: XmlElement, owner: ElementType, depth: number): Content {
    const { localName } = node;
    if (localName === 'element' || localName === 'any') {
      // Any member of a substitution group may stand for its head.
      owner.open ||=
        node.has('ref') && this.root.children.some((each) => each.has('substitutionGroup'));
      return { kind: 'term', term: localName === 'any' ? this.wildcard(node) : this.term(node) };
    }
    const group = localName === 'group' ? this.referred(node, 'ref', 'group') : node;
    if (!group || depth > MAX_DEPTH || owner.open) {
      owner.open = true;
      return NOTHING;
    }
    const parts = group.children
      .filter((child) => child.localName !== 'annotation')
      .map((child) => this.particle(child, owner, depth + 1));
    return { kind: GROUPS.find((kind) => kind === localName) ?? 'sequence', parts };
  }

  private term(declaration: XmlElement): Term {
    const isQualified =
      (declaration.get('form') || this.root.get('elementFormDefault')) === 'qualified';
    const [namespace, name] = declaration.has('ref')
      ? qualified(declaration, 'ref')
      : [isQualified ? this.namespace : '', declaration.get('name')];
    const matches = (element: XmlElement) =>
      element.namespace === namespace && element.localName === name;
    return { text: namespace ? `"${namespace}":${name}` : name, matches, declaration };
  }

  private wildcard(declaration: XmlElement): Term {
    const written = declaration.get('namespace') || '##any';
    const listed = written
      .split(/\s+/)
      .map((each) =>
        each === '##targetNamespace' ? this.namespace : each === '##local' ? '' : each,
      );
    const term = (text: string, allows: (namespace: string) => boolean) => ({
      text: `WC[${text}]`,
      matches: (element: XmlElement) => allows(element.namespace),
      declaration,
    });
    if (written === '##any') return term(written, () => true);
    if (written === '##other')
      return term(`##other:"${this.namespace}"`, (each) => each !== '' && each !== this.namespace);
    return term(listed.map((each) => `"${each}"`).join(','), (each) => listed.includes(each));
  }

  private referred(node: XmlElement, attribute: string, kind: string): XmlElement | undefined {
    const [namespace, name] = qualified(node, attribute);
    return namespace === this.namespace ? this.global(kind, name) : undefined;
  }
}

function childOf(node: XmlElement, localName: string): XmlElement | undefined {
  return node.children.find((child) => child.localName === localName);
}

/** The namespace and local name of an attribute's value, such as `xsd:int`. */
function qualified(node: XmlElement, attribute: string): [string, string] {
  const [name = '', prefix] = node.get(attribute).trim().split(':').reverse();
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  let holder: XmlElement | null = node;
  while (holder && !holder.has(declaration)) holder = holder.parent;
  return [holder?.get(declaration) ?? '', name];
}

/** Xerces names a type that has no name after the declarations around it. */
function anonymousName(node: XmlElement): string {
  let name = '#AnonType_';
  for (let link: XmlElement | null = node; link; link = link.parent) name += link.get('name');
  return name;
}

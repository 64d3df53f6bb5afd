import { type Mend } from '../../../trace/trace';
import { tagName } from '../document/document';
import {
  BEANS,
  XMLNS,
  XSI,
  type XmlAttribute,
  type XmlElement,
  type XmlProblem,
} from '../document/tree';
import type { UserSchema } from '../xsd/schema';
import { checkDeclared } from '../xsd/validate';
import { badValue, didYouMean, missingAttribute, strayText, unknownAttribute } from './advice';
import { BEANS_SCHEMA } from './beans';
import { attributeMends, elementMends, valueMends } from './mends';
import { FOREIGN, type AttributeRule, type ElementRule, type Particle, type Schema } from './rules';

export interface Validation {
  /** Undefined for a namespace that is not described, whose elements pass unchecked. */
  schemaFor(namespace: string): Schema | undefined;
  /** The program's own schema for a namespace, if it has one. */
  userSchemaFor(namespace: string): UserSchema | undefined;
  /** Whether the element's namespace lacks a schema location that it must have. */
  lacksSchema(element: XmlElement): boolean;
  headerMends(): Mend[];
  /** Whether the attribute passes although the schema refuses it. */
  tolerates(element: XmlElement, attribute: XmlAttribute): boolean;
}

/** The first thing that Spring's schemas refuse, in the order that Xerces meets things. */
export function schemaProblem(root: XmlElement, validation: Validation): XmlProblem | undefined {
  const rule = root.namespace === BEANS && beansRule(root);
  if (rule && root.localName === 'beans') return check(root, rule, validation);
  return atStart(
    root,
    `cvc-elt.1.a: Cannot find the declaration of element '${root.name}'.`,
    root.localName === 'beans'
      ? `The namespace of <beans> must be exactly ${BEANS}, not "${root.namespace}".`
      : `This is not Spring's bean XML: its root element is <${root.name}>, where <beans> is expected.`,
  );
}

function beansRule(element: XmlElement): ElementRule | undefined {
  const rule = BEANS_SCHEMA.get(element.localName);
  return rule === 'unchecked' ? undefined : rule;
}

function atStart(element: XmlElement, xerces: string, message: string, at = tagName(element)) {
  return { xerces, message, at, noticed: element.opened };
}

function check(
  element: XmlElement,
  rule: ElementRule,
  validation: Validation,
): XmlProblem | undefined {
  return (
    checkAttributes(element, rule, validation) ??
    checkChildren(element, rule, validation) ??
    checkText(element, rule)
  );
}

function checkAttributes(element: XmlElement, rule: ElementRule, validation: Validation) {
  for (const attribute of element.attributes) {
    const { name, namespace, at } = attribute;
    if (namespace === XMLNS || namespace === XSI) continue;
    if (rule.foreignAttributes && namespace !== '' && namespace !== BEANS) continue;
    if (validation.tolerates(element, attribute)) continue;
    const known = rule.attributes.get(name);
    const problem = known && checkValue(element, attribute, known);
    if (problem) return problem;
    if (known) continue;
    const xerces = `cvc-complex-type.3.2.2: Attribute '${name}' is not allowed to appear in element '${element.name}'.`;
    const mends = attributeMends(element, attribute, rule.attributes.keys());
    return { ...atStart(element, xerces, unknownAttribute(element, attribute, rule), at), mends };
  }
  for (const [name, { required }] of rule.attributes) {
    if (!required || element.has(name)) continue;
    const xerces = `cvc-complex-type.4: Attribute '${name}' must appear on element '${element.name}'.`;
    return atStart(element, xerces, missingAttribute(element, name));
  }
  return undefined;
}

function checkValue(element: XmlElement, attribute: XmlAttribute, { values }: AttributeRule) {
  const value = attribute.value.trim();
  if (
    !values ||
    (values === 'boolean' ? /^(true|false|1|0)$/.test(value) : values.includes(value))
  ) {
    return undefined;
  }
  let xerces = `cvc-datatype-valid.1.2.1: '${value}' is not a valid value for '${values === 'boolean' ? values : 'NMTOKEN'}'.`;
  if (values !== 'boolean' && (!element.isDefault || /^[\p{L}\p{N}_:.-]+$/u.test(value))) {
    xerces = `cvc-enumeration-valid: Value '${value}' is not facet-valid with respect to enumeration '[${values.join(', ')}]'. It must be a value from the enumeration.`;
  }
  const allowed = values === 'boolean' ? ['true', 'false'] : values;
  const mends = valueMends(attribute, allowed);
  return { ...atStart(element, xerces, badValue(attribute, allowed), attribute.at), mends };
}

function checkChildren(parent: XmlElement, { content }: ElementRule, validation: Validation) {
  if (content === 'empty') return undefined;
  const particles = content === 'text' ? [] : content;
  let remaining = particles;
  for (const child of parent.children) {
    const index = remaining.findIndex((particle) => accepts(particle, child));
    if (index < 0) return misplaced(parent, child, particles, remaining);
    remaining = remaining.slice(remaining[index]!.repeats ? index : index + 1);
    const problem = checkChild(child, validation);
    if (problem) return problem;
  }
  return undefined;
}

function accepts({ namespace, names }: Particle, child: XmlElement): boolean {
  if (child.namespace === namespace) return names.includes(child.localName);
  return !child.isDefault && names.includes(FOREIGN);
}

function checkChild(child: XmlElement, validation: Validation): XmlProblem | undefined {
  const { namespace, name } = child;
  const undeclared = `cvc-complex-type.2.4.c: The matching wildcard is strict, but no declaration can be found for element '${name}'.`;
  if (validation.lacksSchema(child)) {
    const message = `xsi:schemaLocation does not say where the schema of ${namespace} is, so <${name}> is unknown. Add that namespace and its .xsd to the list.`;
    return { ...atStart(child, undeclared, message), mends: validation.headerMends() };
  }
  const own = validation.userSchemaFor(namespace);
  if (own) {
    const declaration = own.global('element', child.localName);
    if (declaration)
      return checkDeclared(child, declaration, own, (inner) => checkChild(inner, validation));
    return own.isPartial
      ? undefined
      : atStart(child, undeclared, `The schema of ${namespace} has no element <${name}>.`);
  }
  const schema = namespace === BEANS ? BEANS_SCHEMA : validation.schemaFor(namespace);
  const rule = schema?.get(child.localName);
  if (!schema || rule === 'unchecked') return undefined;
  if (rule) return check(child, rule, validation);
  const message = `There is no element <${name}>.${didYouMean(child.localName, schema.keys())}`;
  return { ...atStart(child, undeclared, message), mends: elementMends(child, schema.keys()) };
}

function misplaced(
  parent: XmlElement,
  child: XmlElement,
  all: readonly Particle[],
  remaining: readonly Particle[],
): XmlProblem {
  const expected = remaining.flatMap(({ namespace, names }) =>
    names.map((name) => (name === FOREIGN ? `WC[##other:"${BEANS}"]` : `"${namespace}":${name}`)),
  );
  const found = child.namespace ? `{"${child.namespace}":${child.localName}}` : child.name;
  const xerces =
    expected.length === 0
      ? `cvc-complex-type.2.4.d: Invalid content was found starting with element '${child.name}'. No child element is expected at this point.`
      : `cvc-complex-type.2.4.a: Invalid content was found starting with element '${found}'. One of '{${expected.join(', ')}}' is expected.`;
  const names = child.isDefault && !beansRule(child) ? all.flatMap((each) => each.names) : [];
  const mends = elementMends(child, names);
  return { ...atStart(child, xerces, whyMisplaced(parent, child, all)), mends };
}

function whyMisplaced(parent: XmlElement, child: XmlElement, all: readonly Particle[]): string {
  const before = parent.children[parent.children.indexOf(child) - 1];
  const place = all.find((particle) => accepts(particle, child));
  if (place && before) {
    return accepts(place, before)
      ? `<${parent.name}> takes one element here, and already has <${before.name}>. Several values go in a <list>.`
      : `<${child.name}> must come before <${before.name}>.`;
  }
  const names = all.flatMap((particle) => particle.names).filter((name) => name !== FOREIGN);
  const takes = `takes ${names.join(', ') || 'only text'}.`;
  if (child.isDefault && !beansRule(child)) {
    const hint = didYouMean(child.localName, names) || ` <${parent.name}> ${takes}`;
    return `There is no element <${child.name}>.${hint}`;
  }
  return `<${child.name}> cannot stand inside <${parent.name}>, which opens on line ${parent.at.line} and ${takes}`;
}

function checkText(element: XmlElement, { content }: ElementRule): XmlProblem | undefined {
  const { name, closed: noticed, textAt, children } = element;
  if (!noticed || content === 'text') return undefined;
  if (content === 'empty' && (element.text !== '' || children.length > 0)) {
    return {
      xerces: `cvc-complex-type.2.1: Element '${name}' must have no character or element information item [children], because the type's content type is empty.`,
      message: `<${name}> must be empty, without even white space. End its tag with />.`,
      at: tagName(element),
      noticed,
    };
  }
  if (!textAt) return undefined;
  const xerces = `cvc-complex-type.2.3: Element '${name}' cannot have character [children], because the type's content type is element-only.`;
  return { xerces, message: strayText(element), at: textAt, noticed };
}

import { perRun } from '../../../reflect/runtime';
import { tagName } from '../document/document';
import { XMLNS, XmlAttribute, XSI, type XmlElement, type XmlProblem } from '../document/tree';
import { type Content, mayEnd, nextSteps, NOTHING } from './content';
import type { ElementType, UserSchema } from './schema';
import { valueProblem } from './simple-types';

/** Checks an element by its namespace's own global declaration. */
export type CheckGlobal = (element: XmlElement) => XmlProblem | undefined;

const defaults = perRun(() => new Map<XmlElement, XmlAttribute[]>());

/** The attributes that validation has added to an element from its schema's defaults. */
export function defaultAttributes(element: XmlElement): readonly XmlAttribute[] {
  return defaults().get(element) ?? [];
}

/** The first thing that the user's schema refuses in an element that it declares. */
export function checkDeclared(
  element: XmlElement,
  declaration: XmlElement,
  schema: UserSchema,
  checkGlobal: CheckGlobal,
): XmlProblem | undefined {
  const type = schema.typeOf(declaration);
  const absent = [...type.attributes].filter(
    ([name, { fallback }]) => fallback !== undefined && !element.has(name),
  );
  defaults().set(
    element,
    absent.map(([name, { fallback }]) => new XmlAttribute(name, fallback!, element.at)),
  );
  if (type.open) return undefined;
  const problem = checkAttributes(element, type);
  if (problem) return problem;

  let content = type.content;
  for (const child of content === NOTHING ? [] : element.children) {
    const step = nextSteps(content).find(({ term }) => term.matches(child));
    if (!step) return misplaced(child, content);
    content = step.rest;
    const inner = step.term.declaration;
    const isLenient = /^(skip|lax)$/.test(inner.get('processContents'));
    const found = inner.has('name')
      ? checkDeclared(child, inner, schema, checkGlobal)
      : isLenient
        ? undefined
        : checkGlobal(child);
    if (found) return found;
  }
  const complaint = endProblem(element, type, content);
  return complaint === undefined ? undefined : refusal(element, complaint, element.closed);
}

function checkAttributes(element: XmlElement, type: ElementType): XmlProblem | undefined {
  for (const { name, namespace, value, at } of element.attributes) {
    if (namespace === XMLNS || namespace === XSI) continue;
    const use = type.attributes.get(name);
    if (!use && type.anyAttribute) continue;
    const complaint = use
      ? valueProblem(value, use.type)
      : type.text && type.attributes.size === 0
        ? `cvc-type.3.1.1: Element '${element.name}' is a simple type, so it cannot have attributes, excepting those whose namespace name is identical to '${XSI}' and whose [local name] is one of 'type', 'nil', 'schemaLocation' or 'noNamespaceSchemaLocation'. However, the attribute, '${name}' was found.`
        : `cvc-complex-type.3.2.2: Attribute '${name}' is not allowed to appear in element '${element.name}'.`;
    if (complaint) return { ...refusal(element, complaint), at };
  }
  const [missing] =
    [...type.attributes].find(([name, { required }]) => required && !element.has(name)) ?? [];
  if (missing === undefined) return undefined;
  return refusal(
    element,
    `cvc-complex-type.4: Attribute '${missing}' must appear on element '${element.name}'.`,
  );
}

function endProblem(element: XmlElement, type: ElementType, rest: Content): string | undefined {
  const { name, text, children } = element;
  if (!element.closed) return undefined;
  if (type.text) {
    if (children.length === 0) return valueProblem(text, type.text);
    return `cvc-type.3.1.2: Element '${name}' is a simple type, so it must have no element information item [children].`;
  }
  if (type.content === NOTHING && (children.length > 0 || (text !== '' && !type.mixed))) {
    return `cvc-complex-type.2.1: Element '${name}' must have no character or element information item [children], because the type's content type is empty.`;
  }
  if (element.textAt && !type.mixed) {
    return `cvc-complex-type.2.3: Element '${name}' cannot have character [children], because the type's content type is element-only.`;
  }
  return mayEnd(rest)
    ? undefined
    : `cvc-complex-type.2.4.b: The content of element '${name}' is not complete. ${expectation(rest)}`;
}

function misplaced(child: XmlElement, content: Content): XmlProblem {
  const invalid = 'Invalid content was found starting with element';
  if (nextSteps(content).length === 0) {
    return refusal(
      child,
      `cvc-complex-type.2.4.d: ${invalid} '${child.name}'. No child element is expected at this point.`,
    );
  }
  const found = child.namespace ? `{"${child.namespace}":${child.localName}}` : child.name;
  return refusal(child, `cvc-complex-type.2.4.a: ${invalid} '${found}'. ${expectation(content)}`);
}

function expectation(content: Content): string {
  const texts = new Set(nextSteps(content).map(({ term }) => term.text));
  return `One of '{${[...texts].join(', ')}}' is expected.`;
}

function refusal(element: XmlElement, xerces: string, noticed = element.opened): XmlProblem {
  const message = `The schema of <${element.name}> refuses this. ${xerces.slice(xerces.indexOf(' ') + 1)}`;
  return { xerces, message, at: tagName(element), noticed };
}

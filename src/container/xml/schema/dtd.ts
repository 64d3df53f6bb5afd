import { tagName } from '../document/document';
import type { XmlAttribute, XmlElement, XmlProblem } from '../document/tree';
import { badValue, didYouMean, missingAttribute, strayText, unknownAttribute } from './advice';
import { element, type AttributeRule } from './rules';
import type { Validation } from './validate';

// Files with a DOCTYPE are checked against Spring's DTD, which knows less than the schema.

interface DtdRule {
  attributes: ReadonlyMap<string, AttributeRule>;
  /** The content model, as Xerces quotes it. */
  model: string;
  /** Matches the children's names, each followed by a space. */
  children: RegExp;
}

const TEXT = '(#PCDATA)';
const EMPTY = 'EMPTY';
const VALUE = '(bean|ref|idref|value|null|list|set|map|props)';
const MERGE = 'merge=true|false|default';
const AUTOWIRE = 'no|byName|byType|constructor|autodetect';

function rule(attributes: string, model: string): DtdRule {
  const pattern = model.replace(/[a-z-]+/g, '(?:$& )').replaceAll(',', '');
  const children = new RegExp(model === TEXT || model === EMPTY ? '^$' : `^${pattern}$`);
  return { attributes: element(attributes, 'text').attributes, model, children };
}

const DTD = new Map(
  Object.entries({
    beans: rule(
      `default-lazy-init=true|false default-merge=true|false default-autowire=${AUTOWIRE}
       default-init-method default-destroy-method`,
      '(description?,(import|alias|bean)*)',
    ),
    bean: rule(
      `id name class parent scope abstract=true|false lazy-init=true|false|default
       autowire=${AUTOWIRE}|default depends-on autowire-candidate=true|false init-method
       destroy-method factory-method factory-bean`,
      '(description?,(meta|constructor-arg|property|lookup-method|replaced-method)*)',
    ),
    description: rule('', TEXT),
    import: rule('resource!', EMPTY),
    alias: rule('name! alias!', EMPTY),
    meta: rule('key! value!', EMPTY),
    'constructor-arg': rule('index type ref value', `(description?,${VALUE}?)`),
    property: rule('name! ref value', `(description?,meta*,${VALUE}?)`),
    'lookup-method': rule('name bean', EMPTY),
    'replaced-method': rule('name replacer', '(arg-type)*'),
    'arg-type': rule('match', TEXT),
    ref: rule('bean local parent', EMPTY),
    idref: rule('bean local', EMPTY),
    value: rule('type', TEXT),
    null: rule('', TEXT),
    list: rule(`${MERGE} value-type`, `${VALUE}*`),
    set: rule(`${MERGE} value-type`, `${VALUE}*`),
    map: rule(`${MERGE} key-type value-type`, '(entry)*'),
    entry: rule('key key-ref value value-ref', `(key?,${VALUE}?)`),
    key: rule('', VALUE),
    props: rule(MERGE, '(prop)*'),
    prop: rule('key!', TEXT),
  }),
);

const ONLY_DTD =
  ' The DOCTYPE makes Spring check this file against its DTD, which has no namespaces.';

export function dtdProblem(
  node: XmlElement,
  validation: Validation,
  ids = new Set<string>(),
): XmlProblem | undefined {
  const { name, opened: noticed } = node;
  const at = tagName(node);
  const own = DTD.get(name);
  if (!own) {
    const hint = node.prefix ? ONLY_DTD : didYouMean(name, DTD.keys());
    const message = `Spring's DTD has no element <${name}>.${hint}`;
    return { xerces: `Element type "${name}" must be declared.`, message, at, noticed };
  }
  for (const [attribute, { required }] of own.attributes) {
    if (!required || node.has(attribute)) continue;
    const xerces = `Attribute "${attribute}" is required and must be specified for element type "${name}".`;
    return { xerces, message: missingAttribute(node, attribute), at, noticed };
  }
  for (const attribute of node.attributes) {
    const words = !validation.tolerates(node, attribute) && refusal(node, attribute, own, ids);
    if (words) return { xerces: words[0], message: words[1], at: attribute.at, noticed };
  }
  for (const child of node.children) {
    const problem = dtdProblem(child, validation, ids);
    if (problem) return problem;
  }
  return contentProblem(node, own);
}

function refusal(
  node: XmlElement,
  attribute: XmlAttribute,
  own: DtdRule,
  ids: Set<string>,
): [xerces: string, message: string] | undefined {
  const { name, value } = attribute;
  const known = own.attributes.get(name);
  if (!known) {
    return [
      `Attribute "${name}" must be declared for element type "${node.name}".`,
      attribute.namespace
        ? `${name} cannot stand here.${ONLY_DTD}`
        : unknownAttribute(node, attribute, own),
    ];
  }
  if (typeof known.values === 'object' && !known.values.includes(value.trim())) {
    return [
      `Attribute "${name}" with value "${value}" must have a value from the list "${known.values.join(' ')} ".`,
      badValue(attribute, known.values),
    ];
  }
  if (name !== 'id') return undefined;
  if (!/^[\p{L}_:][\p{L}\p{N}_:.-]*$/u.test(value.trim())) {
    return [
      `Attribute value "${value}" of type ID must be a name.`,
      `In a file with a DOCTYPE, "${value}" cannot be an id. Write name="${value}" instead.`,
    ];
  }
  if (ids.size < ids.add(value).size) return undefined;
  return [
    `Attribute value "${value}" of type ID must be unique within the document.`,
    `Another bean in this file has the id "${value}".`,
  ];
}

function contentProblem(node: XmlElement, { model, children }: DtdRule): XmlProblem | undefined {
  const hasText = model === EMPTY ? node.text !== '' : model !== TEXT && node.textAt !== undefined;
  const names = node.children.map(({ name }) => `${name} `).join('');
  if (!node.closed || (!hasText && children.test(names))) return undefined;
  return {
    xerces: `The content of element type "${node.name}" must match "${model === TEXT ? 'null' : model}".`,
    message: hasText
      ? strayText(node)
      : `<${node.name}> holds elements that it cannot, or not in this order. It takes ${model}.`,
    at: node.textAt ?? tagName(node),
    noticed: node.closed,
  };
}

import { nearMisses } from '../../../trace/near-miss';
import type { XmlAttribute, XmlElement } from '../document/tree';
import { modernForm } from './legacy';
import type { ElementRule } from './rules';

// Plain words for what the validators find.

/** A sentence that names the nearest of `candidates`, or nothing if none is near. */
export function didYouMean(written: string, candidates: Iterable<string>): string {
  const [best] = nearMisses(written, candidates);
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

export function unknownAttribute(
  element: XmlElement,
  attribute: XmlAttribute,
  rule: Pick<ElementRule, 'attributes'>,
): string {
  const modern = modernForm(element, attribute);
  if (modern) return `Spring 7 no longer has ${attribute.name} on <${element.name}>: ${modern}.`;
  const known = [...rule.attributes.keys()];
  const hint = didYouMean(attribute.name, known) || ` It takes ${known.join(', ') || 'none'}.`;
  return `<${element.name}> has no attribute "${attribute.name}".${hint}`;
}

export function badValue({ name, value }: XmlAttribute, values: readonly string[]): string {
  const hint = value.includes('${')
    ? ' A placeholder cannot stand here: the file is checked before placeholders are filled in.'
    : didYouMean(value, values);
  return `${name} cannot be "${value}". It takes ${values.join(', ')}.${hint}`;
}

export function missingAttribute(element: XmlElement, name: string): string {
  return `<${element.name}> needs the attribute "${name}".`;
}

export function strayText({ name }: XmlElement): string {
  const takesValue = /^(property|constructor-arg|entry|list|set|array)$/.test(name);
  return `<${name}> cannot hold text.${takesValue ? ' Put the text in a <value> element.' : ''}`;
}

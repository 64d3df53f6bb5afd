import type { XmlAttribute, XmlElement } from '../document/tree';
import { modernForm } from './legacy';
import type { ElementRule } from './rules';

// Plain words for what the validators find.

/** A sentence that names the nearest of `candidates`, or nothing if none is near. */
export function didYouMean(written: string, candidates: Iterable<string>): string {
  const plain = (word: string) => word.toLowerCase().replace(/[-_]/g, '');
  let best: string | undefined;
  let least = Math.min(3, Math.ceil(written.length / 3)) + 1;
  for (const candidate of candidates) {
    const distance = editDistance(plain(written).slice(0, 60), plain(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = swapped ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, replace, swap));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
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

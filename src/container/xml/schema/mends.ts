import { nearMisses } from '../../../trace/near-miss';
import type { Mend } from '../../../trace/trace';
import {
  removedAttribute,
  renamedAttribute,
  renamedElement,
  rewrittenAttribute,
} from '../document/mends';
import type { XmlAttribute, XmlElement } from '../document/tree';
import { modernForm } from './legacy';

const SYNONYMS = new Map(
  Object.entries({ yes: 'true', on: 'true', no: 'false', off: 'false', autodetect: 'byType' }),
);

export function attributeMends(
  element: XmlElement,
  attribute: XmlAttribute,
  known: Iterable<string>,
): Mend[] {
  if (modernForm(element, attribute)) return [modernised(attribute)];
  const [near] = nearMisses(attribute.name, known);
  return near === undefined ? [] : [renamedAttribute(attribute, near)];
}

/** For an attribute that only older Spring accepts. */
export function modernised(attribute: XmlAttribute): Mend {
  const { name, value } = attribute;
  if (name === 'local') return renamedAttribute(attribute, 'bean');
  if (name !== 'singleton') return removedAttribute(attribute);
  return rewrittenAttribute(attribute, 'scope', value === 'false' ? 'prototype' : 'singleton');
}

export function valueMends(attribute: XmlAttribute, allowed: readonly string[]): Mend[] {
  const { name, value } = attribute;
  const near = SYNONYMS.get(value.toLowerCase()) ?? nearMisses(value, allowed)[0];
  return near !== undefined && allowed.includes(near)
    ? [rewrittenAttribute(attribute, name, near)]
    : [];
}

export function elementMends(element: XmlElement, known: Iterable<string>): Mend[] {
  const { prefix, localName } = element;
  const [near] = nearMisses(localName, known);
  return near === undefined ? [] : [renamedElement(element, prefix ? `${prefix}:${near}` : near)];
}

import type { XmlAttribute, XmlElement } from '../document/tree';

/** What to write today for an attribute that only older Spring accepts; undefined for any other. */
export function modernForm(element: XmlElement, { name, value }: XmlAttribute): string | undefined {
  if (!element.isDefault) return undefined;
  switch (`${element.localName} ${name}`) {
    case 'ref local':
    case 'idref local':
      return `write bean="${value}"`;
    case 'bean singleton':
      return `write scope="${value === 'false' ? 'prototype' : 'singleton'}"`;
    case 'bean dependency-check':
    case 'beans default-dependency-check':
      return 'leave it out';
    case 'bean autowire':
    case 'beans default-autowire':
      return value === 'autodetect' ? 'write "constructor" or "byType"' : undefined;
    default:
      return undefined;
  }
}

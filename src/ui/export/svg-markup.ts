// The only place where text enters an SVG, so the only one that has to escape it.
import { clipped, printable } from './plain-text';

export type Attributes = Record<string, string | number | undefined>;

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `children` are markup. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(1)) : escaped(value)}"`;
  });
  const start = `<${name}${written.join('')}`;
  return children.length > 0 ? `${start}>${children.join('')}</${name}>` : `${start}/>`;
}

export function tooltip(words: string): string {
  return element('title', {}, escaped(words));
}

interface Type extends Attributes {
  x: number;
  /** The middle of the line. */
  y: number;
  size?: number;
  /** Text that is wider is cut. */
  room?: number;
}

export function text(words: string, { y, size = 11, room = Infinity, ...rest }: Type): string {
  // Not `dominant-baseline`, which slide programs ignore.
  const attributes = { ...rest, y: y + size * 0.35, 'font-size': size };
  return element('text', attributes, escaped(clipped(printable(words), size, room)));
}

export function inset({ x, y, width, height }: Area, by: number): Area {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

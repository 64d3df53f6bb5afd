import type { XmlPosition } from './tree';

export type Locate = (start: number, end?: number) => XmlPosition;

/** Turns offsets into positions. */
export function locator(file: string, text: string): Locate {
  const lineStarts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length);
  return (start, end = start) => {
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (lineStarts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: start - lineStarts[low]! + 1, start, end };
  };
}

import type { ProgramFile } from '../../reflect/runtime';
import type { Module } from './module';

/** Fills in the build's properties. A value stays on its token's line, so lines keep their numbers. */
export function filtered(file: ProgramFile, { properties, delimiters }: Module): ProgramFile {
  if (delimiters.length === 0) return file;
  const quoted = (text: string) => text.replace(/\W/g, '\\$&');
  const tokens = delimiters.map(
    ([open, close]) => String.raw`${quoted(open)}([\w.-]+)${quoted(close)}`,
  );
  /** From each offset in the new text on, how much further on the user's text is. */
  const shifts: { from: number; by: number }[] = [];
  let text = '';
  let end = 0;
  for (const match of file.text.matchAll(new RegExp(tokens.join('|'), 'g'))) {
    const value = properties.get(match.slice(1).find(Boolean)!);
    if (value === undefined) continue;
    text += file.text.slice(end, match.index) + value.replace(/\s*[\r\n]\s*/g, ' ');
    end = match.index + match[0].length;
    shifts.push({ from: text.length, by: end - text.length });
  }
  if (shifts.length === 0) return file;
  const offsetOf = (offset: number) =>
    offset + (shifts.findLast(({ from }) => from <= offset)?.by ?? 0);
  return {
    path: file.path,
    text: text + file.text.slice(end),
    written: { text: file.text, offsetOf },
  };
}

import { diffWordsWithSpace, structuredPatch } from 'diff';
import { editedText } from '../../diagnose/edits/apply';
import type { Edit } from '../../diagnose/finding';
import type { WorkspaceFile } from '../../run/workspace';
import { groupBy } from './collections';

export interface DiffLine {
  sign: '+' | '-';
  /** In the text that has it: the new one for `+`, the old one for `-`. */
  line: number;
  /** Without the indent. Within a changed line, `changed` marks the words that differ. */
  parts: { text: string; changed: boolean }[];
}

export interface FileDiff {
  file: string;
  isNew: boolean;
  lines: DiffLine[];
}

export function diffOf(files: readonly WorkspaceFile[], edits: readonly Edit[]): FileDiff[] {
  return [...groupBy(edits, ({ file }) => file)].map(([file, own]) => {
    const old = files.find(({ path }) => path === file)?.text;
    return {
      file,
      isNew: old === undefined,
      lines: changedLines(old ?? '', editedText(old ?? '', own)),
    };
  });
}

function changedLines(before: string, after: string): DiffLine[] {
  const even = (text: string) => text.replace(/\r\n?/g, '\n').replace(/([^\n])$/, '$1\n');
  const { hunks } = structuredPatch('', '', even(before), even(after), '', '', { context: 0 });
  return hunks.flatMap(({ lines, oldStart, newStart }) => {
    const side = (sign: string, start: number) =>
      lines
        .filter((line) => line.startsWith(sign))
        .map((line, index) => ({ line: start + index, text: line.slice(1).trim() }))
        .filter(({ text }) => text !== '');
    const [removed, added] = [side('-', oldStart), side('+', newStart)];
    const words =
      removed.length === added.length
        ? removed.map(({ text }, index) => diffWordsWithSpace(text, added[index]!.text))
        : [];
    const rows = (sign: DiffLine['sign'], own: typeof added) =>
      own.map(({ line, text }, index): DiffLine => {
        const parts = words[index]
          ?.filter((word) => !(sign === '+' ? word.removed : word.added))
          .map((word) => ({ text: word.value, changed: word.added || word.removed }));
        return { sign, line, parts: parts ?? [{ text, changed: false }] };
      });
    return [...rows('-', removed), ...rows('+', added)];
  });
}

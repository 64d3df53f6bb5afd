import type { Note } from '../trace/trace';
import type { WorkspaceFile } from './workspace';

// Mends what a web page does to properties and YAML. The text keeps its length and its lines.

const FENCE = /^(?:```|~~~).*$/gm;
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000]/g;
/** A line up to where its value begins. Inside a value, an odd space may be meant. */
const BEFORE_VALUE = /^[^\r\n=:]*(?:[=:](?:[^\S\r\n]|\u200b)*)?/gm;

export function mendPastedSettings(file: WorkspaceFile): { file: WorkspaceFile; notes: Note[] } {
  const notes: Note[] = [];
  if (!/\.(properties|ya?ml)$/i.test(file.path)) return { file, notes };
  const report = (message: string, offset: number) => {
    if (notes.some((note) => note.message === message)) return;
    const line = file.text.slice(0, offset).split('\n').length;
    notes.push({ rule: 'repaired', severity: 'warning', message, at: { file: file.path, line } });
  };
  const text = file.text
    // Java ends a line at a lone carriage return too, and the YAML library does not.
    .replace(/\r(?!\n)/g, '\n')
    .replace(FENCE, (fence, offset: number) => {
      report('Markdown fences are not part of the settings. They were skipped.', offset);
      return ' '.repeat(fence.length);
    })
    .replace(BEFORE_VALUE, (start, offset: number) => {
      if (/^\s*[#!]/.test(start) && !/^\s*[\u00a0\u3000]/.test(start)) return start;
      const spaced = start.replace(ODD_SPACE, ' ');
      if (spaced !== start)
        report(
          'There are no-break or invisible spaces here, as in text copied from a web page. Spring takes them for part of the key or value; they were read as plain spaces.',
          offset,
        );
      return spaced;
    });
  return { file: text === file.text ? file : { ...file, text }, notes };
}

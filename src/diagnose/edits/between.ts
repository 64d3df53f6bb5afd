import { diffLines } from 'diff';
import type { WorkspaceFile } from '../../run/workspace';
import type { Edit } from '../finding';

/** The edits that turn the one set of files into the other. */
export function editsBetween(
  before: readonly WorkspaceFile[],
  after: readonly WorkspaceFile[],
): Edit[] {
  const texts = new Map(before.map(({ path, text }) => [path, text]));
  return after.flatMap(({ path, text }) => {
    const old = texts.get(path) ?? '';
    if (old === text) return [];
    const edits: Edit[] = [];
    let offset = 0;
    for (const { value, added, removed } of diffLines(old, text)) {
      if ((added || removed) && edits.at(-1)?.end !== offset)
        edits.push({ file: path, start: offset, end: offset, text: '' });
      if (added) edits.at(-1)!.text += value;
      else offset += value.length;
      if (removed) edits.at(-1)!.end = offset;
    }
    return edits;
  });
}

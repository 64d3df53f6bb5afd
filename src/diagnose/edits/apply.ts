import type { WorkspaceFile } from '../../run/workspace';
import type { Edit } from '../finding';

// The page imports this, so it must stay free of the engine.

/** Files that no edit touches stay the same objects. An edit of a file that is not there makes it. */
export function applyEdits(
  files: readonly WorkspaceFile[],
  edits: readonly Edit[],
): WorkspaceFile[] {
  const known = new Set(files.map(({ path }) => path));
  const made = [...new Set(edits.map(({ file }) => file))]
    .filter((path) => !known.has(path))
    .map((path) => ({ path, text: '' }));
  return [...files, ...made].map((file) => {
    const own = edits.filter((edit) => edit.file === file.path);
    return own.length > 0 ? { ...file, text: editedText(file.text, own) } : file;
  });
}

/** All offsets are into `text` as given. Insertions at one place keep their order. */
export function editedText(text: string, edits: readonly Omit<Edit, 'file'>[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}

// Applying a fix, and taking it back in all its files at once.
import { applyEdits } from '../../diagnose/edits/apply';
import type { Fix } from '../../diagnose/finding';
import type { WorkspaceFile } from '../../run/workspace';
import { diffOf } from '../model/fix-diff';
import { t } from '../text/text';
import { sentenceOf } from '../text/words';
import { openFile } from './files';
import { notify } from './notice';
import { useSession } from './session';
import { edit, offerUndo, useWorkspace, within } from './workspace';

/** One file on either side of a fix. It has no text before a fix that makes it. */
interface Change {
  path: string;
  before: string | undefined;
  after: string;
}
type Side = 'before' | 'after';

const MOST_REMEMBERED = 20;

/** The newest first. */
let applied: { visit: number; changes: Change[] }[] = [];

const currentFiles = () => useWorkspace.getState().current.files;
const textOf = (path: string) => currentFiles().find((file) => file.path === path)?.text;
/** The editor evens out line ends. */
const isAlike = (a = '', b = '') =>
  a === b || a.replace(/\r\n?/g, '\n') === b.replace(/\r\n?/g, '\n');

function remembered(): Change[][] {
  const { visit } = useWorkspace.getState();
  return applied.filter((fix) => fix.visit === visit).map(({ changes }) => changes);
}

function areSame(a: WorkspaceFile[], b: WorkspaceFile[] | undefined): boolean {
  return (
    a === b ||
    (a.length === b?.length &&
      a.every(({ path, text }, i) => path === b[i]!.path && text === b[i]!.text))
  );
}

/** A fix's offsets, and its proof, are for the text that was run. */
export function useCanFix(): boolean {
  const files = useWorkspace((state) => state.current.files);
  return useSession(({ ran, running }) => !running && areSame(files, ran?.files));
}

export function applyFix(fix: Fix): void {
  const before = currentFiles();
  if (!areSame(before, useSession.getState().ran?.files))
    return notify({ message: t.problems.outdated });
  const files = applyEdits(before, fix.edits);
  const changes = files
    .filter((file, index) => file !== before[index])
    .map(({ path, text }) => ({ path, before: textOf(path), after: text }));
  applied = [{ visit: useWorkspace.getState().visit, changes }, ...applied].slice(
    0,
    MOST_REMEMBERED,
  );
  edit({ files });
  showChange(before, fix);
  const { id } = useWorkspace.getState().current;
  offerUndo(t.problems.applied(sentenceOf(fix)), () => within(id, () => undo(changes)));
}

/** The last changed line, since imports come first. The editor takes the focus, so that Ctrl+Z reaches it. */
function showChange(before: WorkspaceFile[], { edits }: Fix): void {
  const diffs = diffOf(before, edits);
  const { activeFile } = useWorkspace.getState();
  const diff = diffs.find(({ file }) => file === activeFile) ?? diffs[0];
  if (!diff) return;
  openFile(diff.file);
  useSession.setState({
    reveal: { at: { file: diff.file, line: diff.lines.at(-1)?.line ?? 1 }, focuses: true },
  });
}

function undo(changes: Change[]): void {
  if (changes.every(({ path, after }) => isAlike(textOf(path), after))) turn(changes, 'before');
  else notify({ message: t.problems.cannotUndo });
}

function turn(changes: Change[], side: Side): void {
  const texts = new Map<string, string | undefined>(
    currentFiles().map(({ path, text }) => [path, text]),
  );
  const kept = new Map(currentFiles().map((file) => [file.path, file]));
  for (const change of changes) texts.set(change.path, change[side]);
  const files = [...texts].flatMap(([path, text]) => {
    const old = kept.get(path);
    return text === undefined ? [] : [old?.text === text ? old : { ...old, path, text }];
  });
  edit({ files });
}

/** If the editor's undo or redo has taken this file across a fix, takes the fix's other files along. */
export function followUndo(path: string, text: string): boolean {
  for (const changes of remembered()) {
    const own = changes.find((change) => change.path === path);
    const to = own && (['before', 'after'] as const).find((side) => isAlike(own[side], text));
    const from = to === 'before' ? 'after' : 'before';
    if (!to || !changes.every((change) => isAlike(textOf(change.path), change[from]))) continue;
    turn(changes, to);
    notify(undefined);
    return true;
  }
  return false;
}

/** What the file held before a fix gave it this text, so that an editor that opens it only now can undo that. */
export function textBeforeFix({ path, text }: WorkspaceFile): string | undefined {
  const change = remembered()
    .flat()
    .find((each) => each.path === path && each.after === text);
  return change && (change.before ?? '');
}

// Changes to the current workspace's notes. Each is saved at once, like any edit.
import { MOST_NOTES, type Note } from '../state/note';
import { useSession } from '../state/session';
import { edit, offerUndo, useWorkspace, within } from '../state/workspace';
import { t } from '../text/text';
import { anchorAt } from './anchor';
import { NO_NOTES } from './state';

const currentNotes = () => useWorkspace.getState().current.notes ?? NO_NOTES;

function here(): Pick<Note, 'at' | 'bean'> {
  const { outline, cursor, selected } = useSession.getState();
  return {
    at: anchorAt(outline!.run.report, cursor),
    ...(selected !== undefined && { bean: selected }),
  };
}

/** Gives the new note's index. */
export function addNote(isQuestion: boolean): number {
  const predict = { ask: '', choices: ['', ''], answer: 0 };
  const note: Note = { ...here(), panel: 'step', text: '', ...(isQuestion && { predict }) };
  edit({ notes: [...currentNotes(), note] });
  return currentNotes().length - 1;
}

export function changeNote(index: number, change: Partial<Note>): void {
  edit({ notes: currentNotes().map((note, at) => (at === index ? { ...note, ...change } : note)) });
}

export function moveNoteHere(index: number): void {
  changeNote(index, here());
}

export function isBlank({ text, predict }: Note): boolean {
  return [text, predict?.ask ?? '', ...(predict?.choices ?? [])].every((each) => !each.trim());
}

export function deleteNote(index: number): void {
  const note = currentNotes()[index];
  if (!note) return;
  edit({ notes: currentNotes().toSpliced(index, 1) });
  if (isBlank(note)) return;
  const { id } = useWorkspace.getState().current;
  const restore = () => edit({ notes: [...currentNotes(), note].slice(0, MOST_NOTES) });
  offerUndo(t.share.notes.deleted, () => within(id, restore));
}

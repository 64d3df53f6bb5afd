import type { Question, Stop } from '../../lessons/lesson';
import { startTour } from '../course/tour';
import type { Note } from '../state/note';
import { leaveAside, useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { placeNotes } from './anchor';

/** Without its empty choices. Undefined while it is too unfinished to be asked. */
export function questionOf({ predict }: Note): Question<string> | undefined {
  if (!predict?.ask.trim()) return undefined;
  const filled = [...predict.choices.entries()].filter(([, choice]) => choice.trim() !== '');
  const answer = filled.findIndex(([index]) => index === predict.answer);
  if (answer < 0 || filled.length < 2) return undefined;
  return { ask: predict.ask, choices: filled.map(([, choice]) => choice), answer };
}

/** Undefined if the note has nothing to say yet. */
export function stopOf(note: Note): Stop<string> | undefined {
  const { predict: _draft, ...stop } = note;
  const predict = questionOf(note);
  if (predict) return { ...stop, predict };
  return note.text.trim() === '' ? undefined : stop;
}

export function playNotes(): void {
  if (useSession.getState().aside) leaveAside();
  const { title, notes = [] } = useWorkspace.getState().current;
  const placed = placeNotes(notes, useSession.getState().outline?.run.report);
  startTour({ title, stops: placed.flatMap(({ note }) => stopOf(note) ?? []) });
}

import { useMemo } from 'react';
import { create } from 'zustand';
import type { Note } from '../state/note';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { placeNotes, type PlacedNote } from './anchor';

export const useSharing = create(() => ({ showsDialog: false, showsNotes: false }));

export const NO_NOTES: Note[] = [];

export function usePlacedNotes(): PlacedNote[] {
  const notes = useWorkspace((state) => state.current.notes ?? NO_NOTES);
  const report = useSession((session) => session.outline?.run.report);
  return useMemo(() => placeNotes(notes, report), [notes, report]);
}

import './marks.css';
import { CircleHelp, StickyNote } from 'lucide-react';
import { t } from '../text/text';
import { usePlacedNotes } from './state';

/** Marks a row of the timeline that has a note, or that hides one among the steps before `end`. */
export function NoteMark({ index, end }: { index: number; end: number }) {
  const found = usePlacedNotes().find(({ step = -1 }) => index <= step && step < end);
  if (!found) return null;
  const Icon = found.note.predict ? CircleHelp : StickyNote;
  const label = found.step === index ? t.share.notes.mark : t.share.notes.markInside;
  return (
    <Icon className="note-mark" data-inside={found.step !== index} aria-label={label}>
      <title>{label}</title>
    </Icon>
  );
}

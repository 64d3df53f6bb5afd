import './share.css';
import { CircleHelp, MapPin, Pencil, Play, StickyNote, Trash2, X } from 'lucide-react';
import { useState } from 'react';
import { Rich } from '../parts/Rich';
import { MOST_NOTES } from '../state/note';
import { goTo, useSession } from '../state/session';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import type { PlacedNote } from './anchor';
import { NoteForm } from './NoteForm';
import { addNote, changeNote, deleteNote, isBlank, moveNoteHere } from './notes';
import { playNotes, questionOf, stopOf } from './play';
import { usePlacedNotes, useSharing } from './state';

/** An experiment's steps, and those of an outdated picture, may not be in the run that a learner gets. */
const useCanAnchor = () => useSession(({ outline, aside, stale }) => !!outline && !aside && !stale);

/** It is no dialog, so that the teacher can go on stepping beside it. */
export default function NotesPanel() {
  const words = t.share.notes;
  const placed = usePlacedNotes();
  const canAdd = useCanAnchor() && placed.length < MOST_NOTES;
  const [editing, setEditing] = useState<number>();
  // A new note may take an empty one's index, and its form must still be new to get the focus.
  const [added, setAdded] = useState(0);

  /** A note that was left empty goes, and those after it move up. */
  function turnTo(next: number | undefined) {
    const left = placed.find(({ index }) => index === editing);
    const goes = left !== undefined && isBlank(left.note);
    if (goes) deleteNote(left.index);
    setEditing(goes && next !== undefined && next > left.index ? next - 1 : next);
  }
  function add(isQuestion: boolean) {
    turnTo(undefined);
    setEditing(addNote(isQuestion));
    setAdded(added + 1);
  }
  function remove(index: number) {
    deleteNote(index);
    if (editing !== undefined && index <= editing)
      setEditing(index === editing ? undefined : editing - 1);
  }
  function close() {
    turnTo(undefined);
    useSharing.setState({ showsNotes: false });
  }

  return (
    <section className="card notes-panel" aria-label={words.title}>
      <div className="card-head">
        <h2>{words.title}</h2>
        <span className="spacer" />
        <button
          className="button small"
          disabled={placed.every(({ note, step }) => step === undefined || !stopOf(note))}
          onClick={() => {
            close();
            playNotes();
          }}
        >
          <Play />
          {words.play}
        </button>
        <button className="button small icon bare" title={t.dismiss} onClick={close}>
          <X />
        </button>
      </div>
      <div className="card-body">
        {placed.length === 0 && <p className="empty">{words.none}</p>}
        <ol key={added}>
          {placed.map((each) => (
            <Entry
              key={each.index}
              {...each}
              isOpen={each.index === editing}
              onToggle={() => turnTo(each.index === editing ? undefined : each.index)}
              onDelete={() => remove(each.index)}
            />
          ))}
        </ol>
      </div>
      <footer>
        <span className="muted">{words.atThisStep}</span>
        <button className="button small" disabled={!canAdd} onClick={() => add(false)}>
          <StickyNote />
          {words.add}
        </button>
        <button className="button small" disabled={!canAdd} onClick={() => add(true)}>
          <CircleHelp />
          {words.addQuestion}
        </button>
      </footer>
    </section>
  );
}

interface EntryProps extends PlacedNote {
  isOpen: boolean;
  onToggle: () => void;
  onDelete: () => void;
}

function Entry({ note, index, step, isOpen, onToggle, onDelete }: EntryProps) {
  const words = t.share.notes;
  const run = useSession((session) => session.outline?.run);
  const isHere = useSession((session) => session.cursor === step);
  const canMove = useCanAnchor() && !isHere;
  return (
    <li aria-current={isHere && 'step'}>
      <div className="note-head">
        {note.predict ? <CircleHelp /> : <StickyNote />}
        {run && step !== undefined ? (
          <button className="link clip" onClick={() => goTo(step)}>
            <Rich text={describeStep(t.steps, run, step).label} />
          </button>
        ) : (
          <span className="note-trouble">{run && words.lost}</span>
        )}
        <span className="spacer" />
        <button
          className="button small icon bare"
          title={words.move}
          disabled={!canMove}
          onClick={() => moveNoteHere(index)}
        >
          <MapPin />
        </button>
        <button
          className="button small icon bare"
          title={words.edit}
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          <Pencil />
        </button>
        <button className="button small icon bare" title={words.remove} onClick={onDelete}>
          <Trash2 />
        </button>
      </div>
      {isOpen ? (
        <div className="note-form">
          <NoteForm note={note} change={(part) => changeNote(index, part)} />
          <button className="button small primary" onClick={onToggle}>
            {words.done}
          </button>
        </div>
      ) : (
        <>
          <p className="note-text">{note.predict?.ask || note.text}</p>
          {note.predict && !questionOf(note) && <p className="note-trouble">{words.unfinished}</p>}
        </>
      )}
    </li>
  );
}

import { Plus, X } from 'lucide-react';
import { useId } from 'react';
import type { Question } from '../../lessons/lesson';
import { MOST_CHOICES, PANELS, type Note } from '../state/note';
import { t } from '../text/text';

/* oxlint-disable jsx-a11y/no-autofocus -- the form opens in order to be typed in */

export function NoteForm({ note, change }: { note: Note; change: (part: Partial<Note>) => void }) {
  const words = t.share.notes;
  return (
    <>
      {note.predict && (
        <QuestionFields question={note.predict} change={(predict) => change({ predict })} />
      )}
      <label>
        {note.predict ? words.explanation : words.text}
        <textarea
          rows={3}
          autoFocus={!note.predict}
          value={note.text}
          onChange={({ target }) => change({ text: target.value })}
        />
      </label>
      <label>
        {words.panel}
        <select
          value={note.panel}
          onChange={({ target }) => change({ panel: PANELS[target.selectedIndex]! })}
        >
          {PANELS.map((panel) => (
            <option key={panel} value={panel}>
              {words.panels[panel]}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

interface QuestionProps {
  question: Question<string>;
  change: (question: Question<string>) => void;
}

function QuestionFields({ question, change }: QuestionProps) {
  const { ask, choices, answer } = question;
  const words = t.share.notes;
  const group = useId();
  const remove = (index: number) =>
    change({ ask, choices: choices.toSpliced(index, 1), answer: answer - Number(index < answer) });
  return (
    <>
      <label>
        {words.ask}
        <input
          autoFocus
          value={ask}
          onChange={({ target }) => change({ ...question, ask: target.value })}
        />
      </label>
      <fieldset>
        <legend>{words.choices}</legend>
        {choices.map((choice, index) => (
          <div key={index} className="note-choice">
            <input
              type="radio"
              name={group}
              aria-label={words.isRight(index + 1)}
              checked={index === answer}
              onChange={() => change({ ...question, answer: index })}
            />
            <input
              aria-label={words.choice(index + 1)}
              value={choice}
              onChange={({ target }) =>
                change({ ...question, choices: choices.with(index, target.value) })
              }
            />
            <button
              className="button small icon bare"
              title={words.removeChoice(index + 1)}
              disabled={choices.length <= 2 || index === answer}
              onClick={() => remove(index)}
            >
              <X />
            </button>
          </div>
        ))}
        {choices.length < MOST_CHOICES && (
          <button
            className="button small bare"
            onClick={() => change({ ...question, choices: [...choices, ''] })}
          >
            <Plus />
            {words.addChoice}
          </button>
        )}
      </fieldset>
    </>
  );
}

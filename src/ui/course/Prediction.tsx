import { Check, Eye, X } from 'lucide-react';
import type { Question } from '../../lessons/lesson';
import { t } from '../text/text';
import { Prose } from './Prose';

interface Props {
  question: Question<string>;
}

export function Prediction({ question, onChoose }: Props & { onChoose: (choice: number) => void }) {
  return (
    <fieldset className="prediction">
      <legend>
        <b>{t.course.predict}</b> <Prose text={question.ask} />
      </legend>
      {question.choices.map((choice, index) => (
        <button key={index} className="choice" onClick={() => onChoose(index)}>
          <Prose text={choice} />
        </button>
      ))}
    </fieldset>
  );
}

/** `choice` is null if the reader made none. */
export function Outcome({ question, choice }: Props & { choice: number | null }) {
  const [tone, Icon, words] =
    choice === null
      ? ['blue', Eye, t.course.shown]
      : choice === question.answer
        ? ['green', Check, t.course.right]
        : ['amber', X, t.course.wrong];
  return (
    <p className="outcome" data-tone={tone}>
      <Icon />
      <span>
        <b>{words}</b> <Prose text={question.choices[question.answer] ?? ''} />
      </span>
    </p>
  );
}

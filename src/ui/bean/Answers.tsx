import './why.css';
import { Check, CircleHelp, CircleSlash, X } from 'lucide-react';
import type { Answer } from '../../diagnose/why/bean';
import type { Candidate } from '../../diagnose/why/injection';
import type { Reason } from '../../diagnose/why/reason';
import { render } from '../../trace/words';
import { SourceLink } from '../parts/SourceLink';
import { goTo, revealSource, selectBean } from '../state/session';
import { t } from '../text/text';
import { phrase } from '../text/words';

const MARKS = {
  chosen: [Check, 'green'],
  dropped: [X, 'plain'],
  tied: [CircleHelp, 'amber'],
  absent: [CircleSlash, 'plain'],
} as const;

/** `onStep` is told after the cursor has moved. */
export function Answers({ answers, onStep }: { answers: Answer[]; onStep?: () => void }) {
  return answers.map(({ topic, title, reasons, candidates, more }, index) => (
    <section key={`${render(title)} ${index}`} className="answer" data-topic={topic}>
      <h3>{phrase(title)}</h3>
      <Reasons reasons={reasons} onStep={onStep} />
      {candidates.length > 0 && (
        <ul className="candidates">
          {candidates.map((candidate, at) => (
            <CandidateRow key={at} candidate={candidate} onStep={onStep} />
          ))}
          {more > 0 && <li className="muted">{t.why.more(more)}</li>}
        </ul>
      )}
    </section>
  ));
}

interface Linked {
  onStep?: (() => void) | undefined;
}

export function Reasons({ reasons, onStep }: { reasons: Reason[] } & Linked) {
  return (
    <ol className="reasons">
      {reasons.map((reason, index) => (
        <li key={index}>
          {phrase(reason.words)} <Links reason={reason} onStep={onStep} />
        </li>
      ))}
    </ol>
  );
}

function CandidateRow({ candidate, onStep }: { candidate: Candidate } & Linked) {
  const { name, status, words, ref } = candidate;
  const [Mark, tone] = MARKS[status];
  return (
    <li data-status={status}>
      <span className="badge" data-tone={tone}>
        <Mark aria-hidden /> {t.why.status[status]}
      </span>{' '}
      {ref ? (
        <button className="link name" onClick={() => selectBean(ref.bean, ref.context)}>
          {name}
        </button>
      ) : (
        // The sentence about something that is no bean names it.
        status !== 'absent' && <b>{name}</b>
      )}
      {(ref !== undefined || status !== 'absent') && ' '}
      {phrase(words)} <Links reason={candidate} onStep={onStep} />
    </li>
  );
}

function Links({ reason: { at, step }, onStep }: { reason: Reason } & Linked) {
  function go(index: number) {
    goTo(index);
    onStep?.();
    revealSource(at);
  }
  return (
    <span className="links">
      <SourceLink at={at} />
      {step !== undefined && (
        <button className="link" title={t.why.goToStep} onClick={() => go(step)}>
          {t.why.step}
        </button>
      )}
    </span>
  );
}

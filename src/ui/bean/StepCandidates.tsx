import { useMemo } from 'react';
import { injectionAnswer, injectionsAt } from '../../diagnose/why/bean';
import { Popover } from '../header/Popover';
import type { Run } from '../model/run';
import { t } from '../text/text';
import { Answers } from './Answers';

/** At a step of an injection: what could have gone there, and what decided. */
export function StepCandidates({ run, cursor }: { run: Run; cursor: number }) {
  const answers = useMemo(
    () => injectionsAt(run.report.trace, cursor).map(injectionAnswer),
    [run, cursor],
  );
  if (answers.length === 0) return null;
  const [only, other] = answers;
  const count = other ? 0 : only!.candidates.length + only!.more;
  return (
    <Popover label={t.why.candidatesHint} face={t.why.candidates(count)} className="small why-step">
      {(close) => (
        <div className="why-popover">
          <Answers answers={answers} onStep={close} />
        </div>
      )}
    </Popover>
  );
}

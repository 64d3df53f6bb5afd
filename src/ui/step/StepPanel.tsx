import './step.css';
import { StepCandidates } from '../bean/StepCandidates';
import { Rich } from '../parts/Rich';
import { causeOf } from '../state/problems';
import { useSession } from '../state/session';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import { phrase, sentenceOf } from '../text/words';
import { CauseActions } from './CauseActions';
import { Participants } from './Participants';
import { Stack } from './Stack';

export function StepPanel() {
  const run = useSession((session) => session.outline?.run);
  const cursor = useSession((session) => session.cursor);
  const playing = useSession((session) => session.playing);
  const stale = useSession((session) => session.stale);
  const loading = useSession((session) => session.loading);
  const running = useSession((session) => session.running);
  const blank = useSession((session) => session.blank);
  const failure = useSession(causeOf);
  if (!run) {
    const [title, why] = loading
      ? [t.run.loading(loading), t.run.loadingHint]
      : stale
        ? [t.run.nothing, sentenceOf(stale)]
        : running
          ? [t.run.running]
          : blank
            ? [t.run.invite, t.run.inviteHint]
            : [t.run.nothing, t.run.silent];
    return (
      <section className="card step" aria-label={t.step.title}>
        <h2>{title}</h2>
        <p className="why">{why}</p>
      </section>
    );
  }
  const { what, why, method } = describeStep(t.steps, run, cursor);
  const cause = !stale && cursor === run.report.failure?.step ? failure : undefined;
  // Without words of its own, a finding only repeats the exception, and the step says more.
  const said = cause?.words && phrase(cause.words);
  return (
    <section
      className="card step"
      aria-label={t.step.title}
      data-failed={run.step(cursor).kind === 'throw'}
    >
      <div className="step-top">
        {stale && (
          <span className="badge" data-tone="amber">
            {t.run.staleTag}
          </span>
        )}
        <Stack run={run} cursor={cursor} />
        <StepCandidates run={run} cursor={cursor} />
      </div>
      <div className="sentences of-run" aria-live={playing ? 'off' : 'polite'}>
        <h2>{said ?? <Rich text={what} />}</h2>
        <Participants run={run} cursor={cursor} />
        <p className="why">
          <Rich text={said ? what : why} />
        </p>
      </div>
      {cause ? (
        <CauseActions cause={cause} method={method} />
      ) : (
        <code className="clip of-run" title={method}>
          {method}
        </code>
      )}
    </section>
  );
}

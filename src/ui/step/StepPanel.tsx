import './step.css';
import { Rich } from '../parts/Rich';
import { useSession } from '../state/session';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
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
  if (!run) {
    const [title, why] = loading
      ? [t.run.loading(loading), t.run.loadingHint]
      : stale
        ? [t.run.nothing, stale.message]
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
      </div>
      <div className="sentences of-run" aria-live={playing ? 'off' : 'polite'}>
        <h2>
          <Rich text={what} />
        </h2>
        <Participants run={run} cursor={cursor} />
        <p className="why">
          <Rich text={why} />
        </p>
      </div>
      <code className="clip of-run" title={method}>
        {method}
      </code>
    </section>
  );
}

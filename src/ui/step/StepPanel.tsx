import './step.css';
import type { Step } from '../../trace/steps';
import type { Run } from '../model/run';
import { Rich } from '../parts/Rich';
import { goTo, useSession } from '../state/session';
import { name } from '../text/markup';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import { Participants } from './Participants';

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

/** A deeper stack names only its beans. */
const ROOMY_FRAMES = 4;
const MOST_FRAMES = 12;
const FRAME_KINDS = new Set<Step['kind']>([
  'refresh',
  'phase',
  'close',
  'loadFile',
  'scan',
  'import',
  'createBean',
  'resolve',
  'destroy',
  'console',
  'proxyCall',
  'advice',
  'targetCall',
  'event',
  'listener',
]);

function Stack({ run, cursor }: { run: Run; cursor: number }) {
  const kindOf = (index: number) => run.step(index).kind;
  const path = run.replay.path(cursor).filter((index) => FRAME_KINDS.has(kindOf(index)));
  // Inside a creation, the beans are what one loses track of. The rail shows the phase.
  const firstBean = path.findIndex(
    (index) => kindOf(index) === 'createBean' || kindOf(index) === 'resolve',
  );
  const all = path.slice(Math.max(firstBean, 0));
  const deep = all.length > ROOMY_FRAMES;
  const frames = deep
    ? all.filter((index) => kindOf(index) !== 'resolve' || index === all.at(-1))
    : all;

  function textOf(index: number): string {
    const step = run.step(index);
    if (step.kind === 'createBean')
      return deep && index !== frames[0] ? name(step.bean) : t.step.creating(step.bean);
    return step.kind === 'resolve'
      ? t.step.point(step.point)
      : describeStep(t.steps, run, index).label;
  }

  return (
    <ol className="stack of-run" aria-label={t.step.stack}>
      {frames.length === 0 && <li>{t.step.outside(run.step(cursor).context >= 0)}</li>}
      {frames.length > MOST_FRAMES && <li>{t.more(frames.length - MOST_FRAMES)}</li>}
      {frames.slice(-MOST_FRAMES).map((index) => (
        <li key={index}>
          <button onClick={() => goTo(index)}>
            <Rich text={textOf(index)} />
          </button>
        </li>
      ))}
    </ol>
  );
}

import './step.css';
import type { Run } from '../model/run';
import { Rich } from '../parts/Rich';
import { goTo, useSession } from '../state/session';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';

export function StepPanel() {
  const run = useSession((session) => session.outline?.run);
  const cursor = useSession((session) => session.cursor);
  const playing = useSession((session) => session.playing);
  const stale = useSession((session) => session.stale);
  if (!run) {
    return (
      <section className="card step" aria-label={t.step.title}>
        <h2>{stale ? t.run.nothing : t.run.running}</h2>
        <p className="why">{stale?.message}</p>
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

const MOST_FRAMES = 7;

function frameText(run: Run, index: number): string | undefined {
  const step = run.step(index);
  if (step.kind === 'createBean') return t.step.creating(step.bean);
  if (step.kind === 'resolve') return t.step.point(step.point);
  const frames: (typeof step.kind)[] = ['phase', 'close', 'loadFile', 'destroy'];
  return frames.includes(step.kind) || step.parent < 0
    ? describeStep(t.steps, run, index).label
    : undefined;
}

function Stack({ run, cursor }: { run: Run; cursor: number }) {
  const all = run.replay.path(cursor).flatMap((index) => {
    const text = frameText(run, index);
    return text === undefined ? [] : [{ index, text }];
  });
  // Inside a creation, the beans are what one loses track of. The rail shows the phase.
  const firstBean = all.findIndex(({ index }) => run.step(index).kind === 'createBean');
  const frames = all.slice(Math.max(firstBean, 0));
  return (
    <ol className="stack of-run" aria-label={t.step.stack}>
      {frames.length > MOST_FRAMES && <li>{t.more(frames.length - MOST_FRAMES)}</li>}
      {frames.slice(-MOST_FRAMES).map(({ index, text }) => (
        <li key={index}>
          <button className="clip" onClick={() => goTo(index)}>
            <Rich text={text} />
          </button>
        </li>
      ))}
    </ol>
  );
}

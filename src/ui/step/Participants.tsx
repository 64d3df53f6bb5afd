import type { StepOf } from '../../trace/steps';
import { eventAt, hearingsOf } from '../model/events';
import type { Run } from '../model/run';
import { placeName } from '../parts/SourceLink';
import { goTo, revealSource } from '../state/session';
import { t } from '../text/text';

/** Who takes part in the step: an event's listeners, or a property's sources. */
export function Participants({ run, cursor }: { run: Run; cursor: number }) {
  const step = run.step(cursor);
  if (step.kind === 'property') return <Sources sources={step.sources} />;
  if (step.kind !== 'event' && step.kind !== 'listener') return null;
  const event = step.kind === 'event' ? cursor : eventAt(run, cursor);
  const hearings = event === undefined ? [] : hearingsOf(run, event);
  if (hearings.length === 0) return null;
  return (
    <ol className="participants" aria-label={t.events.listeners}>
      {hearings.map(({ index, step: { listener, skipped, context } }) => (
        <li key={index}>
          <button
            data-tone={skipped ? 'plain' : 'blue'}
            aria-current={index === cursor}
            onClick={() => goTo(index)}
          >
            {skipped ? (
              <del className="clip">{listener}</del>
            ) : (
              <span className="clip">{listener}</span>
            )}{' '}
            {skipped && <small>{t.events.skipped}</small>}
            {context !== run.step(event!).context && (
              <small>{t.events.inContext(context + 1)}</small>
            )}
          </button>
        </li>
      ))}
    </ol>
  );
}

function Sources({ sources }: Pick<StepOf<'property'>, 'sources'>) {
  if (sources.length === 0) return null;
  return (
    <ol className="participants" aria-label={t.property.sources}>
      {sources.map(({ name, value, at }, rank) => (
        <li key={rank}>
          <button
            data-tone={rank === 0 ? 'green' : 'plain'}
            title={`${name}\n${value}`}
            disabled={!at}
            onClick={() => revealSource(at)}
          >
            <small>{rank === 0 ? t.property.wins : t.property.hidden}</small>{' '}
            {rank === 0 ? <b className="clip">{value}</b> : <del className="clip">{value}</del>}{' '}
            <span className={at ? 'clip link' : 'clip'}>{at ? placeName(at) : name}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

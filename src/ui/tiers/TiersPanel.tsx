import './tiers.css';
import type { Tier } from '../../trace/steps';
import type { TierEntry } from '../../trace/trace';
import { beanLabel } from '../model/names';
import { useMoment, type Moment } from '../state/moment';
import { selectBean, setDetail } from '../state/session';
import { t } from '../text/text';
import { useFlights } from './flights';

const TIERS = [
  { tier: 3, field: 'singletonFactories', tone: 'amber' },
  { tier: 2, field: 'earlySingletonObjects', tone: 'violet' },
  { tier: 1, field: 'singletonObjects', tone: 'green' },
] as const;

const MOST_ENTRIES = 30;

export function TiersPanel() {
  const moment = useMoment();
  const panel = useFlights();
  return (
    <section ref={panel} className="tiers of-run" aria-label={t.tiers.title}>
      <h2 className="clip">
        {t.tiers.title} <span>{t.tiers.hint}</span>
      </h2>
      {TIERS.map(({ tier, field, tone }) => (
        <section key={tier} className="card tier" data-tone={tone} aria-label={t.tiers.name(tier)}>
          <h3>
            {t.tiers.name(tier)}{' '}
            <code className="clip" title={field}>
              {field}
            </code>
          </h3>
          <p className="muted clip">{t.tiers.meaning[tier]}</p>
          {moment && <Entries moment={moment} tier={tier} />}
        </section>
      ))}
    </section>
  );
}

function Entries({ moment, tier }: { moment: Moment; tier: Tier }) {
  const {
    run,
    outline,
    container: { tiers },
    context,
    cursor,
    previous,
  } = moment;
  const isShown = ([name]: [string, TierEntry]) =>
    outline.detail.internals || !run.isInternal(context, name);
  const inTier = (step: number) => tiers.entriesAt(step).filter(([, entry]) => entry.tier === tier);
  const arrival = (name: string) => tiers.get(name)!.changedAt(cursor)!;

  const all = inTier(cursor);
  // Newest first, so that what has just arrived is in view however full the tier is.
  const shown = all.filter(isShown).sort(([a], [b]) => arrival(b) - arrival(a));
  const left = inTier(previous)
    .filter(isShown)
    .filter(([name]) => tiers.at(name, cursor)?.tier !== tier);
  const sign = tier === 3 && <i>ƒ </i>;
  return (
    <ul>
      {shown.slice(0, MOST_ENTRIES).map(([name, { object }]) => (
        <li key={name}>
          <button
            className="entry"
            data-bean={name}
            data-tier={tier}
            data-new={arrival(name) > previous}
            title={tier === 3 ? t.tiers.factory(run.object(object)) : run.object(object)}
            onClick={() => selectBean(name)}
          >
            {sign}
            <span className="clip">{beanLabel(name)}</span> <small>{run.identity(object)}</small>
          </button>
        </li>
      ))}
      {left.slice(0, MOST_ENTRIES).map(([name]) => (
        <li key={name}>
          <del className="entry" title={t.tiers.left}>
            {sign}
            <span className="clip">{beanLabel(name)}</span>
          </del>
        </li>
      ))}
      {shown.length > MOST_ENTRIES && (
        <li className="entry rest">{t.more(shown.length - MOST_ENTRIES)}</li>
      )}
      {all.length > shown.length && (
        <li>
          <button className="entry rest" onClick={() => setDetail({ internals: true })}>
            {t.moreInternals(all.length - shown.length)}
          </button>
        </li>
      )}
      {all.length + left.length === 0 && <li className="nothing">{t.tiers.empty}</li>}
    </ul>
  );
}

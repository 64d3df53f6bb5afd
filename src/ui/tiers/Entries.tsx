import { Search } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { beanLabel } from '../model/names';
import type { Moment } from '../state/moment';
import { selectBean, setDetail } from '../state/session';
import { t } from '../text/text';
import { BeanFinder } from '../views/BeanFinder';
import type { Held, Holding } from './holdings';

const MOST_ENTRIES = 12;

interface Props {
  moment: Moment;
  /** Tells this place from the others that an entry can move to. */
  place: string;
  holding: Holding | undefined;
  /** An entry is known by `seat` from place to place. A new one flies in from the seat `from`. */
  seatOf: (bean: string) => { seat: string; from?: string };
  /** Its entries are factories that close over their objects. */
  factories?: boolean;
  /** Stands before the entries. */
  children?: ReactNode;
}

/** What a tier, cache or store holds, and what has just left it. */
export function Entries({ moment, place, holding, seatOf, factories, children }: Props) {
  const { run, outline, context, cursor, previous } = moment;
  const stays = outline.detail.internals ? holding?.all : holding?.own;
  const count = stays?.count(cursor) ?? 0;
  const folded = (holding?.all.count(cursor) ?? 0) - count;
  // Newest first, so that what has just arrived is in view however full the place is.
  const newest = (most?: number) =>
    (stays?.newest(cursor, most) ?? []).map(({ value, from }) => ({ ...value, arrival: from }));
  const shown = newest(MOST_ENTRIES);
  const left = (stays?.ended(previous, cursor) ?? [])
    .slice(0, MOST_ENTRIES)
    .map(({ value }) => value)
    .filter(({ bean }) => !shown.some((held) => held.bean === bean));

  const list = useRef<HTMLUListElement>(null);
  const arrival = shown[0]?.arrival;
  const scrolled = useRef(false);
  useEffect(() => {
    if (arrival !== undefined && scrolled.current) list.current?.scrollTo(0, 0);
  }, [arrival]);

  const label = ({ bean, object }: Held) => (
    <>
      {factories && <i>ƒ </i>}
      <span className="clip">
        {run.view(object)?.isFactory && '&'}
        {beanLabel(bean)}
      </span>
    </>
  );
  const leaving = left.map((held) => (
    <li key={held.bean}>
      <del className="entry" title={t.tiers.left}>
        {label(held)}
      </del>
    </li>
  ));
  // After more than a few entries, what has just left would be out of sight.
  const crowded = count > 3;
  return (
    <ul
      ref={list}
      data-long={count > MOST_ENTRIES}
      onScroll={({ currentTarget }) => (scrolled.current = currentTarget.scrollTop > 0)}
    >
      {children}
      {crowded && leaving}
      {shown.map((held) => (
        <li key={held.bean}>
          <button
            className="entry"
            data-bean={held.bean}
            data-place={place}
            data-seat={seatOf(held.bean).seat}
            data-from={seatOf(held.bean).from}
            data-new={held.arrival > previous}
            title={`${held.bean}\n${factories ? t.tiers.factory(run.object(held.object)) : run.object(held.object)}`}
            onClick={() => selectBean(held.bean)}
          >
            {label(held)} <small>{run.identity(held.object)}</small>
          </button>
        </li>
      ))}
      {!crowded && leaving}
      {count > MOST_ENTRIES && (
        <li className="all">
          <BeanFinder
            list={() =>
              newest().map(({ bean, object }) => ({
                name: bean,
                type: run.bean(context, bean)?.type ?? null,
                object,
              }))
            }
            noteOf={({ object }) => run.identity(object)}
            onPick={({ name }) => selectBean(name)}
          >
            <button className="entry rest" title={t.explore.find.inTier(count)}>
              <Search />
              {t.explore.count(count)}
            </button>
          </BeanFinder>
        </li>
      )}
      {folded > 0 && (
        <li>
          <button className="entry rest" onClick={() => setDetail({ internals: true })}>
            {t.moreInternals(folded)}
          </button>
        </li>
      )}
      {count + folded + left.length === 0 && <li className="nothing">{t.tiers.empty}</li>}
    </ul>
  );
}

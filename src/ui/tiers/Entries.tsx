import type { ReactNode } from 'react';
import type { Histories } from '../../trace/history';
import type { ObjectId } from '../../trace/views';
import { beanLabel } from '../model/names';
import type { Moment } from '../state/moment';
import { selectBean, setDetail } from '../state/session';
import { t } from '../text/text';

const MOST_ENTRIES = 30;

export interface Held {
  bean: string;
  object: ObjectId;
}

interface Props<T> {
  moment: Moment;
  /** Tells this place from the others that an entry can move to. */
  place: string;
  histories: Histories<string, T>;
  /** What a value puts in this place, if anything. */
  read: (key: string, value: NonNullable<T>) => Held | undefined;
  /** An entry is known by `seat` from place to place. A new one flies in from the seat `from`. */
  seatOf: (bean: string) => { seat: string; from?: string };
  /** Its entries are factories that close over their objects. */
  factories?: boolean;
  /** Stands before the entries. */
  children?: ReactNode;
}

/** What a tier, cache or store holds, and what has just left it. */
export function Entries<T>({ moment, place, histories, read, seatOf, factories, children }: Props<T>) {
  const { run, outline, context, cursor, previous } = moment;
  const isShown = ({ bean }: Held) => outline.detail.internals || !run.isInternal(context, bean);
  const heldAt = (step: number) =>
    histories.entriesAt(step).flatMap(([key, value]) => {
      const held = read(key, value);
      return held ? [{ ...held, key, arrival: histories.get(key)!.changedAt(step)! }] : [];
    });

  const all = heldAt(cursor);
  const keys = new Set(all.map(({ key }) => key));
  // Newest first, so that what has just arrived is in view however full the place is.
  const shown = all.filter(isShown).sort((a, b) => b.arrival - a.arrival);
  const left = heldAt(previous).filter((held) => isShown(held) && !keys.has(held.key));
  const label = ({ bean, object }: Held) => (
    <>
      {factories && <i>ƒ </i>}
      <span className="clip">
        {run.view(object)?.isFactory && '&'}
        {beanLabel(bean)}
      </span>
    </>
  );
  return (
    <ul>
      {children}
      {shown.slice(0, MOST_ENTRIES).map((held) => (
        <li key={held.key}>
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
      {left.slice(0, MOST_ENTRIES).map((held) => (
        <li key={held.key}>
          <del className="entry" title={t.tiers.left}>
            {label(held)}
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

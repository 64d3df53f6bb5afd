import './timeline.css';
import { Search } from 'lucide-react';
import { useDeferredValue, useMemo, useState } from 'react';
import type { Outline } from '../model/outline';
import { Menu, MenuChoice } from '../parts/Menu';
import { VirtualList } from '../parts/VirtualList';
import { goTo, setDetail, useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { plain } from '../text/markup';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import { SEARCH_FIELD } from '../transport/keys';
import { rowsOf, type Row } from './rows';
import { TimelineRow } from './TimelineRow';

/** A run with no more stops than this starts unfolded. A longer one unfolds along the cursor. */
const SHORT_RUN = 120;
const ROW_HEIGHT = 24;

export function TimelinePanel() {
  const visit = useWorkspace((state) => state.visit);
  return <Timeline key={visit} />;
}

function Timeline() {
  const outline = useSession((session) => session.outline);
  const everyCall = useSession((session) => session.detail.everyCall);
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed.trim());
  const hits = useMemo(
    () => (outline && query ? search(outline, query) : undefined),
    [outline, query],
  );

  function goToNextHit() {
    const { cursor } = useSession.getState();
    const next = hits?.find(({ index }) => index > cursor) ?? hits?.[0];
    if (next) goTo(next.index);
  }

  return (
    <section className="card" data-panel="timeline" aria-label={t.timeline.title}>
      <div className="card-head">
        <h2>{t.timeline.title}</h2>
        <Menu
          className="small bare detail"
          label={everyCall ? t.timeline.everyCall : t.timeline.keySteps}
        >
          <MenuChoice checked={!everyCall} onSelect={() => setDetail({ everyCall: false })}>
            {t.timeline.keySteps}
          </MenuChoice>
          <MenuChoice checked={everyCall} onSelect={() => setDetail({ everyCall: true })}>
            {t.timeline.everyCall}
          </MenuChoice>
        </Menu>
        <label className="search">
          <Search />
          <input
            id={SEARCH_FIELD}
            type="search"
            aria-label={t.timeline.search}
            placeholder={t.timeline.search}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onKeyDown={({ key, currentTarget }) => {
              if (key === 'Enter') goToNextHit();
              if (key !== 'Escape') return;
              setTyped('');
              currentTarget.blur();
            }}
          />
        </label>
      </div>
      <div className="card-body of-run">
        {outline && (hits ? <Hits outline={outline} rows={hits} /> : <Tree outline={outline} />)}
      </div>
    </section>
  );
}

function search({ run, stops }: Outline, query: string): Row[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (index: number) => {
    const { label, note = '', what } = describeStep(t.steps, run, index);
    const text = plain(`${label} ${note} ${what}`).toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return stops.filter(matches).map((index) => ({ kind: 'step', index, depth: 0, fold: undefined }));
}

function Hits({ outline, rows }: { outline: Outline; rows: Row[] }) {
  const cursor = useSession((session) => session.cursor);
  if (rows.length === 0) {
    return (
      <p className="empty">
        {t.timeline.noMatch}{' '}
        {!outline.detail.everyCall && (
          <button className="link" onClick={() => setDetail({ everyCall: true })}>
            {t.timeline.searchEveryCall}
          </button>
        )}
      </p>
    );
  }
  return (
    <VirtualList
      items={rows}
      rowHeight={ROW_HEIGHT}
      current={rows.findIndex(({ index }) => index === cursor)}
      follow={cursor}
    >
      {(row) => <TimelineRow run={outline.run} row={row} cursor={cursor} />}
    </VirtualList>
  );
}

/** What the user folded or unfolded by hand, and where the cursor was then. */
interface Toggles {
  outline: Outline;
  steps: Map<number, { open: boolean; cursor: number }>;
  quiet: Map<number, boolean>;
}

function Tree({ outline }: { outline: Outline }) {
  const cursor = useSession((session) => session.cursor);
  const [toggles, setToggles] = useState<Toggles>({ outline, steps: new Map(), quiet: new Map() });
  if (toggles.outline !== outline) setToggles({ outline, steps: new Map(), quiet: new Map() });

  const rows = useMemo(() => {
    function isOpen(index: number): boolean {
      const toggle = toggles.steps.get(index);
      const { end, parent } = outline.run.step(index);
      if (toggle?.cursor === cursor) return toggle.open;
      if (index < cursor && cursor < end) return true;
      return toggle?.open ?? (index === cursor || parent < 0 || outline.stops.length <= SHORT_RUN);
    }
    return rowsOf(outline, cursor, {
      isOpen,
      showsQuiet: (index) => toggles.quiet.get(index) ?? false,
    });
  }, [outline, cursor, toggles]);

  function toggle(row: Row) {
    if (row.kind === 'quiet')
      setToggles({ ...toggles, quiet: new Map(toggles.quiet).set(row.parent, !row.open) });
    else
      setToggles({
        ...toggles,
        steps: new Map(toggles.steps).set(row.index, { open: row.fold === 'closed', cursor }),
      });
  }

  const current = rows.findLastIndex(({ kind, index }) => kind === 'step' && index <= cursor);
  const follow = useMemo(() => ({ outline, cursor }), [outline, cursor]);
  // Deep nesting slides left, so that the rows around the cursor keep room for their text.
  const outdent = Math.max((rows[current]?.depth ?? 0) - 7, 0);
  return (
    <VirtualList items={rows} rowHeight={ROW_HEIGHT} current={current} follow={follow}>
      {(row) => (
        <TimelineRow run={outline.run} {...{ row, cursor, outdent }} onToggle={() => toggle(row)} />
      )}
    </VirtualList>
  );
}

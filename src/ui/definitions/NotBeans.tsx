import { Search } from 'lucide-react';
import { useState } from 'react';
import type { Absentee } from '../../diagnose/why/absentees';
import { Reasons } from '../bean/Answers';
import { SourceLink } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import { t } from '../text/text';

/** A longer list gets a filter. */
const FEW = 8;

/** What never became a bean in the whole run, with what looks meant to be one first. */
export function NotBeans({ all }: { all: Absentee[] }) {
  const [typed, setTyped] = useState('');
  const filters = all.length > FEW;
  const query = filters ? typed.trim().toLowerCase() : '';
  const shown = all.filter(({ name, place }) => `${place}.${name}`.toLowerCase().includes(query));
  return (
    <>
      {filters && (
        <label className="search">
          <Search />
          <input
            type="search"
            aria-label={t.why.filter}
            placeholder={t.why.filter}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
          />
          {query && <small>{t.explore.find.matches(shown.length, all.length)}</small>}
        </label>
      )}
      {shown.length === 0 && <p className="empty">{t.explore.find.none}</p>}
      <VirtualList items={shown} rowHeight={58} current={-1} follow={query}>
        {({ name, place, at, reasons, isNotable }) => (
          <article className="definition not-bean" aria-label={name}>
            <header>
              <b className="clip">{name}</b>
              {isNotable && (
                <span className="badge" data-tone="amber">
                  {t.why.leftOut}
                </span>
              )}
              <span className="spacer" />
              <span className="muted clip">{place}</span>
              <SourceLink at={at} />
            </header>
            <Reasons
              reasons={reasons.map((each) => (each.at === at ? { ...each, at: undefined } : each))}
            />
          </article>
        )}
      </VirtualList>
    </>
  );
}

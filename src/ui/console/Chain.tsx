import { useMemo, useState } from 'react';
import type { Finding } from '../../diagnose/finding';
import { chainOf, type Hop } from '../model/chain';
import { placeName } from '../parts/SourceLink';
import { pickProblem } from '../state/problems';
import { revealSource, selectBean } from '../state/session';
import { t } from '../text/text';

/** Of a long chain, so many links at each end are listed at first. */
const END = 4;

export function Chain({ problem }: { problem: Finding }) {
  const hops = useMemo(() => chainOf(problem), [problem]);
  const [isWhole, setWhole] = useState(false);
  if (hops.length === 0) return null;
  const title = hops[0]!.inCycle
    ? t.problems.cycle
    : hops.at(-1)!.inCycle
      ? t.problems.pathAndCycle
      : t.problems.path;
  const isCut = !isWhole && hops.length > 3 * END;
  const shown = hops.filter(
    ({ blocks }, index) => !isCut || blocks || index < END || index >= hops.length - END,
  );
  return (
    <div className="hops">
      <h4>{title}</h4>
      <ol aria-label={title}>
        {shown.map((hop) => (
          <li key={hop.number}>
            <HopButton problem={problem} hop={hop} />
          </li>
        ))}
      </ol>
      {isCut && (
        <button className="link" onClick={() => setWhole(true)}>
          {t.problems.wholeChain(hops.length)}
        </button>
      )}
    </div>
  );
}

function HopButton({ problem, hop }: { problem: Finding; hop: Hop }) {
  const { number, context, bean, target, through, at, blocks } = hop;
  function show() {
    pickProblem(problem);
    selectBean(bean, context);
    revealSource(at);
  }
  return (
    <button onClick={show}>
      <span className="hop" data-blocks={blocks}>
        {number}
      </span>
      <span>
        <b>{bean}</b> → <b>{target}</b>{' '}
        {through !== undefined && through !== target && (
          <span className="muted">({t.problems.through(through)}) </span>
        )}
        {blocks && (
          <span className="badge" data-tone="red" title={t.problems.blocksHint}>
            {t.problems.blocks}
          </span>
        )}{' '}
        {at && <span className="link">{placeName(at)}</span>}
      </span>
    </button>
  );
}

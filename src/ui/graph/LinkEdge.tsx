import type { Edge, EdgeProps } from '@xyflow/react';
import { memo } from 'react';
import type { EdgeState } from '../../trace/views';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { curveThrough, stepBack, type Route } from './geometry';
import type { Link } from './model';

export type LinkEdgeType = Edge<{ link: Link; route: Route }, 'link'>;
export type LinkState = EdgeState | 'declared' | 'parent';

export const LinkEdge = memo(function LinkEdge({ data }: EdgeProps<LinkEdgeType>) {
  const { link, route } = data!;
  const state = useSession(({ outline, cursor }): LinkState =>
    link.inherits
      ? 'parent'
      : cursor >= (link.failsAt ?? Infinity)
        ? 'failed'
        : (outline?.run.replay.contexts[link.context]?.edges.at(link.key, cursor)?.state ??
          'declared'),
  );
  const before = route.points.at(-2)!;
  // The tip stays clear of the ring around a node, and the line ends inside the arrowhead.
  const tip = stepBack(route.points.at(-1)!, before, state === 'early' ? 12 : 5);
  const line = route.points.with(-1, stepBack(tip, before, 6));
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const label =
    state === 'early'
      ? t.graph.early(link.label)
      : link.lazy
        ? t.graph.lazy(link.label)
        : link.label;
  return (
    <g className="link-edge" data-state={state} data-from={link.bean} data-to={link.target}>
      <title>{`${link.bean} → ${link.target}: ${t.graph.edges[state]}${route.inCycle ? `, ${t.graph.cycle}` : ''}`}</title>
      <path className="line" d={curveThrough(line)} />
      <path
        className="head"
        d="M0 0L-10 -5L-10 5Z"
        transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`}
      />
      <text x={route.label.x} y={route.label.y}>
        {state === 'failed' && '✕ '}
        {route.inCycle && state !== 'failed' && '↻ '}
        {label}
      </text>
    </g>
  );
});

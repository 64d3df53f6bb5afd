import { memo, useMemo } from 'react';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { curveThrough, stepBack, type Route } from './geometry';
import { HopMark } from './HopMark';
import { labelOfLink } from './look';
import { stateOfLinks } from './progress';
import { labelOf, type Scene, type SceneEdge } from './scene';

const HALF_LETTER = 3.4;

interface Props {
  scene: Scene;
  edge: SceneEdge;
  route: Route;
  /** The layout has left room for its label. */
  labelled: boolean;
  /** It is one of many, and does not touch the node in focus. */
  faint: boolean;
}

export const LinkEdge = memo(function LinkEdge({ scene, edge, route, labelled, faint }: Props) {
  const { links, merged } = edge;
  const link = links[0]!;
  const run = useSession(({ outline }) => outline?.run);
  const stateAt = useMemo(() => run && stateOfLinks(run, links), [run, links]);
  const state = useSession(({ cursor }) => stateAt?.(cursor) ?? 'declared');
  const before = route.points.at(-2)!;
  // The tip stays clear of the ring around a node, and the line ends inside the arrowhead.
  const tip = stepBack(route.points.at(-1)!, before, state === 'early' ? 12 : labelled ? 5 : 2);
  const line = route.points.with(-1, stepBack(tip, before, 6));
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;

  const [from, to] = merged
    ? [labelOf(scene.nodes[edge.from]!), labelOf(scene.nodes[edge.to]!)]
    : [link.bean, link.target];
  const inCycle = !merged && link.inCycle;
  const label = labelOfLink(link, state);
  const title = merged
    ? t.explore.group.needs(from, to, links.length)
    : `${from} → ${to}${labelled ? '' : ` (${label})`}: ${t.graph.edges[state]}${inCycle ? `, ${t.graph.cycle}` : ''}`;
  const hop = merged ? undefined : link.hop;
  const sign = state === 'failed' ? '✕ ' : inCycle ? '↻ ' : '';
  const words = merged
    ? !faint && links.length > 1
      ? t.explore.count(links.length)
      : ''
    : labelled
      ? label
      : '';
  const { x, y } = route.label;
  return (
    <g
      className="link-edge"
      data-state={state}
      data-from={from}
      data-to={to}
      data-faint={faint && !hop}
      data-on-path={hop && true}
      data-blocks={hop?.blocks}
    >
      <title>{title}</title>
      <path
        className="line"
        d={curveThrough(line)}
        style={merged ? { strokeWidth: Math.min(1 + Math.log2(links.length) * 0.6, 4) } : undefined}
      />
      <path
        className="head"
        d="M0 0L-10 -5L-10 5Z"
        transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`}
      />
      <text x={hop ? x + 10 : x} y={y}>
        {sign + words}
      </text>
      {hop && <HopMark hop={hop} at={{ x: x - 2 - (sign + words).length * HALF_LETTER, y }} />}
      {hop?.blocks && (
        <text className="blocks" x={x} y={y - 16}>
          {t.problems.blocks}
        </text>
      )}
    </g>
  );
});

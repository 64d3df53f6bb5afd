import { t } from '../text/text';
import type { LinkState } from './progress';
import type { Scene } from './scene';

const STATES: LinkState[] = ['declared', 'resolving', 'injected', 'early'];

export function Legend({ scene: { nodes, edges } }: { scene: Scene }) {
  // The rarest state gives way, so that a narrow panel keeps its room for the groups.
  const merged = edges.some((edge) => edge.merged);
  return (
    <ul className="legend">
      <li>
        <b>{t.graph.direction}</b>
      </li>
      {(merged ? STATES.slice(0, -1) : STATES).map((state) => (
        <li key={state}>
          <svg className="link-edge" data-state={state} width="16" height="6" aria-hidden>
            <path className="line" d="M0 3H18" />
          </svg>
          {t.graph.edges[state]}
        </li>
      ))}
      {edges.some((edge) => !edge.merged && edge.links[0]!.inCycle) && <li>↻ {t.graph.cycle}</li>}
      {nodes.some((node) => (node.kind === 'bean' ? node.node.bean.assumed : node.assumed)) && (
        <li title={t.traits.assumedHint}>
          <span className="assumed">?</span>
          {t.traits.assumed}
        </li>
      )}
    </ul>
  );
}

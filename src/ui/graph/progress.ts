// The state of many beans or links as one, at a cost that does not grow with their number.
import type { BeanState, EdgeState } from '../../trace/views';
import type { Run } from '../model/run';
import { Stays } from '../model/stays';
import type { GraphNode, Link } from './model';

export type LinkState = EdgeState | 'declared' | 'parent';

export interface Progress {
  /** Finished, even if destroyed since. */
  made: number;
  busy: boolean;
  failed: number;
}

export function progressOf(run: Run, nodes: GraphNode[]): (cursor: number) => Progress {
  const histories = nodes.map(({ context, bean }) =>
    run.replay.contexts[context]?.states.get(bean.name),
  );
  const inState = (...states: BeanState[]) =>
    Stays.where(histories, (state) => states.includes(state));
  const made = inState('ready', 'destroyed');
  const busy = inState('instantiating', 'populating', 'initializing');
  const failed = inState('failed');
  return (cursor) => ({
    made: made.count(cursor),
    busy: busy.count(cursor) > 0,
    failed: failed.count(cursor),
  });
}

export function stateOfLink(run: Run, link: Link, cursor: number): LinkState {
  if (link.inherits) return 'parent';
  if (cursor >= (link.failsAt ?? Infinity)) return 'failed';
  return run.replay.contexts[link.context]?.edges.at(link.key, cursor)?.state ?? 'declared';
}

/** A merged edge is in the most pressing state that any of its links is in. */
export function stateOfLinks(run: Run, links: Link[]): (cursor: number) => LinkState {
  if (links.length === 1) return (cursor) => stateOfLink(run, links[0]!, cursor);
  const histories = links.map(({ context, key }) => run.replay.contexts[context]?.edges.get(key));
  const failsAt = links.find((link) => link.failsAt !== undefined)?.failsAt ?? Infinity;
  const stays = (['failed', 'resolving', 'injected', 'early'] as const).map((state) => ({
    state,
    held: Stays.where(histories, (edge) => edge.state === state),
  }));
  return (cursor) =>
    cursor >= failsAt
      ? 'failed'
      : (stays.find(({ held }) => held.count(cursor) > 0)?.state ?? 'declared');
}

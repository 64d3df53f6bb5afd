// The ways to look at a graph, and which of them suits one.
import { groupedScene } from './grouped';
import { divides, type GroupBy } from './grouping';
import { findNode, type BeanGraph } from './model';
import { failureScene, neighbourhoodScene } from './nearby';
import { sceneOf, type Scene } from './scene';

/** A bean, in a form that outlives an edit. */
export interface BeanRef {
  context: number;
  name: string;
}

/** What the user has asked to see more of. */
export interface Extras {
  /** Each mention of a bean shows another batch of its neighbours. */
  expanded?: BeanRef[];
  /** The ids of groups of assumed beans that are shown one by one. */
  unfolded?: string[];
}

export type View =
  | { kind: 'all' }
  | { kind: 'groups'; by: GroupBy; open: string[] }
  | ({ kind: 'around'; bean: BeanRef; depth: number } & Extras)
  | ({ kind: 'failure' } & Extras);

/** Up to so many beans, a graph needs no tools. */
export const FEW_BEANS = 12;
/** Up to so many, it opens bean by bean. */
const LEGIBLE_BEANS = 24;
/** Up to so many, that is still better than groups which only go by the alphabet. */
const BEARABLE_BEANS = 60;

/** Spring's own do not count, so that showing them does not change the view. */
export function sizeOfGraph({ nodes }: BeanGraph): number {
  return nodes.filter(({ bean }) => !bean.internal).length;
}

export function defaultView(graph: BeanGraph): View {
  const size = sizeOfGraph(graph);
  if (size <= LEGIBLE_BEANS) return { kind: 'all' };
  if (graph.failurePath.length > 0) return { kind: 'failure' };
  const by = (['package', 'file'] as const).find((each) => divides(graph, each));
  if (by === undefined && size <= BEARABLE_BEANS) return { kind: 'all' };
  return { kind: 'groups', by: by ?? 'package', open: [] };
}

/** A view may be about a bean or a failure that this graph does not have. */
export function suits(graph: BeanGraph, view: View): boolean {
  if (view.kind === 'around') return findNode(graph, view.bean) !== undefined;
  return view.kind !== 'failure' || graph.failurePath.length > 0;
}

/** `batch` is how many neighbours of a bean there is room for on each side. */
export function sceneFor(graph: BeanGraph, view: View, batch: number): Scene {
  if (view.kind === 'groups') return groupedScene(graph, view.by, view.open);
  if (view.kind === 'failure') return failureScene(graph, view, batch);
  if (view.kind === 'around')
    return neighbourhoodScene(graph, findNode(graph, view.bean)!, view.depth, view, batch);
  const { groups, nodes } = graph;
  const frames =
    groups.length > 1 ? groups.map((group) => ({ kind: 'context' as const, ...group })) : [];
  const parts = nodes.map(({ context }, index) => {
    const frame = frames.findIndex((each) => each.context === context);
    // A child needs its parent's beans, so it comes first.
    return { kind: 'bean' as const, index, band: -context, frame: frame < 0 ? undefined : frame };
  });
  return sceneOf(graph, parts, { frames, whole: true });
}

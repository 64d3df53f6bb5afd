// Views that start from a few beans: a neighbourhood, and the path to the failure.
import { groupBy } from '../model/collections';
import { findNode, type BeanGraph } from './model';
import { sceneOf, type Part, type Scene } from './scene';
import type { Extras } from './view';

/** So many alike assumed beans are drawn as one node. */
const LEAST_FOLDED = 4;
/** Depth alone brings in no more nodes than this. */
const MOST_NODES = 120;

type Side = -1 | 1;

/** The parts of a scene, as it grows from bean to neighbour. */
class Reach {
  readonly parts: Part[] = [];
  private readonly bands = new Map<number, number>();

  constructor(
    private readonly graph: BeanGraph,
    private readonly extras: Extras,
  ) {}

  add(index: number, band: number): void {
    this.bands.set(index, band);
    this.parts.push({ kind: 'bean', index, band });
  }

  /** Adds up to `most` beans that `node` needs (1) or that need it (-1), and returns them. */
  grow(node: number, side: Side, most: number): number[] {
    const { nodes, needs, neededBy } = this.graph;
    const band = this.bands.get(node)! + side;
    const fresh = (side > 0 ? needs : neededBy)[node]!.filter((other) => !this.bands.has(other));
    const single: number[] = [];
    let room = most;
    for (const [label, members] of groupBy(fresh, (other) => nodes[other]!.supplied)) {
      const id = `${nodes[node]!.bean.name} ${side} ${label}`;
      if (label !== undefined && this.extras.unfolded?.includes(id)) {
        for (const member of members) this.add(member, band);
      } else if (label !== undefined && members.length >= LEAST_FOLDED) {
        for (const member of members) this.bands.set(member, band);
        this.parts.push({ kind: 'group', band, group: { id, label, title: label, members } });
        room--;
      } else for (const member of members) single.push(member);
    }
    const added = single.slice(0, Math.max(room, 1));
    for (const other of added) this.add(other, band);
    return added;
  }

  expand(batch: number): void {
    const times = new Map<number, number>();
    for (const bean of this.extras.expanded ?? []) {
      const node = findNode(this.graph, bean);
      if (node === undefined || !this.bands.has(node)) continue;
      // Each batch is twice the last, so that a bean with hundreds of neighbours takes few clicks.
      times.set(node, (times.get(node) ?? 0) + 1);
      for (const side of [1, -1] as const) this.grow(node, side, batch * 2 ** times.get(node)!);
    }
  }
}

/** What a bean needs, to the right, and what needs it, to the left, up to `depth` arrows away. */
export function neighbourhoodScene(
  graph: BeanGraph,
  centre: number,
  depth: number,
  extras: Extras,
  batch: number,
): Scene {
  const reach = new Reach(graph, extras);
  reach.add(centre, 0);
  let rim = ([1, -1] as const).map((side) => ({ node: centre, side }));
  for (let distance = 0; distance < depth; distance++) {
    rim = rim.flatMap(({ node, side }) =>
      reach.parts.length < MOST_NODES
        ? reach.grow(node, side, batch).map((next) => ({ node: next, side }))
        : [],
    );
  }
  reach.expand(batch);
  return sceneOf(graph, reach.parts);
}

/** The beans that were waiting for each other when the run failed, and what the last one lacked. */
export function failureScene(graph: BeanGraph, extras: Extras, batch: number): Scene {
  const reach = new Reach(graph, extras);
  for (const node of graph.failurePath) reach.add(node, 0);
  reach.expand(batch);
  return sceneOf(graph, reach.parts, { anchor: graph.failurePath.length - 1 });
}

// What one view of a graph draws. It is plain data, and the same at every step.
import { groupBy } from '../model/collections';
import type { Group } from './grouping';
import { neighboursOf, type BeanGraph, type GraphLink, type GraphNode } from './model';

interface Placing {
  /** Lower bands stand further left. */
  band: number;
  /** Index into the scene's `frames`. */
  frame?: number | undefined;
}

export interface BeanPart extends Placing {
  kind: 'bean';
  /** Index into the graph's nodes. */
  index: number;
}

export interface GroupPart extends Placing {
  kind: 'group';
  group: Group;
  /** The ids of the groups to open, outermost first, to see inside it. Without them it unfolds in place. */
  opens?: string[];
}

export type Part = BeanPart | GroupPart;

export type SceneBean = BeanPart & {
  node: GraphNode;
  /** Neighbours that are not drawn. */ hidden: number;
};
export type SceneGroup = GroupPart & { nodes: GraphNode[]; assumed: boolean };
export type SceneNode = SceneBean | SceneGroup;

export interface SceneEdge {
  /** Indexes into the scene's nodes. */
  from: number;
  to: number;
  /** Just one, unless it is `merged`. */
  links: GraphLink[];
  /** One of its ends is a group. */
  merged: boolean;
}

/** A box around some nodes: a context of a hierarchy, or the group that is open. */
export type Frame =
  | { kind: 'context'; context: number; type: string; parent: number | null }
  | { kind: 'group'; group: Group };

export interface Scene {
  graph: BeanGraph;
  nodes: SceneNode[];
  edges: SceneEdge[];
  frames: Frame[];
  /** From a node of the graph to the node of the scene that is it, or holds it. */
  seats: Map<number, number>;
  /** It is the whole graph, bean by bean. */
  whole: boolean;
  /** The groups that are open, outermost first. */
  opened: Group[];
  /** The node to start looking at. */
  anchor: number;
}

interface Options extends Partial<Pick<Scene, 'frames' | 'whole' | 'opened' | 'anchor'>> {
  keeps?: (link: GraphLink, from: Part, to: Part) => boolean;
}

/** Draws those parts of the graph, with the links among them. */
export function sceneOf(graph: BeanGraph, parts: Part[], { keeps, ...rest }: Options = {}): Scene {
  const seats = new Map<number, number>();
  parts.forEach((part, seat) => {
    for (const node of part.kind === 'bean' ? [part.index] : part.group.members)
      seats.set(node, seat);
  });

  const nodes = parts.map((part): SceneNode => {
    if (part.kind === 'bean') {
      const hidden = rest.whole
        ? []
        : neighboursOf(graph, part.index).filter((other) => !seats.has(other));
      return { ...part, node: graph.nodes[part.index]!, hidden: hidden.length };
    }
    const members = part.group.members.map((node) => graph.nodes[node]!);
    return {
      ...part,
      nodes: members,
      assumed: members.every(({ supplied }) => supplied !== undefined),
    };
  });

  const single = graph.links.flatMap((link): SceneEdge[] => {
    const [from, to] = [seats.get(link.from), seats.get(link.to)];
    if (from === undefined || to === undefined) return [];
    const merged = parts[from]!.kind === 'group' || parts[to]!.kind === 'group';
    if ((merged && from === to) || keeps?.(link, parts[from]!, parts[to]!) === false) return [];
    return [{ from, to, links: [link], merged }];
  });
  const bundles = groupBy(single, (edge) => (edge.merged ? `${edge.from} ${edge.to}` : edge));
  const edges = [...bundles.values()].map((bundle) => ({
    ...bundle[0]!,
    links: bundle.flatMap(({ links }) => links),
  }));
  return { graph, nodes, edges, seats, frames: [], whole: false, opened: [], anchor: 0, ...rest };
}

export function labelOf(node: SceneNode): string {
  return node.kind === 'bean' ? node.node.bean.name : node.group.label;
}

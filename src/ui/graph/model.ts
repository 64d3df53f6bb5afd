// The beans of a run and what they need, whatever the view or the step.
import type { StepOf } from '../../trace/steps';
import type { ObjectId } from '../../trace/views';
import type { Hop } from '../model/chain';
import { SCOPED_TARGET } from '../model/names';
import type { Bean } from '../model/run';

export interface GraphNode {
  context: number;
  bean: Bean;
  /** The bean that is this one's scoped proxy. It is drawn around it, not beside it. */
  front?: string | undefined;
  /** If the bean itself is an assumption, the words for its kind. */
  supplied?: string | undefined;
  isFactory: boolean;
  /** The proxies that it, and its product, have by the end. The node keeps room for them. */
  proxy?: ObjectId | undefined;
  productProxy?: ObjectId | undefined;
  /** The step that made a lazy proxy for it, if no bean reaches it in any other way. */
  lazyProxy?: StepOf<'proxy'> | undefined;
}

export interface Link {
  /** The key of its history in the `edges` of its `context`. */
  key: string;
  context: number;
  bean: string;
  target: string;
  label: string;
  /** From a child definition to its parent, and not a need. */
  inherits: boolean;
  /** The bean was given a lazy proxy, which follows this edge only when it is called. */
  lazy: StepOf<'proxy'> | undefined;
  /** The step at which it fails, if it has no history of its own. */
  failsAt?: number | undefined;
  /** Its place on the path of the problem that is marked. */
  hop?: Hop | undefined;
}

export interface GraphLink extends Link {
  /** Indexes into the graph's nodes. */
  from: number;
  to: number;
  inCycle: boolean;
}

export interface BeanGraph {
  nodes: GraphNode[];
  links: GraphLink[];
  /** By `nodeKey`. */
  indexes: Map<string, number>;
  /** For each node, the others that it has a link to, and from. */
  needs: number[][];
  neededBy: number[][];
  /** Empty unless the run failed at one of these beans, or a problem's path is marked. */
  failurePath: number[];
  /** The contexts drawn, with the class and parent of each. */
  groups: { context: number; type: string; parent: number | null }[];
}

export function nodeKey(context: number, name: string): string {
  return `${context}\0${name}`;
}

/** A scoped proxy's name finds the node that it shares with its target. */
export function findNode(
  { indexes }: BeanGraph,
  { context, name }: { context: number; name: string },
): number | undefined {
  return indexes.get(nodeKey(context, name)) ?? indexes.get(nodeKey(context, SCOPED_TARGET + name));
}

export function neighboursOf({ needs, neededBy }: BeanGraph, node: number): number[] {
  return [...new Set([...needs[node]!, ...neededBy[node]!])];
}

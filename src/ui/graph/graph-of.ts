import { edgeKey, type ContextReplay } from '../../trace/replay';
import type { Hop } from '../model/chain';
import { SCOPED_TARGET } from '../model/names';
import { isFactory, productAt, proxyAt } from '../model/proxies';
import type { Bean, Run } from '../model/run';
import { suppliedAs } from '../model/supplied';
import { withChain } from './chain';
import { componentsOf } from './cycles';
import { failurePathOf } from './failure';
import { nodeKey, type BeanGraph, type GraphLink, type GraphNode, type Link } from './model';
import { unmetNeed } from './unmet';

const PARENT = 'parent';

/**
 * Everything that a context and its relatives ever had or named, so that one layout serves every step.
 * `root` is the ancestor of them all.
 */
export function graphOf(
  run: Run,
  root: number,
  internals: boolean,
  chain: readonly Hop[] = [],
): BeanGraph {
  const groups = run.report.trace.contexts
    .map(({ type, parent }, context) => ({ context, type, parent }))
    .filter(({ context }) => run.lineage(context).at(-1) === root);
  const nodes: GraphNode[] = [];
  const indexes = new Map<string, number>();

  function indexOf(context: number, name: string): number {
    const bean =
      run.bean(context, SCOPED_TARGET + name) ?? run.bean(context, name) ?? unknownBean(name);
    const key = nodeKey(context, bean.name);
    if (!indexes.has(key)) indexes.set(key, nodes.push(nodeOf(run, context, bean)) - 1);
    return indexes.get(key)!;
  }

  for (const { context } of groups) {
    for (const { name, internal, origin } of run.beansOf(context)) {
      const inherited = origin === 'missing' && run.owner(context, name) !== context;
      if ((internals || !internal) && !inherited) indexOf(context, name);
    }
  }
  // One of Spring's own beans stays in the picture if one of the user's needs it.
  const links = groups
    .flatMap(({ context }) =>
      withChain(
        linksOf(run, context),
        chain.filter((hop) => hop.context === context),
      ),
    )
    .filter(
      ({ context, bean, hop }) => internals || hop !== undefined || !run.isInternal(context, bean),
    )
    .map((link) => {
      const { context, bean, target, inherits } = link;
      // A child definition may have the name of its parent, which is then in the parent context.
      const start = (inherits && bean === target ? run.lineage(context)[1] : context) ?? context;
      return {
        ...link,
        inCycle: false,
        from: indexOf(context, bean),
        to: indexOf(run.owner(start, target), target),
      };
    })
    .filter(({ from, to, bean, target }) => from !== to || bean === target);
  const reachedDirectly = new Set(links.filter(({ lazy }) => !lazy).map(({ to }) => to));
  for (const { to, lazy } of links) if (!reachedDirectly.has(to)) nodes[to]!.lazyProxy ??= lazy;
  markCycles(nodes.length, links);
  const graph = { nodes, links, groups, indexes, ...adjacency(nodes, links), failurePath: [] };
  const marked = links
    .filter(({ hop }) => hop)
    .sort((a, b) => a.hop!.number - b.hop!.number)
    .flatMap(({ from, to }) => [from, to]);
  return { ...graph, failurePath: [...new Set([...failurePathOf(run, graph), ...marked])] };
}

function markCycles(size: number, links: GraphLink[]): void {
  const needs = links.filter(({ inherits }) => !inherits);
  const components = componentsOf(size, needs);
  for (const link of needs) link.inCycle = components[link.from] === components[link.to];
}

function adjacency(nodes: GraphNode[], links: GraphLink[]): Pick<BeanGraph, 'needs' | 'neededBy'> {
  const needs = nodes.map((): number[] => []);
  const neededBy = nodes.map((): number[] => []);
  const seen = new Set<number>();
  for (const { from, to } of links) {
    const pair = from * nodes.length + to;
    if (from === to || seen.has(pair)) continue;
    seen.add(pair);
    needs[from]!.push(to);
    neededBy[to]!.push(from);
  }
  return { needs, neededBy };
}

function nodeOf(run: Run, context: number, bean: Bean): GraphNode {
  const { name } = bean;
  const plainName = name.startsWith(SCOPED_TARGET) ? name.slice(SCOPED_TARGET.length) : undefined;
  const product = productAt(run, context, name, Infinity);
  return {
    context,
    bean,
    front: run.bean(context, plainName)?.name,
    supplied: suppliedAs(run, bean),
    isFactory: isFactory(run, context, name),
    proxy: proxyAt(run, context, name, Infinity),
    productProxy: run.view(product)?.proxy && product,
  };
}

function linksOf(run: Run, context: number): Link[] {
  const container = run.replay.contexts[context]!;
  const links = new Map<string, Link>();
  const add = (bean: string, target: string, label: string, inherits = false, failsAt?: number) => {
    const key = edgeKey({ bean, target, label }) + (inherits ? '\0' : '');
    const lazy = run.lazyProxy(context, bean, label);
    links.set(key, { key, context, bean, target, label, inherits, lazy, failsAt });
  };

  for (const { name } of run.beansOf(context)) {
    const definition = container.definitions.get(name)?.all.findLast(Boolean);
    const merged = container.merged.get(name)?.all.findLast((view) => view && !view.stale);
    for (const { label, bean } of (merged ?? definition)?.references ?? [])
      add(name, realName(container, bean), label);
    const parent = definition?.attributes.find(
      (each) => each.group === 'attribute' && each.name === 'parentName',
    );
    if (parent) add(name, realName(container, parent.value), PARENT, true);
  }
  for (const {
    all: [edge],
  } of container.edges.values())
    add(edge!.bean, edge!.target, edge!.label);
  const unmet = unmetNeed(run, context);
  unmet?.targets.forEach((target) => add(unmet.bean, target, unmet.label, false, unmet.step));

  // Every @Bean needs its configuration class. That is worth an arrow only if the class needs something too.
  const needy = new Set([...links.values()].map(({ bean }) => bean));
  const isRoutine = ({ bean, target, label }: Link) =>
    label === 'factory' && run.bean(context, bean)?.beanMethod !== undefined && !needy.has(target);
  return [...links.values()].filter((link) => !isRoutine(link));
}

function realName({ aliases }: ContextReplay, written: string): string {
  const seen = new Set<string>();
  let name = written.replace(/^&+/, '');
  while (!seen.has(name)) {
    seen.add(name);
    name = aliases.at(name, Infinity) ?? name;
  }
  return name;
}

function unknownBean(name: string): Bean {
  const flags = { abstract: false, lazy: false, internal: false, assumed: false };
  return { name, type: null, scope: 'singleton', origin: 'missing', ...flags };
}

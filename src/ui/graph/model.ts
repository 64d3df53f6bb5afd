import { edgeKey, type ContextReplay } from '../../trace/replay';
import type { StepOf } from '../../trace/steps';
import type { ObjectId } from '../../trace/views';
import { SCOPED_TARGET } from '../model/names';
import { isFactory, productAt, proxyAt } from '../model/proxies';
import type { Bean, Run } from '../model/run';
import { unmetNeed } from './unmet';

export interface GraphNode {
  context: number;
  bean: Bean;
  /** The bean that is this one's scoped proxy. It is drawn around it, not beside it. */
  front?: string | undefined;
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
}

export interface BeanGraph {
  nodes: GraphNode[];
  /** `from` and `to` are indexes into `nodes`. */
  links: (Link & { from: number; to: number })[];
  /** The contexts drawn, with the class and parent of each. */
  groups: { context: number; type: string; parent: number | null }[];
}

const PARENT = 'parent';

/**
 * Everything that a context and its relatives ever had or named, so that one layout serves every step.
 * `root` is the ancestor of them all.
 */
export function graphOf(run: Run, root: number, internals: boolean): BeanGraph {
  const groups = run.report.trace.contexts
    .map(({ type, parent }, context) => ({ context, type, parent }))
    .filter(({ context }) => run.lineage(context).at(-1) === root);
  const nodes: GraphNode[] = [];
  const indexes = new Map<string, number>();

  function indexOf(context: number, name: string): number {
    const bean =
      run.bean(context, SCOPED_TARGET + name) ?? run.bean(context, name) ?? unknownBean(name);
    const key = `${context}\0${bean.name}`;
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
    .flatMap(({ context }) => linksOf(run, context))
    .filter(({ context, bean }) => internals || !run.isInternal(context, bean))
    .map((link) => {
      const { context, bean, target, inherits } = link;
      // A child definition may have the name of its parent, which is then in the parent context.
      const start = (inherits && bean === target ? run.lineage(context)[1] : context) ?? context;
      return {
        ...link,
        from: indexOf(context, bean),
        to: indexOf(run.owner(start, target), target),
      };
    })
    .filter(({ from, to, bean, target }) => from !== to || bean === target);
  const reachedDirectly = new Set(links.filter(({ lazy }) => !lazy).map(({ to }) => to));
  for (const { to, lazy } of links) if (!reachedDirectly.has(to)) nodes[to]!.lazyProxy ??= lazy;
  return { nodes, links, groups };
}

function nodeOf(run: Run, context: number, bean: Bean): GraphNode {
  const { name } = bean;
  const plainName = name.startsWith(SCOPED_TARGET) ? name.slice(SCOPED_TARGET.length) : undefined;
  const product = productAt(run, context, name, Infinity);
  return {
    context,
    bean,
    front: run.bean(context, plainName)?.name,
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

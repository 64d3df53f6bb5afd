import { edgeKey, type ContextReplay } from '../../trace/replay';
import type { Bean, Run } from '../model/run';

export interface Link {
  /** The key of its history in `ContextReplay.edges`. */
  key: string;
  bean: string;
  target: string;
  label: string;
  /** From a child definition to its parent, and not a need. */
  inherits: boolean;
}

export interface BeanGraph {
  beans: Bean[];
  links: Link[];
}

const PARENT = 'parent';

/** Everything that the run ever had or named, so that one layout serves every step. */
export function graphOf(run: Run, context: number, internals: boolean): BeanGraph {
  const container = run.replay.contexts[context]!;
  const all = run.beansOf(context);
  const links = new Map<string, Link>();
  const add = (bean: string, target: string, label: string, inherits = false) => {
    const key = edgeKey({ bean, target, label }) + (inherits ? '\0' : '');
    links.set(key, { key, bean, target, label, inherits });
  };

  for (const { name } of all) {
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

  // One of Spring's own beans stays in the picture if one of the user's needs it.
  const beans = new Map(
    all.filter((bean) => internals || !bean.internal).map((bean) => [bean.name, bean]),
  );
  // Every @Bean needs its configuration class. That is worth an arrow only if the class needs something too.
  const needy = new Set([...links.values()].map(({ bean }) => bean));
  const isRoutine = ({ bean, target, label }: Link) =>
    label === 'factory' && beans.get(bean)?.beanMethod !== undefined && !needy.has(target);
  const shown = [...links.values()].filter((link) => beans.has(link.bean) && !isRoutine(link));
  for (const { target } of shown) {
    if (!beans.has(target)) beans.set(target, run.bean(context, target) ?? unknownBean(target));
  }
  return { beans: [...beans.values()], links: shown };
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

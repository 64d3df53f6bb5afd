import { beanOf, type Run } from '../model/run';
import { findNode, type BeanGraph } from './model';

/** The nodes from the bean that Spring set out to create down to the one that failed or is missing. */
export function failurePathOf(run: Run, graph: BeanGraph): number[] {
  const failure = run.report.failure?.step;
  if (failure === undefined || !run.steps[failure]) return [];
  const path = new Set<number>();
  for (const index of run.replay.path(failure)) {
    const step = run.step(index);
    const name = beanOf(step);
    if (name === undefined || step.context < 0) continue;
    const node = findNode(graph, { context: run.owner(step.context, name), name });
    if (node !== undefined) path.add(node);
  }
  const waiting = new Set(path);
  for (const { from, to, key, context, failsAt } of graph.links) {
    if (!waiting.has(from)) continue;
    const state = run.replay.contexts[context]!.edges.at(key, Infinity)?.state;
    if (failsAt !== undefined || state === 'failed') path.add(to);
  }
  return [...path];
}

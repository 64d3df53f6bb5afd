import type { ContextReplay, Edge } from '../../trace/replay';
import { cachePer, groupBy } from '../model/collections';

const edgesBy = cachePer((container: ContextReplay, end: 'bean' | 'target') =>
  groupBy(container.edges.values(), ({ all: [first] }) => first![end]),
);

/** The edges at a step that start at a bean, or that have it as their target. */
export function edgesAt(
  container: ContextReplay,
  end: 'bean' | 'target',
  name: string,
  cursor: number,
): Edge[] {
  return (edgesBy(container, end).get(name) ?? []).flatMap((history) => history.at(cursor) ?? []);
}

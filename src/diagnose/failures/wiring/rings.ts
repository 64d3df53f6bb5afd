import type { Need } from '../../../trace/wiring-faults';

/** The shortest way from one bean to another; empty if they are the same, undefined if there is none. */
export function wayBetween(needs: readonly Need[], from: string, to: string): Need[] | undefined {
  return waysIn(needs)(from, to);
}

/** A ring through one of the needs that `blocks`, beginning with that need. */
export function blockedRing(
  needs: readonly Need[],
  blocks: (need: Need) => boolean,
): Need[] | undefined {
  const way = waysIn(needs);
  for (const need of needs) {
    const back = blocks(need) ? way(need.target, need.bean) : undefined;
    if (back) return [need, ...back];
  }
  return undefined;
}

/** The needs among the beans that both lead to `bean` and follow from it. */
export function tangleOf(needs: readonly Need[], bean: string): Need[] {
  const after = reached(grouped(needs, 'bean'), bean, 'target');
  const before = reached(grouped(needs, 'target'), bean, 'bean');
  const isInside = (name: string) => after.has(name) && before.has(name);
  return needs.filter((need) => isInside(need.bean) && isInside(need.target));
}

function waysIn(needs: readonly Need[]) {
  const from = grouped(needs, 'bean');
  return (start: string, end: string): Need[] | undefined => {
    const arrivals = reached(from, start, 'target');
    if (!arrivals.has(end)) return undefined;
    const way: Need[] = [];
    for (let need = arrivals.get(end); need; need = arrivals.get(need.bean)) way.unshift(need);
    return way;
  };
}

/** Breadth first: each bean with the need by which it was reached. */
function reached(edges: Map<string, Need[]>, start: string, toward: 'bean' | 'target') {
  const arrivals = new Map<string, Need | undefined>([[start, undefined]]);
  for (const name of arrivals.keys())
    for (const need of edges.get(name) ?? [])
      if (!arrivals.has(need[toward])) arrivals.set(need[toward], need);
  return arrivals;
}

function grouped(needs: readonly Need[], by: 'bean' | 'target'): Map<string, Need[]> {
  const groups = new Map<string, Need[]>();
  for (const need of needs) {
    const group = groups.get(need[by]);
    if (group) group.push(need);
    else groups.set(need[by], [need]);
  }
  return groups;
}

/** The items that no other brings in. Of those that bring in only each other, the first. */
export function rootsOf<T>(items: readonly T[], bringsIn: (item: T) => readonly T[]): T[] {
  const edges = new Map(items.map((each) => [each, bringsIn(each)]));
  const brought = new Set(
    [...edges].flatMap(([from, targets]) => targets.filter((to) => to !== from)),
  );
  const roots = new Set<T>();
  const reached = new Set<T>();
  for (const candidate of [...items.filter((each) => !brought.has(each)), ...items]) {
    if (reached.has(candidate)) continue;
    const frontier = new Set([candidate]);
    for (const item of frontier) for (const next of edges.get(item) ?? []) frontier.add(next);
    for (const item of frontier) {
      reached.add(item);
      // It was taken for a root before the cycle that brings it in was met.
      roots.delete(item);
    }
    roots.add(candidate);
  }
  return [...roots];
}

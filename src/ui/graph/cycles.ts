/**
 * Numbers the nodes so that those on a common cycle share a number, and every other edge leads to a
 * higher one. It does not recurse, since a chain may be thousands of beans long.
 */
export function componentsOf(size: number, edges: { from: number; to: number }[]): number[] {
  const forward = Array.from({ length: size }, (): number[] => []);
  const backward = Array.from({ length: size }, (): number[] => []);
  for (const { from, to } of edges) {
    forward[from]!.push(to);
    backward[to]!.push(from);
  }
  const components = Array.from({ length: size }, () => -1);
  let next = 0;
  for (const start of finishingOrder(forward).reverse()) {
    if (components[start]! >= 0) continue;
    const stack = [start];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (components[node]! >= 0) continue;
      components[node] = next;
      for (const other of backward[node]!) stack.push(other);
    }
    next++;
  }
  return components;
}

/** The order in which a depth-first walk leaves the nodes. Reversed, only cycles have edges that lead back. */
export function finishingOrder(successors: number[][]): number[] {
  const order: number[] = [];
  const seen = new Uint8Array(successors.length);
  const followed = new Uint32Array(successors.length);
  successors.forEach((_, start) => {
    const stack = seen[start] ? [] : [start];
    while (stack.length > 0) {
      const node = stack.at(-1)!;
      seen[node] = 1;
      const next = successors[node]![followed[node]!++];
      if (next === undefined) order.push(stack.pop()!);
      else if (!seen[next]) stack.push(next);
    }
  });
  return order;
}

import {
  Graph,
  graphlib,
  layout as dagre,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
} from '@dagrejs/dagre';
import {
  midpoint,
  NODE_HEIGHT,
  type Layout,
  type LayoutRequest,
  type Point,
  type Route,
} from './geometry';

/** dagre takes seconds beyond this many nodes and edges together. */
const DAGRE_LIMIT = 220;
/** The usual shape of the panel: width over height. */
const ASPECT = 1.9;
const GAP = 22;

type Placed = Omit<Layout, 'routes'> & { routes: Omit<Route, 'inCycle'>[] };

export function layOut(request: LayoutRequest): Layout {
  const small = request.widths.length + request.edges.length <= DAGRE_LIMIT;
  const options = small ? [layered(request, 'TB'), layered(request, 'LR')] : [inRows(request)];
  const size = ({ width, height }: Placed) => Math.max(width / ASPECT, height, 200);
  const best = options.reduce((a, b) => (size(b) < size(a) * 0.9 ? b : a));
  const cycle = cycleNumbers(request);
  const routes = request.edges.map(({ from, to, inherits }, index) => ({
    ...(from === to ? loop(best.centres[from]!, request.widths[from]!) : best.routes[index]!),
    inCycle: !inherits && (from === to || (cycle.has(from) && cycle.get(from) === cycle.get(to))),
  }));
  return { ...best, routes };
}

function layered({ widths, edges }: LayoutRequest, rankdir: 'TB' | 'LR'): Placed {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir, nodesep: GAP + 6, edgesep: 16, ranksep: rankdir === 'TB' ? 50 : 36 });
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const loose = widths.map((_, node) => node).filter((node) => !linked.has(node));
  // dagre would put all unconnected nodes in one long row.
  const packed = new Set(loose.length > 2 ? loose : []);
  widths.forEach((width, node) => {
    if (!packed.has(node)) graph.setNode(`n${node}`, { width, height: NODE_HEIGHT });
  });
  edges.forEach(({ from, to, labelWidth }, index) => {
    if (from !== to)
      graph.setEdge(
        `n${from}`,
        `n${to}`,
        { width: labelWidth, height: 16, labelpos: 'c' },
        `e${index}`,
      );
  });
  if (graph.nodeCount() > 0) dagre(graph);

  const centres = widths.map((_, node): Point => {
    const { x = 0, y = 0 } = packed.has(node) ? {} : graph.node(`n${node}`);
    return { x, y };
  });
  const routes = edges.map(({ from, to }, index) => {
    const {
      points = [],
      x = 0,
      y = 0,
    } = from === to ? {} : graph.edge(`n${from}`, `n${to}`, `e${index}`);
    return { points, label: { x, y } };
  });
  const { width = 0, height = 0 } = graph.graph();
  if (packed.size === 0) return { centres, routes, width, height };
  const rowWidth = Math.max(width, widthFor([...packed], widths, GAP));
  const bottom = pack([...packed], widths, centres, {
    top: height && height + GAP * 1.5,
    rowWidth,
    gap: GAP,
  });
  return { centres, routes, width: rowWidth, height: bottom };
}

/** For big graphs: rows in depth-first order, which keeps a bean near its neighbours. Takes linear time. */
function inRows({ widths, edges }: LayoutRequest): Placed {
  const neighbours = widths.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  }
  const order = new Set<number>();
  const stack = widths.map((_, node) => node).reverse();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (order.has(node)) continue;
    order.add(node);
    for (const next of neighbours[node]!.toReversed()) stack.push(next);
  }
  const gap = 80;
  const centres: Point[] = [];
  const rowWidth = widthFor([...order], widths, gap);
  const height = pack([...order], widths, centres, { top: 0, rowWidth, gap });
  const routes = edges.map(({ from, to }) => {
    const [a, b] = [centres[from]!, centres[to]!];
    const middle = midpoint(a, b);
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    // Bent to one side, so that an edge and its reverse do not hide each other.
    const side = Math.min(length / 8, 90) / length;
    const bend = { x: middle.x + (b.y - a.y) * side, y: middle.y - (b.x - a.x) * side };
    return {
      points: [border(a, widths[from]!, bend), bend, border(b, widths[to]!, bend)],
      label: midpoint(middle, bend),
    };
  });
  return { centres, routes, width: rowWidth, height };
}

/** The width of row that gives a block of the panel's shape. */
function widthFor(nodes: number[], widths: number[], gap: number): number {
  const area = nodes.reduce((sum, node) => sum + (widths[node]! + gap) * (NODE_HEIGHT + gap), 0);
  return Math.sqrt(area * ASPECT) + 120;
}

/** Fills `centres` row by row, and returns the bottom edge. */
function pack(
  nodes: number[],
  widths: number[],
  centres: Point[],
  area: { top: number; rowWidth: number; gap: number },
): number {
  let x = 0;
  let y = area.top;
  for (const node of nodes) {
    const width = widths[node]!;
    if (x > 0 && x + width > area.rowWidth) [x, y] = [0, y + NODE_HEIGHT + area.gap];
    centres[node] = { x: x + width / 2, y: y + NODE_HEIGHT / 2 };
    x += width + area.gap;
  }
  return y + NODE_HEIGHT;
}

/** Where the line from a node's centre to `towards` leaves the node. */
function border(centre: Point, width: number, towards: Point): Point {
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y];
  const scale = 1 / Math.max(Math.abs(dx) / (width / 2), Math.abs(dy) / (NODE_HEIGHT / 2), 1);
  return { x: centre.x + dx * scale, y: centre.y + dy * scale };
}

/** An edge from a node to itself, around its top right corner. */
function loop({ x, y }: Point, width: number): Omit<Route, 'inCycle'> {
  const [right, top] = [x + width / 2, y - NODE_HEIGHT / 2];
  const offsets = [
    [0, 16],
    [24, 16],
    [24, -24],
    [-20, -24],
    [-20, 0],
  ] as const;
  return {
    points: offsets.map(([dx, dy]) => ({ x: right + dx, y: top + dy })),
    label: { x: right + 14, y: top - 26 },
  };
}

/** Gives the nodes that lie on a common cycle the same number. */
function cycleNumbers({ edges }: LayoutRequest): Map<number, number> {
  const graph = new Graph();
  for (const { from, to, inherits } of edges)
    if (!inherits) graph.setEdge(String(from), String(to));
  const cycles = graphlib.alg.tarjan(graph).filter((nodes) => nodes.length > 1);
  return new Map(
    cycles.flatMap((nodes, number) => nodes.map((node) => [Number(node), number] as const)),
  );
}

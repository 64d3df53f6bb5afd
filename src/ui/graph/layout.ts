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
  type Box,
  type Layout,
  type LayoutRequest,
  type Point,
  type Route,
  type Size,
} from './geometry';

/** dagre takes seconds beyond this many nodes and edges together. */
const DAGRE_LIMIT = 220;
/** The usual shape of the panel: width over height. */
const ASPECT = 1.9;
const GAP = 22;
/** Around a group's nodes. Its label goes at the top. */
const BOX = { top: 32, side: 12, leastWidth: 160 };

type Placed = Omit<Layout, 'routes' | 'boxes'> & { routes: Omit<Route, 'inCycle'>[] };

export function layOut(request: LayoutRequest): Layout {
  const small = request.nodes.length + request.edges.length <= DAGRE_LIMIT;
  const options = small ? [layered(request, 'TB'), layered(request, 'LR')] : [inRows(request)];
  const size = ({ width, height }: Placed) => Math.max(width / ASPECT, height, 200);
  // Edges that come from above would cross the label of a group.
  const bias = request.nodes.some(({ group }) => group !== undefined) ? 1.25 : 0.9;
  const best = options.reduce((a, b) => (size(b) < size(a) * bias ? b : a));
  const cycle = cycleNumbers(request);
  const routes = request.edges.map(({ from, to, inherits }, index) => ({
    ...(from === to ? loop(best.centres[from]!, request.nodes[from]!) : best.routes[index]!),
    inCycle: !inherits && (from === to || (cycle.has(from) && cycle.get(from) === cycle.get(to))),
  }));
  return { ...best, routes, boxes: boxesAround(request, best.centres) };
}

function groupsOf({ nodes }: LayoutRequest): Map<number | undefined, number[]> {
  const groups = new Map<number | undefined, number[]>();
  nodes.forEach(({ group }, node) => groups.get(group)?.push(node) ?? groups.set(group, [node]));
  return groups;
}

function boxesAround(request: LayoutRequest, centres: Point[]): Box[] {
  return [...groupsOf(request)].flatMap(([group, members]) => {
    if (group === undefined) return [];
    const sides = (axis: keyof Point, extent: keyof Size, sign: number) =>
      members.map((node) => centres[node]![axis] + (sign * request.nodes[node]![extent]) / 2);
    const left = Math.min(...sides('x', 'width', -1)) - BOX.side;
    const top = Math.min(...sides('y', 'height', -1)) - BOX.top;
    const width = Math.max(Math.max(...sides('x', 'width', 1)) + BOX.side - left, BOX.leastWidth);
    return [
      { group, left, top, width, height: Math.max(...sides('y', 'height', 1)) + BOX.side - top },
    ];
  });
}

function layered({ nodes, edges }: LayoutRequest, rankdir: 'TB' | 'LR'): Placed {
  const compound = nodes.some(({ group }) => group !== undefined);
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true, compound });
  graph.setGraph({
    rankdir,
    nodesep: GAP + 6,
    edgesep: 16,
    ranksep: (rankdir === 'TB' ? 50 : 36) - (compound ? 12 : 0),
    marginy: compound ? 14 : 0,
  });
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const loose = nodes.map((_, node) => node).filter((node) => !linked.has(node));
  // dagre would put all unconnected nodes in one long row.
  const packed = new Set(loose.length > 2 && !compound ? loose : []);
  nodes.forEach(({ width, height, group }, node) => {
    if (!packed.has(node)) graph.setNode(`n${node}`, { width, height });
    if (group === undefined) return;
    graph.setNode(`g${group}`, { width: 0, height: 0 });
    graph.setParent(`n${node}`, `g${group}`);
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

  const centres = nodes.map((_, node): Point => {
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
  const rowWidth = Math.max(width, widthFor([...packed], nodes, GAP));
  const bottom = pack([...packed], nodes, centres, {
    top: height && height + GAP * 1.5,
    rowWidth,
    gap: GAP,
  });
  return { centres, routes, width: rowWidth, height: bottom };
}

/** For big graphs: rows in depth-first order, which keeps a bean near its neighbours. Takes linear time. */
function inRows(request: LayoutRequest): Placed {
  const { nodes, edges } = request;
  const neighbours = nodes.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  }
  const order = new Set<number>();
  const stack = nodes.map((_, node) => node).reverse();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (order.has(node)) continue;
    order.add(node);
    for (const next of neighbours[node]!.toReversed()) stack.push(next);
  }
  const gap = 80;
  const centres: Point[] = [];
  const rowWidth = widthFor([...order], nodes, gap);
  let height = -gap;
  for (const group of groupsOf(request).keys()) {
    const members = [...order].filter((node) => nodes[node]!.group === group);
    height = pack(members, nodes, centres, { top: height + gap, rowWidth, gap });
  }
  const routes = edges.map(({ from, to }) => {
    const [a, b] = [centres[from]!, centres[to]!];
    const middle = midpoint(a, b);
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    // Bent to one side, so that an edge and its reverse do not hide each other.
    const side = Math.min(length / 8, 90) / length;
    const bend = { x: middle.x + (b.y - a.y) * side, y: middle.y - (b.x - a.x) * side };
    return {
      points: [border(a, nodes[from]!, bend), bend, border(b, nodes[to]!, bend)],
      label: midpoint(middle, bend),
    };
  });
  return { centres, routes, width: rowWidth, height };
}

/** The width of row that gives a block of the panel's shape. */
function widthFor(nodes: number[], sizes: Size[], gap: number): number {
  const area = nodes.reduce(
    (sum, node) => sum + (sizes[node]!.width + gap) * (sizes[node]!.height + gap),
    0,
  );
  return Math.sqrt(area * ASPECT) + 120;
}

/** Fills `centres` row by row, and returns the bottom edge. */
function pack(
  nodes: number[],
  sizes: Size[],
  centres: Point[],
  area: { top: number; rowWidth: number; gap: number },
): number {
  let x = 0;
  let y = area.top;
  let bottom = y;
  for (const node of nodes) {
    const { width, height } = sizes[node]!;
    if (x > 0 && x + width > area.rowWidth) [x, y] = [0, bottom + area.gap];
    centres[node] = { x: x + width / 2, y: y + height / 2 };
    bottom = Math.max(bottom, y + height);
    x += width + area.gap;
  }
  return bottom;
}

/** Where the line from a node's centre to `towards` leaves the node. */
function border(centre: Point, { width, height }: Size, towards: Point): Point {
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y];
  const scale = 1 / Math.max(Math.abs(dx) / (width / 2), Math.abs(dy) / (height / 2), 1);
  return { x: centre.x + dx * scale, y: centre.y + dy * scale };
}

/** An edge from a node to itself, around its top right corner. */
function loop({ x, y }: Point, { width, height }: Size): Omit<Route, 'inCycle'> {
  const [right, top] = [x + width / 2, y - height / 2];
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

import {
  Graph,
  layout as dagre,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
} from '@dagrejs/dagre';
import { groupBy } from '../model/collections';
import { inColumns } from './columns';
import {
  type Placed,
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

/** Labels are given up if they would make the picture smaller than this. */
const LABELLED_ZOOM = 0.75;
const FEW_PARTS = 30;

export function layOut(request: LayoutRequest): Layout {
  if (request.nodes.length === 0)
    return { centres: [], routes: [], boxes: [], labelled: true, width: 0, height: 0 };
  const labelled = withLabels(request);
  const placed =
    labelled ?? inColumns(request, request.room ?? { width: 300 * ASPECT, height: 300 });
  const routes = request.edges.map(({ from, to }, index) =>
    from === to ? loop(placed.centres[from]!, request.nodes[from]!) : placed.routes[index]!,
  );
  const boxes = boxesAround(request, placed.centres);
  const layout = { ...placed, routes, boxes, labelled: labelled !== undefined };
  return labelled || boxes.length === 0 ? layout : lowered(layout, BOX.top - BOX.side);
}

/** Makes room for the label of a box above the first row. */
function lowered(layout: Layout, by: number): Layout {
  const lower = ({ x, y }: Point) => ({ x, y: y + by });
  return {
    ...layout,
    centres: layout.centres.map(lower),
    routes: layout.routes.map(({ points, label }) => ({
      points: points.map(lower),
      label: lower(label),
    })),
    boxes: layout.boxes.map((box) => ({ ...box, top: box.top + by })),
    height: layout.height + by,
  };
}

function withLabels(request: LayoutRequest): Placed | undefined {
  const { nodes, edges, room } = request;
  const boxed = nodes.some(({ group }) => group !== undefined);
  if (nodes.length + edges.length > (room ? FEW_PARTS : DAGRE_LIMIT) || (room && boxed))
    return undefined;
  if (room) {
    const fits = ({ width, height }: Placed) =>
      Math.min(room.width / width, room.height / height) >= LABELLED_ZOOM;
    return [layered(request, 'LR'), layered(request, 'TB')].find(fits);
  }
  const [down, across] = [layered(request, 'TB'), layered(request, 'LR')];
  const size = ({ width, height }: Placed) => Math.max(width / ASPECT, height, 200);
  // Edges that come from above would cross the label of a group.
  return size(across) < size(down) * (boxed ? 1.25 : 0.9) ? across : down;
}

function boxesAround(request: LayoutRequest, centres: Point[]): Box[] {
  return [...groupBy(request.nodes.keys(), (node) => request.nodes[node]!.group)].flatMap(
    ([group, members]) => {
      if (group === undefined) return [];
      const sides = (axis: keyof Point, extent: keyof Size, sign: number) =>
        members.map((node) => centres[node]![axis] + (sign * request.nodes[node]![extent]) / 2);
      const left = Math.min(...sides('x', 'width', -1)) - BOX.side;
      const top = Math.min(...sides('y', 'height', -1)) - BOX.top;
      const width = Math.max(Math.max(...sides('x', 'width', 1)) + BOX.side - left, BOX.leastWidth);
      return [
        { group, left, top, width, height: Math.max(...sides('y', 'height', 1)) + BOX.side - top },
      ];
    },
  );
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

/** An edge from a node to itself, around its top right corner. */
function loop({ x, y }: Point, { width, height }: Size): Route {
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

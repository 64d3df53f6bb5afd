// A cheap layering: columns from left to right, as many rows as suit the panel.
import { groupBy } from '../model/collections';
import { finishingOrder } from './cycles';
import {
  midpoint,
  type LayoutRequest,
  type Placed,
  type Point,
  type Route,
  type Size,
} from './geometry';

const GAP = { row: 18, chain: 30, column: 46, band: 22 };
/** How much smaller a picture may be for giving each layer columns of its own. */
const WORTH_OF_LAYERS = 1.15;

/** The nodes of one band, layer by layer. */
type Band = number[][];

interface Plan extends Size {
  columns: (Size & { nodes: number[]; left: number })[];
}

export function inColumns(request: LayoutRequest, room: Size): Placed {
  const { nodes, edges } = request;
  const bands = bandsOf(request);
  const isChain = bands.length === 1 && bands[0]!.length > nodes.length * 0.7;
  const gap = isChain ? GAP.chain : GAP.row;

  const plans: { plan: Plan; worth: number }[] = [];
  for (let rows = 1; rows <= nodes.length; rows = Math.ceil(rows * 1.1)) {
    for (const layered of [true, false]) {
      const plan = planOf(nodes, layered ? bands : bands.map((band) => [band.flat()]), rows, gap);
      const zoom = Math.min(room.width / plan.width, room.height / plan.height, 1);
      plans.push({
        plan,
        worth: zoom * (layered ? WORTH_OF_LAYERS : 1) + (layered ? rows * 1e-9 : 0),
      });
    }
  }
  const { columns, width, height } = plans.reduce((a, b) => (b.worth > a.worth ? b : a)).plan;

  const centres: Point[] = [];
  const seats: Seat[] = [];
  columns.forEach((column, number) => {
    let top = (height - column.height) / 2;
    // A chain winds down one column and up the next.
    const order = isChain && number % 2 === 1 ? column.nodes.toReversed() : column.nodes;
    order.forEach((node, row) => {
      const size = nodes[node]!;
      centres[node] = { x: column.left + column.width / 2, y: top + size.height / 2 };
      seats[node] = { ...centres[node], ...size, column: number, row, reach: column.width / 2 };
      top += size.height + gap;
    });
  });
  const routes = edges.map(({ from, to }) => routeBetween(seats[from]!, seats[to]!));
  return { centres, routes, width, height };
}

/** A node comes after all that need it, and near them. */
function bandsOf({ nodes, edges }: LayoutRequest): Band[] {
  const bandOf = (node: number) => nodes[node]!.band ?? 0;
  const needs = nodes.map((): number[] => []);
  const neededBy = nodes.map((): number[] => []);
  for (const { from, to } of edges) {
    neededBy[to]!.push(from);
    if (bandOf(from) === bandOf(to)) needs[from]!.push(to);
  }
  const layers = nodes.map(() => 0);
  const done = new Set<number>();
  for (const node of finishingOrder(needs).reverse()) {
    done.add(node);
    for (const next of needs[node]!)
      if (!done.has(next)) layers[next] = Math.max(layers[next]!, layers[node]! + 1);
  }
  // What nothing is linked with would only stand in the way of the arrows.
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const layerOf = (node: number) => (linked.has(node) ? layers[node]! : nodes.length);

  const heights = new Map<number, number>();
  function arrange(layer: number[]): number[] {
    const pulls = layer.map((node) => {
      const placed = neededBy[node]!.flatMap((other) => heights.get(other) ?? []);
      return { node, pull: placed.reduce((sum, each) => sum + each, 0) / (placed.length || 1) };
    });
    const order = pulls.sort((a, b) => a.pull - b.pull).map(({ node }) => node);
    order.forEach((node, row) => heights.set(node, (row + 0.5) / order.length));
    return order;
  }
  return splitBy(nodes.keys(), bandOf).map((band) => splitBy(band, layerOf).map(arrange));
}

function splitBy(nodes: Iterable<number>, rankOf: (node: number) => number): number[][] {
  return [...groupBy(nodes, rankOf)].sort(([a], [b]) => a - b).map(([, members]) => members);
}

function planOf(sizes: Size[], bands: Band[], rows: number, gap: number): Plan {
  const columns: Plan['columns'] = [];
  let left = 0;
  let tallest = 0;
  for (const band of bands) {
    for (const layer of band) {
      const each = Math.ceil(layer.length / Math.ceil(layer.length / rows));
      for (let first = 0; first < layer.length; first += each) {
        const nodes = layer.slice(first, first + each);
        const width = nodes.reduce((most, node) => Math.max(most, sizes[node]!.width), 0);
        const height = nodes.reduce((sum, node) => sum + sizes[node]!.height + gap, -gap);
        columns.push({ nodes, left, width, height });
        left += width + GAP.column;
        tallest = Math.max(tallest, height);
      }
    }
    left += GAP.band;
  }
  return { columns, width: left - GAP.column - GAP.band, height: tallest };
}

interface Seat extends Point, Size {
  column: number;
  row: number;
  /** From the middle of its column to the side. */
  reach: number;
}

function routeBetween(from: Seat, to: Seat): Route {
  const down = Math.sign(to.y - from.y);
  if (from.column === to.column && Math.abs(from.row - to.row) === 1) {
    // Off the middle, so that an edge and its reverse do not hide each other.
    const x = from.x - down * 12;
    const { points, label } = through([
      { x, y: from.y + (down * from.height) / 2 },
      { x, y: to.y - (down * to.height) / 2 },
    ]);
    return { points, label: { x: x - down * 20, y: label.y } };
  }
  const leaves = to.column >= from.column ? 1 : -1;
  const enters = to.column > from.column ? -1 : 1;
  const shift = to.column > from.column ? 0 : 10;
  const side = (seat: Seat, sign: number, distance: number) => ({
    x: seat.x + sign * distance,
    y: seat.y + (seat === from ? shift : -shift),
  });
  const out = side(from, leaves, from.reach + 18);
  const into = side(to, enters, to.reach + 28);
  // An edge that passes columns sags, so as not to seem to start at a node on its way.
  const passes = Math.abs(to.column - from.column) > 1 && Math.abs(to.y - from.y) < 30;
  const y = from.y + from.height / 2 + GAP.row / 2;
  const sag = passes
    ? [
        { x: out.x + leaves * 12, y },
        { x: into.x + enters * 12, y },
      ]
    : [];
  return through([
    side(from, leaves, from.width / 2),
    out,
    ...sag,
    into,
    side(to, enters, to.width / 2),
  ]);
}

function through(points: Point[]): Route {
  const half = points.length / 2;
  return { points, label: midpoint(points[half - 1]!, points[half]!) };
}

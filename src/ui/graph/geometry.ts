export interface Point {
  x: number;
  y: number;
}

export const NODE_HEIGHT = 50;

export interface Size {
  width: number;
  height: number;
}

/** Nodes are their indexes. Those of one `group` get a box, and a lower `band` stands further left. */
export interface LayoutRequest {
  nodes: (Size & { group?: number | undefined; band?: number })[];
  edges: { from: number; to: number; labelWidth: number }[];
  /** The space that it should fit, even at the price of the edges' labels. */
  room?: Size | undefined;
}

export interface Box extends Size {
  group: number;
  left: number;
  top: number;
}

export interface Route {
  points: Point[];
  label: Point;
}

export interface Layout {
  /** Each node's centre. */
  centres: Point[];
  routes: Route[];
  /** One around each group. */
  boxes: Box[];
  /** There is room for the edges' labels. */
  labelled: boolean;
  width: number;
  height: number;
}

export type Placed = Omit<Layout, 'boxes' | 'labelled'>;

/** A smooth path from the first point to the last, bending at those between. */
export function curveThrough(points: Point[]): string {
  const text = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const path = [`M${text(points[0]!)}`];
  for (let index = 1; index < points.length - 1; index++) {
    const [bend, next] = [points[index]!, points[index + 1]!];
    path.push(`Q${text(bend)} ${text(index === points.length - 2 ? next : midpoint(bend, next))}`);
  }
  if (points.length === 2) path.push(`L${text(points[1]!)}`);
  return path.join('');
}

export function midpoint(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** The point `distance` from `from` on the way to `towards`, but no more than half-way. */
export function stepBack(from: Point, towards: Point, distance: number): Point {
  const [dx, dy] = [towards.x - from.x, towards.y - from.y];
  const share = Math.min(distance / Math.hypot(dx, dy), 0.5);
  return { x: from.x + dx * share, y: from.y + dy * share };
}

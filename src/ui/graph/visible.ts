// A big scene is drawn only where the panel looks.
import type { Layout, Size } from './geometry';
import type { Scene } from './scene';

/** A scene of no more nodes than this is always drawn whole. */
export const ALWAYS_DRAWN = 100;
const MOST_EDGES = 400;
/** The area is rounded outwards to this, so that a small pan changes nothing. */
const GRID = 200;

export type Area = [left: number, top: number, right: number, bottom: number];

export function areaOf(
  { x, y, zoom }: { x: number; y: number; zoom: number },
  { width, height }: Size,
): Area {
  const down = (pixel: number) => Math.floor(pixel / zoom / GRID) * GRID;
  return [down(-x), down(-y), down(width - x) + GRID, down(height - y) + GRID];
}

/** The nodes that reach into the area, and the edges that start or end at them. */
export function visibleIn(
  scene: Scene,
  sizes: Size[],
  { centres }: Layout,
  [left, top, right, bottom]: Area,
) {
  const all = { nodes: [...scene.nodes.keys()], edges: [...scene.edges.keys()] };
  if (all.nodes.length <= ALWAYS_DRAWN) return all;
  const nodes = all.nodes.filter((node) => {
    const { x, y } = centres[node]!;
    const { width, height } = sizes[node]!;
    return (
      x + width / 2 > left &&
      x - width / 2 < right &&
      y + height / 2 > top &&
      y - height / 2 < bottom
    );
  });
  const shown = new Set(nodes);
  const endsShown = (edge: number) =>
    Number(shown.has(scene.edges[edge]!.from)) + Number(shown.has(scene.edges[edge]!.to));
  const edges = all.edges
    .filter((edge) => endsShown(edge) > 0)
    .sort((a, b) => endsShown(b) - endsShown(a));
  return { nodes, edges: edges.slice(0, MOST_EDGES) };
}

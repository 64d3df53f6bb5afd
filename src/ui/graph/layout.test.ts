import { expect, test } from 'vitest';
import { NODE_HEIGHT } from './geometry';
import { layOut } from './layout';

function request(nodes: number, pairs: number[][]) {
  const edges = pairs.map(([from, to]) => ({ from, to, labelWidth: 40 }));
  const size = (node: number) => ({
    width: 120 + (node % 5) * 20,
    height: NODE_HEIGHT + (node % 2) * 49,
  });
  return { nodes: Array.from({ length: nodes }, (_, node) => size(node)), edges };
}

test.each([
  ['unconnected beans', request(9, [])],
  [
    'a few edges among loose beans',
    request(9, [
      [0, 1],
      [0, 1],
      [1, 2],
    ]),
  ],
  [
    'a long chain',
    request(
      600,
      Array.from({ length: 599 }, (_, node) => [node, node + 1]),
    ),
  ],
])('no two nodes overlap: %s', (_, graph) => {
  const { centres } = layOut(graph);
  const overlaps = (a: number, b: number) =>
    Math.abs(centres[a].x - centres[b].x) < (graph.nodes[a].width + graph.nodes[b].width) / 2 &&
    Math.abs(centres[a].y - centres[b].y) < (graph.nodes[a].height + graph.nodes[b].height) / 2;
  expect(centres).toHaveLength(graph.nodes.length);
  expect(centres.filter((_, a) => centres.some((_, b) => a < b && overlaps(a, b)))).toEqual([]);
});

test.each([6, 300])('the boxes of two groups of %i nodes in all stay apart', (count) => {
  const { nodes, edges } = request(count, [
    [0, 1],
    [2, 1],
    [3, 5],
  ]);
  const grouped = nodes.map((size, node) => ({ ...size, group: node % 2, band: node % 2 }));
  const [a, b] = layOut({ nodes: grouped, edges }).boxes;
  const before = (first: typeof a, second: typeof a) =>
    first.left + first.width <= second.left || first.top + first.height <= second.top;
  expect(before(a, b) || before(b, a)).toBe(true);
});

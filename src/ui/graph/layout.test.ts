import { expect, test } from 'vitest';
import { NODE_HEIGHT } from './geometry';
import { layOut } from './layout';

function request(nodes: number, pairs: number[][]) {
  const edges = pairs.map(([from, to]) => ({ from, to, labelWidth: 40, inherits: false }));
  return { widths: Array.from({ length: nodes }, (_, node) => 120 + (node % 5) * 20), edges };
}

test('only the edges on a cycle are marked', () => {
  const { routes } = layOut(
    request(4, [
      [0, 1],
      [1, 0],
      [1, 2],
      [3, 3],
    ]),
  );
  expect(routes.map(({ inCycle }) => inCycle)).toEqual([true, true, false, true]);
});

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
    Math.abs(centres[a].x - centres[b].x) < (graph.widths[a] + graph.widths[b]) / 2 &&
    Math.abs(centres[a].y - centres[b].y) < NODE_HEIGHT;
  expect(centres).toHaveLength(graph.widths.length);
  expect(centres.filter((_, a) => centres.some((_, b) => a < b && overlaps(a, b)))).toEqual([]);
});

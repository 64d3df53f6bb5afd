import { beforeAll, describe, expect, test } from 'vitest';
import { runBeans, runFiles } from '../../run/run.test-util';
import { Run } from '../model/run';
import { bigProgram } from './big-program.test-util';
import { componentsOf } from './cycles';
import { graphOf } from './graph-of';
import { MOST_GROUPS } from './grouping';
import { layOut } from './layout';
import { requestFor } from './layout-request';
import { progressOf } from './progress';
import { labelOf } from './scene';
import { defaultView, sceneFor } from './view';
import { visibleIn } from './visible';

const ROOM = { width: 520, height: 200 };
const graphFor = (report) => graphOf(new Run(report), 0, false);
const labels = (scene) => scene.nodes.map(labelOf).sort();
const ref = (name) => ({ context: 0, name });
const around = (name, depth = 1, extras = {}) => ({
  kind: 'around',
  bean: ref(name),
  depth,
  ...extras,
});
const groups = (by, ...open) => ({ kind: 'groups', by, open });
const xmlBeans = (count, refsOf = () => []) =>
  Array.from({ length: count }, (_, n) => {
    const properties = refsOf(n).map((to) => `<property name="p${to}" ref="b${to}"/>`);
    return `<bean id="b${n}" class="x.B">${properties.join('')}</bean>`;
  }).join('\n');

describe('a program of 193 beans', () => {
  let run, graph;
  beforeAll(async () => {
    run = new Run(await runFiles(bigProgram(8)));
    graph = graphOf(run, 0, false);
  }, 120_000);

  test.each(['package', 'file'])('by %s, a few nodes hold every bean once', (by) => {
    const scene = sceneFor(graph, groups(by), 4);
    expect(scene.nodes.length).toBeLessThanOrEqual(MOST_GROUPS);
    expect(scene.nodes.flatMap((node) => node.group?.members ?? node.index)).toHaveLength(193);
    expect(scene.seats.size).toBe(193);
  });

  test('opens by package, with the links between two groups as one edge', () => {
    const scene = sceneFor(graph, defaultView(graph), 4);
    const between = (from, to) =>
      scene.edges.filter(
        (edge) => labelOf(scene.nodes[edge.from]) === from && labelOf(scene.nodes[edge.to]) === to,
      );
    expect(between('shop.search', 'auditLog').map(({ links }) => links.length)).toEqual([8]);
    const { width, height } = layOut(requestFor(run, scene, ROOM));
    expect(Math.min(ROOM.width / width, ROOM.height / height)).toBeGreaterThan(0.6);
  });

  test('an open group stands between the groups that it is linked with', () => {
    const scene = sceneFor(graph, groups('package', 'shop.shipping'), 4);
    const inBand = (band) => scene.nodes.filter((node) => node.band === band);
    expect(inBand(0).map(labelOf).sort()).toEqual([
      'shipping.data',
      'shipping.service',
      'shipping.web',
    ]);
    expect(inBand(-1).map(labelOf)).toEqual(['shop.reports']);
    expect(inBand(1).map(labelOf)).toContain('auditLog');
  });

  test('a group counts its finished beans at each step', () => {
    const { nodes } = sceneFor(graph, groups('package'), 4).nodes.find(
      (node) => labelOf(node) === 'shop.search',
    );
    const at = progressOf(run, nodes);
    expect([at(0).made, at(run.steps.length - 1).made]).toEqual([0, 24]);
    expect(at(run.creation(0, 'search3Service', Infinity) + 1).busy).toBe(true);
  });

  test('a neighbourhood grows with its depth, and counts what it hides', () => {
    const scene = sceneFor(graph, around('stock3Service'), 4);
    expect(labels(scene)).toEqual([
      'auditLog',
      'stock2Controller',
      'stock3Controller',
      'stock3Repository',
      'stock3Service',
    ]);
    expect(scene.nodes.find((node) => labelOf(node) === 'auditLog').hidden).toBe(63);
    expect(labels(sceneFor(graph, around('stock3Controller', 1), 4))).not.toContain('auditLog');
    expect(labels(sceneFor(graph, around('stock3Controller', 2), 4))).toContain('auditLog');
  });

  test('a bean with many neighbours shows them in batches', () => {
    const hiddenAfter = (clicks) =>
      sceneFor(graph, around('auditLog', 1, { expanded: Array(clicks).fill(ref('auditLog')) }), 4)
        .nodes[0].hidden;
    expect([0, 1, 2, 4].map(hiddenAfter)).toEqual([60, 52, 36, 0]);
  });

  test('alike assumed beans fold into one node, and unfold', () => {
    const nodes = graph.nodes.map((node) =>
      node.bean.name.endsWith('Service') ? { ...node, supplied: 'clients' } : node,
    );
    const assumed = { ...graph, nodes };
    const scene = sceneFor(assumed, around('auditLog'), 4);
    expect(labels(scene)).toEqual(['auditLog', 'clients']);
    expect(
      sceneFor(assumed, around('auditLog', 1, { unfolded: [scene.nodes[1].group.id] }), 4).nodes,
    ).toHaveLength(65);
    const folded = sceneFor(assumed, groups('package'), 4).nodes.filter((node) => node.assumed);
    expect(folded.map((node) => node.nodes.length)).toEqual([64]);
  });

  test('only the part in sight is drawn', () => {
    const scene = sceneFor(graph, { kind: 'all' }, 4);
    const request = requestFor(run, scene, ROOM);
    const { nodes, edges } = visibleIn(scene, request.nodes, layOut(request), [0, 400, 600, 800]);
    expect(nodes.length).toBeGreaterThan(5);
    expect(nodes.length).toBeLessThan(40);
    expect(
      edges.filter(
        (edge) => !nodes.includes(scene.edges[edge].from) && !nodes.includes(scene.edges[edge].to),
      ),
    ).toEqual([]);
  });
});

test('a big run that fails opens on the path to the failure', async () => {
  const graph = graphFor(
    await runBeans(xmlBeans(40, (n) => (n < 2 ? [10 + n, n + 1] : n === 2 ? [99] : []))),
  );
  expect(sceneFor(graph, defaultView(graph), 4).nodes.map(labelOf)).toEqual([
    'b0',
    'b1',
    'b2',
    'b99',
  ]);
});

test('a small graph opens whole, and marks only the links on a cycle', async () => {
  const graph = graphFor(await runBeans(xmlBeans(4, (n) => [[1], [0, 2], [], [3]][n])));
  expect(defaultView(graph)).toEqual({ kind: 'all' });
  expect(graph.links.map(({ inCycle }) => inCycle)).toEqual([true, true, false, true]);
});

test('the beans of one package and file are grouped by name', async () => {
  const graph = graphFor(await runBeans(xmlBeans(70)));
  expect(labels(sceneFor(graph, defaultView(graph), 4))).toEqual([
    'b0 … b3',
    'b30 … b51',
    'b52 … b9',
  ]);
});

test('a cycle of 20,000 nodes is found', () => {
  const edges = Array.from({ length: 20_000 }, (_, from) => ({ from, to: (from + 1) % 20_000 }));
  expect(new Set(componentsOf(20_001, edges)).size).toBe(2);
});

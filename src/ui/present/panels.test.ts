import { expect, test } from 'vitest';
import { columnsFor, parsePanes, USUAL_PANES } from './panels';

const panesIn = (...args) => columnsFor(...args).map(({ panes }) => panes);

test('a list of panels keeps the names that exist', () => {
  expect(parsePanes('Tiers, graph,__proto__')).toEqual(['graph', 'tiers']);
  expect(parsePanes('nothing')).toBeUndefined();
  expect(parsePanes(undefined)).toBeUndefined();
});

test('a panel that a tour points at is shown, even if another column must go', () => {
  expect(panesIn(USUAL_PANES, undefined, Infinity)).toEqual([['code', 'tiers'], ['graph']]);
  expect(panesIn(['graph'], 'output', 2)).toEqual([['output'], ['graph']]);
  expect(panesIn(USUAL_PANES, 'bean', 2)).toEqual([['graph', 'tiers'], ['bean']]);
  expect(panesIn(USUAL_PANES, 'code', 1)).toEqual([['code']]);
});

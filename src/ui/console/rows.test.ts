import { expect, test } from 'vitest';
import type { Step } from '../../trace/steps';
import { rowsOf } from './rows';

test('a result stands beside a silent line, and below what a line printed', () => {
  const steps: Step[] = [
    { kind: 'console', line: 0, text: 'loud()', result: '1', context: 0, parent: -1, end: 2 },
    { kind: 'output', text: 'hello', stream: 'out', context: 0, parent: 0, end: 2 },
    { kind: 'console', line: 1, text: 'quiet()', result: '2', context: 0, parent: -1, end: 3 },
  ];
  const lines = ['loud()', 'quiet()'].map((text) => ({ context: 0, kind: 'code' as const, text }));
  const rows = rowsOf(steps, lines);
  expect(rows).toMatchObject([
    { number: 0, deferred: true },
    { step: { text: 'hello' } },
    { ends: { result: '1' } },
    { number: 1 },
  ]);
  expect(rows[3]).not.toHaveProperty('deferred');
});

import { expect, test } from 'vitest';
import { diskHost, LANGUAGES } from '../../cli/host';
import { inspect } from '../../diagnose/inspect';
import { EXAMPLES } from '../examples/examples';
import { readMessage } from './incoming';

const reportOf = async (workspace) =>
  structuredClone(await inspect(workspace, diskHost, LANGUAGES));

test.each(EXAMPLES)(
  'the report of $title is let in',
  async (example) => {
    expect(readMessage({ kind: 'report', report: await reportOf(example) })?.kind).toBe('report');
  },
  60_000,
);

test.each([
  null,
  'started',
  { kind: 'eval' },
  { kind: 'report' },
  { kind: 'crash', message: {} },
  { kind: 'loadAsset', request: 1, name: ['core.json'] },
])('%j is refused', (message) => expect(readMessage(message)).toBeUndefined());

test.each(
  Object.entries({
    'a step inside itself': ({ trace }) => (trace.steps[3].parent = 3),
    'a step that ends before it begins': ({ trace }) => (trace.steps[3].end = 1),
    'a proxy of itself': ({ trace }) => (trace.objects[0].target = 0),
    'a context that is its own parent': ({ trace }) => (trace.contexts[0].parent = 0),
    'a cycle in the data': ({ trace }) => (trace.steps[0].more = trace),
    'a huge sparse array': ({ trace }) => (trace.changes.length = 4e9),
    'what is not plain data': ({ trace }) => (trace.steps[0].more = new Map()),
    'a message that is no text': ({ findings }) =>
      findings.push({ rule: 'x', severity: 'error', message: {}, fixes: [] }),
    'another verdict': (report) => (report.verdict = 'constructor'),
  }),
)('a report with %s is refused', async (_, spoil) => {
  const report = await reportOf(EXAMPLES[0]);
  spoil(report);
  expect(readMessage({ kind: 'report', report })).toBeUndefined();
});

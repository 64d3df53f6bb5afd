import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Connection } from './connection';
import { ENGINES } from './downloads';
import { Sandbox } from './sandbox';

const frame = vi.hoisted(() => ({
  port: { postMessage: vi.fn<() => void>(), onmessage: undefined },
  remove: vi.fn<() => void>(),
}));
vi.mock('./frame', () => ({ openFrame: () => frame }));
vi.mock('./xml.worker.ts?sandbox', () => ({ default: 'xml.js' }));
vi.mock('./java.worker.ts?sandbox', () => ({ default: 'java.js' }));
vi.mock('./typescript.worker.ts?sandbox', () => ({ default: 'typescript.js' }));

const fetched = vi.fn<() => Promise<object>>(async () => ({
  ok: true,
  arrayBuffer: async () => new ArrayBuffer(1),
}));
const fromWorker = (data) => frame.port.onmessage({ data });

async function started() {
  const run = { outcome: undefined };
  void new Connection(ENGINES.typescript)
    .run({ files: [], settings: {} }, 4)
    .then((outcome) => (run.outcome = outcome));
  await vi.advanceTimersByTimeAsync(0);
  fromWorker({ kind: 'started' });
  vi.clearAllMocks();
  return run;
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('fetch', fetched);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('asking for assets buys no time', async () => {
  const run = await started();
  for (let second = 0; second < 4; second++) {
    expect(run.outcome).toBeUndefined();
    fromWorker({ kind: 'loadAsset', request: second, name: 'core.json' });
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(run.outcome).toEqual({ kind: 'timeout', seconds: 4 });
  expect(frame.remove).toHaveBeenCalled();
});

test.each(['../../index.html', 'constructor', 'core.json?secret'])(
  '%s is no asset, and is not fetched',
  async (name) => {
    await started();
    fromWorker({ kind: 'loadAsset', request: 1, name });
    await vi.advanceTimersByTimeAsync(0);
    expect(frame.port.postMessage).toHaveBeenCalledWith(
      expect.objectContaining({ kind: 'noAsset' }),
    );
    expect(fetched).not.toHaveBeenCalled();
  },
);

test.each([
  ['a second start', [{ kind: 'started' }]],
  ['a report of nothing', [{ kind: 'report', report: {} }]],
  ['a flood', Array(100).fill({ kind: 'loadAsset', request: 1, name: 'core.json' })],
])('%s ends the worker', async (_, messages) => {
  const run = await started();
  messages.forEach(fromWorker);
  await vi.advanceTimersByTimeAsync(0);
  expect(run.outcome.kind).toBe('crash');
  expect(frame.remove).toHaveBeenCalled();
});

const REPORT = {
  verdict: 'starts',
  entry: { chosen: [], candidates: [] },
  profiles: [],
  errors: [],
  findings: [],
  trace: {
    steps: [],
    changes: [],
    objects: [],
    contexts: [],
    assumptions: [],
    notes: [],
    classes: [],
    libraryClasses: [],
    omissions: [],
  },
};
const FINDING = { rule: 'x', severity: 'warning', message: 'x', fixes: [] };

async function investigating(sandbox = new Sandbox()) {
  const outcome = sandbox.run(ENGINES.xml, { files: [], settings: {} }, 4, true);
  fromWorker({ kind: 'started' });
  fromWorker({ kind: 'report', report: REPORT });
  vi.clearAllMocks();
  return outcome;
}

test('findings follow the report', async () => {
  const { report, investigated } = await investigating();
  expect(report).toEqual(REPORT);
  fromWorker({ kind: 'investigated', findings: [FINDING] });
  expect(await investigated).toEqual([FINDING]);
  expect(frame.remove).not.toHaveBeenCalled();
});

test.each([
  ['hangs', () => vi.advanceTimersByTimeAsync(12_000)],
  [
    'sends a wrong path',
    () => fromWorker({ kind: 'investigated', findings: [{ ...FINDING, path: [1] }] }),
  ],
  [
    'sends wrong words',
    () => fromWorker({ kind: 'investigated', findings: [{ ...FINDING, words: {} }] }),
  ],
  ['sends another report', () => fromWorker({ kind: 'report', report: REPORT })],
])('an investigation that %s ends with no findings', async (_, misbehave) => {
  const { investigated } = await investigating();
  await misbehave();
  expect(await investigated).toBeUndefined();
  expect(frame.remove).toHaveBeenCalled();
});

test.each([true, false])(
  'the next run keeps the worker only if it has given up: %s',
  async (givesUp) => {
    const sandbox = new Sandbox();
    const { investigated } = await investigating(sandbox);
    sandbox.abandon();
    expect(await investigated).toBeUndefined();
    if (givesUp) fromWorker({ kind: 'investigated' });
    void sandbox.run(ENGINES.xml, { files: [], settings: {} }, 4, true);
    expect(frame.port.postMessage).toHaveBeenLastCalledWith(
      expect.objectContaining({ kind: 'run' }),
    );
    expect(frame.remove).toHaveBeenCalledTimes(givesUp ? 0 : 1);
  },
);

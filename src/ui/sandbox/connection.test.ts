import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Connection } from './connection';
import { ENGINES } from './downloads';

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

import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { MILLISECOND as MS } from './clock';
import { scheduler } from './scheduler';
import { Strand } from './strand';

/** Gives the lines that were printed, and the assumptions. */
function run(body) {
  return withPlainRun({}, () => {
    const threads = scheduler();
    body(threads, (text) => threads.output(text, 'out'));
    threads.finish();
    const { steps, assumptions } = tracer().trace;
    const lines = steps.filter(({ kind }) => kind === 'output').map(({ text }) => text);
    return { lines, assumed: assumptions.map(({ message }) => message) };
  });
}

const daemon = (name) => Object.assign(new Strand(name), { daemon: true });

test('output is in the order of virtual time, whichever thread ran first', () => {
  const { lines } = run((threads, say) => {
    for (const millis of [300n, 100n, 200n]) {
      threads.start(new Strand('worker'), () => {
        threads.sleep(millis * MS);
        say(`${millis}`);
      });
    }
    threads.sleep(150n * MS);
    say('main');
  });
  expect(lines).toEqual(['100', 'main', '200', '300']);
});

test('a timed wait does not see what a thread does later', () => {
  run((threads) => {
    let isDone = false;
    threads.start(new Strand('worker'), () => {
      threads.sleep(500n * MS);
      threads.effect(() => (isDone = true));
    });
    expect(threads.waitUntil(() => isDone, 100n * MS)).toBe('timeout');
    expect(threads.waitUntil(() => isDone)).toBe('ready');
    expect(threads.now).toBe(500n * MS);
  });
});

test.each([
  ['waits', (threads) => threads.waitUntil(() => false)],
  [
    'keeps sleeping',
    (threads) => {
      for (;;) threads.sleep(MS);
    },
  ],
])('a thread that %s for main is a limit, and a daemon an assumption', (words, body) => {
  const program = (strand) => (threads) => {
    threads.start(strand, () => body(threads));
    threads.sleep(10n * MS);
  };
  expect(() => run(program(new Strand('worker')))).toThrow(EngineLimit);
  expect(() => run(program(new Strand('worker')))).toThrow(`The thread "worker" ${words}`);
  expect(run(program(daemon('helper'))).assumed).toEqual([expect.stringContaining('"helper"')]);
});

test('after main, neither daemons nor periodic tasks run', () => {
  const { lines } = run((threads, say) => {
    threads.start(new Strand('timer'), () => say('tick'), 0n, 'periodic');
    threads.start(new Strand('worker'), () => say('work'));
    threads.start(daemon('helper'), () => say('help'), MS);
  });
  expect(lines).toEqual(['work']);
});

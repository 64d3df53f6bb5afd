import { expect, test } from 'vitest';
import { diskHost, LANGUAGES } from '../../cli/host';
import { inspect } from '../../diagnose/inspect';
import type { Workspace } from '../../run/workspace';
import { Outline } from '../model/outline';
import { Run } from '../model/run';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import { EXAMPLES } from './examples';

const TIMEOUT_MS = 60_000;

async function runOf(workspace: Workspace): Promise<Run> {
  return new Run(await inspect(workspace, diskHost, LANGUAGES));
}

test.each(EXAMPLES)(
  'every call in $title has its sentences',
  async (example) => {
    const run = await runOf(example);
    const texts = run.steps.map((_, index) => {
      const { label, note = '', what, why } = describeStep(t.steps, run, index);
      return `${label} ${note} ${what} ${why}`;
    });
    expect(texts.length).toBeGreaterThan(50);
    expect(
      texts.filter((text) => text.length < 30 || /undefined|NaN|\[object|\$\$/.test(text)),
    ).toEqual([]);
  },
  TIMEOUT_MS,
);

test(
  'five annotated beans fold to at most 50 key steps, among them the calls that did something',
  async () => {
    const text = `
    @Service class A { @Autowired B b; @Autowired C c; @PostConstruct void init() {} }
    @Service class B { @Autowired D d; }
    @Service class C { C(E e) {} }
    @Service class D {}
    @Service class E {}`;
    const run = await runOf({ files: [{ path: 'A.java', text }], settings: {} });
    const { stops } = new Outline(run, { everyCall: false, internals: false });
    const calls = stops.filter((index) => run.step(index).kind === 'processor');
    expect(stops.length).toBeLessThanOrEqual(50);
    expect(calls.map((index) => describeStep(t.steps, run, index).note)).toEqual([
      'injects b, c',
      'injects d',
      'constructors',
      '@PostConstruct',
    ]);
  },
  TIMEOUT_MS,
);

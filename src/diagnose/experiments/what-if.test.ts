import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { runCommand } from '../../cli/command';
import { diskHost, LANGUAGES } from '../../cli/host';
import { render } from '../../trace/words';
import { inspect } from '../inspect';
import { compareRuns, handOutsOf, withExperiment } from './what-if';

vi.setConfig({ testTimeout: 60_000 });

const EXAMPLE = 'src/ui/examples/three-tiers';
const PROXIED = readFileSync(`${EXAMPLE}/Shop.java`, 'utf8');
const PLAIN = PROXIED.replace(/@Aspect[^]*/, '');
const BOOT = `@SpringBootApplication class App {
  public static void main(String[] args) { SpringApplication.run(App.class, args); } }`;
const TWICE = `@Configuration class A { @Bean String name() { return "a"; } }
  @Configuration class B { @Bean String name() { return "b"; } }`;

async function whatIf(name, text) {
  const workspace = { files: [{ path: 'Shop.java', text }], settings: {} };
  const normal = await inspect(workspace, diskHost, LANGUAGES);
  const other = await inspect(
    withExperiment(workspace, { kind: 'whatIf', name }),
    diskHost,
    LANGUAGES,
  );
  const { words, parting } = compareRuns(name, normal, other);
  return {
    verdicts: [normal.verdict, other.verdict],
    sentence: render(words),
    parts: parting && [
      normal.trace.steps[parting.normal].kind,
      other.trace.steps[parting.experiment].kind,
    ],
    objects: [normal, other].map(
      ({ trace }) => new Set(handOutsOf(trace).map(({ object }) => object)).size,
    ),
  };
}

test('without tier 2, two beans get two proxies', async () => {
  expect(await whatIf('no-tier-2', PROXIED)).toEqual({
    verdicts: ['starts', 'starts'],
    sentence: expect.stringContaining("'payments' and 'shipping' get two different proxies"),
    parts: ['cacheHit', 'earlyReference'],
    objects: [1, 2],
  });
});

test('without tier 3, the raw object escapes and start-up fails', async () => {
  expect(await whatIf('no-tier-3', PROXIED)).toMatchObject({
    verdicts: ['starts', 'fails'],
    sentence: expect.stringContaining("'payments' gets the raw 'orders' instead of its proxy"),
    parts: ['earlyReference', 'cacheHit'],
  });
});

test.each(['no-tier-2', 'no-tier-3'])('a cycle with no proxy survives %s', async (name) => {
  expect(await whatIf(name, PLAIN)).toMatchObject({
    verdicts: ['starts', 'starts'],
    sentence: expect.stringContaining('proxy'),
    objects: [1, 1],
  });
});

test('one early request needs no tier 2, proxy or not', async () => {
  const { parts, sentence } = await whatIf(
    'no-tier-2',
    PROXIED.replace('@Autowired Shipping shipping;', ''),
  );
  expect(parts).toBeUndefined();
  expect(sentence).toMatch(/^Nothing differs.*would show it/);
});

test.each([
  ['no-circular-references', PLAIN, ['starts', 'fails'], "'orders' is in no tier"],
  ['circular-references', BOOT + PLAIN, ['fails', 'starts'], 'closes the cycle'],
  ['no-overriding', TWICE, ['starts', 'fails'], "second definition of 'name' is refused"],
  ['overriding', BOOT + TWICE, ['fails', 'starts'], "'name' is no longer refused"],
])('%s overrules the program', async (name, text, verdicts, phrase) => {
  expect(await whatIf(name, text)).toMatchObject({
    verdicts,
    sentence: expect.stringContaining(phrase),
  });
});

test('the command runs an experiment, and refuses one that it does not have', async () => {
  const { status, out } = await runCommand([
    'run',
    EXAMPLE,
    '--what-if',
    'no-tier-3',
    '--format',
    'json',
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(out).whatIf).toMatchObject({
    isSpring: false,
    normalVerdict: 'starts',
    line: 16,
  });
  const refused = await runCommand(['run', EXAMPLE, '--what-if', 'no-tier-1']);
  expect(refused).toMatchObject({ status: 2, err: expect.stringContaining('no-tier-2') });
});

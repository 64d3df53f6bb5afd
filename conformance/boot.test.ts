import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runFiles } from '../src/run/run.test-util';

const CASES = fileURLToPath(new URL('boot/cases', import.meta.url));
const RECORDING = 'expected.txt';

function filesOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile() && entry.name !== RECORDING)
    .map((entry) => join(entry.parentPath, entry.name));
  const nameOf = (path) => path.slice(folder.length + 1).replaceAll('\\', '/');
  return Object.fromEntries(paths.map((path) => [nameOf(path), readFileSync(path, 'utf8')]));
}

/** Who needs whom among the beans that the case's own code declares. */
function wiringOf({ contexts, changes }) {
  const ownIn = (context) =>
    (contexts[context]?.beans ?? [])
      .filter(({ origin, internal, at }) => origin === 'definition' && !internal && at)
      .filter(({ name }) => !assumedOf(context).has(name))
      .map(({ name }) => name);
  const assumedOf = (context) =>
    new Set(contexts[context].beans.filter((bean) => bean.assumed).map(({ name }) => name));
  return contexts.flatMap(({ parent }, context) =>
    ownIn(context).map((name) => {
      const visible = [...ownIn(context), ...ownIn(parent)];
      const needs = changes
        .filter((change) => change.kind === 'edge' && change.context === context)
        .filter(({ bean, target }) => bean === name && visible.includes(target))
        .map(({ target }) => target);
      return `bean ${name}: ${[...new Set<string>(needs)].sort().join(', ')}`.trim();
    }),
  );
}

function linesOf({ verdict, errors, trace, unknown }) {
  const printed = trace.steps
    .filter((step) => step.kind === 'output' && step.stream === 'out')
    .map(({ text }) => `> ${text}`);
  if (verdict === 'unknown') return [verdict, unknown.reason];
  if (verdict === 'fails') return [verdict, `! ${errors.at(-1).type}`, ...printed];
  return [verdict, ...printed, ...wiringOf(trace).sort()];
}

test.each(readdirSync(CASES))('%s runs as on Spring Boot', async (name) => {
  const folder = join(CASES, name);
  const result = await runFiles(filesOf(folder));
  const recorded = readFileSync(join(folder, RECORDING), 'utf8')
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);
  expect(linesOf(result), JSON.stringify(result.errors.at(-1))).toEqual(recorded);
});

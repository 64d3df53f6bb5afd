import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runCommand } from '../src/cli/command';
import { CASES, groups } from './counts.mjs';
import { stableLines } from './stable-lines.mjs';

const TWINS = fileURLToPath(new URL('twins', import.meta.url));
const twins = readdirSync(TWINS).flatMap((group) =>
  readdirSync(join(TWINS, group)).map((name) => `${group}/${name}`),
);

const hasJava = (folder) =>
  readdirSync(folder, { recursive: true }).some((file) => file.endsWith('.java'));

/** Takes out what only says where a class is: the `Main` around it, and the file that holds it. */
const unqualified = (text) =>
  stableLines(text).map((line) =>
    line
      .replace(/\bMain[$.](?=[A-Z])/g, '')
      .replace(/\bmain\.([A-Z])/g, (_, first) => first.toLowerCase()),
  );

test.each(twins)('%s has the steps of its Java case', async (name) => {
  const lines = unqualified(readFileSync(join(CASES, name, 'expected.trace'), 'utf8'));
  const { status, out } = await runCommand(['run', join(TWINS, name), '--format', 'trace']);
  expect({ lines: unqualified(out), status }).toEqual({
    lines,
    status: lines.at(-1).startsWith('! ') ? 1 : 0,
  });
});

test('there are at least 25 twins, and none has Java', () => {
  expect(twins.length).toBeGreaterThanOrEqual(25);
  expect(twins.filter((name) => hasJava(join(TWINS, name)))).toEqual([]);
});

test('every group with Java has a twin', () => {
  // The twins of `generated` are cases themselves: the group `typescript`.
  const without = groups
    .map(([group]) => group)
    .filter((group) => group !== 'generated' && hasJava(join(CASES, group)))
    .filter((group) => !twins.some((name) => name.startsWith(`${group}/`)));
  expect(without).toEqual([]);
});

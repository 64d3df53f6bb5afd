import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../src/cli/command';
import { CASES, countsTable, groups, PAGE, pending } from './counts.mjs';
import { stableLines } from './stable-lines.mjs';

async function compare(name) {
  const lines = stableLines(readFileSync(join(CASES, name, 'expected.trace'), 'utf8'));
  const { status, out } = await runCommand(['run', join(CASES, name), '--format', 'trace']);
  return {
    spring: { lines, status: lines.at(-1).startsWith('! ') ? 1 : 0 },
    engine: { lines: stableLines(out), status },
  };
}

describe.each(groups)('%s', (group, names) => {
  const cases = names.map((name) => `${group}/${name}`);

  test.each(cases.filter((name) => !pending.includes(name)))('%s is exact', async (name) => {
    const { spring, engine } = await compare(name);
    expect(engine).toEqual(spring);
  });

  test.each(cases.filter((name) => pending.includes(name)))('%s is pending', async (name) => {
    const { spring, engine } = await compare(name);
    expect(engine, 'It is exact: take it out of pending.txt.').not.toEqual(spring);
  });
});

test('every pending case exists', () => {
  const all = groups.flatMap(([group, names]) => names.map((name) => `${group}/${name}`));
  expect(pending.filter((name) => !all.includes(name))).toEqual([]);
});

test('the count of exact cases in the docs is current', () => {
  expect(readFileSync(PAGE, 'utf8'), 'Run `npm run counts`.').toContain(countsTable());
});

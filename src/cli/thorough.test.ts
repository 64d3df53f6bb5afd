import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { beans } from '../run/run.test-util';
import { runCommand } from './command';

test('a large project that starts gets further runs only on request, and is told so', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'beanscope-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lazy = '<bean id="a" class="x.A" lazy-init="true"><property name="b" ref="b"/></bean>';
  writeFileSync(join(folder, 'beans.xml'), beans(lazy));
  writeFileSync(join(folder, 'notes.txt'), 'words\n'.repeat(130_000));
  const json = async (...flags) =>
    JSON.parse((await runCommand(['run', folder, '--format', 'json', ...flags])).out);

  expect(await json()).toMatchObject({ verdict: 'starts', cursory: true, findings: [] });
  expect((await runCommand(['run', folder])).out).toContain('--thorough tries them');
  const thorough = await json('--thorough');
  expect(thorough.cursory).toBeUndefined();
  expect(thorough.findings.map(({ rule }) => rule)).toEqual(['lazy-failure']);
});

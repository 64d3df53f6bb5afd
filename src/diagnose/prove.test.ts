import { expect, test } from 'vitest';
import { diskHost, LANGUAGES } from '../cli/host';
import { beans } from '../run/run.test-util';
import { say } from '../trace/words';
import { applyEdits } from './edits/apply';
import { inspect } from './inspect';
import { investigate } from './investigate';

const needs = (id, ref) =>
  `<bean id="${id}" class="java.util.ArrayList"><constructor-arg ref="${ref}"/></bean>`;
const list = (id) => `<bean id="${id}" class="java.util.ArrayList"/>`;

const renaming = (line, from, to) => ({
  title: say('{from} to {to}', { from, to }),
  changes: [{ kind: 'replace', at: { file: 'beans.xml', line }, from, to }],
});

/** Investigates, with `remediesFor(finding)` in place of the findings' own remedies. */
async function proven(lines, remediesFor) {
  const workspace = { files: [{ path: 'beans.xml', text: beans(lines.join('\n')) }], settings: {} };
  let runs = 0;
  const trial = async (each) => {
    runs++;
    const report = await inspect(each, diskHost, LANGUAGES);
    const findings = report.findings.map((found) => ({ ...found, remedies: remediesFor(found) }));
    return { ...report, findings };
  };
  const findings = await investigate(workspace, await trial(workspace), trial);
  const titles = findings[0].fixes.map(({ title }) => title);
  return { workspace, findings, titles, runs, trial };
}

test('offers only the remedies after which the program is sound', async () => {
  const { titles } = await proven([needs('a', 'nobody'), list('b')], ({ message }) =>
    message.includes('nobody')
      ? [
          renaming(4, 'nobody', 'other'),
          renaming(4, 'nobody', 'a'),
          renaming(4, 'absent', 'b'),
          renaming(4, 'nobody', 'b'),
        ]
      : [],
  );
  expect(titles).toEqual(['nobody to b']);
});

test('refuses a remedy that turns the fault into an assumption', async () => {
  const at = { file: 'beans.xml', line: 4 };
  const { titles } = await proven([needs('a', 'nobody')], () => [
    {
      title: say('Import'),
      changes: [{ kind: 'addElement', at, xml: '<import resource="elsewhere.xml"/>' }],
    },
  ]);
  expect(titles).toEqual([]);
});

test('goes on to mend a failure that the first change uncovers, and lists that fix last', async () => {
  const remedies = ({ message }) =>
    message.includes('nobody')
      ? [renaming(4, 'nobody', 'other'), renaming(4, 'nobody', 'b')]
      : [renaming(4, 'other', 'c')];
  const { titles, findings, workspace, trial } = await proven(
    [needs('a', 'nobody'), list('b'), list('c')],
    remedies,
  );
  expect(titles).toEqual(['nobody to b', 'nobody to other; other to c']);
  const files = applyEdits(workspace.files, findings[0].fixes[1].edits);
  expect((await trial({ ...workspace, files })).verdict).toBe('starts');
});

test('offers at most three fixes, and stops when its budget is spent', async () => {
  const names = ['b', 'c', 'd', 'e'];
  const lines = [needs('a', 'nobody'), ...names.map(list)];
  const { titles } = await proven(lines, () => names.map((name) => renaming(4, 'nobody', name)));
  expect(titles).toHaveLength(3);
  const hopeless = Array.from({ length: 1000 }, () => renaming(4, 'nobody', '&amp;nobody'));
  expect((await proven(lines, () => hopeless)).runs).toBeLessThan(400);
}, 30_000);

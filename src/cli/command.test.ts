import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { beans } from '../run/run.test-util';
import { runCommand } from './command';

const folder = mkdtempSync(join(tmpdir(), 'beanscope-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const json = async (...args) =>
  JSON.parse((await runCommand(['run', ...args, '--format', 'json'])).out);

test('JSON has the beans, their dependencies and the assumptions with their lines', async () => {
  const path = file(
    'plain.xml',
    beans(
      '<bean id="a" class="x.A" depends-on="other"/>\n<bean id="b" name="other" class="x.B" scope="prototype"/>',
    ),
  );
  expect(await json(path)).toMatchObject({
    version: 1,
    verdict: 'starts',
    beans: [
      {
        name: 'a',
        context: 0,
        type: 'x.A',
        scope: 'singleton',
        dependencies: ['b'],
        assumed: true,
      },
      { name: 'b', scope: 'prototype' },
    ],
    errors: [],
    assumptions: [{ file: 'plain.xml', line: 4 }, { line: 5 }],
    findings: [],
  });
});

test('a file brings the files that it names, and --profile and --set reach it', async () => {
  file(
    'part.xml',
    beans(
      '<context:property-placeholder/><beans profile="dev"><bean id="dev" class="${type}"/></beans>',
    ),
  );
  const path = file('main.xml', beans('<import resource="part.xml"/>'));
  const { beans: found } = await json(path, '--profile', 'dev', '--set', 'type=x.Dev');
  expect(found.filter((bean) => !bean.internal)).toMatchObject([{ name: 'dev', type: 'x.Dev' }]);
});

test('a failure exits with 1 and names its line', async () => {
  const { status, out } = await runCommand([
    'run',
    file('bad.xml', beans('<bean id="a" class="x.A" depends-on="b"/>')),
  ]);
  expect(status).toBe(1);
  expect(out).toContain("bad.xml:4 'a' needs a bean named 'b'");
});

test('UTF-16 reads like UTF-8', async () => {
  const path = file(
    'wide.xml',
    Buffer.from(`\uFEFF${beans('<bean id="café" class="x.A"/>')}`, 'utf16le'),
  );
  expect((await json(path)).beans[0].name).toBe('café');
});

test.each([
  [[]],
  [['run']],
  [['run', 'no-such-file']],
  [['run', '.', '--format', 'xml']],
  [['run', '.', '--what']],
])('bad usage %j exits with 2', async (args) => {
  expect(await runCommand(args)).toMatchObject({
    status: 2,
    out: '',
    err: expect.stringContaining('beanscope: '),
  });
});

test('--why explains one bean, and suggests a name for one that is not there', async () => {
  const path = file(
    'why.xml',
    beans('<bean id="shop" class="x.A" depends-on="stock"/>\n<bean id="stock" class="x.B"/>'),
  );
  const { status, out } = await runCommand(['run', path, '--why', 'stock']);
  expect(status).toBe(0);
  expect(out).toContain('shop depends on stock. (why.xml:4)');
  expect(await runCommand(['run', path, '--why', 'stokc'])).toMatchObject({
    status: 2,
    err: expect.stringContaining('Did you mean stock?'),
  });
});

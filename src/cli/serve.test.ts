import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { runCommand } from './command';
import { serve } from './serve';

let home;
let serving;

function put(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }
}

async function start(path = 'shop', settings = {}) {
  serving = await serve(
    { path: path ? join(home, path) : undefined, port: 0, settings },
    join(home, 'app'),
  );
}

/** Not `fetch`, which would tidy the path and refuse some headers. */
function ask(path, headers = {}, method = 'GET') {
  const { port } = serving.server.address();
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path, headers, method, agent: false }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, body });
    })
      .on('error', reject)
      .end();
  });
}

const update = async (since = '') => JSON.parse((await ask(`/folder.json?since=${since}`)).body);

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'beanscope-'));
  put({
    'app/index.html': '<head></head>',
    'app/assets/main.js': 'main',
    'outside.properties': 'secret',
    'shop/beans.xml': '<beans/>',
    'shop/a/A.java': 'class A {}',
    'shop/logo.png': '\0',
    'shop/.env.properties': 'secret',
    'shop/.git/config.xml': 'secret',
  });
});

afterEach(() => {
  serving?.server.close();
  serving = undefined;
  rmSync(home, { recursive: true });
});

test('it serves the app and the folder, on loopback', async () => {
  await start('shop', { profiles: ['dev'] });
  expect(serving.server.address().address).toBe('127.0.0.1');
  expect((await ask('/')).body).toContain('beanscope-folder');
  expect((await ask('/assets/main.js', { range: 'bytes=3-1' })).body).toBe('main');
  expect(await update()).toMatchObject({
    title: 'shop',
    paths: ['a/A.java', 'beans.xml'],
    settings: { profiles: ['dev'] },
  });
});

test('with no path it is the plain inspector', async () => {
  await start('');
  expect((await ask('/')).body).toBe('<head></head>');
  expect((await ask('/folder.json')).status).toBe(404);
});

test('it sends only what was edited, added or deleted since', async () => {
  await start();
  const first = await update();
  expect((await ask(`/folder.json?since=${first.revision}`)).status).toBe(204);
  put({ 'shop/b/B.java': 'class B {}' });
  const second = await update(first.revision);
  expect(second.changed).toEqual([{ path: 'b/B.java', text: 'class B {}' }]);
  put({ 'shop/beans.xml': '<beans />' });
  rmSync(join(home, 'shop/a'), { recursive: true });
  const third = await update(second.revision);
  expect(third.changed).toEqual([{ path: 'beans.xml', text: '<beans />' }]);
  expect(third.paths).toEqual(['b/B.java', 'beans.xml']);
  expect((await update('another-server.99')).changed).toHaveLength(2);
});

test('links lead neither out of the folder nor to a dotfile', async () => {
  const link = (target, name) => symlinkSync(join(home, target), join(home, 'shop', name));
  link('outside.properties', 'out.properties');
  link('.', 'up');
  link('shop/.env.properties', 'env.properties');
  link('shop/.git/config.xml', 'git.xml');
  link('shop/beans.xml', 'same.xml');
  link('nowhere', 'broken.xml');
  await start();
  const found = await update();
  expect(found.paths).toEqual(['a/A.java', 'beans.xml', 'same.xml']);
  expect(JSON.stringify(found)).not.toContain('secret');
});

test('a single file brings what it names, but no dotfile and nothing above it', async () => {
  put({ 'shop/beans.xml': 'more.xml .env.properties ../outside.properties', 'shop/more.xml': '' });
  await start('shop/beans.xml');
  expect((await update()).paths).toEqual(['beans.xml', 'more.xml']);
});

test.each([
  '/../outside.properties',
  '/%2e%2e/outside.properties',
  '/assets/..%2f..%2foutside.properties',
  '/..\\outside.properties',
  '/../shop/.env.properties',
  '/beans.xml',
  '/%',
  '/%00',
])('%s is not found', async (path) => {
  await start();
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found.' });
});

test.each([
  { host: 'other.example' },
  { host: 'localhost:1' },
  { origin: 'http://other.example' },
  { origin: 'null' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
  { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' },
])('a request with %o is refused', async (headers) => {
  await start();
  expect((await ask('/folder.json', headers)).status).toBe(403);
});

test('it allows no other origin and no writing', async () => {
  await start();
  const { status, headers } = await ask('/folder.json', { origin: serving.url.slice(0, -1) });
  expect(status).toBe(200);
  expect(Object.keys(headers).filter((name) => name.startsWith('access-control'))).toEqual([]);
  for (const method of ['PUT', 'POST', 'DELETE', 'OPTIONS'])
    expect((await ask('/beans.xml', {}, method)).status).toBe(405);
  expect(readdirSync(join(home, 'shop'))).toContain('beans.xml');
});

test('a folder that goes away is reported, and followed again when it is back', async () => {
  await start();
  rmSync(join(home, 'shop'), { recursive: true });
  expect((await ask('/folder.json')).status).toBe(503);
  put({ 'shop/new.xml': '<beans/>' });
  expect((await update()).paths).toEqual(['new.xml']);
});

test('a port in use is named', async () => {
  await start();
  const { port } = serving.server.address();
  await expect(serve({ port, settings: {} }, join(home, 'app'))).rejects.toThrow(
    `Port ${port} is in use`,
  );
});

test.each([
  ['serve a b', 'one file or folder'],
  ['serve --port x', '--port takes a number'],
  ['serve --profile dev', 'need a PATH'],
  ['serve . --format json', 'takes no --format'],
  ['serve no-such-folder', 'There is no file or folder'],
])('%s is bad usage', async (line, message) => {
  expect(await runCommand(line.split(' '))).toMatchObject({
    status: 2,
    err: expect.stringContaining(message),
  });
});

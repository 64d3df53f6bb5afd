import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { expect, test } from './inspector';

test.use({ serviceWorkers: 'allow' });

const BASE = '/some/sub path/';

test('the site runs from a sub-path, and offline after one visit', async ({ app, page }) => {
  test.slow();
  const files = sirv('dist/app', { dev: true });
  const strays: string[] = [];
  const server = createServer((request, response) => {
    const url = request.url!;
    if (!url.startsWith(encodeURI(BASE))) strays.push(url);
    request.url = url.slice(encodeURI(BASE).length - 1);
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const home = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`;
  try {
    await page.goto(home);
    await expect(app.verdict).toContainText('Starts');
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    expect(strays).toEqual([]);
  } finally {
    server.close();
    server.closeAllConnections();
  }

  // None of these was used while the server was there.
  await page.reload();
  await app.settled();
  await app.paste('@SpringBootApplication class Shop {}');
  await expect(app.node('shop')).toBeVisible();
  await app.paste("import { Component } from 'beanscope/spring';\n@Component\nclass Till {}");
  await expect(app.node('till')).toBeVisible();
  await page.goto(`${home}?lang=zh#lesson=cycle`);
  await expect(app.verdict).toContainText('能启动', { timeout: 40_000 });
  await expect(page.getByText('循环依赖').first()).toBeVisible();
});

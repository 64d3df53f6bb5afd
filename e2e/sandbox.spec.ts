import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from './inspector';

/** A program that runs `code` as it stands, out of sight of the compiler and the engine's loop counter. */
function unseen(code: string): string {
  return `import { AnnotationConfigApplicationContext, Component } from 'beanscope/spring';
@Component class Plain {}
new AnnotationConfigApplicationContext(Plain).close();
console.log(String(new Function(${JSON.stringify(code)})()));
`;
}

/** Each way out, towards `host`. It then waits, so that the requests have time to leave. */
function attempts(host: string): string {
  return `
const ways = {
  fetch: () => fetch('http://${host}/fetch', { mode: 'no-cors' }).catch(() => {}),
  xhr: () => { const request = new XMLHttpRequest(); request.open('GET', 'http://${host}/xhr', false); request.send(); },
  socket: () => new WebSocket('ws://${host}/socket'),
  scripts: () => importScripts('http://${host}/scripts'),
  module: () => import('http://${host}/module').catch(() => {}),
  events: () => new EventSource('http://${host}/events'),
};
for (const way of Object.values(ways)) try { way(); } catch {}
for (const end = Date.now() + 1000; Date.now() < end; );
return 'tried ' + Object.keys(ways).length;`;
}

test('pasted code reaches no server', async ({ app, page, context }) => {
  const reached = new Set<string | undefined>();
  let connections = 0;
  const server = createServer((request, response) => {
    reached.add(request.url);
    response
      .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' })
      .end();
  });
  server.on('connection', () => connections++);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    await app.open();
    await app.paste(unseen(attempts(host)));
    await expect(app.panel('Messages')).toContainText('tried 6');
    // That worker was ended with its run. The next one lives on, so there even a late request would get its turn.
    const next = () => page.workers().findLast((worker) => worker.url().startsWith('blob:null/'));
    await page.waitForTimeout(1000);
    await expect.poll(next).toBeDefined();
    expect(await next()!.evaluate(`(() => {${attempts(host)}})()`)).toBe('tried 6');
    await page.waitForTimeout(1000);
    expect(connections).toBe(0);

    // The page does reach it, and so does the same code in an ordinary worker, in all six ways.
    await page.evaluate((url) => fetch(url).then(() => undefined), `http://${host}/page`);
    const control = await context.newPage();
    await control.goto('./icon.svg');
    await control.evaluate((code) => {
      new Worker(URL.createObjectURL(new Blob([`(() => {${code}})()`])));
    }, attempts(host));
    await expect
      .poll(() => reached)
      .toEqual(new Set(['/page', '/fetch', '/xhr', '/socket', '/scripts', '/module', '/events']));
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test('pasted code finds no storage and no page, and leaves nothing behind', async ({
  app,
  page,
}) => {
  const saved = () => page.evaluate(() => Object.fromEntries(Object.entries<string>(localStorage)));
  await app.open();
  await app.paste(unseen("return 'my own work';"));
  await page.evaluate(() => localStorage.setItem('kept', 'yes'));

  await app.button('Paste your own').click();
  await app.paste(
    unseen(`
const ways = {
  localStorage: () => localStorage.clear(),
  indexedDB: () => indexedDB.open('found'),
  caches: () => caches.open('found'),
  document: () => document.title,
  parent: () => parent.location,
};
const found = Object.keys(ways).filter((name) => { try { ways[name](); return true; } catch { return false; } });
globalThis.left = Array.prototype.left = 'behind';
setTimeout(() => { for (;;); });
postMessage({ kind: 'crash', message: 'forged' });
return 'found [' + found + '] at ' + origin;`),
  );
  await expect(app.panel('Messages')).toContainText('found [] at null');
  expect(await saved()).toMatchObject({ kept: 'yes' });
  expect(await app.savedTexts()).toContain(unseen("return 'my own work';"));

  await app.paste(unseen("return 'left: ' + globalThis.left + ' ' + [].left;"));
  await expect(app.panel('Messages')).toContainText('left: undefined undefined');
});

for (const [name, loop] of Object.entries({
  'an endless loop': 'for (;;) { try { while (true) {} } catch {} }',
  'a regular expression that backtracks': "/^(a+)+$/.test('a'.repeat(80) + '!');",
})) {
  test(`${name} is stopped within 5 s, and the next edit runs`, async ({ app, page }) => {
    await app.open();
    await app.paste(unseen("return 'first';"));
    // Lets the next worker get ready, as it does while a person reads.
    await page.waitForTimeout(3000);
    await app.source.click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText(loop);
    const began = Date.now();
    await app
      .panel('Messages')
      .getByText(/endless/)
      .first()
      .waitFor();
    expect(Date.now() - began).toBeLessThan(5000);

    await app.paste(unseen("return 'next';"));
    await expect(app.verdict).toHaveText('Starts · 1 bean');
    await app.tab('Output');
    await expect(app.panel('Messages')).toContainText('next');
  });
}

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from './inspector';

test('a clicker drives a presentation, also after a click in the editor', async ({ app, page }) => {
  const press = (key: string) => page.keyboard.press(key);
  await app.open();
  await app.button('Share').click();
  await page.getByRole('menuitem', { name: 'Present' }).click();
  await expect(app.button('Exit')).toBeVisible();
  await page.locator('.monaco-editor').click();
  for (const key of ['PageDown', 'Space', 'ArrowRight', 'ArrowDown', 'PageUp']) await press(key);
  await expect(app.position).toContainText('Step 4 of');

  await press('b');
  await expect(app.button(/screen is blank/)).toBeVisible();
  await press('PageDown');
  await expect(app.button(/screen is blank/)).toBeHidden();
  await expect(app.position).toContainText('Step 4 of');
  expect(await app.savedTexts()).toEqual([]);

  const typeSize = () => app.source.evaluate((lines) => parseFloat(lines.style.fontSize));
  const usual = await typeSize();
  expect(usual).toBeGreaterThan(16);
  await press('+');
  await expect.poll(typeSize).toBeGreaterThan(usual);
  await app.button('Panels').click();
  await page.getByRole('menuitemcheckbox', { name: 'Tiers' }).click();
  await app.button('Exit').click();
  await expect(app.panel('Tier 1')).toBeVisible();

  await app.open();
  await press('p');
  await expect(app.button('Exit')).toBeVisible();
  await expect(app.panel('Tier 1')).toBeHidden();
  await expect.poll(typeSize).toBeGreaterThan(usual);

  await page.goto('./#lesson=definition-to-object');
  await expect(page.locator('.guide-foot')).toBeVisible();
  await press('PageDown');
  await expect(page.locator('.guide-foot')).toContainText('1 of');
  await press('Escape');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  await press('Escape');
  await expect(app.button('Share')).toBeVisible();
});

test('an embed leaves storage and its host page alone', async ({ app: { page }, baseURL }) => {
  const address = `${baseURL}?embed&panels=code,graph&theme=dark#example=setter-cycle`;
  const host = createServer((_, response) => {
    response.setHeader('content-type', 'text/html');
    response.end(`<input autofocus><p style="height:2000px"></p>
      <iframe width="640" height="400" src="${address}"></iframe><p style="height:2000px"></p>`);
  }).listen(0, '127.0.0.1');
  await once(host, 'listening');
  const touched: string[] = [];
  page.on('console', (line) => line.text().startsWith('touched') && touched.push(line.text()));
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      const get = () => {
        console.log('touched', name);
        throw new DOMException('Blocked', 'SecurityError');
      };
      Object.defineProperty(window, name, { get });
    }
  });
  try {
    await page.goto(`http://127.0.0.1:${(host.address() as AddressInfo).port}/`);
  } finally {
    host.close();
  }

  const embed = page.frameLocator('iframe');
  await expect(embed.locator('.monaco-editor')).toBeAttached();
  await expect(embed.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(embed.locator('.card.step')).toHaveCount(0);
  await expect(page.locator('input')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await embed.getByRole('button', { name: 'Next' }).click();
  await expect(embed.locator('.position')).toContainText('Step 2 of');
  const scrolled = await page.evaluate(() => scrollY);
  await embed.locator('.canvas').hover();
  await page.mouse.wheel(0, 50);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);

  await embed.locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('<!--mine-->');
  const opening = page.context().waitForEvent('page');
  await embed.getByRole('link', { name: 'Open in Beanscope' }).click();
  const full = await opening;
  await expect(full.getByRole('button', { name: 'Share' })).toBeVisible();
  await expect(full.locator('.position')).toContainText('Step 2 of');
  await full.locator('.monaco-editor').click();
  await full.keyboard.press('ControlOrMeta+End');
  await expect(full.locator('.view-lines')).toContainText('<!--mine-->');
  expect(touched).toEqual([]);
});

test('the graph is exported as it is shown, and the trace whole', async ({ app, page }) => {
  async function choose(name: string) {
    await app.button('Share').click();
    await page.getByRole('menuitem', { name, exact: true }).click();
  }
  async function exported(name: string) {
    const download = page.waitForEvent('download');
    await choose(name);
    return readFile(await (await download).path());
  }
  await app.open();
  await app.stepTo(/gets an early reference/);

  const svg = String(await exported('Graph as SVG'));
  expect(svg).toContain('>↻ orders (early)</text>');
  const png = await exported('Graph as PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(3 * Number(/width="(\d+)"/.exec(svg)![1]));

  const mermaid = String(await exported('Graph as Mermaid'));
  expect(mermaid).toContain('==>|"↻ orders #40;early#41;"|');
  await choose('Copy graph as Mermaid');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(mermaid);

  const trace = JSON.parse(String(await exported('Trace as JSON')));
  expect(trace).toMatchObject({ format: 'beanscope-trace', version: 1, verdict: 'starts' });
});

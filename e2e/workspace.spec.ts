import { beans, expect, test } from './inspector';

const MINE = beans('<bean id="mine" class="x.Mine"/>');

test('bad input gets its line and cause, and the last picture stays', async ({ app, page }) => {
  await app.open();
  const inputs = [
    [beans('<bean id="a" class="x.A">\n</been>'), /beans\.xml:3.*bean/],
    ['', /beans\.xml:1.*empty/],
    ['\n<project><name>shop</name></project>', /beans\.xml:2.*project/],
  ] as const;
  for (const [text, message] of inputs) {
    await app.paste(text);
    await expect(page.locator('.stale-note')).toContainText(message);
    await expect(app.panel('Current step')).toContainText('Stale');
    await expect(app.node('orders')).toBeVisible();
    if (text) await expect(page.locator('.squiggly-error')).toBeVisible();
  }
  await page.reload();
  await expect(app.source).toContainText('<project>');
  await expect(app.panel('Messages')).toContainText('project');
  await app.paste(MINE);
  await expect(app.verdict).toHaveText('Starts · 1 bean');
  await expect(page.locator('.stale-note')).toHaveCount(0);
});

test('edits survive an example, a reload and a deletion that is undone', async ({ app, page }) => {
  await app.open();
  await app.paste(MINE);
  await app.choose('A cycle that works');
  await expect(app.node('orders')).toBeVisible();
  await page.reload();
  await app.choose('My config');
  await expect(app.node('mine')).toBeVisible();

  await app.button('Add a file').click();
  await page.getByRole('menuitem', { name: 'New XML file' }).click();
  await app.paste(beans('<bean id="other" class="x.Other"/>'));
  await app.button('File actions').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(page.getByLabel('File name')).toBeFocused();
  await page.keyboard.type('other.xml\n');
  await expect(page.getByRole('tab', { name: 'other.xml' })).toBeVisible();
  await expect(app.node('other')).toBeVisible();
  await app.button('File actions').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(app.node('other')).toHaveCount(0);
  await app.button('Undo').click();
  await expect(app.node('other')).toBeVisible();
});

test('saved data that is damaged or newer is left untouched', async ({ app, page }) => {
  const saved = {
    'beanscope.workspace.a': '{"version":9,"files":7}',
    'beanscope.workspace.b': '{"ver',
  };
  await app.open();
  await page.evaluate((entries) => Object.assign(localStorage, entries), saved);
  await app.open();
  await expect(
    page.getByRole('alert').filter({ hasText: '2 saved workspaces could not be read' }),
  ).toBeVisible();
  await app.paste(MINE);
  expect(await page.evaluate(() => Object.fromEntries(Object.entries(localStorage)))).toMatchObject(
    saved,
  );
});

test('files open from disk, and names stay text', async ({ app }) => {
  await app.open();
  const text = beans('<bean id="&lt;i&gt;é" class="x.A"/><bean id="__proto__" class="x.B"/>');
  await app.pick('Files…', {
    name: 'app.xml',
    mimeType: 'text/xml',
    buffer: Buffer.from(`\ufeff${text}`, 'utf16le'),
  });
  await expect(app.node('<i>é')).toContainText('<i>é');
  await expect(app.node('__proto__')).toBeVisible();
});

test('without Monaco, the plain editor edits and lights the line', async ({ app, page }) => {
  await page.route('**/MonacoEditor*.js', (route) => route.abort());
  await page.goto('./');
  await page.getByRole('textbox', { name: 'Text of beans.xml' }).fill(MINE);
  await expect(app.verdict).toHaveText('Starts · 1 bean');
  await page.keyboard.press('Escape');
  await app.stepTo(/definition of mine/);
  await expect(page.locator('.plain-editor .lit-line')).toHaveCSS('top', '19px');
});

test('a run that never ends is stopped, and the next edit runs', async ({ app, page }) => {
  const hangOnRequest = `addEventListener('message', ({ ports: [port] }) =>
    port.addEventListener('message', ({ data }) => {
      if (!JSON.stringify(data.workspace ?? '').includes('forever')) return;
      port.postMessage({ kind: 'started' });
      for (;;);
    }));`;
  await page.route('**/xml.worker*.js', async (route) => {
    const engine = await (await route.fetch()).text();
    await route.fulfill({ contentType: 'text/javascript', body: hangOnRequest + engine });
  });
  await app.open();
  await app.paste(beans('<bean id="forever" class="x.A"/>'));
  await expect(app.panel('Messages')).toContainText('The run was stopped after 5 seconds');
  await app.paste(MINE);
  await expect(app.verdict).toHaveText('Starts · 1 bean');
});

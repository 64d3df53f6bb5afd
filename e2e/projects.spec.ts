import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { beans, expect, Inspector, test } from './inspector';

const RESOURCES = 'src/main/resources';
const ORDERS = beans('<bean id="orders" class="x.Orders"/>');
const SHOP: Record<string, string> = {
  'pom.xml': '<project><artifactId>shop</artifactId></project>',
  [`${RESOURCES}/orders.xml`]: ORDERS,
  [`${RESOURCES}/store/stock.xml`]: beans('<bean id="stock" class="x.Stock"/>'),
  [`${RESOURCES}/logo.png`]: '\0',
  'target/old.xml': beans('<bean id="old" class="x.Old"/>'),
};

function write(files: Record<string, string>): string {
  const root = test.info().outputPath('shop');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

function zipOf(files: Record<string, string>) {
  const entries = Object.entries(files).map(([path, text]) => [`shop-main/${path}`, strToU8(text)]);
  return {
    name: 'shop.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(zipSync(Object.fromEntries(entries))),
  };
}

const row = (app: Inspector, name: string) => app.page.getByRole('treeitem', { name });
const alert = (app: Inspector, text: string) =>
  app.page.getByRole('alert').filter({ hasText: text });

async function typeAtEnd(app: Inspector, text: string) {
  await app.source.click();
  await app.page.keyboard.press('ControlOrMeta+End');
  await app.page.keyboard.insertText(text);
}

test('a folder opens with a tree and a summary, and is there after a reload', async ({
  app,
  page,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await app.open();
  await app.pick('Folder…', write(SHOP));
  await expect(app.verdict).toHaveText('Starts · 2 beans');
  await page.getByText('3 read · 2 skipped').click();
  await expect(app.panel('Project files')).toContainText('1 .png');
  await typeAtEnd(app, '<!-- last words -->');
  await page.reload();
  await expect(app.source).toContainText('last words');
  await expect(app.verdict).toHaveText('Starts · 2 beans');
  expect(requests.filter((url) => url.includes('folder.json'))).toEqual([]);
});

test('a folder can be dropped on the editor', async ({ app, page }) => {
  await app.open();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [write(SHOP)], dragOperationsMask: 1 };
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    browser.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.getByText('Drop a folder')).toBeVisible();
  await drag('drop');
  await expect(page.getByText('3 read · 2 skipped')).toBeVisible();
  await expect(app.node('stock')).toBeVisible();
});

test('a zip opens, and a damaged one changes nothing', async ({ app }) => {
  await app.open();
  await app.pick('Zip…', zipOf(SHOP));
  await expect(app.node('stock')).toBeVisible();
  await app.pick('Zip…', { ...zipOf({}), buffer: Buffer.from('not a zip') });
  await expect(alert(app, 'shop.zip cannot be read as a zip')).toBeVisible();
  await expect(app.node('stock')).toBeVisible();
});

test('reading can be cancelled', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    File.prototype.arrayBuffer = () => new Promise(() => {});
  });
  await app.pick('Folder…', write(SHOP));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(app.button(/^Example: /)).toBeVisible();
});

test('a slow run can be stopped and run again', async ({ app }) => {
  await app.open();
  await app.pick('Files…', {
    name: 'main.ts',
    mimeType: 'text/plain',
    buffer: Buffer.from(`import { Component } from 'beanscope/spring';
@Component class Slow { matches = /^(a+)+$/.test('a'.repeat(80) + '!'); }`),
  });
  await expect(app.verdict).toContainText('Running 1 file…');
  await app.button('Stop').click();
  await expect(app.verdict).toHaveText('Stopped');
  await app.button('Run again').click();
  await expect(app.verdict).toHaveAttribute('aria-busy', 'true');
});

test('the tree of a large project is searched and walked by keyboard, and marks problems', async ({
  app,
  page,
}) => {
  const many = Array.from({ length: 900 }, (_, n) => [
    `${RESOURCES}/texts/text${n}.properties`,
    `n=${n}`,
  ]);
  const broken = beans('<bean id="stock" class="x.Stock" depends-on="nothing"/>');
  await app.open();
  await app.pick(
    'Zip…',
    zipOf({ ...SHOP, ...Object.fromEntries(many), [`${RESOURCES}/store/stock.xml`]: broken }),
  );
  await expect(app.verdict).toContainText('Fails');
  await expect(row(app, 'stock.xml has an error')).toBeVisible();

  await page.getByRole('tree').focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await expect(app.source).toHaveText('n=0');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(80);

  await page.getByRole('searchbox', { name: 'Find a file' }).fill('text 765');
  await page.keyboard.press('Enter');
  await expect(app.source).toHaveText('n=765');
  const tabs = app.panel('Source').getByRole('tab');
  await expect(tabs).toHaveText(['orders.xml', 'text0.properties', 'text765.properties']);
  await app.button('Close text765.properties').click();
  await expect(app.source).toHaveText('n=0');
});

test('a missing property is filled in, changed and removed', async ({ app, page }) => {
  await app.open();
  await app.paste(
    beans(`<bean class="org.springframework.context.support.PropertySourcesPlaceholderConfigurer"/>
<bean id="a" class="x.A"/><bean id="b" class="x.B"><property name="next" ref="\${next.bean}"/></bean>`),
  );
  await expect(app.verdict).toContainText('Fails');
  await app.panel('Messages').getByLabel('Value of next.bean').fill('a');
  await page.keyboard.press('Enter');
  await expect(app.verdict).toContainText('Starts');

  await app.button('Properties: 1 set, 0 missing').click();
  await page.getByRole('dialog').getByLabel('Value of next.bean').fill('nothing');
  await page.keyboard.press('Enter');
  await expect(app.verdict).toContainText('NoSuchBeanDefinitionException');
  await app.button('Remove next.bean').click();
  await expect(app.button('Properties: 0 set, 1 missing')).toBeVisible();
});

test('alike assumptions are one row that opens, and an assumed property has a field', async ({
  app,
  page,
}) => {
  const many = Array.from({ length: 12 }, (_, n) => `<bean id="b${n}" class="x.B${n}"/>`);
  await app.open();
  await app.paste(
    beans(`<bean class="org.springframework.context.support.PropertySourcesPlaceholderConfigurer">
<property name="location" value="classpath:elsewhere.properties"/></bean>
<bean id="a" class="x.A"><property name="url" value="\${db.url}"/></bean>\n${many.join('\n')}`),
  );
  await app.tab('Assumptions');
  await app.panel('Messages').getByLabel('Value of db.url').fill('here');
  await page.keyboard.press('Enter');
  await expect(app.button('Properties: 1 set, 0 missing')).toBeVisible();
  await app.settled();
  await app.button(/^13 classes/).click();
  await expect(app.button(/x\.B0.*beans\.xml:5/)).toBeVisible();
});

test('two tabs follow each other', async ({ app, context }) => {
  await app.open();
  await app.paste(ORDERS);
  const other = new Inspector(await context.newPage());
  await other.open();
  await typeAtEnd(other, '<!-- second -->');
  await expect(app.source).toContainText('second');
  await typeAtEnd(app, '<!-- first -->');
  await expect(other.source).toContainText('second --><!-- first');
});

test('two tabs that edit one file unaware of each other keep both texts', async ({
  app,
  context,
}) => {
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await app.open();
  await app.paste(ORDERS);
  const other = new Inspector(await context.newPage());
  await other.open();
  await app.paste(`${ORDERS}<!-- first -->`);
  await other.paste(`${ORDERS}<!-- second -->`);
  await expect(alert(other, 'both versions are kept')).toBeVisible();
  await expect(other.button('My config (copy)')).toBeVisible();
  expect((await app.savedTexts()).sort()).toEqual([
    `${ORDERS}<!-- first -->`,
    `${ORDERS}<!-- second -->`,
  ]);
});

test('the keystroke before a crash is kept', async ({ app, page, context }) => {
  await app.open();
  await app.paste(ORDERS);
  const browser = await context.newCDPSession(page);
  await typeAtEnd(app, '<!-- last words -->');
  void browser.send('Page.crash').catch(() => undefined);
  await page.waitForEvent('crash');
  const next = new Inspector(await context.newPage());
  await next.open();
  await expect(next.source).toContainText('last words');
});

test('full storage is said, with a download, and the keystroke is not lost', async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste(ORDERS);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await typeAtEnd(app, '<!-- late -->');
  await expect(alert(app, 'storage is full')).toBeVisible();
  const download = page.waitForEvent('download');
  await app.button('Download workspace file').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('late');
  page.on('dialog', (dialog) => void dialog.accept());
  await page.reload();
  await expect(app.source).toContainText('late');
});

test('a paste shows its left edge, and takes the old program’s console lines away', async ({
  app,
  page,
}) => {
  await app.open();
  await app.type('context.getBean("orders")');
  await app.paste(`${beans('<bean id="other" class="x.Other"/>')}<!-- ${'long '.repeat(60)}-->`);
  await expect(app.typed).toHaveCount(0);
  await expect(page.locator('.monaco-editor .lines-content')).toHaveCSS('left', '0px');
  await app.button('Undo').click();
  await expect(app.typed).toHaveCount(1);
  await app.source.click({ position: { x: 50, y: 10 } });
  await expect(page.getByText('Esc leaves the editor')).toBeVisible();
});

test('serve follows the disk, and keeps what was edited in the page', async ({ app, page }) => {
  const root = write(SHOP);
  const orders = `${RESOURCES}/orders.xml`;
  const server = spawn(process.execPath, [
    'dist/cli/beanscope.js',
    'serve',
    root,
    '--port',
    '0',
    '--profile',
    'dev',
  ]);
  try {
    await page.goto(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
    await expect(app.verdict).toHaveText('Starts · 2 beans');
    await expect(app.button('Profiles: dev')).toBeVisible();
    await app.stepTo(/definition of orders/);
    await app.source.getByText('x.Orders').click();
    await page.keyboard.press('End');

    const edited = `${ORDERS.replace('\n', '\n<bean id="mail" class="x.Mail"/>\n')}<!-- end -->`;
    write({ [orders]: edited });
    await expect(app.node('mail')).toBeVisible();
    await expect(app.sentence).toHaveText(/definition of orders/);
    await page.keyboard.insertText('<!-- mine -->');
    await expect(app.source).toContainText('"x.Orders"/><!-- mine -->');

    rmSync(join(root, RESOURCES, 'store'), { recursive: true });
    write({ [`${RESOURCES}/pay.xml`]: beans('<bean id="pay" class="x.Pay"/>') });
    await expect(app.node('pay')).toBeVisible();
    await expect(app.node('stock')).toHaveCount(0);
    expect(readFileSync(join(root, orders), 'utf8')).toBe(edited);

    write({ [orders]: `${ORDERS}<!-- theirs -->` });
    await expect(alert(app, 'orders.xml changed on disk')).toBeVisible();
    await page.reload();
    await expect(app.source).toContainText('mine');
    await app.button('Use the disk’s').click();
    await expect(app.source).toContainText('theirs');
    await app.button('Undo').click();
    await app.button('Keep mine').click();
    await expect(app.source).toContainText('mine');
    await expect(alert(app, 'changed on disk')).toHaveCount(0);
  } finally {
    server.kill();
  }
  await expect(alert(app, 'no longer followed')).toBeVisible();
});

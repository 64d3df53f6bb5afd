import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { beans, expect, Inspector, test } from './inspector';

const MARKUP = '<img src=x onerror=alert(1)>';
const SHOP = beans(`
<bean id="orders" class="shop.Orders"><property name="stock" ref="stock"/></bean>
<bean id="stock" class="shop.Stock"><property name="password" value="made-up"/></bean>`);

const file = (name: string, text: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text),
});

async function share(app: Inspector, item: string) {
  await app.button('Share').click();
  await app.page.getByRole('menuitem', { name: item }).click();
}

test('a link carries the step, the console and the notes, and its text stays text', async ({
  app,
  page,
  browser,
}) => {
  test.slow();
  await app.open();
  await app.pick('Files…', file(`${MARKUP}.xml`, SHOP));
  await expect(app.node('stock')).toBeVisible();
  await app.type('context.getBeanDefinitionCount() + 40');
  await share(app, 'Notes and questions');
  await app.button('Add note').click();
  await page.getByRole('textbox', { name: 'Note', exact: true }).fill(`Last ${MARKUP}`);
  await app.button('Done').click();
  await page.keyboard.press('Home');
  await app.stepTo(/stock/);
  await app.button('Add question').click();
  await page.getByRole('textbox', { name: 'Question' }).fill(`Who ${MARKUP}?`);
  await page.getByRole('textbox', { name: 'Choice 1' }).fill('orders, surely');
  await page.getByRole('textbox', { name: 'Choice 2' }).fill('stock, surely');
  await page.getByRole('radio', { name: 'Choice 2 is right' }).check();
  await app.button('Done').click();
  await expect(page.locator('.row[aria-current=step] .note-mark')).toBeVisible();
  const position = await app.position.innerText();
  await share(app, 'Link or file');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('The link contains your source');
  await expect(dialog.getByRole('alert')).toContainText(`${MARKUP}.xml:3 password`);
  await expect(dialog.getByLabel('Embed')).toHaveValue(/^<iframe [^<>]*\?embed#share=[^<>]*><\//);
  const link = await dialog.getByLabel('Link', { exact: true }).inputValue();

  const context = await browser.newContext();
  const learner = new Inspector(await context.newPage());
  await learner.page.goto(link);
  await learner.settled();
  await expect(learner.position).toHaveText(position, { useInnerText: true });
  await expect(learner.typed).toContainText('42');
  await learner.button('Start the tour').click();
  const guide = learner.page.locator('.guide');
  await expect(guide).toContainText(`Who ${MARKUP}?`);
  await guide.getByRole('button', { name: 'stock, surely' }).click();
  await guide.locator('.onward').click();
  await expect(guide).toContainText(`Last ${MARKUP}`);
  await expect(learner.page.locator('img[src=x]')).toHaveCount(0);

  await learner.type('"mine"');
  await learner.page.goto(link);
  await expect(learner.page.getByText('This is your version')).toBeVisible();
  await learner.page.reload();
  await expect(learner.typed).toHaveCount(2);
  expect(await learner.savedTexts()).toEqual([SHOP]);
  await learner.button('Open the original too').click();
  await expect(learner.typed).toHaveCount(1);
  await expect.poll(() => learner.savedTexts()).toEqual([SHOP, SHOP]);
  await context.close();
});

test('a workspace too large for a link goes as a file', async ({ app, page }) => {
  const data = randomBytes(40_000).toString('hex').replace(/.{80}/g, '$&\n');
  await app.open();
  await app.pick('Files…', [file('beans.xml', SHOP), file('data.txt', data)]);
  await expect(app.node('stock')).toBeVisible();
  await share(app, 'Link or file');
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const downloading = page.waitForEvent('download');
  await app.button('Download workspace file').click();
  const download = await downloading;
  const json = readFileSync(await download.path(), 'utf8');
  await page.keyboard.press('Escape');
  await app.pick('Files…', file(download.suggestedFilename(), json.slice(0, -50)));
  await expect(page.getByText('beanscope.json is cut off or damaged')).toBeVisible();
  await app.pick('Files…', file(download.suggestedFilename(), json));
  await expect.poll(() => app.savedTexts()).toEqual([SHOP, data, SHOP, data]);
});

test('a cut-off link and a newer one are said, and change nothing', async ({ app, page }) => {
  const cut = readFileSync('src/ui/state/fixtures/link-3.txt', 'utf8').slice(0, -20);
  await page.goto(`./${cut}`);
  await expect(page.getByText('This link is cut off or damaged')).toBeVisible();
  await app.settled();
  expect(page.url()).toContain(cut);
  await page.goto('./#share=99.later');
  await expect(page.getByText('This link is from a newer Beanscope')).toBeVisible();
  expect(await app.savedTexts()).toEqual([]);
});

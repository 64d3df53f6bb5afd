import { expect, test } from './inspector';

test.use({ locale: 'zh-CN' });

test('a Chinese browser gets Chinese, and switching keeps the step, the text and its undo', async ({
  app,
  page,
}) => {
  await app.open();
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh-Hans');
  await expect(app.verdict).toContainText('能启动');
  await app.button('示例：能解决的循环依赖').waitFor();

  await page.locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('<!--mine-->');
  await expect.poll(async () => (await app.savedTexts()).join()).toContain('mine');
  await page.keyboard.press('Escape');
  await app.settled();
  await page.getByRole('searchbox', { name: '搜索' }).fill('三级 → 二级');
  await app.panel('时间线').getByText('三级 → 二级缓存').click();
  await expect(app.panel('当前步骤').getByRole('heading')).toContainText('早期引用');

  await app.button('语言').click();
  await expect(page.getByRole('menu')).toContainText('模型翻译');
  await page.getByRole('menuitemcheckbox', { name: 'English' }).click();
  await expect(app.sentence).toContainText('gets an early reference');
  await expect(app.source).toContainText('mine');
  await page.locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.source).not.toContainText('mine');

  await page.reload();
  await expect(app.verdict).toContainText('Starts');
  await page.goto('./?lang=zh');
  await expect(app.verdict).toContainText('能启动');
});

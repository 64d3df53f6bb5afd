import { expect, test } from './inspector';

test('experiments run beside the normal run, and can be stepped through', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open();
  await app.choose('Why three tiers');
  await expect(page.getByRole('tab', { name: 'What if' })).toBeInViewport({ ratio: 1 });
  await app.tab('What if');

  await app.button('Without tier 2').click();
  await expect(page.locator('.whatif-sentence')).toContainText('two different proxies');
  await expect(app.panel('Normal run')).toContainText('orders is found in tier 2');
  await expect(app.panel('Without tier 2')).toContainText('experiment, not Spring');

  await app.button('Without tier 3').click();
  await expect(app.panel('Without tier 3')).toContainText('Fails');
  await app.button('Step through this run').click();
  await expect(page.locator('.aside-banner')).toContainText('not Spring');
  await expect(app.verdict).toContainText('Fails');
  await app.button('Back to the normal run').click();
  await expect(app.verdict).toContainText('Starts');

  await app.tab('Graph');
  await app.paste('@Service class A { @Autowired B b; }\n@Service class B { B(A a) {} }\n');
  await app.tab('Problems');
  await expect(page.locator('[data-rule=order-dependent]')).toContainText("'b' is found first");
  await app.button('Step through that order').click();
  await expect(page.locator('.aside-banner')).toContainText('Another order');
  await expect(app.verdict).toContainText('BeanCurrentlyInCreationException');
  await app.button('Back to the normal run').click();
  await expect(app.verdict).toContainText('Starts');
  await expect(page.locator('[data-rule=order-dependent]')).toBeVisible();
});

import { beans, expect, test } from './inspector';

test.use({ viewport: { width: 1280, height: 720 } });

test('a pasted config that fails is mended by a click, which can be undone', async ({
  app,
  page,
}) => {
  const broken = beans(`
<bean id="shop" class="x.Shop"><property name="orders" ref="orders"/></bean>
<bean id="orders" class="x.Orders"><property name="db" ref="dataSorce"/></bean>
<bean id="dataSource" class="x.Db"/>`);
  const fails = 'Fails · NoSuchBeanDefinitionException';
  await app.open();
  await app.paste(broken);
  await expect(app.verdict).toHaveText(fails);
  await expect(app.sentence).toContainText('dataSorce');
  await expect.poll(() => app.litLine()).toContain('dataSorce');
  await expect(app.edge('shop', 'orders').locator('.hop-mark')).toHaveText('1');
  await expect(page.locator('.hop-margin').first()).toHaveText('1');
  await expect(page.locator('.diff mark').last()).toHaveText('dataSource');

  const fix = app.panel('Current step').getByRole('button', { name: /dataSource/ });
  await expect(fix).toBeInViewport({ ratio: 1 });
  await fix.click();
  await expect(app.verdict).toHaveText('Starts · 3 beans');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.verdict).toHaveText(fails);

  await fix.click();
  await expect(app.verdict).toHaveText('Starts · 3 beans');
  await app.button('Undo').click();
  await expect(app.verdict).toHaveText(fails);
  await expect.poll(() => app.savedTexts()).toEqual([broken]);
});

test('a Java cycle is drawn whole, and its fix brings its import', async ({ app, page }) => {
  await app.open();
  await app.paste(`import org.springframework.stereotype.Service;

@Service class Orders { Orders(Stock stock) {} }
@Service class Stock { Stock(Orders orders) {} }
`);
  await expect(app.verdict).toHaveText('Fails · BeanCurrentlyInCreationException');
  await expect(page.locator('.hop-mark')).toHaveCount(2);
  await expect(page.locator('.link-edge[data-blocks=true]').first()).toContainText(
    'cannot be early',
  );
  await app
    .panel('Messages')
    .getByRole('button', { name: /@Lazy/ })
    .and(page.locator('.apply'))
    .first()
    .click();
  await expect(app.verdict).toContainText('Starts · 2 beans');
  await expect(app.source).toContainText('annotation.Lazy;');
});

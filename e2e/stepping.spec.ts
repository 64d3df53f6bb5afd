import { beans, expect, test } from './inspector';

const CYCLE = beans(`
<bean id="hen" class="farm.Hen">
<property name="egg" ref="egg"/>
</bean>
<bean id="egg" class="farm.Egg" parent="food">
<property name="layer" ref="hen"/>
</bean>
<bean id="food" abstract="true">
<property name="price" value="3"/>
</bean>`);

test('a pasted config can be stepped both ways, and every panel follows', async ({ app, page }) => {
  await app.open();
  await page.keyboard.press('End');
  await app.paste(CYCLE);
  await expect(app.verdict).toHaveText('Starts · 2 beans · 1 cycle resolved');
  await expect(app.position).toHaveText(/^Step 1 of/);
  await expect(app.node('hen')).toContainText('not defined yet');
  const place = await app.node('egg').boundingBox();

  await app.stepTo(/hen is not finished, so egg gets an early reference: Hen #1/);
  await expect(app.panel('Current step').getByRole('listitem')).toHaveText([
    'creating hen',
    'property egg',
    'creating egg',
    'property layer',
  ]);
  await expect(app.panel('Current step')).toContainText(
    'DefaultSingletonBeanRegistry.getSingleton',
  );
  await expect.poll(() => app.litLine()).toBe('<property name="layer" ref="hen"/>');
  await expect(app.tier(3)).toHaveText(['egg']);
  await expect(app.tier(2)).toHaveText(['hen']);
  await expect(app.tier(1)).toHaveCount(0);
  await expect(app.node('hen')).toContainText('populating');
  await expect(app.edge('hen', 'egg')).toHaveAttribute('data-state', 'resolving');
  await expect(app.edge('egg', 'hen')).toContainText('↻ layer (early)');
  await expect(app.panel('Timeline').locator('[aria-current=step]')).toContainText(
    'hen: tier 3 → tier 2',
  );
  await expect(app.panel('Bean details')).toContainText('Hen #1');

  await page.keyboard.press('ArrowLeft');
  await expect(app.tier(3)).toHaveText(['egg', 'hen']);
  await expect(app.tier(2)).toHaveCount(0);

  await app.stepTo(/hen is finished/);
  await expect(app.tier(1)).toHaveText(['hen', 'egg']);
  await app.node('egg').click();
  await expect(app.panel('Bean details')).toContainText(/ready.*layerHen #1/);
  expect(await app.node('egg').boundingBox()).toEqual(place);

  await app.tab('Merged');
  await expect(page.getByRole('list', { name: 'Parent chain' })).toHaveText('child of food');
  await expect(page.getByRole('row', { name: /^price/ }).getByRole('cell')).toHaveText([
    '–',
    /3/,
    'food',
  ]);

  await app.tab('Post-processors');
  await expect(app.panel('Bean post-processors').locator('b')).toHaveText([
    'ApplicationContextAwareProcessor',
    'BeanPostProcessorChecker',
    'ApplicationListenerDetector',
  ]);

  await app.tab('Definitions');
  await expect(page.getByRole('article')).toHaveCount(3);
  await app.stepTo(/definition of hen goes into/, 'ArrowLeft');
  await expect(page.getByRole('article')).toHaveText([
    /hen.*just added.*GenericBeanDefinition.*beans.xml:2.*farm.Hen/,
  ]);

  await app.tab('Assumptions');
  await app.button(/farm\.Egg/).click();
  await expect(app.sentence).toContainText('farm.Egg');
});

test('a constructor cycle opens on the failing step', async ({ app, page }) => {
  await app.open();
  await app.paste(
    beans(`
<bean id="a" class="x.A"><constructor-arg ref="b"/></bean>
<bean id="b" class="x.B"><constructor-arg ref="a"/></bean>`),
  );
  await expect(app.verdict).toHaveText('Fails · BeanCurrentlyInCreationException');
  await expect(app.sentence).toContainText('These beans need each other: a → b → a.');
  await expect(app.panel('Current step')).toContainText(
    'a is needed while it is still being created',
  );
  await expect.poll(() => app.litLine()).toContain('<bean id="a"');
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await app.button('Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^org\S+BeanCreationException.*\nCaused by: org\S+BeanCurrentlyInCreationException/s,
  );
  await page.keyboard.press('ArrowLeft');
  await expect(app.sentence).toHaveText('a needs b, so Spring creates b first.');
});

test('a missing bean can be assumed, and the assumption taken back', async ({ app }) => {
  await app.open();
  await app.paste(beans('<bean id="a" class="x.A"><property name="db" ref="db"/></bean>'));
  await expect(app.node('db')).toContainText('no such bean');
  await app.button('Assume it lives in another file').click();
  await expect(app.verdict).toContainText('Starts');
  await app.button('Stop assuming').click();
  await expect(app.verdict).toHaveText('Fails · NoSuchBeanDefinitionException');
});

test('a small edit keeps the place', async ({ app }) => {
  await app.open();
  await app.paste(CYCLE);
  await app.stepTo(/early reference/);
  await app.paste(CYCLE.replace('<bean ', '<bean id="barn" class="farm.Barn"/>\n<bean '));
  await expect(app.verdict).toContainText('3 beans');
  await expect(app.sentence).toContainText('egg gets an early reference: Hen #2');
});

test('the keys step, play and search', async ({ app, page }) => {
  await app.open();
  await expect(page.getByRole('note')).toContainText('Press Next');
  await app.stepTo(/creates stock first/);
  await page.keyboard.press('ArrowDown');
  await expect(app.sentence).toContainText('creates payments first');
  await app.stepTo(/early reference/);
  await page.keyboard.press('ArrowUp');
  await expect(app.sentence).toContainText('orders gets Stock #2');
  await page.keyboard.press('End');
  await expect(app.position).toHaveText(/^Step (\d+) of \1$/);
  await page.keyboard.press('Home');
  await page.keyboard.press('Space');
  await expect(app.position).toHaveText(/^Step [3-9] of/);
  await page.keyboard.press('Space');
  await expect(app.button('Play')).toBeVisible();

  await page.keyboard.press('e');
  await page.keyboard.press('/');
  await page.keyboard.type('AwareProcessor mailer');
  await expect(app.panel('Timeline').getByRole('listitem')).toHaveText([
    /BeforeInitialization/,
    /AfterInitialization/,
  ]);
  await page.keyboard.press('Enter');
  await expect(app.sentence).toHaveText(
    'ApplicationContextAwareProcessor is shown mailer and changes nothing.',
  );
  await page.keyboard.press('Escape');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Play or pause');
});

test('the rail scrubs, and folded calls unfold', async ({ app, page }) => {
  await app.open();
  await page
    .getByTitle('11 finishBeanFactoryInitialization', { exact: true })
    .click({ position: { x: 1, y: 3 } });
  await expect(app.sentence).toContainText('creates every singleton');
  await app.stepTo(/stock is finished/);
  await expect(app.panel('Timeline')).not.toContainText('BeforeInitialization');
  await app
    .button(/calls changed nothing/)
    .first()
    .click();
  await expect(app.panel('Timeline')).toContainText('BeforeInitialization');
});

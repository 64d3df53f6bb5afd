import { expect, test } from './inspector';

const VERDICTS = {
  'A cycle that works': 'Starts · 4 beans · 1 cycle resolved',
  'A cycle that fails': 'Fails · BeanCurrentlyInCreationException',
  'Parent and child definitions': 'Starts · 3 beans',
  'Property placeholders': 'Starts · 2 beans',
  'Scopes and lifecycle': 'Starts · 5 beans',
  'Profiles and imports': 'Starts · 2 beans',
  'Annotated classes': 'Starts · 3 beans · 1 cycle resolved',
  '@Configuration and @Bean': 'Starts · 4 beans',
  'Your own post-processors': 'Starts · 3 beans',
  'Two beans of one type': 'Fails · NoUniqueBeanDefinitionException',
  'Imports, conditions, two contexts': 'Starts · 8 beans',
  'XML, Java and properties': 'Starts · 2 beans',
  'A cycle with a proxy': 'Starts · 5 beans · 1 cycle resolved',
  'Why three tiers': 'Starts · 4 beans · 2 cycles resolved',
  'A self-call past @Transactional': 'Starts · 2 beans',
  'A FactoryBean and its product': 'Starts · 2 beans',
  'Request scope and the console': 'Starts · 2 beans',
  'Events and listeners': 'Starts · 3 beans',
  'Parent and child contexts': 'Starts · 3 beans',
};

test('every example runs, and is drawn at its result and its end', async ({ app, page }) => {
  test.slow();
  await app.open();
  for (const [title, verdict] of Object.entries(VERDICTS)) {
    await app.choose(title);
    await expect(app.verdict).toHaveText(verdict);
    await app.verdict.click();
    await expect(
      page.locator('.bean:is([data-status=ready], [data-status=failed])').first(),
    ).toBeVisible();
    await page.keyboard.press('End');
    await expect(app.position).toHaveText(/^Step (\d+) of \1$/);
  }
});

test('the definition map shows what a post-processor has just changed', async ({ app, page }) => {
  await app.open();
  await app.choose('Property placeholders');
  await app.tab('Definitions');
  await app.stepTo(/changes the definition of database/);
  const database = page.getByRole('article', { name: 'database' });
  await expect(database.locator('del')).toContainText(['${db.url}', '${db.pool:8}']);
  await expect(database.locator('ins')).toContainText(['jdbc:h2:mem:shop', '8']);
  await expect(page.getByRole('article', { name: 'orders' })).toContainText('${currency}');
  await app.tab('Post-processors');
  await expect(app.panel('Factory post-processors')).toContainText(
    /PropertySourcesPlaceholderConfigurer.*PriorityOrdered/,
  );
});

test('the pickers change the profile and the entry point', async ({ app, page }) => {
  await app.open();
  await app.choose('Profiles and imports');
  await app.button('Profiles: default').click();
  await page.getByRole('option', { name: 'prod' }).click();
  await expect(app.node('database')).toBeVisible();
  await app.button(/^Start from/).click();
  await page.keyboard.type('stor\n');
  await expect(app.node('orders')).toHaveCount(0);
  await expect(app.verdict).toHaveText('Starts · 2 beans');
});

import { bigProgram } from '../src/ui/graph/big-program.test-util';
import { expect, test, type Inspector } from './inspector';

test.use({ viewport: { width: 1280, height: 720 } });

async function openShop(app: Inspector, lacking?: string) {
  const files = Object.entries(bigProgram(8, lacking)).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  }));
  await app.open();
  await expect(app.page.getByRole('navigation', { name: 'Graph view' })).toHaveCount(0);
  await app.pick('Files…', files);
  await expect(app.verdict).toContainText(lacking ? 'Fails' : '193 beans', { timeout: 40_000 });
}

const group = (app: Inspector, name: string) => app.page.locator(`[data-group-name="${name}"]`);

test('a big graph opens as groups that hold still, show progress and open', async ({
  app,
  page,
}) => {
  await openShop(app);
  await expect(group(app, 'shop.search')).toContainText('0 of 24 made');
  const place = await group(app, 'shop.search').boundingBox();
  await page.keyboard.press('End');
  await expect(group(app, 'shop.search')).toContainText('24 of 24 made');
  expect(await group(app, 'shop.search').boundingBox()).toEqual(place);
  await page.getByTitle('List all 193').click();
  await page.keyboard.type('search3serv');
  await page.keyboard.press('Enter');
  await expect(group(app, 'shop.search')).toContainText('▸ search3Service');

  await group(app, 'shop.search').click();
  await page.getByTitle('shop.search.service').click();
  await expect(app.node('search3Service')).toBeInViewport();
  await app.button('All 193').click();
  await app.button('By package').click();
  await page.getByRole('menuitemcheckbox', { name: 'By file' }).click();
  await expect(group(app, 'billing-web.java')).toBeVisible();
});

test('search leads to a neighbourhood, which grows and leads back', async ({ app, page }) => {
  await openShop(app);
  await page.keyboard.press('g');
  await page
    .getByRole('searchbox', { name: 'Find a bean by name or type' })
    .fill('stock.web stock3');
  await page.keyboard.press('Enter');
  await expect(app.edge('stock3Controller', 'stock4Service')).toBeAttached();
  await expect(page.locator('.bean')).toHaveCount(3);

  await app.button('Depth 1').click();
  await page.getByRole('menuitemcheckbox', { name: 'Depth 2' }).click();
  await expect(page.locator('[data-of=auditLog]')).toHaveText('+62 more');
  await page.locator('[data-of=stock4Service]').click();
  await expect(app.node('stock4Controller')).toBeAttached();

  await page.keyboard.press('Backspace');
  await expect(app.node('stock4Controller')).toHaveCount(0);
  await page.getByTitle('Back to the view before').click();
  await expect(group(app, 'shop.search')).toBeVisible();
});

test('a big run that fails shows only the path to the failure', async ({ app, page }) => {
  await openShop(app, 'Users0Repository');
  await expect(app.button('Path to the failure')).toBeVisible();
  await expect(app.edge('users0Service', 'Users0Repository')).toHaveAttribute(
    'data-state',
    'failed',
  );
  await expect(page.locator('.bean b')).toHaveText([
    /billing0Service/,
    /users0Service/,
    /Users0Repository/,
  ]);
});

import { expect, test } from './inspector';

const SHOP = `interface Payments {}

@Component @Primary
class Card implements Payments {}

@Component
class Cash implements Payments {}

@Component @Profile("test")
class Fake implements Payments {}

@Service
class Checkout {
  @Autowired Payments payments;
}
`;

test('an injection, a bean and a class that is no bean each say why', async ({ app, page }) => {
  await app.open();
  await app.paste(SHOP);
  await app.node('checkout').click();
  const details = app.panel('Bean details');
  await details.getByRole('button', { name: 'Why', exact: true }).click();
  await expect(details).toContainText('Why it exists');
  const injection = details.locator('[data-topic=injection]');
  await expect(injection).toContainText('card is the primary one');

  await injection.getByRole('button', { name: 'step' }).first().click();
  await expect.poll(() => app.litLine()).toBe('@Autowired Payments payments;');
  await app.button('Why this injection').click();
  await expect(page.getByRole('dialog').locator('.candidates li')).toHaveText([
    /chosen card/,
    /dropped cash/,
    /no bean Fake.*profile test/,
  ]);
  await page.keyboard.press('Escape');

  await app.tab('Definitions');
  await app.button(/^Not beans/).click();
  await expect(page.getByRole('article', { name: 'Fake' })).toContainText('no profile is set');
});

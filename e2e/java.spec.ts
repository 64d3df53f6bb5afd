import { expect, test } from './inspector';

const FRAGMENT = `@Service
public class Greeter {
  @Autowired Clock clock;
  int greetings;

  @PostConstruct
  void warmUp() {
    System.out.println("warming up");
    greetings = 3;
    System.err.println("warm");
  }
}

@Component
class Clock {}
`;

function main(body: string): string {
  return `public class App {\n  public static void main(String[] args) {\n${body}\n  }\n}\n`;
}

test('pasted classes with no imports and no main step into a @PostConstruct', async ({
  app,
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await app.open();
  expect(fetched.filter((url) => /java\.worker|\.wasm|\/jdk/.test(url))).toEqual([]);

  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/java.worker*.js', (route) => held.then(() => route.continue()));
  const pasted = app.paste(FRAGMENT);
  await expect(app.verdict).toHaveText('Loading Java…');
  release();
  await pasted;
  await expect(app.verdict).toHaveText('Starts · 2 beans');
  await expect(page.getByRole('tab', { name: 'Greeter.java' })).toBeVisible();
  await expect(page.locator('[data-mode-id=java]')).toBeVisible();

  await app.stepTo(/starts to create greeter/);
  await app.stepTo(/injects clock into greeter/);
  await expect(app.fact('clock')).toHaveText('null');
  await app.stepTo(/calls the @PostConstruct method warmUp\(\) on greeter/);
  await expect.poll(() => app.litLine()).toBe('void warmUp() {');
  await expect(app.fact('clock')).toHaveText('Clock #2');
  await expect(app.printed).toHaveCount(0);

  await page.keyboard.press('ArrowRight');
  await expect.poll(() => app.litLine()).toBe('System.out.println("warming up");');
  await expect(app.printed).toHaveText(['warming up']);
  await expect(app.fact('greetings')).toHaveText('0');

  await page.locator('.output-line[data-stream=err]').click();
  await expect.poll(() => app.litLine()).toBe('System.err.println("warm");');
  await expect(app.printed).toHaveCount(2);
  await expect(app.fact('greetings').locator('ins')).toHaveText('3');

  await app.paste(FRAGMENT.replace('greetings = 3;', 'greetings = = 3;'));
  await expect(page.locator('.stale-note')).toContainText('Greeter.java:9');
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(app.node('greeter')).toBeVisible();
});

test('a paste that renamed its tab can be undone', async ({ app, page }) => {
  await app.open();
  await app.paste(FRAGMENT);
  await page.locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('tab', { name: 'beans.xml' })).toBeVisible();
  await expect(app.verdict).toHaveText('Starts · 4 beans · 1 cycle resolved');
});

test('the panels follow the context at work, or stay on the one picked', async ({ app, page }) => {
  await app.open();
  await app.choose('two contexts');
  await expect(app.node('memory')).toContainText('@Bean');
  await expect(page.locator('.segment', { hasText: 'refresh' })).toHaveCount(2);
  await page.keyboard.press('End');
  await expect(app.node('database')).toBeVisible();
  await app.button('Context 2 of 2').click();
  await page.getByRole('menuitemcheckbox', { name: 'Context 1' }).click();
  await page.keyboard.press('ArrowLeft');
  await expect(app.node('memory')).toBeVisible();
  await expect(app.node('database')).toHaveCount(0);
});

test('programs with no container: several mains, and an endless loop', async ({ app, page }) => {
  await app.open();
  const other = main('System.out.println("two");').replace('public class App', 'class Other');
  await app.paste(main('System.out.println("one");') + other);
  await expect(app.verdict).toHaveText('Runs · no container');
  await expect(app.printed).toHaveText(['one']);
  await app.button('Start from: App').click();
  await page.getByRole('option', { name: 'Other' }).click();
  await expect(app.printed).toHaveText(['two']);

  await app.button('Paste your own').click();
  await app.paste(main('System.out.println("before");\nwhile (true) {}'));
  await expect(app.verdict).toHaveText('Unknown · see Problems');
  await expect(app.panel('Messages')).toContainText(/endless.*App\.java:4/);
  await expect(app.sentence).toHaveText('The program prints: before');
  await app.paste(main('while (true) System.out.println("again");'));
  await expect(app.panel('Messages')).toContainText(/50000 printed lines.*App\.java:3/);
});

test('a failed injection by type points to its rivals, or to the missing type', async ({ app }) => {
  await app.open();
  const shop = 'interface Pay {}\n@Service class Shop { Shop(Pay pay) {} }\n';
  await app.paste(
    `${shop}@Component class Card implements Pay {}\n@Component class Cash implements Pay {}\n`,
  );
  await expect(app.edge('shop', 'card')).toHaveAttribute('data-state', 'failed');
  await expect(app.edge('shop', 'cash')).toContainText('arg pay');
  await app.paste(shop);
  await expect(app.edge('shop', 'Pay')).toHaveAttribute('data-state', 'failed');
  await expect(app.node('Pay')).toContainText('no such bean');
});

import { expect, test } from './inspector';

const GREETER = `import { Autowired, Component, PostConstruct, Service } from 'beanscope/spring';

@Service
class Greeter {
  @Autowired clock!: Clock;
  greetings = 0;

  @PostConstruct
  warmUp() {
    console.log('warming up');
    this.greetings = 3;
    console.error('warm');
  }
}

@Component
class Clock {}
`;

test('decorated classes step like Java’s, and nothing of TypeScript is fetched before them', async ({
  app,
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const ofTypeScript = () =>
    fetched.filter((url) => /typescript|service\.worker|\/features-/.test(url));
  await app.open();
  await app.choose('Annotated classes');
  await expect(page.locator('[data-mode-id=java]')).toBeVisible();
  expect(ofTypeScript()).toEqual([]);

  await app.button('Paste your own').click();
  await app.paste(GREETER);
  await expect(app.verdict).toHaveText('Starts · 2 beans');
  await expect(page.getByRole('tab', { name: 'main.ts' })).toBeVisible();
  await expect
    .poll(() => ofTypeScript().join())
    .toMatch(/(?=.*typescript\.worker)(?=.*service\.worker)(?=.*features-)/);

  await app.stepTo(/starts to create greeter/);
  await app.stepTo(/injects clock into greeter/);
  await app.stepTo(/calls the @PostConstruct method warmUp\(\) on greeter/);
  await expect.poll(() => app.litLine()).toBe('warmUp() {');
  await expect(app.fact('clock')).toHaveText('Clock #2');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => app.litLine()).toBe("console.log('warming up');");
  await expect(app.printed).toHaveText(['warming up']);
});

test('the editor documents, completes and checks, across tabs', async ({ app, page }) => {
  const word = (text: string) => app.source.getByText(text, { exact: true });
  const errors = page.locator('.squiggly-error');
  const suggestions = page.locator('.suggest-widget .monaco-list-row');
  await app.open();
  await app.choose('Decorated classes');
  await app.button('Got it').click();
  await app.tab('orders.ts');
  await word('PostConstruct').last().hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(
    'once the bean’s dependencies are injected',
    { timeout: 40_000 },
  );
  await expect(errors).toHaveCount(0);

  await app.source.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('new Orders().stock.');
  await expect(suggestions).toHaveText([/^reserve/]);
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('(42);\n');
  await expect(errors).toHaveCount(1);
  await page.mouse.move(0, 0);
  await word('42').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(
    "'number' is not assignable to parameter of type 'string'",
  );

  await page.keyboard.type('@Pri');
  await expect(suggestions).toContainText([/^Primary/, /^Priority/]);
  await expect(suggestions.filter({ hasText: 'PriorityOrdered' })).toHaveCount(0);
  await expect(suggestions.first()).toContainText(/Primary.*beanscope\/spring/);
  await page.keyboard.press('Enter');
  await expect
    .poll(async () => (await app.savedTexts()).join())
    .toMatch(/import \{[^}]*Primary[^}]*\} from 'beanscope\/spring'/);
});

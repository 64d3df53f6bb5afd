import { expect, test } from './inspector';

test('console lines run on XML alone, are saved, and can be recalled and removed', async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.prompt).toHaveAttribute('placeholder', 'context.getBean("orders")');
  await app.type('context.containsBean("orders")');
  await expect(app.sentence).toHaveText('The console runs context.containsBean("orders")');
  await app.type('context.getBean("nothing")');
  await app.type('1 +');
  const lines = [/= true/, /NoSuchBeanDefinitionException/, /1 \+ ✕/];
  await expect(app.typed).toHaveText(lines);
  await expect(app.verdict).toHaveText('Starts · 4 beans · 1 cycle resolved');

  await app.prompt.fill('draft');
  await app.prompt.press('ArrowUp');
  await app.prompt.press('ArrowUp');
  await expect(app.prompt).toHaveValue('context.getBean("nothing")');
  await app.prompt.press('ArrowDown');
  await app.prompt.press('ArrowDown');
  await expect(app.prompt).toHaveValue('draft');

  await page.reload();
  await app.settled();
  await expect(app.typed).toHaveText(lines);
  await app.button('Remove this line').nth(1).click();
  await expect(app.typed).toHaveText([lines[0]!, lines[2]!]);
  await app.button('Close context').click();
  await expect(app.sentence).toHaveText('The console asks to close the context.');
  await app.type('context.getBean("orders")');
  await expect(app.typed.last()).toContainText('IllegalStateException');
});

test('the hint calls a method of this run, and a context that failed has no console', async ({
  app,
}) => {
  await app.open();
  await app.paste(
    '@Service class Greeter {\n  @PostConstruct void init() {}\n  String greet() { return "hi"; }\n}\n',
  );
  await app.prompt.press('ArrowRight');
  await app.prompt.press('Enter');
  await expect(app.typed).toHaveText(/context\.getBean\("greeter"\)\.greet\(\) = "?hi/);
  await app.paste('@Service class Greeter {\n  @Autowired Runnable missing;\n}\n');
  await app.tab('Output');
  await expect(app.prompt).toBeDisabled();
});

test('an endless loop of container calls is stopped, and keeps its steps', async ({ app }) => {
  await app.open();
  await app.paste(`@Scope("prototype") class Job {}
public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(Job.class);
    while (true) context.getBean(Job.class);
  }
}
`);
  await expect(app.verdict).toHaveText('Unknown · see Problems');
  await expect(app.panel('Messages')).toContainText(/more steps than.*endless loop/);
  await expect(app.node('job')).toBeVisible();
});

test('a new workspace invites a paste, and reports no problem', async ({ app }) => {
  await app.open();
  await app.button('Paste your own').click();
  await expect(app.verdict).toHaveText('Waiting for your text');
  await expect(app.sentence).toHaveText('Paste your configuration into the editor.');
  await expect(app.panel('Messages')).toContainText('Problems 0');
});

test('the console explains a closed session, keeps output in order, and can be cleared', async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste(`@Component @SessionScope class Cart {
  public void pay() { System.out.println("paying"); throw new IllegalStateException("empty"); }
}
`);
  await app.verdict.click();
  await expect(app.proxy('cart')).toContainText('scoped class proxy');
  await app.type('context.getBean(Cart.class).pay()');
  await expect(app.panel('Current step')).toContainText('Press “Start session”');
  await app.button('Start session').click();
  await expect(app.sentence).toHaveText('The console asks to start a session.');
  await app.type('context.getBean(Cart.class).pay()');
  await expect(page.locator('.output')).toContainText(/paying.*IllegalStateException: empty/);
  await app.prompt.press('Escape');
  await app.stepTo(/pay\(\) throws IllegalStateException/);
  await app.button('Remove all lines').click();
  await expect(app.typed).toHaveCount(0);
  await app.button('Undo').click();
  await expect(app.typed.filter({ hasText: 'Start session' })).toHaveCount(1);
});

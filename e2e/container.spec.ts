import { expect, test } from './inspector';

test.beforeEach(({ app }) => app.open());

test('a proxy is drawn around its target, and a call lights its advice', async ({ app, page }) => {
  await app.choose('A cycle with a proxy');
  await app.stepTo(/starts to create orders/);
  await expect(app.node('orders')).toBeVisible();
  await expect(app.proxy('orders')).toHaveCount(0);
  await app.stepTo(/gets an early reference: its proxy/);
  await expect(app.proxy('orders')).toContainText(/class proxy #\d.*Audit\.log.*orders #1/);
  await expect(app.panel('Tier 2')).toContainText(/orders proxy #\d → #1/);
  await expect(app.fact('Advice')).toHaveText('Audit.log before');
  await app.stepTo(/payments gets proxy/);
  await expect(app.fact('orders')).toContainText(/proxy #\d → #1/);

  await app.goToTyped(0);
  await app.stepTo(/advice Audit\.log runs before place\(\)/);
  await expect(page.locator('.advice[data-state=running]')).toHaveText('Audit.log');
  await app.stepTo(/reaches place\(\)/);
  await expect(app.proxy('orders')).toHaveAttribute('data-call', 'targetCall');
  await expect(page.locator('.advice[data-state=running]')).toHaveCount(0);
});

test('JDK and lazy proxies say what they are', async ({ app }) => {
  await app.paste(`interface Api { void work(); }
@Service class Worker implements Api { public void work() {} }
@Service @Lazy class Slow { void nap() {} }
@Service class User { @Autowired @Lazy Slow slow; void go() { slow.nap(); } }
@Aspect @Component @EnableAspectJAutoProxy class Audit {
  @After("execution(* Api.*(..))") void done() {}
}
`);
  await app.type('context.getBean("user").go()');
  await expect(app.proxy('worker')).toContainText(/JDK proxy.*Audit\.done/);
  await expect(app.proxy('slow')).toContainText(/lazy class proxy.*defined/);
  await expect(app.edge('user', 'slow')).toContainText('slow (lazy proxy)');
  await app.node('user').click();
  await expect(app.fact('slow')).toHaveText(/^lazy proxy #\d+$/);
});

test('a self-call bypasses the proxy', async ({ app, page }) => {
  await app.choose('A self-call');
  await app.goToTyped(0);
  await app.stepTo(/A transaction begins/);
  await expect(page.locator('.advice[data-state=running]')).toHaveText('@Transactional');
  await app.stepTo(/bypasses the proxy/);
  await expect(page.locator('.advice[data-state=skipped]')).toHaveText('@Transactional');
  await expect(app.proxy('orders')).toContainText('this.save() skips the proxy');
  await page.keyboard.press('ArrowRight');
  await expect(app.printed).toHaveText(['in a transaction? true', 'in a transaction? false']);
});

test('a FactoryBean is told from its product', async ({ app, page }) => {
  await app.choose('A FactoryBean');
  await app.stepTo(/connection is finished/);
  const product = page.locator('[data-product=connection]');
  await expect(app.node('connection')).toContainText('&connection #2');
  await expect(app.tier(1)).toHaveText(['&connection']);
  await expect(product).toContainText('no product yet');
  await app.stepTo(/orders gets Connection/);
  await expect(app.panel('Products').locator('.entry')).toHaveText('connection #3');
  await product.click();
  await expect(app.fact('Factory &connection')).toHaveText('Connector #2');
  await expect(app.fact('Product')).toHaveText('Connection #3 · cached');
});

test('each request has its own object behind one scoped proxy', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.choose('Request scope');
  await app.stepTo(/stored in request 1/);
  await expect(app.proxy('cart')).toContainText(/scoped class proxy.*scopedTarget\.cart #4/);
  await expect(app.panel('Scopes')).toContainText(/request 1.*cart #4/);
  await expect(app.panel('Scopes').locator('.entry')).toBeInViewport({ ratio: 1 });
  await app.stepTo(/removed from request 1/);
  await expect(app.panel('Scopes').locator('del')).toContainText('cart');
  await app.stepTo(/stored in request 2/);
  await expect(app.panel('Scopes')).toContainText(/request 2.*cart #5/);

  await app.button('End request').click();
  await expect(app.sentence).toHaveText('The console asks to end a request.');
  await app.type('context.getBean("shop").buy()');
  await expect(app.typed.last()).toContainText('ScopeNotActiveException');
  await expect(app.verdict).toHaveText('Starts · 2 beans');
});

test('an event shows who heard it, who was skipped, or that nobody did', async ({ app, page }) => {
  await app.choose('Events and listeners');
  await app.goToTyped(0);
  await app.stepTo(/Placed is published, and 1 listener hears it/);
  const listeners = page.getByRole('list', { name: 'Listeners' }).getByRole('button');
  await expect(listeners).toHaveText([/Mailer\.confirm/, /Fraud\.check.*skipped/]);
  await expect(page.locator('[data-heard=mailer]')).toHaveText('hears it');
  await expect(page.locator('[data-heard=fraud]')).toHaveText('skipped');
  await listeners.last().click();
  await expect(app.sentence).toContainText('passes over Placed');
  await app.stepTo(/String is published, and nobody hears it/);
  await expect(page.locator('[data-heard]')).toHaveCount(0);
});

test('parent and child share a graph, and a property shows what it hid', async ({ app, page }) => {
  await app.choose('Parent and child contexts');
  await expect(page.locator('.context-box')).toHaveText([/1 · parent/, /2 · child of 1/]);
  await app.stepTo(/The property title is “Web shop”/);
  await expect(app.edge('pages', 'orders')).toHaveAttribute('data-state', 'injected');
  await expect(app.node('orders')).toHaveAttribute('data-context', '0');
  const sources = page.getByRole('list', { name: 'Property sources' }).getByRole('button');
  await expect(sources).toHaveText([
    'wins Web shop web.properties:1',
    'hidden Shop shop.properties:2',
  ]);
  await sources.last().click();
  await expect(app.source).toContainText('title=Shop');
  await app.node('orders').click();
  await expect(app.fact('Context')).toHaveText('1');
  await expect(app.tier(1)).toHaveText(['orders', 'stock']);
});

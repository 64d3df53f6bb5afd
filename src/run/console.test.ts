import { expect, test } from 'vitest';
import { beans, runFiles } from './run.test-util';

const SHOP = `
@Component class Till {
  int total;
  void ring(int amount) { System.out.print("rang " + amount); total += amount; }
  @EventListener void on(Sale sale) { System.out.println("heard " + sale); }
}
record Sale(int amount) {}
@Component @Scope("request") class Visit { @PreDestroy void end() { System.out.println("visit over"); } }
@Component @Scope("session") class Cart { @PreDestroy void end() { System.out.println("cart over"); } }`;

const KINDS = ['startRequest', 'endRequest', 'startSession', 'endSession', 'close'];

async function runLines(texts, files = { 'Shop.java': SHOP }) {
  const lines = texts.map((text) => ({
    context: 0,
    kind: KINDS.includes(text) ? text : 'code',
    text,
  }));
  const { verdict, trace, findings } = await runFiles(files, {}, lines);
  const of = (kind) => trace.steps.filter((step) => step.kind === kind);
  const answers = of('console').map(({ result, error }) => (error ? `! ${error}` : result));
  return { verdict, trace, findings, of, answers, printed: of('output').map(({ text }) => text) };
}

test('lines call beans without casts, and keep their variables', async () => {
  const { answers, printed } = await runLines([
    'context.getBean("till").ring(3)',
    'Till till = context.getBean("till"); var more = List.of(1, 2);',
    'for (int each : more) till.total += each; till.total * 2',
    'context.getBean("till").total',
    'record Pair(int a) {}',
    'new Object[] { new Pair(1), null }',
  ]);
  expect(answers).toEqual([undefined, '[1, 2]', '12', '6', undefined, '[Pair[a=1], null]']);
  expect(printed).toEqual(['rang 3']);
});

test('an event shows who heard it, before the context closes', async () => {
  const { of, trace, printed } = await runLines(['context.publishEvent(new Sale(5))']);
  const [listener] = of('listener');
  expect(listener).toMatchObject({
    listener: 'Till.on()',
    bean: 'till',
    event: 'Sale',
    at: { line: 5 },
  });
  expect(trace.steps[trace.steps[listener.parent].parent].kind).toBe('console');
  expect(trace.steps.indexOf(listener)).toBeLessThan(trace.steps.indexOf(of('close')[0]));
  expect(printed).toEqual(['heard Sale[amount=5]']);
});

test('a bad line changes neither the verdict nor the other lines', async () => {
  const { verdict, answers, findings } = await runLines([
    'context.getBean(',
    'int lost = 1; context.getBean("nobody")',
    'lost',
    'while (true) {}',
    'while (true) System.out.println("again");',
    'System.exit(1)',
    'new Thread(() -> { while (true) {} }).start()',
    '1 + 1',
  ]);
  expect(verdict).toBe('starts');
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(answers).toEqual([
    expect.stringContaining('never closed'),
    expect.stringContaining("No bean named 'nobody'"),
    expect.stringContaining('cannot find the variable lost'),
    expect.stringContaining('endless loop'),
    expect.stringContaining('endless loop'),
    expect.stringContaining('cannot end the program'),
    expect.stringContaining('endless loop'),
    '2',
  ]);
});

test('requests and sessions fill and empty their stores', async () => {
  const both = 'context.getBean("visit"); context.getBean("cart"); 0';
  const { of, answers, printed } = await runLines([
    'context.getBean("visit")',
    'startRequest',
    both,
    'startRequest',
    both,
    'endRequest',
    'endSession',
    'endSession',
  ]);
  expect(answers[0]).toContain("Scope 'request' is not active");
  expect(answers.at(-1)).toBe('! No session is open.');
  expect(of('scoped').map(({ action, bean, store }) => `${action} ${bean} in ${store}`)).toEqual([
    'store visit in request 1',
    'store cart in session 1',
    'remove visit in request 1',
    'store visit in request 2',
    'hit cart in session 1',
    'remove visit in request 2',
    'remove cart in session 1',
  ]);
  expect(printed).toEqual(['visit over', 'visit over', 'cart over']);
});

test('a listener whose condition is false is skipped', async () => {
  const code = `@Component class Alarm { @EventListener(condition = "#level > 5") void on(Integer level) {} }`;
  const { of } = await runLines(['context.publishEvent(1)', 'context.publishEvent(9)'], {
    'Alarm.java': code,
  });
  expect(of('listener').map(({ skipped }) => skipped)).toEqual([true, undefined]);
});

test('a paste with web scopes starts as if in a web context, and its proxies follow the request', async () => {
  const code = `@Component @RequestScope class Visit { int hits; public int hit() { return ++hits; } }
    @Component class Page { @Autowired Visit visit; @Autowired HttpServletRequest request; @Autowired HttpSession session; }`;
  const hit = 'context.getBean("page").visit.hit()';
  const where =
    'var page = context.getBean(Page.class); page.request.getRequestURI() + page.session.getId()';
  const { verdict, trace, answers } = await runLines(
    ['startRequest', hit, hit, 'startSession', where, 'startRequest', hit],
    { 'Page.java': code },
  );
  expect(verdict).toBe('starts');
  expect(answers.filter(Boolean)).toEqual(['1', '2', '/1', '1']);
  expect(trace.assumptions.map(({ subject }) => subject)).toContain('web context');
});

test('XML alone has a console, and its assumed beans take any call', async () => {
  const files = { 'beans.xml': beans('<bean id="mailer" class="com.example.Mailer"/>') };
  const { verdict, answers } = await runLines(
    [
      'context.getBean("mailer").send("hi")',
      'context.getBeanDefinitionNames()',
      'close',
      'context.isActive()',
    ],
    files,
  );
  expect(verdict).toBe('starts');
  expect(answers).toEqual([expect.stringContaining('not known'), '[mailer]', undefined, 'false']);
});

test('lines of a context that never closes run at the end', async () => {
  const main = `public class Main { public static void main(String[] args) {
    new GenericApplicationContext().refresh(); System.out.println("done"); } }`;
  const { printed } = await runLines(['System.out.println(context.isActive())'], {
    'Main.java': main,
  });
  expect(printed).toEqual(['done', 'true']);
});

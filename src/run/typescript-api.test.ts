import { expect, test, vi } from 'vitest';
import { output, runScript, stepsOf } from './typescript.test-util';

vi.setConfig({ testTimeout: 30_000 });

const CONTEXT = 'AnnotationConfigApplicationContext as Context';

test('implementing a callback interface is enough', async () => {
  const lines = await output(
    `${CONTEXT}, BeanFactoryPostProcessor, BeanPostProcessor, ConfigurableListableBeanFactory, FactoryBean, Ordered, SmartLifecycle`,
    `
class Tool { label = ''; }
class Tools implements FactoryBean<Tool> { getObject() { return new Tool(); } getObjectType() { return Tool; } }
class Watcher implements BeanPostProcessor, Ordered {
  getOrder() { return Ordered.HIGHEST_PRECEDENCE; }
  postProcessAfterInitialization(bean: unknown) { if (bean instanceof Tool) console.log(bean); return bean; }
}
class Labeller implements BeanFactoryPostProcessor {
  postProcessBeanFactory(factory: ConfigurableListableBeanFactory) {
    factory.getBeanDefinition('tool').getPropertyValues().add('label', 'saw');
  }
}
class Motor implements SmartLifecycle {
  private on = false;
  start() { this.on = true; console.log('start'); }
  stop() { console.log('stop'); }
  isRunning() { return this.on; }
}
const context = new Context(Tool, Tools, Watcher, Labeller, Motor);
context.getBean('tools');
console.log(context.getType('tools') === Tool, context.getBean('&tools') instanceof FactoryBean);
context.close();`,
  );
  expect(lines).toEqual([
    "Tool { label: 'saw' }",
    'start',
    "Tool { label: '' }",
    'true true',
    'stop',
  ]);
});

test('functions and literals stand for interfaces, and library classes can be extended', async () => {
  const lines = await output(
    `${CONTEXT}, ApplicationEvent, ApplicationListener, EventListener, MapPropertySource, RootBeanDefinition`,
    `
class Placed extends ApplicationEvent { constructor(source: object, readonly id: number) { super(source); } }
class Note { text = 'n'; }
class Typed implements ApplicationListener<Placed> { onApplicationEvent(e: Placed) { console.log('typed', e.id, e.getSource()); } }
class Annotated { @EventListener({ condition: "#note.text == 'n'" }) on(note: Note) { console.log(note); } }
const context = new Context();
context.getEnvironment().getPropertySources().addFirst(new MapPropertySource('m', { size: 4 }));
context.register(Typed, Annotated);
context.registerBean('a', Note, () => new Note(), (d) => d.setLazyInit(true));
context.registerBeanDefinition('b', new RootBeanDefinition(Note));
context.getBeanFactory().addBeanPostProcessor({
  postProcessBeforeInitialization(bean, name) { if (name.length === 1) console.log('made', name); return bean; },
});
context.refresh();
context.publishEvent(new Placed({ at: 1 }, 7));
context.publishEvent(context.getBean('a'));
console.log(context.getEnvironment().getProperty('size', Number) + 1);`,
  );
  expect(lines).toEqual(['made b', 'typed 7 { at: 1 }', 'made a', "Note { text: 'n' }", '5']);
});

test('aspects, lookups and transactions work on JavaScript objects', async () => {
  const result = await runScript(
    `${CONTEXT}, AbstractPlatformTransactionManager, AopUtils, Around, Aspect, EnableAspectJAutoProxy, EnableTransactionManagement, Lookup, ProceedingJoinPoint, Scope, Transactional`,
    `
interface Adder { add(...all: number[]): number }
class Sum implements Adder { add(...all: number[]) { return all.reduce((a, b) => a + b); } }
@Scope('prototype') class Ticket {}
class Office { @Lookup ticket(): Ticket { return null!; } }
class Bank {
  count = 0;
  @Transactional pay() { this.count++; this.book(); throw new RangeError('too much'); }
  @Transactional book() {}
}
class Manager extends AbstractPlatformTransactionManager {
  doGetTransaction() { return {}; }
  doBegin() { console.log('begin'); }
  doCommit() { console.log('commit'); }
  doRollback() { console.log('rollback'); }
}
@Aspect @EnableAspectJAutoProxy @EnableTransactionManagement class Doubling {
  @Around('execution(* add(..))') twice(point: ProceedingJoinPoint) {
    console.log(point.getSignature().getName(), point.getArgs());
    return point.proceed() * 2;
  }
}
const context = new Context(Sum, Ticket, Office, Bank, Manager, Doubling);
const [adder, office] = [context.getBean<Adder>(), context.getBean(Office)];
console.log(adder.add(1, 2.5), AopUtils.isJdkDynamicProxy(adder), office.ticket() !== office.ticket());
try { context.getBean(Bank).pay(); } catch (e) { console.log(e instanceof RangeError, e.message); }`,
  );
  expect(result.unknown).toBeUndefined();
  expect(stepsOf(result, 'output').map(({ text, at }) => `${at.line} ${text}`)).toEqual([
    '19 add [ [ 1, 2.5 ] ]',
    '25 7 true true',
    '13 begin',
    '15 rollback',
    '26 true too much',
  ]);
  expect(stepsOf(result, 'selfCall')).toMatchObject([{ method: 'book()', at: { line: 8 } }]);
  const counts = result.trace.changes.filter(
    ({ kind, name }) => kind === 'field' && name === 'count',
  );
  // The second is the proxy's own field.
  expect(counts.map(({ value }) => value.text)).toEqual(['0', 'null', '1']);
});

test("an Error is wrapped by Spring's exception, and is itself again when caught", async () => {
  const result = await runScript(
    `${CONTEXT}, BeanCreationException, PostConstruct`,
    `
class Broke extends Error {}
const error = new Broke('no money');
class Shop { @PostConstruct open() {
  throw error;
} }
try { new Context(Shop); } catch (e) { console.log(e instanceof BeanCreationException, e instanceof Error, e.cause === error); throw e; }`,
  );
  expect(stepsOf(result, 'output').at(-1).text).toBe('true true true');
  expect(result.errors.at(-1).text).toBe('Broke: no money');
  expect(result.trace.steps[result.failure.step].at.line).toBe(5);
});

test('promises and timers run before the run ends, also through a proxy', async () => {
  const lines = await output(
    'ProxyFactory, MethodInterceptor',
    `
class Loader { async load() { await new Promise((done) => setTimeout(done, 5000)); return 1; } }
const factory = new ProxyFactory(new Loader());
class Log implements MethodInterceptor { invoke(call) { console.log(call.getMethod().getName()); return call.proceed(); } }
factory.addAdvice(new Log());
async function main() { console.log(await factory.getProxy().load()); throw new Error('late'); }
main();
console.log('first');`,
  );
  expect(lines).toEqual(['load', 'first', '1', '! Error: late']);
});

test('console lines are TypeScript, and keep their variables', async () => {
  const texts = [
    'const counter = context.getBean<Counts>()',
    'counter.n++; counter',
    'while (true) {}',
    'context.getBean(Counter) instanceof BeanFactory',
    'let (',
  ];
  const result = await runScript(
    'Component',
    'interface Counts {} @Component class Counter implements Counts { n = 1 }',
    {},
    texts.map((text) => ({ context: 0, kind: 'code', text })),
  );
  expect(result.verdict).toBe('starts');
  expect(stepsOf(result, 'console').map((step) => step.error ?? step.result)).toEqual([
    undefined,
    'Counter { n: 2 }',
    expect.stringContaining('endless loop'),
    'false',
    expect.stringContaining('expected'),
  ]);
});

test('values keep their types through post-processors and advice', async () => {
  const lines = await output(
    `${CONTEXT}, annotation, Around, Aspect, Bean, BeanPostProcessor, EnableAspectJAutoProxy, ProceedingJoinPoint`,
    `
const Timed = annotation({ unit: 'ms' });
class Passing implements BeanPostProcessor { postProcessAfterInitialization(bean: unknown) { return bean; } }
class Values { @Bean port() { return 80; } @Bean names() { return ['a']; } }
class Source { @Timed({ unit: 's' }) all(): Record<string, number[]> { return { a: [1] }; } }
@Aspect @EnableAspectJAutoProxy class Timing {
  @Around('@annotation(timed)') time(point: ProceedingJoinPoint, timed: typeof Timed) {
    return { ...point.proceed(), [timed.unit()]: [2] };
  }
}
const context = new Context(Passing, Values, Source, Timing);
console.log(context.getBean<number>(), context.getBean<string[]>(), context.getBean(Source).all());`,
  );
  expect(lines).toEqual(["80 [ 'a' ] { a: [ 1 ], s: [ 2 ] }"]);
});

test('a class may extend a mixin, or be replaced by its decorator', async () => {
  const lines = await output(
    `${CONTEXT}, Autowired, Component`,
    `
const Stamped = (Base: any) => class extends Base { stamp = 1; };
class Log {}
class Logged { @Autowired log!: Log; }
@Component @Stamped class Mixed extends Stamped(Logged) {}
console.log(new Context(Mixed, Log).getBean('mixed'));`,
  );
  expect(lines).toEqual(['Mixed { stamp: 1, log: Log {} }']);
});

import { expect, test } from 'vitest';
import { beans, runFiles } from './run.test-util';

const stepsOf = ({ trace }, kind) => trace.steps.filter((step) => step.kind === kind);

test('a property shows the source that won and those it hid', async () => {
  const report = await runFiles(
    {
      'beans.xml': beans(`<context:property-placeholder location="a.properties,b.properties"/>
        <bean class="com.example.Pool"><property name="size" value="\${size}/\${wait:5}"/></bean>`),
      'a.properties': '# first\nsize=1',
      'b.properties': 'size=2',
    },
    { properties: { size: '3' } },
  );
  expect(stepsOf(report, 'property')).toMatchObject([
    {
      key: 'size',
      at: { line: 5 },
      sources: [
        { name: 'systemProperties', value: '3' },
        { value: '2', at: { file: 'b.properties', line: 1 } },
        { value: '1', at: { file: 'a.properties', line: 2 } },
      ],
    },
    { key: 'wait', sources: [] },
  ]);
});

test("a hidden source of the user's is not asked", async () => {
  const report = await runFiles({
    'Main.java': `var env = new StandardEnvironment();
      env.getPropertySources().addLast(new PropertySource<Object>("mine") {
        public Object getProperty(String key) { System.out.println("asked " + key); return "x"; } });
      System.setProperty("a", "1"); env.getProperty("a"); env.getProperty("b");`,
  });
  expect(stepsOf(report, 'output').map(({ text }) => text)).toEqual(['asked b']);
  expect(stepsOf(report, 'property').map(({ sources }) => sources.map(({ name }) => name))).toEqual(
    [['systemProperties'], ['mine']],
  );
});

test('a product enters its cache and leaves it at close', async () => {
  const { trace } = await runFiles({
    'Beans.java': `@Component class Maker implements FactoryBean<Thing> {
        public Thing getObject() { return new Thing(); }
        public Class<?> getObjectType() { return Thing.class; } }
      class Thing {}
      @Component class User { User(Thing thing) {} }`,
  });
  const products = trace.changes.filter(({ kind }) => kind === 'product');
  expect(products.map(({ object }) => trace.objects[object]?.type)).toEqual(['Thing', undefined]);
  expect(trace.objects.filter(({ isFactory }) => isFactory).map(({ type }) => type)).toEqual([
    'Maker',
  ]);
});

test("the user's own scope has stores, named by its conversation id", async () => {
  const report = await runFiles({
    'Main.java': `class Tenants implements org.springframework.beans.factory.config.Scope {
        String id = "acme"; Map<String, Object> all = new HashMap<>();
        public Object get(String name, ObjectFactory<?> maker) { return all.computeIfAbsent(id + name, key -> maker.getObject()); }
        public Object remove(String name) { return all.remove(id + name); }
        public void registerDestructionCallback(String name, Runnable callback) {}
        public String getConversationId() { System.out.println("asked"); return id; } }
      class Quota {}
      var context = new GenericApplicationContext(); var tenants = new Tenants();
      context.getBeanFactory().registerScope("tenant", tenants);
      context.registerBean("quota", Quota.class, each -> each.setScope("tenant"));
      context.refresh(); context.getBean("quota"); context.getBean("quota");
      tenants.id = "bolt"; context.getBean("quota"); context.getBeanFactory().destroyScopedBean("quota");`,
  });
  expect(stepsOf(report, 'scoped').map(({ action, store }) => `${action} ${store}`)).toEqual([
    'store tenant acme',
    'hit tenant acme',
    'store tenant bolt',
    'remove tenant bolt',
  ]);
  expect(stepsOf(report, 'output')).toEqual([]);
});

test('an early event is held, and a lambda hears only its own type', async () => {
  const report = await runFiles({
    'Main.java': `var context = new GenericApplicationContext();
      context.addApplicationListener((PayloadApplicationEvent<String> event) -> {});
      context.addBeanFactoryPostProcessor(factory -> context.publishEvent("soon"));
      context.refresh();`,
  });
  expect(stepsOf(report, 'event').map(({ event, held }) => [event, held])).toEqual([
    ['String', true],
    ['String', undefined],
    ['ContextRefreshedEvent', undefined],
  ]);
  expect(stepsOf(report, 'listener')).toMatchObject([{ listener: 'a lambda', event: 'String' }]);
  expect(stepsOf(report, 'throw')).toEqual([]);
});

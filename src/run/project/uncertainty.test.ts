import { describe, expect, it } from 'vitest';
import { beans, runFiles } from '../run.test-util';
import { java, main } from './project.test-util';

const verdictOf = async (files) => (await runFiles(files)).verdict;
const printed = (result) =>
  result.trace.steps.filter((step) => step.kind === 'output').map((step) => step.text);

describe('a missing bean', () => {
  const library = java(
    'Setup',
    '@Configuration @EnableRemoteClients class Setup {}',
    '',
    'org.acme.EnableRemoteClients',
  );
  const needing = (field, imports = '') => ({
    ...main(),
    ...java('Till', `@Service class Till {\n@Autowired ${field}; }`, '', imports),
  });
  const stock = java('Stock', 'interface Stock {}');

  it("of a library's type is assumed only if something may define it", async () => {
    const files = needing('javax.sql.DataSource source');
    expect(await verdictOf(files)).toBe('fails');
    expect(await verdictOf({ ...files, ...library })).toBe('starts');
  });

  it("of the project's type fails at its injection point, whatever libraries there are", async () => {
    const result = await runFiles({
      ...needing('Stock stock'),
      ...library,
      ...stock,
      ...java('Shelf', 'class Shelf implements Stock {}'),
    });
    expect(result.verdict).toBe('fails');
    expect(result.findings[0]).toMatchObject({
      message: expect.stringContaining('Stock'),
      at: { file: 'src/main/java/com/shop/Till.java', line: 4 },
    });
  });

  it('of an interface that nothing here implements may come from an unknown scanner', async () => {
    expect(await verdictOf({ ...needing('Stock stock'), ...stock, ...library })).toBe('starts');
    expect(await verdictOf({ ...needing('Stock stock'), ...stock })).toBe('fails');
  });

  it('is defined if its class has an unknown annotation that is named like a stereotype', async () => {
    const marked = (name) => ({
      ...needing('Stock stock'),
      ...java('Stock', `@${name} class Stock {}`, '', `org.acme.${name}`),
    });
    expect(await verdictOf(marked('DomainService'))).toBe('starts');
    expect(await verdictOf(marked('Traced'))).toBe('fails');
  });

  it('is uncertain beside a Kotlin file, which is named', async () => {
    const path = 'src/main/kotlin/com/shop/Beans.kt';
    const result = await runFiles({
      ...needing('Stock stock'),
      ...java('Stock', 'class Stock {}'),
      [path]: 'package com.shop',
    });
    expect([result.verdict, result.trace.assumptions[0].subject]).toEqual(['starts', path]);
  });

  it('is found through an inherited type variable', async () => {
    const files = (mark) => ({
      ...main(),
      ...java('Crud', 'abstract class Crud<D> { @Autowired D dao; }'),
      ...java('Orders', '@Service class Orders extends Crud<OrderDao> {}'),
      ...java('OrderDao', `${mark} class OrderDao {}`),
    });
    expect([await verdictOf(files('@Repository')), await verdictOf(files(''))]).toEqual([
      'starts',
      'fails',
    ]);
  });

  it("is not assumed by name if the project's own @Bean method was left out", async () => {
    const lookUp =
      'Till(org.springframework.context.ApplicationContext context) { context.getBean("replica"); }';
    const files = { ...main(), ...library, ...java('Till', `@Service class Till { ${lookUp} }`) };
    const pools = java(
      'Pools',
      '@Configuration class Pools { @Bean @Profile("big") Object replica() { return ""; } }',
    );
    expect([await verdictOf(files), await verdictOf({ ...files, ...pools })]).toEqual([
      'starts',
      'fails',
    ]);
  });

  it('is not made ambiguous by beans that were only assumed', async () => {
    const fields = 'java.io.Reader a; @Autowired java.io.Writer b; @Autowired java.io.Closeable c';
    expect(await verdictOf({ ...needing(fields), ...library })).toBe('starts');
  });
});

describe('XML in a project', () => {
  const withXml = (body) => ({
    ...java('Stock', '@Service public class Stock {}'),
    ...java('Till', 'public class Till { public void setStock(Stock stock) {} }'),
    'src/main/resources/beans.xml': beans(
      `<context:component-scan base-package="com.shop"/><bean class="org.acme.RemoteBeanPostProcessor"/>${body}`,
    ),
  });
  const till = (ref) => `<bean class="com.shop.Till"><property name="stock" ref="${ref}"/></bean>`;

  it.each([
    ['stock', 'starts'],
    ['stokc', 'fails'],
    ['somethingElse', 'fails'],
  ])('with a ref to %s beside an unknown post-processor %s', async (ref, verdict) => {
    expect(await verdictOf(withXml(till(ref)))).toBe(verdict);
  });

  it('may define a class that is also scanned', async () => {
    expect(
      await verdictOf(withXml(`<bean id="stock" class="com.shop.Stock"/>${till('stock')}`)),
    ).toBe('starts');
  });

  it("must have the files that it imports, unless they may be a jar's", async () => {
    expect(await verdictOf(withXml('<import resource="classpath:more.xml"/>'))).toBe('fails');
    expect(await verdictOf(withXml('<import resource="classpath:META-INF/cxf/cxf.xml"/>'))).toBe(
      'starts',
    );
  });
});

describe('start-up code', () => {
  const bean = (members) => ({
    ...main(),
    ...java('Stock', '@Service class Stock { int size() { return 1; } }'),
    ...java('Till', `@Service class Till {\n${members} }`, '', 'org.acme.Db java.util.*'),
  });

  it.each([
    ['branches on a library’s answer', '@PostConstruct void load() { if (Db.isUp()) return; }'],
    ['calls what only another version has', '@PostConstruct void load() { "".noSuchMethod(); }'],
    ['never ends', '@PostConstruct void load() { while (true) {} }'],
    [
      'checks what a library should have filled',
      '@PostConstruct void load() { var rows = new ArrayList<String>(); Db.fill(rows); rows.get(0); }',
    ],
    ['needs the environment', '@PostConstruct void load() { System.getenv("KEY").trim(); }'],
    [
      'needs a file of a kind that is not read',
      'Till() throws Exception { new org.springframework.core.io.ClassPathResource("keys.jks").getInputStream(); }',
    ],
    [
      'kept a null for such a file',
      'java.net.URL font = getClass().getResource("/a.ttf"); @PostConstruct void load() { font.getPath(); }',
    ],
    [
      'lists class files',
      '@Autowired org.springframework.context.ApplicationContext c; @PostConstruct void load() throws Exception { if (c.getResources("classpath*:com/**/*.class").length == 0) throw new Error(); }',
    ],
    [
      'uses a field that it did not get to set',
      'String name; Till() { if (Db.isUp()) name = "a"; else name = "b"; } @PostConstruct void load() { name.trim(); }',
    ],
  ])('that %s is left as an assumption', async (_, members) => {
    const result = await runFiles(bean(members));
    expect(result.verdict).toBe('starts');
    expect(result.trace.assumptions).toContainEqual(
      expect.objectContaining({
        group: 'methods that were not run to their end',
        at: expect.objectContaining({ line: 4 }),
      }),
    );
  });

  it('goes on with the other fields after one that cannot be computed', async () => {
    const result = await runFiles(
      bean(
        'static int a = Db.isUp() ? 1 : 2; static String b = "set".trim(); Till() { System.out.println(b); }',
      ),
    );
    expect(printed(result)).toEqual(['set']);
  });

  it('leaves the beans as they are if it is a post-processor', async () => {
    const result = await runFiles({
      ...bean(
        '@Autowired Stock stock; @PostConstruct void load() { System.out.println(stock.size()); }',
      ),
      ...java(
        'Wrapper',
        '@Component class Wrapper implements BeanPostProcessor { public Object postProcessAfterInitialization(Object bean, String name) { return Db.isUp() ? bean : null; } }',
        '',
        'org.acme.Db org.springframework.beans.factory.config.*',
      ),
    });
    expect(printed(result)).toContain('1');
  });

  it.each([
    ['throws by itself', '@PostConstruct void load() { throw new IllegalStateException("no"); }'],
    [
      'uses an injected field in its constructor',
      '@Autowired Stock stock; Till() { Db.connect(); stock.size(); }',
    ],
    [
      'asks for a bean that is missing',
      '@Autowired org.springframework.context.ApplicationContext context; @PostConstruct void load() { Db.connect(); context.getBean("stok"); }',
    ],
  ])('that %s fails', async (_, members) => {
    expect(await verdictOf(bean(members))).toBe('fails');
  });

  it('gives no verdict if main is left before the context is refreshed', async () => {
    const text =
      'class App { public static void main(String[] a) { var c = new AnnotationConfigApplicationContext(); if (Db.isUp()) c.refresh(); } }';
    expect(await verdictOf(java('App', text, '', 'org.acme.Db'))).toBe('unknown');
  });
});

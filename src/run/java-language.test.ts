import { describe, expect, test } from 'vitest';
import { diskHost } from '../cli/host';
import { run } from './run';
import { beans, runFiles } from './run.test-util';

const paste = (text, settings) => runFiles({ 'Pasted.java': text }, settings);
const output = ({ trace }) =>
  trace.steps
    .filter((step) => step.kind === 'output' && step.stream === 'out')
    .map((step) => step.text);
const assumed = ({ trace }) => trace.assumptions.map(({ message }) => message).join('\n');
const beanNames = ({ trace }) =>
  trace.contexts[0].beans
    .filter((bean) => !bean.internal)
    .map((bean) => bean.name)
    .sort();
const main = (name, body = `System.out.println("${name}");`) =>
  `public class ${name} { public static void main(String[] args) { ${body} } }`;

describe('pastes', () => {
  test('annotated classes with no imports and no main', async () => {
    const report =
      await paste(`@Repository public class Orders { List<String> all = new ArrayList<>(List.of("a")); }
      @Service @Scope("singleton") public class Shop {
        @Resource Orders orders;
        @Value("classpath:none.txt") Resource file;
        @PostConstruct void open() { System.out.println(orders.all + " " + file.exists()); }
      }`);
    expect([report.verdict, output(report)]).toEqual(['starts', ['[a] false']]);
    expect(report.trace.steps.find((step) => step.kind === 'output').at.line).toBe(5);
    expect(report.trace.assumptions).toHaveLength(2);
    for (const name of [
      'java.util.List',
      'jakarta.annotation.Resource',
      'core.io.Resource',
      'context.annotation.Scope',
    ])
      expect(assumed(report)).toContain(name);
  });

  test('bare statements, with a bare helper', async () => {
    const report = await paste(
      'int twice(int n) { return 2 * n; }\nint a = 4;\nSystem.out.println(twice(a));',
    );
    expect([report.verdict, output(report)]).toEqual(['starts', ['8']]);
    expect(report.trace.assumptions).toMatchObject([{ kind: 'fragment', at: { line: 2 } }]);
  });

  test('bare @Bean methods become the configuration that the statements name', async () => {
    const report = await paste(`@Bean String greeting() { return "hi"; }
      var context = new AnnotationConfigApplicationContext(AppConfig.class);
      System.out.println(context.getBean("greeting"));`);
    expect([beanNames(report), output(report)]).toEqual([['appConfig', 'greeting'], ['hi']]);
  });

  test('a bare constructor names its class', async () => {
    const report = await paste(`@Component class Engine {}
      private final Engine engine;
      @Autowired public Car(Engine engine) { this.engine = engine; }`);
    expect([report.verdict, beanNames(report)]).toEqual(['starts', ['car', 'engine']]);
  });

  test('several packages in one tab, with the import between them left out', async () => {
    const report = await paste(
      `package a;\n@Component public class One { One(Two two) {} }\npackage b;\n@Component public class Two {}`,
    );
    expect([report.verdict, report.entry.chosen]).toEqual(['starts', ['a.One', 'b.Two']]);
  });

  test('classes go into the package that is scanned, or that XML names', async () => {
    const scanned = await paste(
      '@Configuration @ComponentScan("com.shop") class Config {}\n@Component class Cart {}',
    );
    expect([scanned.entry.chosen, beanNames(scanned)]).toEqual([
      ['com.shop.Config'],
      ['cart', 'config'],
    ]);
    const named = await runFiles({
      'beans.xml': beans('<bean class="com.shop.Cart"/>'),
      'Cart.java': 'public class Cart { public Cart() { System.out.println("made"); } }',
    });
    expect(output(named)).toEqual(['made']);
    expect(assumed(named)).toContain('The package com.shop is assumed');
  });

  test('fences, no-break spaces and left-out bodies', async () => {
    const report = await paste(`My code:\n\`\`\`java\n@Configuration\u00a0class Config {
      @Bean Mailer mailer() { ... }
      @Bean Sender sender(Mailer mailer) { return new Sender(mailer, ...); }
      ...\n}\n\`\`\``);
    expect([report.verdict, beanNames(report)]).toEqual(['starts', ['config', 'mailer', 'sender']]);
  });

  test('javax annotations are honoured, and said to be', async () => {
    const report = await paste(`import javax.annotation.PostConstruct; import javax.inject.*;
      @Named class A {}
      @Named class B { @Inject A a; @PostConstruct void go() { System.out.println(a != null); } }`);
    expect(output(report)).toEqual(['true']);
    expect(report.trace.assumptions).toMatchObject([
      { kind: 'legacy', message: expect.stringContaining('javax.inject.Inject') },
    ]);
  });

  test('an unknown class is assumed, though Spring has an annotation of its name', async () => {
    const report = await paste('@Bean Order order() { return new Order(); }');
    expect(report.verdict).toBe('starts');
    expect(report.trace.assumptions).toContainEqual(
      expect.objectContaining({ kind: 'class', subject: 'Order' }),
    );
  });

  test('an unknown class is what the method that returns it says', async () => {
    const report = await paste(`interface Clock { int hour(); }
      @Bean Mailer mailer() { return new SmtpMailer(); }
      @Bean Clock clock() { var clock = new WallClock(); return clock; }
      var context = new AnnotationConfigApplicationContext(Config.class);
      context.getBean(Mailer.class).send();
      context.getBean(Clock.class).hour();`);
    expect([report.errors, report.verdict]).toEqual([[], 'starts']);
  });

  test('a resource that looks like Java is not compiled', async () => {
    const files = {
      'A.java': main('A', 'System.out.println("sample.txt");'),
      'sample.txt': 'class Cut {',
    };
    expect(output(await runFiles(files))).toEqual(['sample.txt']);
  });

  test('Java is recognised in a tab called beans.xml', async () => {
    expect(output(await runFiles({ 'beans.xml': main('A') }))).toEqual(['A']);
  });
});

describe('what cannot run', () => {
  test.each([
    ['syntax', 'class A {\n  int a\n}', '; expected'],
    ['compile', `${main('A')}\nclass B { Missing field; }`, 'no class Missing'],
    ['compile', `${main('A')}\nclass B extends C {} class C extends B {}`, 'inherits from itself'],
    ['compile', '@Component class A {}\nclass A {}', 'already declared in Pasted.java, line 1'],
  ])('%s: %s', async (rule, text, words) => {
    const report = await paste(text);
    expect(report.verdict).toBe('unknown');
    expect(report.findings).toMatchObject([
      { rule, at: { line: 2 }, message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    ['loop', 'System.out.println("before");\nwhile (true) {}'],
    [
      'recursion',
      'System.out.println("before"); down(0);\nint down(int n) { return down(n + 1); }',
    ],
  ])('an endless %s keeps the steps so far', { timeout: 60_000 }, async (_, text) => {
    const report = await paste(text);
    expect([report.verdict, output(report), report.unknown.at.line]).toEqual([
      'unknown',
      ['before'],
      2,
    ]);
  });

  test('a build without Java says so', async () => {
    const report = await run(
      { files: [{ path: 'A.java', text: main('A') }], settings: {} },
      diskHost,
    );
    expect(report.unknown.reason).toContain('does not run Java');
  });

  test('plain classes are nothing to run', async () => {
    expect((await paste('class A {}')).unknown.reason).toContain('nothing to run');
  });
});

describe('entry point', () => {
  const mains = { 'Tool.java': main('Tool'), 'Main.java': main('Main'), 'beans.xml': beans('') };

  test('a main comes first, and the others are candidates', async () => {
    const report = await runFiles(mains);
    expect(report.entry).toEqual({ chosen: ['Main'], candidates: ['Main', 'Tool', 'beans.xml'] });
  });

  test.each([
    ['Tool', ['Tool']],
    ['Tool.java', ['Tool']],
    ['beans.xml', ['beans.xml']],
    ['Nothing', []],
  ])('--entry %s', async (entry, chosen) => {
    expect((await runFiles(mains, { entry })).entry.chosen).toEqual(chosen);
  });

  test('what another class scans, imports, nests or extends is not registered again', async () => {
    const report = await runFiles({
      'App.java': `package app;
        @Component class Scanned {}
        @Configuration @ComponentScan @Import(lib.Imported.class) @ImportResource("classpath:more.xml") class App {}`,
      'Lib.java': `package lib;
        class Base { @Bean String text() { return ""; } }
        @Configuration public class Imported extends Base { @Configuration static class Nested {} }
        @Component class Loose {}`,
      'more.xml': beans('<bean id="more" class="java.lang.Object"/>'),
    });
    expect(report.entry.chosen).toEqual(['app.App', 'lib.Loose']);
    expect(beanNames(report)).toEqual([
      'app',
      'lib.Imported',
      'lib.Imported$Nested',
      'loose',
      'more',
      'scanned',
      'text',
    ]);
  });

  test('a class that a whole program lacks in its own packages is Spring’s error', async () => {
    const files = (type) => ({
      'Main.java': `package app; ${main('Main', 'new ClassPathXmlApplicationContext("beans.xml");')}`,
      'beans.xml': beans(`<bean class="${type}"/>`),
    });
    expect((await runFiles(files('app.sub.Missing'))).errors.at(-1).type).toBe(
      'java.lang.ClassNotFoundException',
    );
    expect((await runFiles(files('other.Missing'))).verdict).toBe('starts');
  });

  test('profiles are gathered and can be activated', async () => {
    const text =
      '@Component @Profile("dev & !cloud") class A {} @Component @Profile({"prod"}) class B {}';
    const report = await paste(text, { profiles: ['prod'] });
    expect([report.profiles, beanNames(report)]).toEqual([['dev', 'cloud', 'prod'], ['b']]);
  });
});

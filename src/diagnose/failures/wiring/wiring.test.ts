import { describe, expect, it } from 'vitest';
import { investigateFiles, withFix } from '../../investigate.test-util';

const IMPORTS = [
  'org.springframework.beans.factory.*',
  'org.springframework.beans.factory.annotation.*',
  'org.springframework.context.annotation.*',
  'org.springframework.stereotype.*',
  'jakarta.annotation.*',
  'lombok.RequiredArgsConstructor',
].map((name) => `import ${name};`);
const APP =
  '@Configuration @ComponentScan class App {} public class Main { public static void main(String[] a) { new AnnotationConfigApplicationContext(App.class).close(); } }';

/** The given lines begin at line 2. */
const java = (...lines) => ({
  'shop/Main.java': [`package shop; ${IMPORTS.join(' ')}`, ...lines, APP].join('\n'),
});
const xml = (...lines) => ({
  'beans.xml': [
    '<beans xmlns="http://www.springframework.org/schema/beans">',
    ...lines,
    '</beans>',
  ].join('\n'),
});
const withClasses = (files, code) => ({ ...files, 'Shop.java': code });
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

const ROOM = 'class Room { Room(String view, int beds) {} }';
const PAY =
  'interface Pay {} @Component class Card implements Pay {} @Component class Cash implements Pay {}';

describe('a wiring failure', () => {
  it.each([
    [
      'a class with no stereotype',
      java('@Component class A { A(Stock s) {} }', 'class Stock {}'),
      'missing-bean',
      3,
      'Add @Component',
    ],
    [
      'a misspelt qualifier',
      java(PAY, '@Component class A { @Autowired @Qualifier("crad") Pay pay; }'),
      'missing-bean',
      3,
      "to 'card'",
    ],
    [
      'a misspelt @Resource',
      java(PAY, '@Component class A { @Resource(name = "csah") Pay pay; }'),
      'missing-bean',
      3,
      "to 'cash'",
    ],
    [
      'a misspelt @DependsOn',
      java(PAY, '@Component @DependsOn("cards") class A {}'),
      'missing-bean',
      3,
      "to 'card'",
    ],
    [
      'a library class',
      java('@Component class A { @Autowired java.util.Random random; }'),
      'missing-bean',
      2,
      '@Bean method',
    ],
    [
      'a configuration that is not marked',
      java(
        '@Component class A { A(Stock s) {} } class Stock {}',
        'class More { @Bean Stock stock() { return new Stock(); } }',
      ),
      'missing-bean',
      3,
      'Add @Configuration',
    ],
    [
      'other type arguments',
      java(
        'interface Repo<T> {} @Component class Texts implements Repo<String> {} class Numbers implements Repo<Long> {}',
        '@Component class A { @Autowired Repo<Long> repo; }',
      ),
      'missing-bean',
      2,
      'Numbers',
    ],
    [
      'a reference to a class that is no bean',
      withClasses(
        xml('<bean id="a" class="A"><property name="stock" ref="stock"/></bean>'),
        'class A { public void setStock(Stock s) {} } class Stock {}',
      ),
      'missing-bean',
      2,
      'Add a <bean>',
    ],
    [
      'a slip in a name that is also the property',
      xml(
        '<bean id="stocks" class="x.S"/>',
        '<bean id="a" class="x.A"><property name="stock" ref="stock"/></bean>',
      ),
      'missing-bean',
      3,
      "to 'stocks'",
    ],
    [
      'two candidates under Lombok',
      java(PAY, '@Component @RequiredArgsConstructor class A { private final Pay pay; }'),
      'ambiguous-bean',
      3,
      'primary',
    ],
    [
      'a cycle under Lombok',
      java(
        '@Component @RequiredArgsConstructor class A { private final B b; }',
        '@Component @RequiredArgsConstructor class B { private final A a; }',
      ),
      'cycle',
      2,
      '@Lazy',
    ],
    [
      "a configuration's own bean",
      java(
        '@Configuration class C { C(Key k) {}',
        '@Bean Key key() { return new Key(); } } class Key {}',
      ),
      'cycle',
      2,
      'static',
    ],
    [
      'a constructor cycle in XML',
      xml(
        '<bean id="a" class="x.A"><constructor-arg ref="b"/></bean>',
        '<bean id="b" class="x.B"><constructor-arg ref="a"/></bean>',
      ),
      'cycle',
      2,
      'property',
    ],
    [
      'depends-on through an alias',
      xml(
        '<bean id="a" name="one" class="x.A" depends-on="two"/>',
        '<bean id="b" name="two" class="x.B" depends-on="one"/>',
      ),
      'cycle',
      3,
      'no longer depend',
    ],
    [
      'a misnamed argument',
      withClasses(
        xml(
          '<bean id="r" class="Room"><constructor-arg name="view" value="sea"/>',
          '<constructor-arg name="bed" value="2"/></bean>',
        ),
        ROOM,
      ),
      'constructor',
      3,
      "to 'beds'",
    ],
    [
      'indexes from 1',
      withClasses(
        xml(
          '<bean id="r" class="Room"><constructor-arg index="1" value="sea"/><constructor-arg index="2" value="2"/></bean>',
        ),
        ROOM,
      ),
      'constructor',
      2,
      'from 0',
    ],
    [
      'swapped arguments',
      withClasses(
        xml(
          '<bean id="r" class="Room"><constructor-arg value="2"/>',
          '<constructor-arg value="sea"/></bean>',
        ),
        ROOM,
      ),
      'constructor',
      3,
      'which parameter',
    ],
    [
      'no arguments',
      withClasses(
        xml('<bean id="a" class="A"/>', '<bean id="s" class="S"/>'),
        'class A { A(S s) {} } class S {}',
      ),
      'constructor',
      2,
      'Autowire',
    ],
    [
      'two marked constructors',
      java(PAY, '@Component class A { @Autowired A(Card c) {}', '@Autowired A(Cash c) {} }'),
      'constructor',
      4,
      'Keep @Autowired',
    ],
  ])('%s', async (_name, files, rule, line, title) => {
    const report = await investigateFiles(files);
    const [found] = errorsOf(report);
    // The line to change has a finding of its own if it is not where the failure shows.
    const toChange = report.findings.find((each) => each.rule === 'cause') ?? found;
    expect([found.rule, toChange.at.line]).toEqual([rule, line]);
    expect(found.fixes[0]?.title).toContain(title);
    const mended = await investigateFiles(withFix(files, found.fixes[0]));
    expect([mended.verdict, errorsOf(mended)]).toEqual(['starts', []]);
  });

  it('has the path to a cycle, and the link that cannot be early', async () => {
    const files = java(
      '@Component class A { A(B b) {} }',
      '@Component class B { B(C c) {} }',
      '@Component class C { @Autowired B b; }',
    );
    const [{ path, cycle }] = errorsOf(await investigateFiles(files));
    expect(path.map(({ bean, target }) => bean + target)).toEqual(['ab', 'bc', 'cb']);
    expect(cycle.map(({ bean, blocks, at }) => [bean, blocks, at.line])).toEqual([
      ['b', true, 3],
      ['c', undefined, 4],
    ]);
  });

  it('knows a FactoryBean that is not ready', async () => {
    const files = java(
      'class Pool {} @Component class A implements FactoryBean<Pool> { @Autowired B b; public Pool getObject() { return b == null ? null : new Pool(); } public Class<?> getObjectType() { return Pool.class; } }',
      '@Component class B { @Autowired Pool pool; }',
    );
    const [found] = errorsOf(await investigateFiles(files));
    expect([found.rule, found.at.line, found.cycle.length]).toEqual(['cycle', 3, 2]);
    expect(found.fixes).not.toEqual([]);
  });
});

describe('beyond the first failure', () => {
  it('lists the independent ones, and no echo or artefact', async () => {
    const files = java(
      `interface Gone {} ${PAY}`,
      '@Component class A { @Autowired Gone gone; @PostConstruct void init() { throw new IllegalStateException("of the stand-in"); }',
      '@Autowired Pay pay; }',
      '@Component class B { B(Gone gone, A a) {} }',
      '@Component class D { @PostConstruct void init() { throw new IllegalStateException("its own"); } }',
    );
    const found = errorsOf(await investigateFiles(files));
    expect(found.map(({ at, isBeyond }) => [at.line, isBeyond])).toEqual([
      [3, undefined],
      [4, true],
      [6, true],
    ]);
  });

  it('leaves alone a failure that Spring would catch', async () => {
    const files = java(
      'interface Gone {} interface Other {} @Component class A { @Autowired Gone gone; }',
      '@Component class B { B() {} @Autowired(required = false) B(Other other) {} }',
    );
    expect(errorsOf(await investigateFiles(files))).toHaveLength(1);
  });
});

describe('what was never used', () => {
  const lazyLines = async (files) =>
    (await investigateFiles(files)).findings
      .filter(({ rule }) => rule === 'lazy-failure')
      .map(({ at }) => at.line);

  it('is tried', async () => {
    const files = java(
      'interface Gone {} interface Lost {}',
      '@Component @Lazy class A { @Autowired Gone gone; }',
      '@Component class B { @Autowired @Lazy Lost lost; }',
    );
    expect(await lazyLines(files)).toEqual([3, 4]);
  });

  it('gets a fix', async () => {
    const files = xml(
      '<bean id="stock" class="x.S"/>',
      '<bean id="a" class="x.A" lazy-init="true"><property name="s" ref="stok"/></bean>',
    );
    const found = (await investigateFiles(files)).findings.find(
      ({ rule }) => rule === 'lazy-failure',
    );
    expect(await lazyLines(withFix(files, found.fixes[0]))).toEqual([]);
  });

  it('may be healthy, or want arguments', async () => {
    const files = java(
      '@Component @Lazy class A {} @Component class B { @Autowired @Lazy A a; }',
      '@Component @Scope("prototype") class Job { Job(String name) {} }',
    );
    expect(await lazyLines(files)).toEqual([]);
  });
});

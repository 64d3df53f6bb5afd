import { describe, expect, test } from 'vitest';
import { investigateFiles, withFix } from '../../investigate.test-util';

const S = 'http://www.springframework.org/schema';
const HEAD = `<beans xmlns="${S}/beans" xmlns:context="${S}/context" xmlns:aop="${S}/aop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${['beans', 'context', 'aop'].map((name) => `${S}/${name} ${S}/${name}/spring-${name}.xsd`).join(' ')}">`;
const CLASSES = `package app;
public class Main {
  public static void main(String[] args) { new org.springframework.context.support.ClassPathXmlApplicationContext("beans.xml"); }
  public enum Mode { FAST, SLOW }
}
interface Store {}
class Disk implements Store {
  private String label;
  static Disk create() { return new Disk(); }
  Disk copy() { return new Disk(); }
  public void setSize(int size) {}
  public void setMode(Main.Mode mode) {}
  public void setNext(Disk next) {}
  public void setName(String name) { if (name.isEmpty()) throw new IllegalArgumentException("no name"); }
  public void shutdown() {}
}`;

/** The body starts on line 2. */
const xml = (body, more = {}) => ({
  'app/Main.java': CLASSES,
  'beans.xml': `${HEAD}\n${body}\n</beans>`,
  ...more,
});
const disk = (inside, attributes = '') =>
  `<bean id="disk" class="app.Disk"${attributes}>${inside}</bean>`;
const sized = (value) => disk(`<property name="size" value="${value}"/>`);
const reads = (file) => `<context:property-placeholder location="classpath:${file}"/>\n`;
/** The body starts on line 3. */
const java = (body, more = {}) => ({
  'Main.java': `import org.springframework.context.annotation.*; import org.springframework.beans.factory.annotation.*; import org.springframework.scheduling.annotation.*; import org.springframework.context.event.*;
public class Main { public static void main(String[] args) { new AnnotationConfigApplicationContext(App.class).close(); } }
${body}`,
  ...more,
});

const MENDED = [
  ['a class in another package', xml('<bean class="app.store.Disk"/>'), 'missing-class', 2],
  ['an interface', xml('<bean id="s" class="app.Store"/>'), 'abstract-class', 2],
  ['a template that is not abstract', xml('<bean id="base"/>'), 'missing-class', 2],
  [
    'a field with no setter',
    xml(disk('\n<property name="label" value="a"/>')),
    'missing-property',
    3,
  ],
  ['a destroy method', xml(disk('', ' destroy-method="close"')), 'missing-method', 2],
  ['a factory method', xml(disk('', ' factory-method="craete"')), 'missing-method', 2],
  [
    'a factory method that is not static',
    xml(disk('', ' factory-method="copy"')),
    'missing-method',
    2,
  ],
  ['an enum constant', xml(disk('<property name="mode" value="fast"/>')), 'conversion', 2],
  [
    'a misspelt key',
    xml(reads('a.properties') + sized('${disk.sise}'), { 'a.properties': 'disk.size=1' }),
    'missing-placeholder',
    3,
  ],
  [
    'a file that is not read',
    xml(reads('a.properties') + sized('${size}'), { 'a.properties': '', 'b.properties': 'size=1' }),
    'missing-placeholder',
    3,
  ],
  [
    'two configurers',
    xml(reads('a.properties') + reads('b.properties') + sized('${size}'), {
      'a.properties': '',
      'b.properties': 'size=1',
    }),
    'missing-placeholder',
    2,
  ],
  ['no configurer', xml(sized('${size}'), { 'a.properties': 'size=1' }), 'unfilled-placeholder', 2],
  [
    '# for $',
    xml(reads('a.properties') + sized('#{capacity}'), { 'a.properties': 'capacity=1' }),
    'expression',
    3,
  ],
  ['a misspelt parent', xml(`${disk('')}\n<bean id="b" parent="dsik"/>`), 'missing-parent', 3],
  [
    'a reference to a template',
    xml(
      `<bean id="t" class="app.Disk" abstract="true"/>\n${disk('<property name="next" ref="t"/>')}`,
    ),
    'abstract-bean',
    3,
  ],
  [
    'a misspelt scope',
    xml(
      `<bean id="t" class="app.Disk" scope="Singleton"/>\n${disk('<property name="next" ref="t"/>')}`,
    ),
    'unknown-scope',
    2,
  ],
  ['a misspelt file', xml(reads('app.propertes'), { 'app.properties': '' }), 'missing-file', 2],
  [
    'aliases in a circle',
    xml('<alias name="a" alias="b"/>\n<alias name="b" alias="a"/>'),
    'alias',
    3,
  ],
  ['a file that imports itself', xml('<import resource="beans.xml"/>'), 'import-cycle', 2],
  ['bare ampersands', xml(disk('<property name="name" value="a&b&c"/>')), 'syntax', 2],
  ['an unclosed property', xml(disk('\n<property name="size" value="1">\n')), 'syntax', 3],
  [
    'an unclosed bean',
    xml('<bean class="app.Disk">\n<property name="size" value="1"/>\n<bean class="app.Disk"/>'),
    'syntax',
    2,
  ],
  ['a missing quote', xml(disk('\n<property name="size" value="1/>\n')), 'syntax', 3],
  ['a misspelt attribute', xml(disk('', ' lazyinit="true"')), 'schema', 2],
  [
    'a misspelt element',
    xml(disk('<proprety name="size"><value>1</value></proprety>')),
    'schema',
    2,
  ],
  [
    'value and ref',
    xml(disk('<property name="size" value="1" ref="x"/>')),
    'invalid-definition',
    2,
  ],
  ['no root', { 'a.xml': '<bean id="a" class="x.A"/>\n<util:list id="l"/>' }, 'repaired', 1],
  [
    'no namespaces',
    { 'a.xml': '<beans>\n<bean id="a" class="x.A" p:b="1"/>\n</beans>' },
    'repaired',
    1,
  ],
  [
    'fences',
    { 'a.xml': `Mine:\n\`\`\`xml\n${HEAD}\n<bean class="x.A"/></beans>\n\`\`\`\nWhy?` },
    'repaired',
    2,
  ],
  ['curly quotes', { 'a.xml': `${HEAD}\n<bean id=“a” class=“x.A”/></beans>` }, 'repaired', 2],
  [
    'a private @Bean method',
    java('@Configuration class App {\n@Bean private String a() { return ""; } }'),
    'invalid-configuration',
    4,
  ],
  [
    'imports in a circle',
    java(
      '@Configuration @Import(B.class) class App {}\n@Configuration @Import({App.class, C.class}) class B {}\nclass C {}',
    ),
    'import-cycle',
    4,
  ],
  [
    'a final class behind a proxy',
    java(
      '@Configuration @EnableAsync @Import(Job.class) class App {}\nfinal class Job { @Async public void run() {} }',
    ),
    'cannot-proxy',
    4,
  ],
  [
    'a listener behind an interface proxy',
    java(
      '@Configuration @EnableAsync @Import(Job.class) class App {}\ninterface Work { void run(); }\nclass Job implements Work { @Async public void run() {}\n@EventListener public void on(ContextRefreshedEvent e) {} }',
    ),
    'hidden-by-proxy',
    6,
  ],
  [
    'a cron of five fields',
    java(
      '@Configuration @EnableScheduling class App {\n@Scheduled(cron = "0 5 * * *") void run() {} }',
    ),
    'invalid-schedule',
    4,
  ],
  [
    'no @PropertySource',
    java('@Configuration class App {\n@Value("${size}")\nint size; }', {
      'a.properties': 'size=1',
    }),
    'missing-placeholder',
    4,
  ],
];

describe('a failure is explained at its line, and its fix leaves nothing to say', () => {
  test.each(MENDED)('%s', async (_, files, rule, line) => {
    const [found] = (await investigateFiles(files)).findings;
    expect(found).toMatchObject({ rule, at: { line } });
    expect(found.fixes).not.toEqual([]);
    const healthy = await investigateFiles(withFix(files, found.fixes[0]));
    expect([healthy.verdict, healthy.findings]).toEqual(['starts', []]);
  });
});

test.each([
  [
    'a word for a number',
    xml(reads('a.properties') + sized('${size}'), { 'a.properties': '\nsize=ten' }),
    'conversion',
    'a.properties',
    2,
  ],
  [
    'an unset key',
    xml(reads('a.properties') + sized('${size}'), { 'a.properties': '' }),
    'missing-placeholder',
    'beans.xml',
    3,
  ],
  [
    'a circular key',
    xml(reads('a.properties') + sized('${a}'), { 'a.properties': 'a=${b}\nb=${a}' }),
    'circular-placeholder',
    'a.properties',
    1,
  ],
  [
    "a setter's exception",
    xml(disk('<property name="name" value=""/>')),
    'exception',
    'app/Main.java',
    14,
  ],
])('no fix is invented for %s', async (_, files, rule, file, line) => {
  const [found] = (await investigateFiles(files)).findings;
  expect(found).toMatchObject({ rule, at: { file, line }, fixes: [] });
});

test('a bean that an expression only waits for is blamed for its own exception', async () => {
  const files =
    java(`@Configuration class App { @Bean String a(@Value("#{b}") String b) { return b; }
@Bean String b() { throw new IllegalStateException("no b"); } }`);
  const [found] = (await investigateFiles(files)).findings;
  expect(found).toMatchObject({ rule: 'exception', at: { line: 4 } });
  expect(found.message).toMatch(/^'b' cannot be created.*no b$/);
});

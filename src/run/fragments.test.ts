import { describe, expect, test } from 'vitest';
import { runFiles } from './run.test-util';

const paste = (text, others = {}) => runFiles({ 'Pasted.java': text, ...others });
const output = ({ trace }) =>
  trace.steps
    .filter((step) => step.kind === 'output' && step.stream === 'out')
    .map((step) => step.text);
const assumed = ({ trace }) => trace.assumptions.map(({ message }) => message).join('\n');

describe('a fragment that would start in its project', () => {
  test.each([
    [
      'a library class keeps its bare name',
      'package com.acme;\n@Repository class Dao { @Autowired JdbcTemplate jdbc; }',
      /^JdbcTemplate has no source/m,
    ],
    [
      'an unknown annotation',
      '@Component @Timed class A {}',
      /@Timed has no source here\. It is ignored\./,
    ],
    [
      'a field that JPA fills',
      '@Repository class Dao { @PersistenceContext EntityManager em; @PostConstruct void open() { em.clear(); } }',
      /it fills fields/,
    ],
    [
      'an interface that MyBatis implements',
      '@Mapper interface Users {}\n@Service class S { @Resource Users users; }',
      /@Mapper may have it implemented/,
    ],
    [
      'a number from properties that were not given',
      '@Component class Mail { @Value("${mail.port}") int port; }',
      /No properties were given/,
    ],
    [
      'a loose @Bean method that calls another',
      '@Bean Template template() { return new Template(dataSource()); }',
      /PastedConfig\.dataSource\(\) is taken to be among/,
    ],
    [
      'a class named like an abstract one of the JDK',
      '@Bean Queue orders() { return new Queue("orders", false); }',
      /^Queue has no source/m,
    ],
    [
      'a class named like one of Spring, with other members',
      '@Bean @Profile(Profiles.DEV) String name() { return "a"; }',
      /constant Profiles\.DEV/,
    ],
    [
      'a Log4j 1 logger',
      '@Component class A { static Logger log = Logger.getLogger(A.class); }',
      /^Logger has no source/m,
    ],
    [
      'a lookup in a configuration that was not given',
      'new AnnotationConfigApplicationContext(AppConfig.class).getBean(Shop.class).open();',
      /has the type Shop/,
    ],
    [
      'a lookup in XML that was not given',
      'new ClassPathXmlApplicationContext("app.xml").getBean("shop");',
      /app\.xml may define it/,
    ],
    [
      'a remark, and dots down the page',
      '@Component class A {\n  int size; <-- always 0\n  .\n  .\n}',
      /read as a comment/,
    ],
    [
      'a subclass of a FactoryBean that is not run',
      '@Component class Jndi extends JndiObjectFactoryBean {}\n@Component class A { @Autowired(required = false) Runnable task; }',
      /JndiObjectFactoryBean is a library class/,
    ],
    [
      'reflection on a class with no source',
      '@Component class A { A() throws Exception { Car.class.getDeclaredField("year"); } }',
      /the rest of it was left out/,
    ],
    [
      "a logger of the user's own",
      '@Bean Logger logger() { return new Logger(); }',
      /^Logger has no source/m,
    ],
  ])('%s', async (_, text, assumption) => {
    const report = await paste(text);
    expect(report.verdict).toBe('starts');
    expect(assumed(report)).toMatch(assumption);
  });

  test('accessors are left out, and the XML tab has another name', async () => {
    const report = await paste(
      `public class Student {
        private int age;
        // getters and setters
      }
      var context = new ClassPathXmlApplicationContext("Beans.xml");
      System.out.println(context.getBean(Student.class).getAge());`,
      { 'tab.xml': '<bean class="school.Student"><property name="age" value="11"/></bean>' },
    );
    expect(output(report)).toEqual(['11']);
  });

  test('dots in a constructor keep its arguments', async () => {
    const report = await paste(`@Component class Engine { int power = 90; }
      @Component class Car {
        final Engine engine;
        Car(Engine engine) { ... }
        @PostConstruct void start() { System.out.println(engine.power); }
      }`);
    expect(output(report)).toEqual(['90']);
  });

  test('XmlBeanFactory reads its file', async () => {
    const report = await paste(
      'BeanFactory factory = new XmlBeanFactory(new ClassPathResource("b.xml"));\nSystem.out.println(factory.getBean("word"));',
      { 'b.xml': '<bean id="word" class="java.lang.String"><constructor-arg value="hi"/></bean>' },
    );
    expect(output(report)).toEqual(['hi']);
  });
});

describe('a fragment with a real fault', () => {
  test.each([
    [
      "web configuration defines none of the user's services",
      `@Configuration @EnableWebMvc class Web implements WebMvcConfigurer { @Autowired Users users; }
      interface Users {}
      class UsersImpl implements Users {}`,
      'NoSuchBeanDefinitionException',
    ],
    [
      'a WebMvcConfigurer defines no beans',
      '@Configuration class Web implements WebMvcConfigurer { @Autowired Clock clock; }',
      'NoSuchBeanDefinitionException',
    ],
    [
      'its stack trace is pasted below it',
      `@Service class A { @Autowired B b; A() { b.run(); } }
      Caused by: java.lang.NullPointerException
        at com.acme.A.<init>(A.java:12)
        ... 23 more`,
      'NullPointerException',
    ],
  ])('%s', async (_, text, error) => {
    const report = await paste(text);
    expect(report.verdict).toBe('fails');
    expect(report.errors.at(-1).type).toContain(error);
  });

  test('a setter is missing, and nothing says that it was left out', async () => {
    const report = await paste('public class Student { private int age; }', {
      'b.xml': '<bean class="Student"><property name="age" value="11"/></bean>',
    });
    expect(report.errors.at(-1).type).toContain('NotWritablePropertyException');
  });
});

test.each([
  [
    'a file that was not given',
    '@Component class A { A(@Value("classpath:a.json") Resource file) throws IOException { file.getInputStream(); } }',
    'a.json',
  ],
])('the verdict is unknown where it depends on %s', async (_, text, reason) => {
  const report = await paste(text);
  expect(report.unknown.reason).toContain(reason);
});

test('a condition with no source leaves its bean undecided, and so no clash', async () => {
  const report = await paste(`@Bean String one() { return "1"; }
    @Bean @ConditionalOnCloud String two() { return "2"; }
    @Bean Integer length(String text) { return text.length(); }`);
  expect(report.verdict).toBe('starts');
  expect(report.trace.assumptions.map(({ message }) => message).join()).toContain(
    '@ConditionalOnCloud on two() cannot be evaluated',
  );
});

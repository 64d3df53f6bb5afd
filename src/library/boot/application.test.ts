import { describe, expect, test } from 'vitest';
import { runFiles } from '../../run/run.test-util';

// What real Boot cannot be asked: conformance/boot has the rest.

const IMPORTS = `package app;
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.boot.*;
import org.springframework.boot.autoconfigure.*;
import org.springframework.boot.autoconfigure.condition.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;`;

const MAIN = `@SpringBootApplication public class App {
  public static void main(String[] args) { SpringApplication.run(App.class, args); } }`;

function project(
  code,
  { version = '3.3.0', libraries = ['com.acme:acme-starter'], files = {} } = {},
) {
  const dependencies = libraries
    .map((each) => each.split(':'))
    .map(
      ([group, id]) =>
        `<dependency><groupId>${group}</groupId><artifactId>${id}</artifactId></dependency>`,
    );
  return runFiles({
    'pom.xml': `<project><parent><groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent>
      <groupId>app</groupId><artifactId>app</artifactId><dependencies>${dependencies.join('')}</dependencies></project>`,
    'src/main/java/app/App.java': `${IMPORTS}\n${MAIN}\n${code}`,
    ...files,
  });
}

const starter = (name) => `org.springframework.boot:spring-boot-starter-${name}`;
const outcome = ({ verdict, errors, unknown }) =>
  errors.at(-1)?.type.replace(/.*\./, '') ?? unknown?.reason ?? verdict;
const printed = ({ trace }) =>
  trace.steps
    .filter((step) => step.kind === 'output' && step.stream === 'out')
    .map(({ text }) => text);
const assumed = ({ trace }) =>
  trace.contexts[0].beans.filter((bean) => bean.assumed).map(({ name }) => name);
const groups = ({ trace }) => trace.assumptions.map(({ group }) => group);

describe('a paste', () => {
  const RUNNER = `@Component class Hello implements CommandLineRunner {
    public void run(String... args) { System.out.println("hello"); } }`;

  test.each([
    ['a main and no imports', `${MAIN} ${RUNNER}`],
    ['no main', `@SpringBootApplication class App {} ${RUNNER}`],
    ['no application class', RUNNER],
    [
      "a war's initializer",
      `@SpringBootApplication class App {} ${RUNNER}
       class War extends SpringBootServletInitializer {
         protected SpringApplicationBuilder configure(SpringApplicationBuilder builder) { return builder.sources(App.class); } }`,
    ],
  ])('with %s runs as a Boot application', async (_, code) => {
    const result = await runFiles({ 'App.java': code });
    expect([outcome(result), printed(result)]).toEqual(['starts', ['hello']]);
  });

  test('says that its cycle fails on a current Boot', async () => {
    const result = await runFiles({
      'App.java': `${MAIN} @Component class A { @Autowired B b; } @Component class B { @Autowired A a; }`,
    });
    expect(outcome(result)).toBe('BeanCurrentlyInCreationException');
    expect(result.trace.assumptions.map(({ subject }) => subject)).toContain(
      'version of Spring Boot',
    );
  });
});

describe("Boot's version", () => {
  const CYCLE = '@Component class A { @Autowired B b; } @Component class B { @Autowired A a; }';
  const TWICE =
    '@Configuration class A { @Bean String x() { return "a"; } } @Configuration class B { @Bean String x() { return "b"; } }';

  test.each([
    ['2.5.14', CYCLE, 'starts'],
    ['2.6.0', CYCLE, 'BeanCurrentlyInCreationException'],
    ['2.0.9.RELEASE', TWICE, 'starts'],
    ['2.1.0.RELEASE', TWICE, 'BeanDefinitionOverrideException'],
  ])('%s decides', async (version, code, expected) => {
    expect(outcome(await project(code, { version }))).toBe(expected);
  });

  test.each([
    ['2.7.18', 'starts'],
    ['3.0.0', 'NoSuchBeanDefinitionException'],
  ])('%s decides whether spring.factories lists auto-configurations', async (version, expected) => {
    const files = {
      'src/main/java/lib/Auto.java': 'package lib; public class Auto {}',
      'src/main/resources/META-INF/spring.factories':
        'org.springframework.boot.autoconfigure.EnableAutoConfiguration=lib.Auto',
    };
    expect(
      outcome(await project('@Component class A { A(lib.Auto auto) {} }', { version, files })),
    ).toBe(expected);
  });
});

describe('an undecided bean', () => {
  const ON = '@ConditionalOnClass(name = "com.other.Client")';
  const OFF = '@ConditionalOnMissingClass("com.other.Client")';
  const USER = 'interface Store {} @Component class Shop { Shop(Store store) {} }';

  test.each([
    ['is there for those who need it', `${USER} @Component ${ON} class Remote implements Store {}`],
    [
      'does not clash by type',
      `${USER} @Component ${ON} class Remote implements Store {} @Component ${OFF} class Local implements Store {}`,
    ],
    [
      'does not clash by name',
      `@Configuration ${ON} class A { @Bean String x() { return "a"; } } @Configuration class B { @Bean String x() { return "b"; } }`,
    ],
    [
      'does not clash as a primary one',
      `${USER} @Component @Primary ${ON} class Remote implements Store {} @Component @Primary ${OFF} class Local implements Store {}`,
    ],
    [
      'may be a configuration that lacks what it needs',
      `class Missing { String name; } @Configuration ${ON} class A { @Autowired Missing missing; @Bean String name() { return missing.name.trim(); } }`,
    ],
    [
      'may lack what it needs',
      `class Missing {} @Component ${ON} class Remote { Remote(Missing missing) {} }`,
    ],
    [
      'passes the doubt on to what it imports',
      `class Missing {} class Needy { Needy(Missing missing) {} } @Configuration ${ON} @Import(Needy.class) class A {}`,
    ],
    [
      'leaves a condition on it undecided',
      `${USER} @Configuration class A { @Bean ${ON} Store remote() { return new Store() {}; } @Bean @ConditionalOnMissingBean Store local() { return new Store() {}; } }`,
    ],
    [
      "may come from a library's annotation",
      `class Missing {} @Component @com.other.ConditionalOnCloud class Remote { Remote(Missing missing) {} }`,
    ],
    [
      "may come from a library's constant",
      `${USER} @Component @Profile(com.other.Names.DEV) class Remote implements Store {}`,
    ],
    [
      'may come from a condition that asks a library',
      `${USER} @Component @Conditional(Asks.class) class Remote implements Store {}
       class Asks implements Condition { public boolean matches(ConditionContext c, org.springframework.core.type.AnnotatedTypeMetadata m) { return com.other.Cloud.isUp(); } }`,
    ],
  ])('%s', async (_, code) => {
    const result = await project(code);
    expect(outcome(result)).toBe('starts');
    expect(groups(result)).toContain('conditions that cannot be evaluated');
  });

  test.each([
    [
      'a bean that another needs too',
      `class Missing {} @Component ${ON} class A { A(Missing m) {} } @Component class B { B(Missing m) {} }`,
      'NoSuchBeanDefinitionException',
    ],
    [
      'the fault of a bean that it needs',
      `class Missing {} @Component ${ON} class A { A(B b) {} } @Component class B { B(Missing m) {} }`,
      'NoSuchBeanDefinitionException',
    ],
    [
      'a clash of two others',
      `${USER} @Component ${ON} class A implements Store {} @Component class B implements Store {} @Component class C implements Store {}`,
      'NoUniqueBeanDefinitionException',
    ],
    [
      'a second condition that is false',
      `${USER} @Component ${ON} @ConditionalOnProperty("x") class A implements Store {}`,
      'NoSuchBeanDefinitionException',
    ],
  ])('does not hide %s', async (_, code, expected) => {
    expect(outcome(await project(code))).toBe(expected);
  });
});

describe('auto-configuration', () => {
  const libraries = [starter('jdbc'), starter('web')];
  const run = (code) => project(code, { libraries });

  test("supplies libraries' beans by type and by name, as assumptions", async () => {
    const result = await run(`@Component @DependsOn("dispatcherServlet") class A {
      A(org.springframework.jdbc.core.JdbcTemplate jdbc, Optional<javax.sql.DataSource> source) { System.out.println(source.isPresent()); } }`);
    expect([outcome(result), printed(result)]).toEqual(['starts', ['true']]);
    expect(assumed(result)).toEqual(['dispatcherServlet', 'jdbcTemplate', 'dataSource']);
    expect(groups(result)).toContain('beans that auto-configuration is taken to supply');
  });

  test("fills a required collection of a library's type", async () => {
    const result = await run(
      '@Component class A { @Autowired Map<String, org.springframework.web.servlet.ViewResolver> all; }',
    );
    expect([outcome(result), assumed(result)]).toEqual(['starts', ['viewResolver']]);
  });

  test('leaves an optional point empty unless the build has the starter', async () => {
    const result = await run(`@Component class A {
      A(Optional<org.springframework.mail.javamail.JavaMailSender> sender) { System.out.println(sender.isPresent()); } }`);
    expect(printed(result)).toEqual(['false']);
  });

  test.each([
    ["the project's class", 'class Orders {} @Component class A { A(Orders orders) {} }'],
    [
      "the project's interface",
      'interface Orders {} class Impl implements Orders {} @Component class A { A(Orders orders) {} }',
    ],
    ['a misspelt name', '@Component class Orders {} @Component @DependsOn("ordres") class A {}'],
    ['a class of the JDK', '@Component class A { A(java.time.Clock clock) {} }'],
    [
      "a misspelt qualifier beside the user's own bean",
      `@Configuration class C { @Bean javax.sql.DataSource master() { return new com.zaxxer.hikari.HikariDataSource(); } }
       @Component class A { A(@Qualifier("mastr") javax.sql.DataSource source) {} }`,
    ],
  ])('does not supply %s', async (_, code) => {
    expect(outcome(await run(code))).toBe('NoSuchBeanDefinitionException');
  });

  test('may supply a RestTemplate through a starter that is not known', async () => {
    const result = await project(
      '@Component class A { A(org.springframework.web.client.RestTemplate rest) {} }',
    );
    expect([outcome(result), assumed(result)]).toEqual(['starts', ['restTemplate']]);
  });
});

import { describe, expect, test } from 'vitest';
import { beans, runFiles } from '../../../run/run.test-util';
import { script } from '../../../run/typescript.test-util';
import { investigateFiles, withFix } from '../../investigate.test-util';

const IMPORTS = [
  'context',
  'context.annotation',
  'context.event',
  'beans.factory.annotation',
  'beans.factory.config',
  'scheduling.annotation',
  'transaction',
  'transaction.annotation',
  'transaction.support',
]
  .map((name) => `import org.springframework.${name}.*;`)
  .join(' ');

/** The body starts on line 2. */
const java = (classes, body) => ({
  'Main.java': `${IMPORTS} import jakarta.annotation.*; public class Main {${body}
    public static void main(String[] args) {
      new AnnotationConfigApplicationContext(${classes.replace(/\w+/g, '$&.class')}).close();
    }
  }`,
});

const TX = `@Configuration @EnableTransactionManagement static class Config {
  @Bean PlatformTransactionManager transactionManager() { return new PlatformTransactionManager() {
    public TransactionStatus getTransaction(TransactionDefinition d) { return new SimpleTransactionStatus(); }
    public void commit(TransactionStatus s) {}
    public void rollback(TransactionStatus s) {} }; } }`;

const TRAPS = [
  [
    'self-call',
    3,
    'past @Transactional',
    java(
      'Config, Orders',
      `
    static class Orders {
      public void all() { one(); }
      @Transactional public void one() {}
    } ${TX}`,
    ),
  ],
  [
    'self-call',
    3,
    'past REQUIRES_NEW',
    java(
      'Config, Orders',
      `
    @Transactional static class Orders {
      public void all() { this.one(); }
      @Transactional(propagation = Propagation.REQUIRES_NEW) public void one() {}
    } ${TX}`,
    ),
  ],
  [
    'self-call',
    3,
    'in TypeScript',
    {
      'main.ts': script(
        'Configuration, Component, EnableAsync, Async',
        `
@Component export class Mail {
  all(): void { this.one(); }
  @Async one(): void {}
}
@Configuration @EnableAsync export class Config {}`,
      ),
    },
  ],
  [
    'unreachable-annotation',
    2,
    'private',
    java(
      'Config, Orders',
      `
    static class Orders { @Transactional private void one() {}
      public void all() { one(); }
    } ${TX}`,
    ),
  ],
  [
    'final-method',
    3,
    'on a class proxy',
    java(
      'Config, Orders',
      `
    static class Orders { String name = "x"; @Transactional public void one() {}
      public final String name() { return name; }
    } ${TX}`,
    ),
  ],
  [
    'not-enabled',
    2,
    '@Async',
    java(
      'Config, Mail',
      `
    static class Mail { @Async public void send() {} }
    @Configuration static class Config {}`,
    ),
  ],
  [
    'lite-call',
    3,
    'without proxyBeanMethods',
    java(
      'Config',
      `
    @Configuration(proxyBeanMethods = false) static class Config {
      @Bean String text() { return buffer().toString(); }
      @Bean StringBuilder buffer() { return new StringBuilder(); }
    }`,
    ),
  ],
  [
    'early-bean',
    3,
    'a @Bean post-processor that is not static',
    java(
      'Config',
      `
    @Configuration static class Config { @Value("x") String name;
      @Bean BeanFactoryPostProcessor tuner() { return factory -> {}; }
    }`,
    ),
  ],
  [
    'early-event',
    3,
    'from @PostConstruct',
    java(
      'Source, Sink',
      `
    static class Source { @Autowired ApplicationEventPublisher events;
      @PostConstruct void load() { events.publishEvent("loaded"); } }
    static class Sink { @EventListener void on(String text) {} }`,
    ),
  ],
  [
    'null-processor',
    3,
    'before @PostConstruct',
    java(
      'Gate, Menu',
      `
    static class Gate implements BeanPostProcessor {
      public Object postProcessBeforeInitialization(Object bean, String name) { return null; } }
    static class Menu { @PostConstruct void load() {} }`,
    ),
  ],
  [
    'not-enabled',
    2,
    '@Scheduled in XML',
    {
      'beans.xml': beans('<bean id="job" class="Job"/>'),
      'Job.java': `public class Job {
        @org.springframework.scheduling.annotation.Scheduled(cron = "0 0 3 * * *") public void run() {} }`,
    },
  ],
  [
    'child-placeholders',
    4,
    'in XML',
    {
      'app.properties': 'name=shop',
      'root.xml': beans('<context:property-placeholder location="classpath:app.properties"/>'),
      'web.beans.xml': beans(
        '<bean id="name" class="java.lang.String"><constructor-arg value="${name}"/></bean>',
      ),
      'Main.java': `import org.springframework.context.support.*; public class Main {
      public static void main(String[] args) {
        new ClassPathXmlApplicationContext(new String[] {"web.beans.xml"}, new ClassPathXmlApplicationContext("root.xml"));
      } }`,
    },
  ],
];

describe('traps of proxies, post-processors and events', { timeout: 60_000 }, () => {
  test.each(TRAPS)('%s on line %i, %s, is found and mended', async (rule, line, _, files) => {
    const found = (await investigateFiles(files)).findings.find((each) => each.rule === rule);
    expect(found?.at.line).toBe(line);
    expect(found.step).toBeGreaterThan(0);
    expect(found.fixes).not.toEqual([]);
    const mended = await runFiles(withFix(files, found.fixes[0]));
    expect([mended.verdict, mended.findings.map(({ message }) => message)]).toEqual(['starts', []]);
  });

  test("a self-call within the caller's transaction is harmless", async () => {
    const { findings } = await runFiles(
      java(
        'Config, Orders',
        `
      static class Orders {
        @Transactional public void all() { helper(); }
        private void helper() { one(); }
        @Transactional public void one() {}
      } ${TX}`,
      ),
    );
    expect(findings).toEqual([]);
  });
});

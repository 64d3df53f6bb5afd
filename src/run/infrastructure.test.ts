import { expect, test } from 'vitest';
import { beans, runFiles } from './run.test-util';

async function stepsOf(kind, source) {
  const { verdict, trace } = await runFiles({ 'Main.java': source });
  expect(verdict).toBe('starts');
  return trace.steps.filter((step) => step.kind === kind);
}

const main = (classes, calls) => `public class Main { public static void main(String[] args) {
  var context = new AnnotationConfigApplicationContext(${classes}); ${calls} } }`;

test('propagation can be watched on a manager whose code is not here', async () => {
  const steps = await stepsOf(
    'transaction',
    `import org.springframework.jdbc.datasource.DataSourceTransactionManager;
    @Configuration @EnableTransactionManagement class Config {
      @Bean DataSourceTransactionManager manager() { return new DataSourceTransactionManager(); }
    }
    class Audit {
      @Transactional(propagation = Propagation.REQUIRES_NEW) public void apart() {}
      @Transactional(propagation = Propagation.NESTED) public void nested() { throw new Error(); }
      @Transactional public void joined() { throw new Error(); }
    }
    class Orders {
      @Autowired Audit audit;
      @Transactional public void place() {
        audit.apart();
        try { audit.nested(); } catch (Error e) { audit.joined(); }
      }
    }
    ${main('Config.class, Audit.class, Orders.class', 'try { context.getBean(Orders.class).place(); } catch (Error e) {}')}`,
  );
  expect(steps.map(({ action, name }) => `${action} ${name}`)).toEqual([
    'begin Orders.place',
    'suspend Orders.place',
    'begin Audit.apart',
    'commit Audit.apart',
    'resume Orders.place',
    'savepoint Audit.nested',
    'rollbackToSavepoint Audit.nested',
    'join Audit.joined',
    'markRollbackOnly Audit.joined',
    'rollback Orders.place',
  ]);
});

test('cache steps name the cache and the key', async () => {
  const steps = await stepsOf(
    'cache',
    `@Configuration @EnableCaching class Config {
      @Bean CacheManager manager() { return new ConcurrentMapCacheManager(); }
    }
    class Rates {
      @Cacheable("rates") public int of(String from, int day) { return 1; }
      @CacheEvict(value = "rates", allEntries = true) public void reset() {}
    }
    ${main('Config.class, Rates.class', 'Rates r = context.getBean(Rates.class); r.of("EUR", 1); r.of("EUR", 1); r.reset();')}`,
  );
  expect(steps.map(({ action, cache, key }) => [action, cache, key])).toEqual([
    ['miss', 'rates', '["EUR", 1]'],
    ['put', 'rates', '["EUR", 1]'],
    ['hit', 'rates', '["EUR", 1]'],
    ['clear', 'rates', undefined],
  ]);
});

test('an async method still runs after main has ended, and a cron task does not', async () => {
  const steps = await stepsOf(
    'async',
    `@Configuration @EnableAsync @EnableScheduling class Config {}
    class Mailer { @Async public void send() {} @Scheduled(cron = "* * * * * *") public void poll() {} }
    ${main('Config.class, Mailer.class', 'context.getBean(Mailer.class).send();')}`,
  );
  expect(steps.map(({ action, thread }) => [action, thread])).toEqual([
    ['submit', undefined],
    ['run', 'SimpleAsyncTaskExecutor-1'],
  ]);
});

test('the tx, cache and task namespaces start on classes that have no source', async () => {
  const { verdict } = await runFiles({
    'beans.xml': beans(`
      <bean id="transactionManager" class="org.springframework.orm.jpa.JpaTransactionManager"/>
      <bean id="cacheManager" class="org.springframework.cache.ehcache.EhCacheCacheManager"/>
      <bean id="jobs" class="com.acme.Jobs"/>
      <tx:annotation-driven/>
      <tx:advice id="advice"><tx:attributes><tx:method name="*"/></tx:attributes></tx:advice>
      <cache:annotation-driven/>
      <task:executor id="executor" pool-size="5"/>
      <task:annotation-driven executor="executor"/>
      <task:scheduled-tasks>
        <task:scheduled ref="jobs" method="poll" cron="0 0/5 * * * ?"/>
        <task:scheduled ref="jobs" method="poll" fixed-rate="5000"/>
      </task:scheduled-tasks>`),
  });
  expect(verdict).toBe('starts');
});

import { describe, expect, it } from 'vitest';
import { diskHost } from '../cli/host';
import { summarise } from '../diagnose/summary';
import { run } from '../run/run';
import { beans, runBeans, runFiles } from '../run/run.test-util';
import { FROM_XML, runProgram } from './generated/generated.test-util';

const HIKARI = 'com.zaxxer.hikari.HikariDataSource';
const POOL = `<bean id="pool" class="${HIKARI}"/>`;
const JPA = `<bean id="emf" class="org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean">
  <property name="persistenceUnitName" value="main"/></bean>`;
const SCAN = '<context:component-scan base-package="app"/>';

function digest(report) {
  const { verdict, errors, reason } = summarise(report);
  return {
    outcome: [verdict, reason?.message, errors.at(-1)?.message].filter(Boolean).join(': '),
    notes: report.trace.notes.map(
      ({ severity, at, message }) => `${severity} ${at?.line} ${message}`,
    ),
    assumed: report.trace.assumptions.map(({ message }) => message).join('\n'),
  };
}
const xml = async (body) => digest(await runBeans(body));

/** A Maven project whose main starts `beans.xml`. */
async function inProject(body, classes = {}, spring = '4.3.30.RELEASE') {
  const sources = Object.entries({
    ...classes,
    Main: `public class Main { public static void main(String[] a) { new org.springframework.context.support.${FROM_XML.slice(4)}; } }`,
  }).map(([name, text]) => [`src/main/java/app/${name}.java`, `package app; ${text}`]);
  return digest(
    await runFiles({
      'pom.xml': `<project><groupId>app</groupId><artifactId>app</artifactId><dependencies><dependency>
        <groupId>org.springframework</groupId><artifactId>spring-context</artifactId><version>${spring}</version>
        </dependency></dependencies></project>`,
      'src/main/resources/beans.xml': beans(body),
      ...Object.fromEntries(sources),
    }),
  );
}

describe('what a library class lacks', () => {
  it.each([
    [
      `<bean class="${HIKARI}">\n<property name="jdbcUlr" value="x"/></bean>`,
      /^warning 5 .*"jdbcUrl"/,
    ],
    [`<bean class="${HIKARI}" destroy-method="closs"/>`, /^warning 4 .*'closs'.*"close"/],
    [`<bean class="com.alibaba.druid.pool.DruidDataSource" init-method="inti"/>`, /"init"/],
    [
      `<bean class="${HIKARI}"><constructor-arg value="a"/><constructor-arg value="b"/></bean>`,
      /constructor.*\(HikariConfig\)/,
    ],
    [
      '<bean class="org.springframework.jdbc.core.JdbcTemplate"><constructor-arg value="a"/></bean>',
      /constructor/,
    ],
    ['<bean class="org.mybatis.spring.SqlSessionTemplate"/>', /constructor without arguments/],
    [
      `<bean class="${HIKARI}">\n<property name="maximumPoolSize" value="ten"/></bean>`,
      /^warning 5 .*"ten"/,
    ],
    ['<bean class="org.springframework.jdbc.core.JdbcTemplte"/>', /^warning 4 .*"JdbcTemplate"/],
    [
      '<bean class="org.springframework.jdbc.datasorce.DriverManagerDataSource"/>',
      /"org.springframework.jdbc.datasource.Driver/,
    ],
    ['<bean class="com.zaxxer.hikari.HikariDatasource"/>', /"HikariDataSource"/],
  ])('is a warning: %s', async (body, warning) => {
    const { outcome, notes } = await xml(body);
    expect(outcome).toBe('starts');
    expect(notes).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    `<bean class="${HIKARI}" destroy-method="close"><property name="jdbcUrl" value="x"/>
      <property name="dataSourceProperties"><props><prop key="a">b</prop></props></property>
      <property name="dataSourceProperties[c]" value="d"/></bean>`,
    '<bean class="com.alibaba.druid.pool.xa.DruidXADataSource"/>',
    '<bean class="org.springframework.web.servlet.view.tiles2.TilesConfigurer"/>',
    `<bean class="org.mybatis.spring.SqlSessionFactoryBean"><property name="configuration.cacheEnabled" value="true"/>
      <property name="mapperLocations" value="classpath:mapper/*.xml"/><property name="configLocation" value="classpath:c.xml"/></bean>`,
    `<bean class="org.springframework.http.converter.StringHttpMessageConverter">
      <property name="supportedMediaTypes"><list><value>text/html;charset=UTF-8</value></list></property></bean>`,
  ])('does not include %s', async (body) => {
    expect(await xml(body)).toMatchObject({ outcome: 'starts', notes: [] });
  });

  const MISSPELT = `<bean class="org.springframework.jdbc.core.JdbcTemplate"><property name="fetchSiz" value="1"/></bean>`;

  it("stays Spring's error in a small program", async () => {
    const { outcome } = await runProgram({ 'beans.xml': beans(MISSPELT) }, FROM_XML);
    expect(outcome).toMatch(/^fails.*Invalid property 'fetchSiz'/s);
  });

  it("includes Spring's own members in a project on another version", async () => {
    const body = `<bean class="org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor"><property name="old" value="1"/></bean>`;
    expect(await inProject(body)).toMatchObject({ outcome: 'starts', notes: [] });
    expect((await inProject(body, {}, '7.0.1')).outcome).toMatch(/^fails/);
  });

  it('is an opaque result in code', async () => {
    const { outcome } = await inProject('<bean class="app.User"/>', {
      User: `public class User extends org.apache.shiro.web.servlet.SimpleCookie { public User() {
        super(1, 2, 3);
        var pool = new ${HIKARI}(1, 2);
        pool.noSuchMethod(${HIKARI}.NO_SUCH_FIELD).andMore(inherited());
        org.springframework.util.Assert.notNull(pool);
        new com.fasterxml.jackson.databind.ObjectMapper().readValue("1", Integer.class);
        Object kind = com.fasterxml.jackson.databind.ObjectMapper.Gone.KIND;
      } }`,
    });
    expect(outcome).toBe('starts');
  });
});

describe('a class of older Spring', () => {
  const RESOLVER =
    '<bean class="org.springframework.web.multipart.commons.CommonsMultipartResolver"/>';

  it('is assumed in a paste', async () => {
    expect(await xml(RESOLVER)).toMatchObject({
      outcome: 'starts',
      assumed: expect.stringContaining('It is taken from Spring 5.3'),
    });
  });

  it('is not found by a small program, unless its source is for that version', async () => {
    const files = { 'beans.xml': beans(RESOLVER + SCAN) };
    const { errors } = await runProgram(files, FROM_XML);
    expect(errors.at(-1)).toMatchObject({ type: 'java.lang.ClassNotFoundException' });
    const old = `@Component class Old extends org.springframework.web.servlet.handler.HandlerInterceptorAdapter {}`;
    expect((await runProgram({ ...files, 'app.Old': old }, FROM_XML)).outcome).toBe('starts');
  });
});

describe("a library's FactoryBean", () => {
  const needing = (type) => ({ User: `public class User { @javax.inject.Inject ${type} it; }` });
  const USER = '<context:annotation-config/><bean class="app.User"/>';

  it.each([
    ['org.mybatis.spring.SqlSessionFactoryBean', 'org.apache.ibatis.session.SqlSessionFactory', ''],
    [
      'org.springframework.orm.hibernate4.LocalSessionFactoryBean',
      'org.hibernate.SessionFactory',
      '',
    ],
    [
      'org.springframework.orm.hibernate3.LocalSessionFactoryBean',
      'org.hibernate.SessionFactory',
      '',
    ],
    [
      'org.springframework.cache.ehcache.EhCacheManagerFactoryBean',
      'net.sf.ehcache.CacheManager',
      '',
    ],
    ['org.springframework.scheduling.quartz.SchedulerFactoryBean', 'org.quartz.Scheduler', ''],
    ['org.apache.shiro.spring.web.ShiroFilterFactoryBean', 'javax.servlet.Filter', ''],
    [
      'org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean',
      'javax.persistence.EntityManager',
      '',
    ],
    [
      'org.springframework.jndi.JndiObjectFactoryBean',
      'javax.sql.DataSource',
      '<property name="expectedType" value="javax.sql.DataSource"/>',
    ],
    [
      'org.springframework.remoting.rmi.RmiProxyFactoryBean',
      'Remote',
      '<property name="serviceInterface" value="app.Remote"/>',
    ],
  ])('%s makes %s', async (factory, product, properties) => {
    const classes = { ...needing(product), Remote: 'public interface Remote {}' };
    const found = await inProject(`${USER}<bean class="${factory}">${properties}</bean>`, classes);
    expect(found).toMatchObject({ outcome: 'starts', notes: [] });
    expect((await inProject(USER, classes)).outcome).toMatch(/^fails.*No qualifying bean/s);
  });

  it('and its post-processors excuse no missing bean of the project', async () => {
    const { outcome } = await inProject(
      `${USER}${JPA}<bean class="org.apache.shiro.spring.LifecycleBeanPostProcessor"/>
       <bean class="org.springframework.orm.jpa.support.PersistenceAnnotationBeanPostProcessor"/>`,
      { ...needing('Remote'), Remote: 'public interface Remote {}' },
    );
    expect(outcome).toMatch(/^fails.*app\.Remote/s);
  });

  it("can be extended by the project's class", async () => {
    const { outcome } = await inProject(`${USER}<bean class="app.Own"/>`, {
      ...needing('org.quartz.Scheduler'),
      Own: 'public class Own extends org.springframework.scheduling.quartz.SchedulerFactoryBean {}',
    });
    expect(outcome).toBe('starts');
  });
});

describe('data access', () => {
  it('fills @PersistenceContext and @PersistenceUnit from the factory', async () => {
    const Dao = `import javax.persistence.*; public class Dao {
      @PersistenceContext EntityManager manager; @PersistenceUnit(unitName = "main") EntityManagerFactory factory;
      @javax.annotation.PostConstruct void check() { manager.clear(); factory.isOpen(); } }`;
    const body = '<context:annotation-config/><bean class="app.Dao"/>';
    expect((await inProject(body + JPA, { Dao })).outcome).toBe('starts');
    expect((await inProject(body, { Dao })).outcome).toMatch(/^fails.*EntityManagerFactory/s);
  });

  it('takes a Redis template for its views', async () => {
    const User = `public class User { @javax.annotation.Resource(name = "redis")
      org.springframework.data.redis.core.ValueOperations<String, String> values; }`;
    const body = `<context:annotation-config/><bean class="app.User"/>
      <bean id="redis" class="org.springframework.data.redis.core.RedisTemplate"/>`;
    expect((await inProject(body, { User })).outcome).toBe('starts');
  });

  it("keeps a base class's properties, and misses the one that it needs", async () => {
    const Dao = `public class Dao extends org.springframework.jdbc.core.support.JdbcDaoSupport {
      protected void initDao() { if (!(getDataSource() instanceof ${HIKARI})) throw new Error(); getJdbcTemplate().update("x"); } }`;
    const dao = (properties) =>
      inProject(`${POOL}<bean class="app.Dao">${properties}</bean>`, { Dao });
    expect((await dao('<property name="dataSource" ref="pool"/>')).outcome).toBe('starts');
    expect((await dao('')).outcome).toMatch(/^fails.*'dataSource' or 'jdbcTemplate' is required/s);
    expect((await dao('<property name="own" value="1"/>')).outcome).toMatch(/^fails.*'own'/s);
  });

  it.each([
    'jdbc.datasource.DataSourceTransactionManager',
    'orm.jpa.JpaTransactionManager',
    'orm.hibernate5.HibernateTransactionManager',
  ])('runs @Transactional with %s', async (manager) => {
    const { outcome } = await runProgram(
      {
        'app.Config': `import org.springframework.transaction.annotation.*;
          @Configuration @EnableTransactionManagement public class Config {
            @Bean org.springframework.transaction.PlatformTransactionManager manager() { return new org.springframework.${manager}(); }
            @Bean Work work() { return new Work(); }
            public static class Work { @Transactional public boolean go() {
              if (!org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive()) throw new Error();
              return true; } } }`,
      },
      'new AnnotationConfigApplicationContext(Config.class).getBean(Config.Work.class).go()',
    );
    expect(outcome).toBe('starts');
  });
});

it('loads the parts that the files name at once', async () => {
  const batches = [];
  let open = false;
  const host = {
    ...diskHost,
    async loadAsset(name) {
      if (!open) batches.push([]);
      open = true;
      batches.at(-1).push(name);
      const bytes = await diskHost.loadAsset(name);
      open = false;
      return bytes;
    },
  };
  const text = beans(
    `<bean class="org.springframework.boot.web.servlet.FilterRegistrationBean"/>
     <bean class="org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder"/>`,
  );
  await run({ files: [{ path: 'beans.xml', text }], settings: {} }, host);
  expect(batches).toContainEqual(expect.arrayContaining(['boot-web.json', 'security.json']));
});

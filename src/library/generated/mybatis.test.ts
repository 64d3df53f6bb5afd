import { describe, expect, test } from 'vitest';
import { runFiles } from '../../run/run.test-util';
import { beansWith, FROM_XML, runProgram } from './generated.test-util';

const SOURCES = {
  'app.shop.dao.UserDao':
    'public interface UserDao { int count(); default String hello() { return "hi"; } }',
  'app.Users':
    '@Service public class Users { @Autowired app.shop.dao.UserDao dao; @jakarta.annotation.PostConstruct void init() { dao.count(); dao.hello().length(); } }',
};
const MISSING = /^fails: No qualifying bean of type 'app.shop.dao.UserDao'/;

const config = (marks, body = '') => ({
  ...SOURCES,
  'app.Config': `import org.mybatis.spring.annotation.*; import org.mybatis.spring.mapper.MapperScannerConfigurer; @Configuration @ComponentScan ${marks} class Config { ${body} }`,
});
const xml = (body, more = {}) =>
  runProgram(
    {
      ...SOURCES,
      ...more,
      'beans.xml': beansWith(
        `<context:component-scan base-package="app"/>
        <bean id="sessions" class="org.mybatis.spring.SqlSessionFactoryBean"/>${body}`,
        'mybatis',
        'http://mybatis.org/schema/mybatis-spring',
      ),
    },
    FROM_XML,
  );
const scanner = (properties) =>
  `<bean class="org.mybatis.spring.mapper.MapperScannerConfigurer">${Object.entries(properties)
    .map(([name, value]) => `<property name="${name}" value="${value}"/>`)
    .join('')}</bean>`;

describe('@MapperScan', () => {
  test.each([
    '@MapperScan("app.shop.dao")',
    '@MapperScan(basePackages = {"x", "app.**.dao"})',
    '@MapperScan(basePackageClasses = app.shop.dao.UserDao.class)',
    '@MapperScan("x") @MapperScan("app.shop")',
    '@MapperScans({@MapperScan("app.shop")})',
    '@tk.mybatis.spring.annotation.MapperScan("app.*.dao")',
    '@MapperScan',
  ])('%s defines the mapper', async (marks) => {
    const run = await runProgram(config(marks));
    expect(run.outcome).toBe('starts');
    expect(run.bean('userDao')).toMatchObject({ type: 'app.shop.dao.UserDao', assumed: true });
    expect(run.bean('users').dependencies).toEqual(['userDao']);
  });

  test.each([
    '',
    '@MapperScan("app.shop.mapper")',
    '@MapperScan(value = "app", annotationClass = Repository.class)',
  ])('a mapper that "%s" leaves out is missing', async (marks) =>
    expect((await runProgram(config(marks))).outcome).toMatch(MISSING),
  );

  test('two mappers of one name conflict', async () => {
    const run = await runProgram({
      ...config('@MapperScan("app")'),
      'app.old.UserDao': 'public interface UserDao {}',
    });
    expect(run.outcome).toMatch(/^fails: Annotation-specified bean name 'userDao'/);
  });

  test('a service interface in its packages is a second candidate', async () => {
    const run = await runProgram({
      ...config('@MapperScan("app")', '@Autowired Greeter any;'),
      'app.Greeter': 'interface Greeter {} @Service class Polite implements Greeter {}',
    });
    expect(run.outcome).toMatch(/found 2: polite,greeter/);
  });

  test('an aspect may advise a mapper', async () => {
    const run = await runProgram({
      ...config('@MapperScan("app.shop") @EnableAspectJAutoProxy(proxyTargetClass = true)'),
      'app.Timing':
        'import org.aspectj.lang.annotation.*; @Aspect @Component class Timing { @Before("execution(* app.shop..*(..))") void note() {} }',
    });
    expect(run.outcome).toBe('starts');
  });

  test("MyBatis-Plus's ServiceImpl needs its mapper", async () => {
    const plus = {
      'app.Users':
        'import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl; @Service class Users extends ServiceImpl<app.shop.dao.UserDao, String> {}',
    };
    const run = await runProgram({ ...config('@MapperScan("app.shop")'), ...plus });
    expect(run.bean('users').dependencies).toEqual(['userDao']);
    expect((await runProgram({ ...config(''), ...plus })).outcome).toMatch(MISSING);
  });
});

describe('MapperScannerConfigurer', () => {
  test('gives its mappers the session factory that it names', async () => {
    const run = await xml(
      scanner({ basePackage: 'x; app.shop', sqlSessionFactoryBeanName: 'sessions' }),
    );
    expect(run.outcome).toBe('starts');
    expect(run.bean('userDao').dependencies).toEqual(['sessions']);
  });

  test('fails for a session factory that is misspelt', async () => {
    const run = await xml(
      scanner({ basePackage: 'app.shop', sqlSessionFactoryBeanName: 'sesions' }),
    );
    expect(run.outcome).toBe("fails: No bean named 'sesions' available");
  });

  test('does not excuse a missing mapper or bean', async () => {
    expect((await xml(scanner({ basePackage: 'app.other' }))).outcome).toMatch(MISSING);
    expect(
      (await xml(scanner({ basePackage: 'app', markerInterface: 'java.io.Serializable' }))).outcome,
    ).toMatch(MISSING);
    const run = await xml(
      `${scanner({ basePackage: 'app.shop' })}<bean class="java.lang.Object" depends-on="nobody"/>`,
    );
    expect(run.outcome).toBe("fails: No bean named 'nobody' available");
  });

  test('takes its packages from a placeholder', async () => {
    const run = await xml(
      `<context:property-placeholder location="a.properties"/>${scanner({ basePackage: '${daos}', processPropertyPlaceHolders: true })}`,
      { 'a.properties': 'daos = app.shop' },
    );
    expect(run.bean('users').dependencies).toEqual(['userDao']);
  });

  test('works from a @Bean method', async () => {
    const method = (name) =>
      `@Bean static MapperScannerConfigurer scanner() { var s = new MapperScannerConfigurer(); s.setBasePackage("${name}"); return s; }`;
    expect((await runProgram(config('', method('app.shop')))).outcome).toBe('starts');
    expect((await runProgram(config('', method('app.other')))).outcome).toMatch(MISSING);
  });
});

test('a MapperFactoryBean has the type of its interface', async () => {
  const run = await xml(`<bean id="one" class="org.mybatis.spring.mapper.MapperFactoryBean">
    <property name="mapperInterface" value="app.shop.dao.UserDao"/><property name="sqlSessionFactory" ref="sessions"/></bean>`);
  expect(run.outcome).toBe('starts');
  expect(run.bean('users').dependencies).toEqual(['one']);
});

test('<mybatis:scan> scans', async () => {
  const run = await xml('<mybatis:scan base-package="app.shop" factory-ref="sessions"/>');
  expect(run.outcome).toBe('starts');
  expect(run.bean('userDao').dependencies).toEqual(['sessions']);
});

test.each(['', '@ComponentScan("com.acme")'])(
  'in a paste with no packages, only what looks like a mapper is one %s',
  async (scan) => {
    const report = await runFiles({
      'A.java': `@Configuration ${scan} @MapperScan("com.acme.mapper") class Config {}
      interface UserMapper {} interface Users {}
      @Service class UsersImpl implements Users { @Autowired UserMapper mapper; }
      @Component class Page { @Autowired Users any; }`,
    });
    expect(report.verdict).toBe('starts');
    expect(report.trace.contexts[0].beans.map(({ name }) => name)).toContain('userMapper');
  },
);

test.each([
  ['String value();', '@MapperScan("app.shop")', '"a title"'],
  [
    '@org.springframework.core.annotation.AliasFor(annotation = MapperScan.class, attribute = "basePackages") String[] value();',
    '@MapperScan(basePackages = "x")',
    '"app.shop"',
  ],
])("the user's own annotation with %s carries a scan", async (attribute, scan, given) => {
  const run = await runProgram({
    ...config(`@Daos(${given})`),
    'app.Daos': `import java.lang.annotation.*; import org.mybatis.spring.annotation.MapperScan; @Retention(RetentionPolicy.RUNTIME) ${scan} @interface Daos { ${attribute} }`,
  });
  expect(run.outcome).toBe('starts');
});

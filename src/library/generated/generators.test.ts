import { describe, expect, test } from 'vitest';
import { beansWith, FROM_XML, runProgram } from './generated.test-util';

const config = (marks, body = '') => ({
  'app.Config': `@Configuration @ComponentScan ${marks} class Config { ${body} }`,
});
const missing = (type) => new RegExp(`^fails: No qualifying bean of type '${type}'`);

describe('Spring Data', () => {
  const ENABLE = '@org.springframework.data.jpa.repository.config.EnableJpaRepositories';
  const SOURCES = {
    'app.data.Base':
      'import org.springframework.data.repository.NoRepositoryBean; import org.springframework.data.jpa.repository.JpaRepository; @NoRepositoryBean public interface Base<T> extends JpaRepository<T, Long> {}',
    'app.data.Pets':
      'public interface Pets extends Base<String>, Search { String findByName(String name); }',
    'app.data.Search':
      'public interface Search {} class SearchImpl implements Search { @Autowired app.Shop.Till till; }',
    'app.Shop':
      '@Service public class Shop { Shop(app.data.Pets pets) { pets.findAll(); pets.findByName("a"); } @Component public static class Till {} }',
  };

  test('defines repositories and their fragments', async () => {
    const run = await runProgram({
      ...SOURCES,
      ...config(ENABLE, '@Bean Object entityManagerFactory() { return "f"; }'),
    });
    expect(run.outcome).toBe('starts');
    expect(run.bean('pets')).toMatchObject({
      assumed: true,
      dependencies: ['entityManagerFactory', 'searchImpl'],
    });
    expect(run.bean('searchImpl')).toMatchObject({ assumed: false, dependencies: ['shop.Till'] });
    expect(run.bean('base')).toBeUndefined();
  });

  test.each([
    `${ENABLE}("app.other")`,
    `${ENABLE}(excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Pets"))`,
    '@org.springframework.data.mongodb.repository.config.EnableMongoRepositories',
  ])('%s leaves the repository out', async (marks) => {
    expect((await runProgram({ ...SOURCES, ...config(marks) })).outcome).toMatch(
      missing('app.data.Pets'),
    );
  });

  test('needs the entity manager factory that is named', async () => {
    const run = await runProgram({
      ...SOURCES,
      ...config(`${ENABLE}(entityManagerFactoryRef = "second")`),
    });
    expect(run.outcome).toBe("fails: No bean named 'second' available");
  });

  test('<jpa:repositories> finds a @RepositoryDefinition', async () => {
    const run = await runProgram(
      {
        'app.Notes':
          '@org.springframework.data.repository.RepositoryDefinition(domainClass = String.class, idClass = Long.class) interface Notes {}',
        'beans.xml': beansWith(
          '<jpa:repositories base-package="app"/>',
          'jpa',
          'http://www.springframework.org/schema/data/jpa',
        ),
      },
      FROM_XML,
    );
    expect(run.bean('notes')).toMatchObject({ type: 'app.Notes' });
  });
});

describe('Feign', () => {
  const ENABLE = '@org.springframework.cloud.openfeign.EnableFeignClients';
  const SOURCES = {
    'app.api.Stock':
      'import org.springframework.cloud.openfeign.FeignClient; @FeignClient(name = "stock", fallback = Empty.class) public interface Stock {} @Component class Empty implements Stock {}',
    'app.Shop':
      '@Service class Shop { @Autowired app.api.Stock any; @Autowired @Qualifier("stockFeignClient") app.api.Stock named; }',
  };

  test('a client wins over its fallback', async () => {
    const run = await runProgram({ ...SOURCES, ...config(ENABLE) });
    expect(run.outcome).toBe('starts');
    expect(run.bean('shop').dependencies).toEqual(['app.api.Stock']);
  });

  test('a client outside the packages is missing', async () => {
    const run = await runProgram({ ...SOURCES, ...config(`${ENABLE}("app.other")`) });
    expect(run.outcome).toMatch(missing('app.api.Stock'));
  });

  test("the user's own annotation may carry the packages", async () => {
    const run = await runProgram(
      {
        ...SOURCES,
        'app.web.Config': '@Configuration @ComponentScan("app") @Clients public class Config {}',
        'app.web.Clients': `import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) ${ENABLE} @interface Clients { String[] basePackages() default {"app.api"}; }`,
      },
      'new AnnotationConfigApplicationContext(app.web.Config.class)',
    );
    expect(run.outcome).toBe('starts');
  });
});

describe('Dubbo', () => {
  const SOURCES = {
    'app.Prices':
      'import org.apache.dubbo.config.annotation.DubboService; interface Rates {} @DubboService class Prices { @org.apache.dubbo.config.annotation.DubboReference Rates rates; }',
    'app.Old':
      'import com.alibaba.dubbo.config.annotation.Service; @Service class Old { @Autowired Prices prices; }',
  };

  test('services are beans, and so are references', async () => {
    const run = await runProgram({
      ...SOURCES,
      ...config('@org.apache.dubbo.config.spring.context.annotation.EnableDubbo'),
    });
    expect(run.outcome).toBe('starts');
    expect(run.bean('old').dependencies).toEqual(['prices']);
    expect(run.bean('prices').dependencies).toEqual(['rates']);
  });

  test('XML defines references, and a service needs its bean', async () => {
    const run = (ref) =>
      runProgram(
        {
          ...SOURCES,
          'beans.xml': beansWith(
            `<dubbo:application name="a"/><dubbo:reference id="remote" interface="app.Rates"/><dubbo:service interface="app.Rates" ref="${ref}"/>`,
            'dubbo',
            'http://dubbo.apache.org/schema/dubbo',
          ),
        },
        FROM_XML,
      );
    expect((await run('remote')).bean('remote')).toMatchObject({
      type: 'app.Rates',
      assumed: true,
    });
    expect((await run('remot')).outcome).toBe("fails: No bean named 'remot' available");
  });
});

describe('MapStruct', () => {
  const program = (attributes, form = 'interface') => ({
    ...config(''),
    'app.Dates':
      'import org.mapstruct.*; @Mapper(componentModel = MappingConstants.ComponentModel.SPRING) interface Dates {}',
    'app.Cars': `import org.mapstruct.Mapper; @Mapper(${attributes}) ${form} Cars { abstract String map(Integer car); }`,
    'app.Shop': '@Service class Shop { Shop(Cars cars) { cars.map(1); } }',
  });

  test.each(['interface', 'abstract class'])('implements an %s as a component', async (form) => {
    const run = await runProgram(program('componentModel = "spring", uses = Dates.class', form));
    expect(run.outcome).toBe('starts');
    expect(run.bean('carsImpl')).toMatchObject({
      type: 'app.CarsImpl',
      assumed: true,
      dependencies: ['datesImpl'],
    });
  });

  test('makes no bean without a component model', async () => {
    expect((await runProgram(program('uses = Dates.class'))).outcome).toMatch(missing('app.Cars'));
  });

  test('Mappers.getMapper gives an object that can be called', async () => {
    const run = await runProgram({
      ...config('', '@Bean String car() { return Cars.INSTANCE.map(1); }'),
      'app.Cars':
        'import org.mapstruct.Mapper; import org.mapstruct.factory.Mappers; @Mapper interface Cars { Cars INSTANCE = Mappers.getMapper(Cars.class); String map(Integer car); }',
    });
    expect(run.outcome).toBe('starts');
  });
});

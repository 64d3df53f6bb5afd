import { expect, test } from 'vitest';
import { runProgram } from './generated.test-util';

const boot = (files, marks = '') =>
  runProgram(
    {
      ...files,
      'app.Config': `@org.springframework.boot.autoconfigure.SpringBootApplication ${marks} class Config {}`,
    },
    'org.springframework.boot.SpringApplication.run(Config.class)',
  );
const user = (type) => ({ 'app.Shop': `@Service class Shop { @Autowired ${type} part; }` });
const missing = (type) => new RegExp(`^fails: No qualifying bean of type '${type}'`);

const MAPPER = 'import org.apache.ibatis.annotations.Mapper; @Mapper public interface Users {}';
const REPOSITORY =
  'public interface Pets extends org.springframework.data.repository.CrudRepository<String, Long> {}';

test.each([
  ['app.data.Users', MAPPER, 'users'],
  ['app.data.Pets', REPOSITORY, 'pets'],
  ['app.Weather', '@com.acme.retrofit.RetrofitClient interface Weather {}', 'weather'],
  ['app.Prices', '@org.apache.dubbo.config.annotation.DubboService class Prices {}', 'prices'],
])('Boot makes a bean of %s', async (type, text, name) => {
  const run = await boot({ [type]: text, ...user(type) });
  expect(run.outcome).toBe('starts');
  expect(run.bean('shop').dependencies).toEqual([name]);
});

test.each([
  ['outside its packages', 'other.Users', MAPPER, ''],
  ['outside its packages', 'other.Pets', REPOSITORY, ''],
  ['with no @Mapper', 'app.Users', 'public interface Users {}', ''],
  [
    "with MapStruct's @Mapper",
    'app.Users',
    MAPPER.replace('apache.ibatis.annotations', 'mapstruct'),
    '',
  ],
  [
    'that a scan leaves out',
    'app.Users',
    MAPPER,
    '@org.mybatis.spring.annotation.MapperScan("app.dao")',
  ],
  [
    'that a scan leaves out',
    'app.Pets',
    REPOSITORY,
    '@org.springframework.data.jpa.repository.config.EnableJpaRepositories("app.dao")',
  ],
  [
    'with no @EnableFeignClients',
    'app.Stock',
    '@org.springframework.cloud.openfeign.FeignClient("s") interface Stock {}',
    '',
  ],
])('an interface %s is missing: %s', async (_, type, text, marks) => {
  expect((await boot({ [type]: text, ...user(type) }, marks)).outcome).toMatch(missing(type));
});

test('two Feign clients of one name need a contextId', async () => {
  const clients = (more) =>
    boot(
      {
        'app.A': `import org.springframework.cloud.openfeign.FeignClient; @FeignClient("s") interface A {} @FeignClient(name = "s"${more}) interface B {}`,
      },
      '@org.springframework.cloud.openfeign.EnableFeignClients',
    );
  expect((await clients('')).outcome).toMatch(/^fails: .*'s.FeignClientSpecification'/);
  expect((await clients(', contextId = "b"')).outcome).toBe('starts');
});

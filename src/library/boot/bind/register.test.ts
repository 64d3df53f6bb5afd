import { describe, expect, it } from 'vitest';
import {
  failurePlace,
  pom,
  printed,
  rootCause,
  runProgram,
  runProject,
} from '../config/config.test-util';

describe('@ConfigurationProperties', () => {
  it('fails at the line of a bad value', async () => {
    const members =
      '@ConfigurationProperties("app") record App(Map<String, List<Integer>> ports) {}';
    const yaml = 'app:\n  ports:\n    web:\n      - 80\n      - eighty';
    expect(failurePlace(await runProgram(members, { 'application.yml': yaml }))).toBe(
      'application.yml:5',
    );
  });

  it('leaves a field unset, unless its value may be on a server', async () => {
    const members = `@ConfigurationProperties("app") static class App { String name; }
      Main(App app) { System.out.println(app.name.length()); }`;
    expect((await runProgram(members)).errors.at(-1).type).toContain('NullPointerException');
    const files = { 'application.properties': 'spring.config.import=configserver:' };
    expect((await runProgram(members, files)).verdict).toBe('starts');
  });

  it('accepts anything for a library class, whole or as a part', async () => {
    const members = `@Bean @ConfigurationProperties("pool") com.zaxxer.hikari.HikariDataSource pool() { return new com.zaxxer.hikari.HikariDataSource(); }
      @Bean @ConfigurationProperties("pool") com.acme.Pool other() { return com.acme.Pools.create(); }
      @ConfigurationProperties(prefix = "app", ignoreUnknownFields = false) record App(com.acme.Level level, com.acme.Client client) {}`;
    const text = 'pool.jdbc-url=jdbc:x\npool.no-such=1\napp.level=high\napp.client.url=x';
    expect((await runProgram(members, { 'application.properties': text })).verdict).toBe('starts');
  });

  it('leaves a constructor to the container before Boot 3, unless it asks', async () => {
    const members = `@ConfigurationProperties("a") static class Plain { Plain(Environment env) { System.out.println(env != null); } }
      @ConfigurationProperties("a") @ConstructorBinding static class Asks { Asks(int size) { System.out.println(size); } }`;
    const report = await runProject(members, {
      'application.yml': 'a.size: 3',
      '/pom.xml': pom('2.7.5'),
    });
    expect(printed(report).toSorted()).toEqual(['3', 'true']);
  });
});

describe('@Validated', () => {
  const members = `record Pool(@Min(1) int size) {}
    @Validated @ConfigurationProperties("app") record App(@NotBlank String name, @Valid List<Pool> pools) {}`;
  const run = (text) => runProgram(members, { 'application.properties': text });

  it('passes values that meet the constraints, or are not known', async () => {
    expect((await run('app.name=x\napp.pools[0].size=1')).verdict).toBe('starts');
    expect((await run('app.name=${NAME}\napp.pools[0].size=${SIZE}')).verdict).toBe('starts');
  });

  it("fails at the value's line, or at the constraint's if there is no value", async () => {
    const low = await run('app.name=x\napp.pools[0].size=0');
    expect(rootCause(low)).toContain("on field 'pools[0].size': rejected value [0]");
    expect(rootCause(low)).toContain('must be greater than or equal to 1');
    expect(failurePlace(low)).toBe('application.properties:2');
    expect(failurePlace(await run(''))).toBe('Main.java:3');
  });

  it('lets a missing value come from a server', async () => {
    expect((await run('spring.config.import=configserver:')).verdict).toBe('starts');
  });
});

import { describe, expect, it } from 'vitest';
import { beans, runFiles } from '../../../run/run.test-util';
import {
  java,
  neededKeys,
  printed,
  printing,
  rootCause,
  runProgram,
  runProject,
} from './config.test-util';

const UNRESOLVED = 'Could not resolve placeholder';

describe('a placeholder with no value, in Boot', () => {
  it('is needed in a project, and the field for it supplies it', async () => {
    const members = printing('${pool.size}', 'int');
    const report = await runProject(members);
    expect([report.verdict, neededKeys(report)]).toEqual(['starts', ['pool.size']]);
    const filled = await runProject(members, {}, { properties: { 'pool.size': '4' } });
    expect([printed(filled), neededKeys(filled)]).toEqual([['4'], []]);
  });

  it('cannot make the code that uses it fail', async () => {
    const members = `Main(@Value("\${key}") String key, @Value("\${size}") Integer size, @Value("#{\${days} * 2}") long days) {
      Base64.getDecoder().decode(key);
      if (size <= 0) throw new IllegalArgumentException(); }`;
    const report = await runProject(members);
    expect([report.verdict, neededKeys(report)]).toEqual(['starts', ['key', 'size', 'days']]);
  });

  it('is needed for the key that a value refers to', async () => {
    const members = '@ConfigurationProperties("db") record Db(int port, List<String> hosts) {}';
    const report = await runProgram(members, {
      'application.yml': 'db:\n  port: ${DB_PORT}\n  hosts: ${HOSTS}',
    });
    expect([report.verdict, neededKeys(report)]).toEqual(['starts', ['DB_PORT', 'HOSTS']]);
  });

  it('is needed by getRequiredProperty, and stays null for getProperty', async () => {
    const report = await runProject(
      'Main(Environment env) { env.getRequiredProperty("first"); System.out.println(env.getProperty("second")); }',
    );
    expect([printed(report), neededKeys(report)]).toEqual([['null'], ['first']]);
  });

  it('fails in a program with nothing outside it', async () => {
    expect(rootCause(await runProgram(printing('${app.title}')))).toContain(UNRESOLVED);
  });

  it.each(['configserver:http://config.example', 'optional:file:/etc/app.yml', 'nacos:app.yml'])(
    'may come from %s',
    async (place) => {
      const files = { 'application.properties': `spring.config.import=${place}` };
      const report = await runProgram(printing('${app.title}'), files);
      expect([report.verdict, neededKeys(report)]).toEqual(['starts', ['app.title']]);
    },
  );

  it.each([
    ['app.timeuot', 'fails'],
    ['app.timeouts', 'fails'],
    ['app.timeOut', 'fails'],
    ['app.timeout2', 'starts'],
    ['app.min-size', 'starts'],
    ['APP_TIMEOUT', 'starts'],
  ])('beside a similar key: %s %s', async (key, verdict) => {
    const files = { 'application.properties': 'app.timeout=1\napp.max-size=2' };
    expect((await runProject(printing(`\${${key}}`), files)).verdict).toBe(verdict);
  });
});

describe('a placeholder with no value, in an XML project', () => {
  const run = (configurers, files = {}, main = '') => {
    const resources = Object.entries(files).map(([name, text]) => [
      `src/main/resources/${name}`,
      text,
    ]);
    return runFiles({
      'pom.xml': '<project><groupId>app</groupId><artifactId>shop</artifactId></project>',
      'src/main/java/app/Pool.java': java(
        `public class Pool { public void setSize(int size) {} ${main} }`,
      ),
      'src/main/resources/beans.xml': beans(
        `${configurers}<bean id="pool" class="app.Pool"><property name="size" value="\${pool.size}"/></bean>`,
      ),
      ...Object.fromEntries(resources),
    });
  };
  const from = (location, more = '') =>
    `<context:property-placeholder location="${location}" ${more}/>`;
  const LOCAL = from('classpath:a.properties');
  const LENIENT = from('classpath:a.properties', 'ignore-unresolvable="true"');

  it.each([
    ['no file has it', LOCAL, 'a=1'],
    ['its file is outside the project', from('file:/etc/shop.properties'), ''],
    ["its file's place is not known", from('file:${CONFIG_HOME}/shop.properties'), ''],
    ['only the build would fill it in', LOCAL, 'pool.size=${pool.size}'],
    ['the configurer leaves it as it is', LENIENT, 'a=1'],
  ])('is needed if %s', async (_, configurer, text) => {
    const report = await run(configurer, { 'a.properties': text });
    expect([report.verdict, neededKeys(report).at(-1)]).toEqual(['starts', 'pool.size']);
  });

  it('is not needed if a later configurer has it, and fails if the first is strict', async () => {
    const files = { 'a.properties': 'a=1', 'b.properties': 'pool.size=2' };
    const report = await run(LENIENT + from('classpath:b.properties'), files);
    expect([report.verdict, neededKeys(report)]).toEqual(['starts', []]);
    expect(rootCause(await run(LOCAL + from('classpath:b.properties'), files))).toContain(
      UNRESOLVED,
    );
  });

  it('fails with no configurer, a missing class path file, or a plain main', async () => {
    expect(rootCause(await run(''))).toContain('For input string');
    expect(rootCause(await run(LOCAL))).toContain('does not exist');
    const main =
      'public static void main(String[] args) { new org.springframework.context.support.ClassPathXmlApplicationContext("beans.xml"); }';
    expect(rootCause(await run(LOCAL, { 'a.properties': 'a=1' }, main))).toContain(UNRESOLVED);
  });
});

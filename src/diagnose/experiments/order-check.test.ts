import { expect, test, vi } from 'vitest';
import { diskHost, LANGUAGES } from '../../cli/host';
import { inspect } from '../inspect';
import { investigateFiles, withFix } from '../investigate.test-util';
import { checkOrder } from './order-check';

vi.setConfig({ testTimeout: 60_000 });

const RULES = ['order-dependent', 'declared-order'];

async function orderFindings(files) {
  return (await investigateFiles(files)).findings.filter(({ rule }) => RULES.includes(rule));
}

const MIXED_CYCLE = `
@Service class Alpha { @Autowired Beta beta; }
@Service class Beta { Beta(Alpha alpha) {} }`;

const HOLDER = `@Component class Config { static String url; @PostConstruct void load() { url = "db"; } }`;
const USER = `@Component class Store { Store() { Config.url.length(); } }`;
const BYSTANDERS = '@Component class A {} @Component class B {} @Component class C {}';

test('a cycle that closes from one side only starts by luck', async () => {
  const [found, ...more] = await orderFindings({ 'Shop.java': MIXED_CYCLE });
  expect(found.message).toMatch(/^This starts only by luck of order: if 'beta' is found first/);
  expect(found.severity).toBe('warning');
  expect(more).toEqual([]);
});

test('a cycle of fields closes from either side', async () => {
  const text = MIXED_CYCLE.replace('Beta(Alpha alpha) {}', '@Autowired Alpha alpha;');
  expect(await orderFindings({ 'Shop.java': text })).toEqual([]);
});

test.each([
  ['starts only by luck', [BYSTANDERS, HOLDER, USER], 3],
  ['fails only by bad luck', [BYSTANDERS, USER, HOLDER], 2],
])('a bean that reads a static field %s, and @DependsOn mends it', async (phrase, lines, line) => {
  const files = { 'Shop.java': lines.join('\n') };
  const [found] = await orderFindings(files);
  expect(found.message).toContain(phrase);
  expect(found.at.line).toBe(line);
  expect(found.fixes[0].title).toBe("Make 'store' depend on 'config'");
  const after = await investigateFiles(withFix(files, found.fixes[0]));
  expect(after.verdict).toBe('starts');
  expect(after.findings.filter(({ rule }) => RULES.includes(rule))).toEqual([]);
});

test('files that a pattern matches may override each other either way', async () => {
  const [found] = await orderFindings({
    'beans.xml': '<beans><import resource="classpath*:parts/*.xml"/></beans>',
    'parts/a.xml': '<beans><bean id="store" class="shop.Memory"/></beans>',
    'parts/b.xml': '<beans><bean id="store" class="shop.Disk"/></beans>',
  });
  expect(found).toMatchObject({ rule: 'order-dependent', at: { file: 'parts/b.xml' } });
  expect(found.message).toContain('the one at parts/a.xml:1 instead of parts/b.xml:1');
});

test('so may properties files', async () => {
  const [found] = await orderFindings({
    'beans.xml': `<beans><context:property-placeholder location="classpath*:conf/*.properties"/>
      <bean id="store" class="shop.Store"><property name="url" value="\${url}"/></bean></beans>`,
    'conf/a.properties': 'url=one',
    'conf/b.properties': 'url=two',
  });
  expect(found.message).toMatch(/^The value of 'url' depends on order/);
});

test('a condition on beans in a scanned class sees only what came before', async () => {
  const [found] = await orderFindings({
    'Shop.java': `import org.springframework.boot.autoconfigure.condition.*;
      interface Store {}
      @Configuration class Mine { @Bean Store own() { return new Store() {}; } }
      @Configuration class Defaults { @Bean @ConditionalOnMissingBean Store usual() { return new Store() {}; } }`,
  });
  expect(found.message).toContain("Spring also defines 'usual'");
  expect(found.at.line).toBe(4);
});

test('an order that is written down gets a note, not a warning', async () => {
  const [found] = await orderFindings({
    'beans.xml': `<beans>
      <bean id="a" class="x.A"><property name="b" ref="b"/></bean>
      <bean id="b" class="x.B"><constructor-arg ref="a"/></bean></beans>`,
  });
  expect(found).toMatchObject({ rule: 'declared-order', severity: 'info' });
  expect(found.message).toContain("only in the order written: if 'b' is declared first");
});

test('the order of a list, of output and of numbered names is no finding', async () => {
  const java = `interface Rule {}
    @Component class One implements Rule { One() { System.out.println(1); } }
    @Component class Two implements Rule { Two() { System.out.println(2); } }
    @Component class Rules { Rules(java.util.List<Rule> rules) {} }`;
  const xml = `<beans><bean class="x.A"><property name="b" ref="b"/></bean>
    <bean class="x.A"><property name="c" ref="c"/></bean>
    <bean id="b" class="x.B"/><bean id="c" class="x.C"/></beans>`;
  expect(await orderFindings({ 'Shop.java': java })).toEqual([]);
  expect(await orderFindings({ 'beans.xml': xml })).toEqual([]);
});

test('a large program in which nothing hints at order is not run again', async () => {
  const beans = Array.from({ length: 100 }, (_, n) => `<bean id="b${n}" class="x.B"/>`);
  const files = [{ path: 'beans.xml', text: `<beans>${beans.join('')}</beans>` }];
  const workspace = { files, settings: {} };
  let runs = 0;
  const trial = (changed) => {
    runs++;
    return inspect(changed, diskHost, LANGUAGES);
  };
  await checkOrder(workspace, await trial(workspace), trial);
  expect(runs).toBe(1);
});

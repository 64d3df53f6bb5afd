import { describe, expect, test } from 'vitest';
import { summarise } from '../diagnose/summary';
import { Replay } from '../trace/replay';
import { beans, runBeans, runFiles } from './run.test-util';

const CYCLE = `<bean id="a" class="x.A"><property name="b" ref="b"/></bean>
<bean id="b" class="x.B"><property name="a" ref="a"/></bean>`;

describe('the entry point', () => {
  test('is every bean file that no other imports', async () => {
    const report = await runFiles({
      'db.xml': beans('<bean id="db" class="x.Db"/>'),
      'app.xml': beans('<import resource="db.xml"/>'),
      'web.xml': beans('<bean id="web" class="x.Web"/>'),
      'pom.xml': '<project/>',
    });
    expect(report.entry).toEqual({
      chosen: ['app.xml', 'web.xml'],
      candidates: ['db.xml', 'app.xml', 'web.xml'],
    });
    expect(summarise(report).beans.map((bean) => bean.name)).toEqual(['db', 'web']);
  });

  test('is found although all files import each other', async () => {
    const report = await runFiles({
      'a.xml': beans('<import resource="b.xml"/>'),
      'b.xml': beans('<import resource="a.xml"/>'),
    });
    expect(report.errors.at(-1).message).toContain('Detected cyclic loading');
  });

  test("follows Maven's layout", async () => {
    const report = await runFiles({
      'src/main/resources/app.xml': beans('<import resource="classpath:sub/db.xml"/>'),
      'src/main/resources/sub/db.xml': beans('<bean id="db" class="x.Db"/>'),
    });
    expect([report.verdict, report.entry.chosen]).toEqual([
      'starts',
      ['src/main/resources/app.xml'],
    ]);
  });

  test.each([
    ['', 'empty'],
    ['<html></html>', 'not-beans'],
  ])('is missing in %j', async (text, rule) => {
    const report = await runFiles({ 'beans.xml': text });
    expect(report.verdict).toBe('unknown');
    expect(report.findings).toMatchObject([{ rule, at: { file: 'beans.xml', line: 1 } }]);
  });
});

describe('a missing bean', () => {
  const config = '<bean id="a" class="x.A">\n<property name="b" ref="b"/></bean>';

  test('fails at the line of the reference', async () => {
    const report = await runBeans(config);
    expect(report.failure).toMatchObject({ missingBean: 'b', duringRefresh: true });
    expect(report.findings).toMatchObject([{ rule: 'missing-bean', at: { line: 5 } }]);
  });

  test('is assumed when the user says that it lives elsewhere', async () => {
    const report = await runBeans(config, { assumedBeans: ['b'] });
    expect(report.verdict).toBe('starts');
    expect(report.trace.assumptions).toContainEqual(
      expect.objectContaining({ kind: 'bean', subject: 'b' }),
    );
  });

  test('is assumed when an unseen scanner may define it', async () => {
    const report = await runBeans(`${config}<bean class="x.MapperScannerConfigurer"/>`);
    expect(report.verdict).toBe('starts');
    expect(summarise(report).beans).toContainEqual(
      expect.objectContaining({ name: 'b', assumed: true, type: null }),
    );
  });
});

describe('the trace', () => {
  test('moves a bean of a cycle through all three tiers, and its peer through two', async () => {
    const { tiers } = new Replay((await runBeans(CYCLE)).trace).contexts[0];
    const moves = (name) => tiers.get(name).all.map((entry) => entry?.tier ?? null);
    expect(moves('a')).toEqual([3, 2, 1, null]);
    expect(moves('b')).toEqual([3, 1, null]);
  });

  test('marks the edge that took an early reference', async () => {
    const { edges } = new Replay((await runBeans(CYCLE)).trace).contexts[0];
    expect(edges.entriesAt(Infinity).map(([, edge]) => `${edge.bean} ${edge.state}`)).toEqual([
      'a injected',
      'b early',
    ]);
  });

  test('shows what a placeholder configurer changed, and the merged definition going stale', async () => {
    const { trace } = await runFiles({
      'beans.xml': beans(
        '<context:property-placeholder location="a.properties"/><bean id="a" class="x.A"><property name="url" value="${url}"/></bean>',
      ),
      'a.properties': 'url=here',
    });
    const change = trace.steps.find((step) => step.kind === 'changeDefinition');
    expect(change).toMatchObject({ bean: 'a', changed: ['url'] });
    expect(trace.steps[change.parent]).toMatchObject({
      processor: 'PropertySourcesPlaceholderConfigurer',
    });
    const versions = new Replay(trace).contexts[0].merged.get('a').all;
    const shown = versions.map((view) => [view.attributes.at(-1).value, view.stale]);
    expect(shown.slice(0, 3)).toEqual([
      ['"${url}"', false],
      ['"${url}"', true],
      ['"here"', false],
    ]);
  });

  test('says where each merged value came from', async () => {
    const { trace } = await runBeans(`
      <bean id="base" abstract="true" class="x.A" init-method="open"><property name="all"><list><value>1</value></list></property></bean>
      <bean id="a" parent="base" lazy-init="true"><property name="all"><list merge="true"><value>2</value></list></property></bean>`);
    const { attributes } = new Replay(trace).contexts[0].merged.at('a', Infinity);
    expect(Object.fromEntries(attributes.map(({ name, from }) => [name, from]))).toEqual({
      beanClassName: ['base'],
      scope: [],
      lazyInit: ['a'],
      initMethodNames: ['base'],
      all: ['a', 'base'],
    });
  });

  test('is the same on every run, and survives JSON', async () => {
    const config = `${CYCLE}<bean class="x.C"><property name="p"><bean class="x.D"/></property></bean>`;
    const [first, second] = [await runBeans(config), await runBeans(config)];
    expect(JSON.parse(JSON.stringify(second))).toEqual(first);
  });
});

test('parents that go round in a circle fail with a plain message', async () => {
  const report = await runBeans('<bean id="a" parent="b"/><bean id="b" parent="a"/>');
  expect(report.errors[0].type).toBe('java.lang.StackOverflowError');
  expect(report.findings[0].rule).toBe('parent-cycle');
});

test("beans may have the names of JavaScript's own properties", async () => {
  const report = await runBeans(
    '<bean id="__proto__" class="x.A"><property name="constructor" ref="constructor"/></bean><bean id="constructor" class="x.B"/>',
  );
  expect(summarise(report).beans.map((bean) => bean.dependencies)).toEqual([['constructor'], []]);
});

import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, test } from 'vitest';
import { runBeans, runFiles } from '../../run/run.test-util';
import { Run } from '../model/run';
import { graphOf } from '../graph/graph-of';
import { layOut } from '../graph/layout';
import { requestFor } from '../graph/layout-request';
import { sceneFor } from '../graph/view';
import { Outline } from '../model/outline';
import { toMermaid } from './mermaid';
import { pictureOf } from './picture';
import { printable } from './plain-text';
import { scaleFor } from './png';
import { toSvg } from './svg';
import { toTraceJson } from './trace-json';

const palette = () => '#123456';

function exportsOf(report, cursor, { title = 'Shop', view = { kind: 'all' } } = {}) {
  const run = new Run(report);
  const outline = new Outline(run, { everyCall: false, internals: false });
  const scene = sceneFor(graphOf(run, 0, false), view, 4);
  const picture = pictureOf(title, scene, { outline, cursor: cursor ?? outline.last, context: 0 });
  const request = requestFor(run, scene, { width: 720, height: 400 });
  return {
    svg: parseSvg(toSvg(picture, request.nodes, layOut(request), palette).markup),
    mermaid: toMermaid(picture, palette),
  };
}

/** Throws unless it is well-formed XML. */
function parseSvg(markup) {
  const found = { markup, tags: new Set(), texts: [] };
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name }) => found.tags.add(name));
  parser.on('text', (text) => found.texts.push(text));
  parser.write(markup).close();
  return found;
}

const LABEL = /"([^"]*)"/g;
const decoded = (label) => label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code));
const linesOfLabels = (mermaid) =>
  [...mermaid.matchAll(LABEL)].flatMap(([, label]) => label.split('<br>'));

describe('a cycle', () => {
  let report;
  beforeAll(async () => {
    report = await runBeans(`
      <bean id="a" class="x.A"><property name="next" ref="b"/></bean>
      <bean id="b" class="x.B"><property name="back" ref="a"/></bean>`);
  });
  const earlyStep = () => report.trace.changes.find(({ state }) => state === 'early').step;

  test('is drawn as it is at the step', () => {
    const [first, early] = [exportsOf(report, 0), exportsOf(report, earlyStep())];
    expect(first.svg.texts).toEqual(expect.arrayContaining(['a', 'b', '↻ back']));
    expect(first.svg.texts).not.toContain('populating');
    expect(first.mermaid).toContain('n1 -.->|"↻ back"| n0');
    expect(early.svg.texts).toEqual(expect.arrayContaining(['populating', '↻ back (early)']));
    expect(early.mermaid).toContain('n1 ==>|"↻ back #40;early#41;"| n0');
  });

  test('its JSON has a version and the whole trace', () => {
    const json = JSON.parse(toTraceJson('Shop', report, 3));
    expect(json).toMatchObject({
      format: 'beanscope-trace',
      version: 1,
      step: 3,
      verdict: 'starts',
    });
    expect(json.trace).toEqual(report.trace);
  });
});

test('a graph that is shown in groups is exported in groups', async () => {
  const beans = ['web.A', 'web.B', 'data.C', 'data.D'].map(
    (type) => `<bean class="shop.${type}"/>`,
  );
  const view = { kind: 'groups', by: 'package', open: [] };
  const { svg, mermaid } = exportsOf(await runBeans(beans.join('')), 0, { view });
  expect(svg.texts).toEqual(expect.arrayContaining(['shop.web', 'shop.data', '0 of 2 made']));
  expect(mermaid.match(/^ {2}n\d/gm)).toHaveLength(2);
});

describe('names stay text', () => {
  const NAMES = [
    '<script>x</script>',
    'a&amp;b&c',
    `"q" 'r'`,
    ']]>[x](y){z}|',
    '`tick` **b**',
    '%%{init}%%',
    'two\nlines\r\t',
    'bell\x07\0\x7f\x85',
    'lone\ud800\uffff',
    'end',
    'direction TB',
    'a-->b; c#35;',
    '$$x$$ fa:fa-x',
    '__proto__',
    ' 订单  😀',
  ];
  const literal = (name) =>
    `new String(new char[] {${name.split('').map((c) => c.charCodeAt(0))}})`;
  let report, exported;
  beforeAll(async () => {
    report = await runFiles({
      'Main.java': `import org.springframework.beans.factory.support.*;
      import org.springframework.context.support.*;
      public class Main {
        public static void main(String[] args) {
          var context = new GenericApplicationContext();
          for (String name : new String[] {${NAMES.map(literal)}})
            context.registerBeanDefinition(name, new RootBeanDefinition(Object.class));
          context.refresh();
        }
      }`,
    });
    exported = exportsOf(report, undefined, { title: NAMES.join() });
  }, 60_000);

  test('control characters become signs', () => {
    expect(printable('a\nb\0\x85\ud800😀')).toBe('a␊b␀��😀');
  });

  test('in SVG', () => {
    const { tags, texts } = exported.svg;
    expect(tags).toEqual(new Set(['g', 'rect', 'svg', 'text', 'title']));
    for (const name of NAMES) expect(texts).toContain(`${printable(name)}: ready`);
    expect(texts).toContain(printable(NAMES.join()));
  });

  test('in Mermaid', () => {
    const { mermaid } = exported;
    const labels = linesOfLabels(mermaid);
    const names = labels.map((label) => decoded(label).replace(/ #\d+$/, ''));
    for (const name of NAMES) expect(names).toContain(printable(name));
    for (const label of labels) expect(label).toMatch(/^([\p{L}\p{N} ·]|#\d+;)+$/u);
    expect(mermaid).not.toMatch(/direction\s/);
    const statements = mermaid.replace(LABEL, '').trim().split('\n').slice(1, -1);
    expect(statements).toEqual(NAMES.map((_, index) => `  n${index}():::green`));
  });

  test('in the labels of edges', async () => {
    const { svg, mermaid } = exportsOf(
      await runBeans(
        `<bean id="end" class="x.A"><property name="a&lt;&quot;|%%" ref="end"/></bean>`,
      ),
      0,
    );
    expect(svg.texts).toContain('↻ a<"|%%');
    expect(mermaid).toContain('n0 -.->|"↻ a#60;#34;#124;#37;#37;"| n0');
  });

  test('in JSON', () => {
    const { title, trace } = JSON.parse(toTraceJson(NAMES.join(), report, 0));
    expect(title).toBe(NAMES.join());
    expect(trace.contexts[0].beans.map(({ name }) => name)).toEqual(expect.arrayContaining(NAMES));
  });
});

test('a PNG is sharp, but never larger than a canvas can be', () => {
  expect(scaleFor({ width: 600, height: 300 })).toBe(3);
  expect(scaleFor({ width: 8192, height: 8192 })).toBe(0.5);
  expect(scaleFor({ width: 65_536, height: 100 })).toBe(0.25);
});

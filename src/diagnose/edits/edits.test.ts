import { describe, expect, test } from 'vitest';
import { applyEdits } from './apply';
import { editsBetween } from './between';
import { editsFor } from './edits';

const LAZY = 'org.springframework.context.annotation.Lazy';
const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';
const COMPONENT = 'org.springframework.stereotype.Component';

/** Makes the changes at the `§` in the first file, and gives each file's text. */
function edit(files, ...changes) {
  const list = Object.entries(files).map(([path, text]) => ({ path, text: String(text) }));
  const at = { file: list[0].path, line: 1, start: list[0].text.indexOf('§') };
  list[0].text = list[0].text.replace('§', '');
  const edits = editsFor(
    list,
    changes.map((change) => ({ at, ...change })),
  );
  return edits && applyEdits(list, edits).map(({ text }) => text);
}
const java = (text, ...changes) => edit({ 'A.java': text }, ...changes)?.[0];
const ts = (text, ...changes) => edit({ 'main.ts': text }, ...changes)?.[0];
const xml = (text, ...changes) => edit({ 'beans.xml': text }, ...changes)?.[0];
const annotate = (on, annotation, values?) => ({ kind: 'annotate', on, annotation, values });

describe('Java', () => {
  test('keeps tabs and line ends, and imports in order', () => {
    const file = (imported, annotation) =>
      `package a;\r\n\r\nimport java.util.Map;\r\nimport org.springframework.beans.factory.annotation.Autowired;\r\n${imported}import org.springframework.stereotype.Service;\r\n\r\nclass A {\r\n\t@Autowired\r\n${annotation}\tprivate Map<String, B> §b;\r\n}\r\n`;
    expect(java(file('', ''), annotate('point', LAZY))).toBe(
      file(`import ${LAZY};\r\n`, '\t@Lazy\r\n').replace('§', ''),
    );
  });

  test.each([
    ['a paste', '', '@Lazy'],
    ['a wildcard', 'import org.springframework.context.annotation.*;\n', '@Lazy'],
    ['a name that is taken', 'import kotlin.Lazy;\n', `@${LAZY}`],
  ])('adds no import for %s', (_, imports, written) => {
    expect(
      java(`${imports}class A { A(Map<K, V> m, final B §b) {} }`, annotate('point', LAZY)),
    ).toBe(`${imports}class A { A(Map<K, V> m, ${written} final B b) {} }`);
  });

  test('gives a plain class of a program its first import', () => {
    const files = {
      'a/B.java': 'package a;\n\n/** B. */\npublic class §B {}\n',
      'Main.java': 'import a.B;',
    };
    expect(edit(files, annotate('class', COMPONENT))[0]).toBe(
      `package a;\n\nimport ${COMPONENT};\n\n/** B. */\n@Component\npublic class B {}\n`,
    );
  });

  test('sets values on an annotation that is there', () => {
    const change = annotate('method', 'a.Bean', { initMethod: 'open' });
    expect(java('@Bean("x") B §b() { return "}"; }', change)).toBe(
      '@Bean(value = "x", initMethod = "open") B b() { return "}"; }',
    );
  });

  test('removes an annotation with its line and its import', () => {
    const text = `import a.B;\nimport ${LAZY};\n\nclass A {\n  @Lazy\n  B §b;\n}`;
    expect(java(text, { kind: 'unannotate', on: 'field', annotation: LAZY })).toBe(
      'import a.B;\n\nclass A {\n  B b;\n}',
    );
  });

  test('puts modifiers in their usual order', () => {
    const change = {
      kind: 'modifiers',
      on: 'method',
      add: ['public', 'static'],
      remove: ['final'],
    };
    expect(java('class A { @Bean private final <T> T §b() {} }', change)).toBe(
      'class A { @Bean public static <T> T b() {} }',
    );
  });

  test('retypes, and swaps the imports', () => {
    expect(
      java('import a.Impl;\nclass A { Impl §b; }', { kind: 'retype', on: 'point', type: 'a.Api' }),
    ).toBe('import a.Api;\nclass A { Api b; }');
  });

  test('adds a bean method', () => {
    expect(
      java('@Configuration\nclass §A {\n  int x;\n}', {
        kind: 'addBeanMethod',
        name: 'b',
        type: 'B',
      }),
    ).toBe(
      '@Configuration\nclass A {\n  int x;\n\n  @Bean\n  public B b() {\n    return new B();\n  }\n}',
    );
  });

  test.each([
    ['@§ComponentScan class A {}', '@ComponentScan({"a.web", "b"}) class A {}'],
    [
      '@§ComponentScan(basePackages = "b.c") class A {}',
      '@ComponentScan(basePackages = "b") class A {}',
    ],
    [
      '@SpringBootApplication class §A {}',
      '@SpringBootApplication(scanBasePackages = {"a.web", "b"}) class A {}',
    ],
    ['class A { void m() { §c.scan("x"); } }', 'class A { void m() { c.scan("x", "b"); } }'],
  ])('widens %s', (before, after) => {
    expect(java(`package a.web;\n${before}`, { kind: 'widenScan', basePackage: 'b' })).toBe(
      `package a.web;\n${after}`,
    );
  });

  test("writes out Lombok's constructor for a parameter's annotation", () => {
    const text = `import lombok.RequiredArgsConstructor;\n\n@RequiredArgsConstructor\nclass A {\n  private final B §b;\n  private final C c;\n  int n;\n}`;
    expect(java(text, annotate('point', QUALIFIER, { value: 'x' }))).toBe(
      `import ${QUALIFIER};\n\nclass A {\n  private final B b;\n  private final C c;\n  int n;\n\n  public A(@Qualifier("x") B b, C c) {\n    this.b = b;\n    this.c = c;\n  }\n}`,
    );
  });

  test('gives nothing where the change does not fit', () => {
    expect(java('class §A {}', annotate('field', LAZY))).toBeUndefined();
  });
});

describe('TypeScript', () => {
  test('merges the import, and follows the quotes', () => {
    const text = `import { Component, Scope } from "beanscope/spring";\n@Component class A { constructor(private readonly §b: B) {} }`;
    expect(ts(text, annotate('point', QUALIFIER, { value: 'x' }))).toBe(
      `import { Component, Qualifier, Scope } from "beanscope/spring";\n@Component class A { constructor(@Qualifier("x") private readonly b: B) {} }`,
    );
  });

  test('finds members that no semicolon ends', () => {
    const file = (name, decorator) =>
      `import {\n  Autowired,\n${name}} from 'beanscope/spring'\nclass A {\n  f: (x: X) => void = () => /[}']/\n  @Autowired()\n${decorator}  §b!: B\n}`;
    expect(ts(file('', ''), annotate('field', LAZY))).toBe(
      file('  Lazy,\n', '  @Lazy()\n').replace('§', ''),
    );
  });

  test("imports and exports another file's class", () => {
    const files = {
      'app/main.ts': "import { Bean } from 'beanscope/spring';\nexport class §A {}",
      'shop/b.ts': 'class B {}\nconst b = 1;',
    };
    expect(edit(files, { kind: 'addBeanMethod', name: 'b', type: 'shop.B' })).toEqual([
      "import { Bean } from 'beanscope/spring';\nimport { B } from '../shop/b';\nexport class A {\n    @Bean\n    b(): B {\n        return new B();\n    }\n}",
      'export class B {}\nconst b = 1;',
    ]);
  });
});

describe('XML', () => {
  const SCHEMA = 'http://www.springframework.org/schema';

  test('sets, adds and removes attributes', () => {
    const set = (name, value) => ({ kind: 'attribute', element: 'bean', name, value });
    expect(
      xml(
        "<bean id='a' scope='x' class='A'><§property/></bean>",
        set('id', "<'"),
        set('scope', null),
        set('primary', 'true'),
      ),
    ).toBe("<bean id='&lt;&apos;' class='A' primary='true'><property/></bean>");
  });

  test('declares the prefix and the schema of a new element', () => {
    const file = (prefix, location, element) =>
      `<beans xmlns="${SCHEMA}/beans"\n  xmlns:xsi="x"${prefix}\n  xsi:schemaLocation="${SCHEMA}/beans ${SCHEMA}/beans/spring-beans.xsd${location}">\n${element}  <!-- A -->\n  <bean id="a"><§property/></bean>\n</beans>`;
    expect(xml(file('', '', ''), { kind: 'addElement', xml: '<context:annotation-config/>' })).toBe(
      file(
        `\n  xmlns:context="${SCHEMA}/context"`,
        `\n    ${SCHEMA}/context ${SCHEMA}/context/spring-context.xsd`,
        '  <context:annotation-config/>\n',
      ).replace('§', ''),
    );
  });

  test("uses the file's own prefixes", () => {
    const root = `<b:beans xmlns:b="${SCHEMA}/beans" xmlns:ctx="${SCHEMA}/context">`;
    const change = { kind: 'addElement', xml: '<bean id="x"/><context:annotation-config/>' };
    expect(xml(`${root}\n\t<§b:bean/>\n</b:beans>`, change)).toBe(
      `${root}\n\t<b:bean id="x"/><ctx:annotation-config/>\n\t<b:bean/>\n</b:beans>`,
    );
  });

  test.each([
    [
      '<bean><§constructor-arg index="0" ref="b"/></bean>',
      '<bean><property name="b" ref="b"/></bean>',
    ],
    [
      '<bean><constructor-arg><§ref bean="b"/></constructor-arg></bean>',
      '<bean><property name="b"><ref bean="b"/></property></bean>',
    ],
    ['<bean §c:_0-ref="b"/>', '<bean p:b-ref="b"/>'],
  ])('makes a property of %s', (before, after) => {
    expect(xml(before, { kind: 'argumentToProperty', property: 'b' })).toBe(after);
  });

  test('counts offsets in the text as it was pasted', () => {
    expect(xml('```xml\n<bean id="a"/>\n<§bean id="b"/>\n```', { kind: 'removeElement' })).toBe(
      '```xml\n<bean id="a"/>\n```',
    );
  });
});

test('replaces the nearest whole word', () => {
  expect(
    xml('<bean id="ab" name="b" §ref="b"/>'.replace('name="b"', 'name="b"      '), {
      kind: 'replace',
      from: 'b',
      to: 'c',
    }),
  ).toBe('<bean id="ab" name="b"       ref="c"/>');
});

test('appends a line, to a new file too', () => {
  const line = (file) => ({ kind: 'appendLine', file, text: 'b=2' });
  expect(edit({ 'a.properties': '#\r\na=1' }, line('a.properties'), line('b.properties'))).toEqual([
    '#\r\na=1\r\nb=2\r\n',
    'b=2\n',
  ]);
});

test('finds the edits between two texts', () => {
  const [before, after] = ['a\nb\nc\nd', 'x\na\nc\ne\n'].map((text) => [{ path: 'f', text }]);
  expect(applyEdits(before, editsBetween(before, after))).toEqual(after);
});

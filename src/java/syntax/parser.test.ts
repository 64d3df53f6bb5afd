import { describe, expect, test } from 'vitest';
import { diskHost } from '../../cli/host';
import { loadParser } from './parser';
import { walk } from './walk';

const parser = await loadParser(diskHost);

function sections(text) {
  const { sections: found, problem } = parser.parse('A.java', text);
  expect(problem).toBeUndefined();
  return found;
}

const statements = (text) =>
  sections(`class A { void m() { ${text} } }`)[0].types[0].members[0].body.statements;
const expression = (text) => statements(`x = ${text};`)[0].expression.value;

function nodes(root, kind) {
  const found = [];
  walk(root, (node) => {
    if (node.kind === kind) found.push(node);
  });
  return found;
}

/** With every operation in parentheses. */
function show(node) {
  switch (node.kind) {
    case 'binary':
      return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    case 'unary':
      return `(${node.operator}${show(node.operand)})`;
    case 'update':
      return node.isPrefix
        ? `(${node.operator}${show(node.operand)})`
        : `(${show(node.operand)}${node.operator})`;
    case 'cast':
      return `((${node.types[0].name}) ${show(node.value)})`;
    case 'select':
      return `${show(node.target)}.${node.name}`;
    case 'conditional':
      return `(${show(node.condition)} ? ${show(node.consequence)} : ${show(node.alternative)})`;
    case 'instanceof':
      return `(${show(node.value)} instanceof ${show(node.pattern)})`;
    case 'typePattern':
      return `${node.type.name} ${node.name}`;
    case 'recordPattern':
      return `${node.type.name}(${node.components.map(show).join(', ')})`;
    default:
      return String(node.name ?? node.value ?? node.kind);
  }
}

describe('operators', () => {
  test.each([
    ['(a.b) - c', '(a.b - c)'],
    ['(a) + b * c', '(a + (b * c))'],
    ['x * (a) - c', '((x * a) - c)'],
    ['x - (a) - (b) - c', '(((x - a) - b) - c)'],
    ['-(a) - c', '((-a) - c)'],
    ['(int) (a) - c', '(((int) a) - c)'],
    ['(int) -c + 1', '(((int) (-c)) + 1)'],
    ['(a) - b++', '(a - (b++))'],
    ['(a) + 1 > 2 ? b : c', '(((a + 1) > 2) ? b : c)'],
    ['-i++', '(-(i++))'],
    ['a+++b', '((a++) + b)'],
    ['--i + ~j', '((--i) + (~j))'],
    ['a < b || c > d', '((a < b) || (c > d))'],
    ['a << 1 + b & c | d', '(((a << (1 + b)) & c) | d)'],
    ['(String) a + b', '(((String) a) + b)'],
    ['!a && b instanceof C c', '((!a) && (b instanceof C c))'],
    ['a == b instanceof C c', '(a == (b instanceof C c))'],
    ['o instanceof S.P(final var x, S.Q(int y))', '(o instanceof S.P(var x, S.Q(int y)))'],
  ])('%s', (text, grouped) => expect(show(expression(text))).toBe(grouped));

  test('a concatenation of thousands of parts is read', () => {
    expect(expression(Array(3000).fill('"a"').join(' + ')).right.value).toBe('a');
  });
});

test.each([
  ['0xFFFF_FFFF', 'int', -1],
  ['017', 'int', 15],
  ['0b101L', 'long', 5n],
  ['1e3', 'double', 1000],
  ['0.1f', 'float', Math.fround(0.1)],
  ['0x1.8p1', 'double', 3],
  [String.raw`'\u0041'`, 'char', 65],
  [String.raw`"a\tb\101\\n"`, 'string', 'a\tbA\\n'],
  ['"""\r\n    a "q" \\\r\n    b\\s\r\n      c\r\n    """', 'string', 'a "q" b \n  c\n'],
])('the literal %s', (text, type, value) =>
  expect(expression(text)).toMatchObject({ type, value }),
);

test('patterns in a switch, also those that the grammar lacks', () => {
  const { cases } = expression(`switch (o) {
    case Shape.Circle(double r) when r > 1 -> 1;
    case final String s when (ok) -> 2;
    case Shape.Dot() -> 3;
    case Kind.A, B -> { yield (a + b) * 2; }
    case null, default -> { yield -1; }
  }`);
  expect(cases.map((each) => each.labels.map(show))).toEqual([
    ['Shape.Circle(double r)'],
    ['String s'],
    ['Shape.Dot()'],
    ['Kind.A', 'B'],
    ['literal'],
  ]);
  expect(cases.map((each) => each.guard && show(each.guard))).toEqual([
    '(r > 1)',
    'ok',
    null,
    null,
    null,
  ]);
  expect(cases.map((each) => each.isDefault)).toEqual([false, false, false, false, true]);
  expect(nodes(cases, 'yield').map(({ value }) => show(value))).toEqual(['((a + b) * 2)', '(-1)']);
});

test('qualified this and super, references and empty statements', () => {
  expect(expression('A.this')).toMatchObject({ kind: 'this', qualifier: 'A' });
  expect(expression('I.super.m()').target).toMatchObject({ kind: 'super', qualifier: 'I' });
  expect(expression('I.super::m').target).toMatchObject({ kind: 'super', qualifier: 'I' });
  expect(show(expression('System.out::println').target)).toBe('System.out');
  expect(expression('int[]::new')).toMatchObject({
    name: 'new',
    target: { kind: 'typeExpression' },
  });
  expect(statements('if (a) ; else b();')[0]).toMatchObject({
    consequence: { kind: 'block' },
    alternative: { kind: 'expression' },
  });
  expect(statements('if (a) b(); else ;')[0].consequence.kind).toBe('expression');
  expect(statements('for (;;) ;')[0]).toMatchObject({ condition: null, body: { kind: 'block' } });
  expect(statements('int a, b[] = {1};').map(({ type }) => type.kind)).toEqual(['named', 'array']);
});

test('positions count UTF-16 units of the text as it was pasted', () => {
  const text =
    'Try 😀:\r\n```java\r\nclass\u00a0A {\r\n  ...\r\n  int size;\r\n}\r\n```\r\nThanks!';
  const { at } = sections(text)[0].types[0].members[0];
  expect(at).toMatchObject({ line: 5, column: 7 });
  expect(text.slice(at.start, at.end)).toBe('size');
});

test.each([
  ['class A { void m() { ... } }', 1, 0],
  ['class A { int m() { // ...\n } }', 1, 0],
  ['class A { ... void m(String... a) { a(); … } ... }', 1, 0],
  ['class A { A(...) { b(1, ...); } int x = ...; }', 0, 2],
  ['class A { B m(int a, ...) { return ... } }', 0, 1],
  ['class A { int[] a = { 1, ... }; }', 0, 1],
  ['import a.B;\nimport ...\nimport a.b...;\n...\n@C(x = 1, ...) class A implements ... { }', 0, 0],
  ['@C({ A.class, ... })\n...\nenum A { B, C, ... }', 0, 1],
  ['class A { B m() { return new B(...)\n ...\n .c(); } }', 0, 1],
])('an ellipsis in %s', (text, omittedStatements, omittedValues) => {
  const [{ types }] = sections(text);
  expect([nodes(types, 'omitted').length, nodes(types, 'omittedValue').length]).toEqual([
    omittedStatements,
    omittedValues,
  ]);
});

test.each([
  ['class A {\n  int a = 1\n  int b;\n}', 2, '; expected'],
  ['class A {\n  void m() {\n    a.b()\n    c.d();\n  }\n}', 3, '; expected'],
  ['class A {\n  @B\n  private C c\n\n  @B\n  private D d;\n}', 3, '; expected'],
  ['import a.B\nclass A {}', 1, '; expected'],
  ['class A {\n  void m() {\n    a(1;\n  }\n}', 3, ') expected'],
  ['class A {\n  void m() {\n  }\n', 1, '} expected'],
  ['class A {\n}\n}', 3, 'closes nothing'],
  ['class A {\n  String s = "a;\n  String t = "b";\n}', 2, 'no closing "'],
  ['class A {\n  /* a\n}', 2, 'comment is never closed'],
  ['class A {\n  int a = ;\n}', 2, 'not valid Java'],
  ['class A {\n  int a;\n  void m() {\n    a = 1 # 2;\n  }\n}', 4, 'not valid Java'],
  ['class A {\n  int a = 3000000000;\n}', 2, 'too large'],
  ['class A {\n  String s = "C:\\data";\n}', 2, 'not an escape'],
  ['class A {\n  run() {}\n}', 2, 'needs a return type'],
  [`class A { int a = ${'('.repeat(50_000)}1${')'.repeat(50_000)}; }`, 1, 'nested more deeply'],
])('syntax error %#', (text, line, words) => {
  const { problem } = parser.parse('A.java', text);
  expect(problem).toMatchObject({
    rule: 'syntax',
    at: { line },
    message: expect.stringContaining(words),
  });
});

test('only a changed file is parsed again', () => {
  const [a, b] = [
    { path: 'A.java', text: 'class A {}' },
    { path: 'B.java', text: 'class B {}' },
  ];
  const before = parser.parseAll([a, b]);
  const after = parser.parseAll([{ ...a }, { ...b, text: 'class C {}' }]);
  expect(after[0]).toBe(before[0]);
  expect(after[1].sections[0].types[0].name).toBe('C');
});

import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { groupAssumptions } from '../../../diagnose/assumptions';
import { investigateFiles } from '../../../diagnose/investigate.test-util';
import { say } from '../../../trace/words';
import { engine } from './engine';
import { MESSAGES, TEMPLATES } from './findings/all';

const HOLE = '\0';

/** A string's text with a mark for each value, through `${}` and `+`. */
function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => text)
      .join(HOLE);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return textOf(node.left) + textOf(node.right);
  return HOLE;
}

/** The first arguments of `say`, and all the strings of the engine. */
function readSource() {
  const said = new Set();
  const strings = [];
  for (const path of readdirSync('src', { recursive: true })) {
    if (!/\.tsx?$/.test(path) || /\.test|\.d\.ts|^ui.text|^lessons/.test(path)) continue;
    const source = readFileSync(`src/${path}`, 'utf8');
    const [, alias = 'say'] = /\bsay as (\w+)/.exec(source) ?? [];
    const importsSay = /import \{[^}]*\bsay\b/.test(source);
    const visit = (node) => {
      if (importsSay && ts.isCallExpression(node) && node.expression.text === alias)
        said.add(textOf(node.arguments[0]));
      const text = textOf(node);
      if (text !== HOLE) strings.push(text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest));
  }
  return { said, english: strings.join('\n').replace(/\0+/g, HOLE) };
}

const { said, english } = readSource();
const holesOf = (text) =>
  [...new Set(Array.from(text.matchAll(/\{[*~>]?(\w+)\}/g), ([, name]) => name))]
    .sort((a, b) => (a < b ? -1 : 1))
    .join();
const withOtherHoles = (dictionary) =>
  Object.entries(dictionary).filter(([from, to]) => holesOf(from) !== holesOf(to));

describe('the templates of say', () => {
  test('each has a translation', () => {
    expect([...said].filter((template) => !Object.hasOwn(TEMPLATES, template))).toEqual([]);
  });

  test('no translation is stale', () => {
    expect(Object.keys(TEMPLATES).filter((template) => !said.has(template))).toEqual([]);
  });

  test('a translation has the names of its template', () => {
    expect(withOtherHoles(TEMPLATES)).toEqual([]);
  });

  test('nested words are translated, and values are not', () => {
    const names = ['nothing', say('the caller')];
    expect(engine.words(say('Did you mean one of {names}?', { names }))).toBe(
      '是不是想写其中之一：nothing、调用方？',
    );
  });
});

/** Sentences that the source puts together from several strings, with | where those meet. */
const COMPOSED = [
  '{0} |needs a value here that comes from code that was not run',
  '{0} |throws {1} here, which may well follow from code or data that Beanscope lacks',
  '{0} |was still running here after much work',
  '{0} |does something here that Beanscope cannot follow',
  '{0} |does something here that Beanscope cannot follow| ({1})',
  '@{0} has no attribute {1}| in {2}',
  'Unless the name is misspelt it is from another version, and is| taken to accept whatever the configuration gives it',
  '{0} has no source here, so it is| taken to accept whatever the configuration gives it',
  'The entry point {0} is not among the bean files| or the classes',
  '{0} has {1}|, and Beanscope reads at most |{2} a file',
  "This is not Spring's bean XML: its root element is <{0}|, where Spring's <beans> is expected",
];

describe('plain messages', () => {
  test('the English of each template stands in the source', () => {
    const piecesOf = new Map(COMPOSED.map((each) => [each.replaceAll('|', ''), each.split('|')]));
    const stands = (piece) => english.includes(piece.replace(/\{\d\}/g, HOLE));
    const stale = Object.keys(MESSAGES).filter(
      (template) => !(piecesOf.get(template) ?? [template]).every(stands),
    );
    expect(stale).toEqual([]);
  });

  test('a translation has the holes of its template', () => {
    expect(withOtherHoles(MESSAGES)).toEqual([]);
  });

  test.each([
    [
      "Nothing here defines the bean 'before'. It is assumed to exist, since the module core may define it.",
      "这里没有定义 Bean 'before'。假设它存在，因为模块 core 可能定义了它。",
    ],
    [
      'The schema of <my:job> refuses this. It is ignored. {0} $& stays.',
      '<my:job> 的 schema 不接受这种写法：It is ignored. {0} $& stays.',
    ],
    ['These are assumed: a.B. It is ignored.', '假设有这些：a.B。已忽略它。'],
    ['This does not compile: cannot find the variable x.', '无法编译：找不到变量 x。'],
  ])('%s', (message, chinese) => {
    expect(engine.message(message)).toBe(chinese);
  });

  test.each([
    '',
    'It is ignored. This sentence is new.',
    'This does not compile: a new reason.',
    "Error creating bean with name 'a': Requested bean is currently in creation",
  ])('"%s" stays English, whole', (message) => {
    expect(engine.message(message)).toBe(message);
  });

  test('a long message that nearly matches everywhere is no burden', () => {
    const message = `${'a, so it was left there'.repeat(20_000)}.`;
    expect(engine.message(message)).toBe(message);
  });

  test('a group counts its members and names the first few', () => {
    const many = 'ABCDEFGHI'.split('').map((subject) => ({ kind: 'file', subject, message: '' }));
    expect(engine.group(groupAssumptions(many)[0])).toBe(
      '未提供的文件或包（9 个）：A、B、C、D，另有 5 个。',
    );
  });

  test.each([
    ['beans.xml', '<bean id="a" class="shop.Unseen" p:b-ref="b"/>\n<import resource="more.xml"/>'],
    ['beans.xml', '<beans><bean id="a" class="A"></beans>'],
    ['beans.xml', '<bean id="a" class="A" lazyinit="true"/>'],
    ['A.java', '@Service class A { @Autowired Unseen unseen; ... }'],
    ['A.java', '@Service class A { int a = 1 }'],
    ['A.java', 'class A {}'],
  ])('all that is said of %s, %s, is translated', async (path, text) => {
    const { findings, trace } = await investigateFiles({ [path]: text });
    const messages = [...findings.filter(({ words }) => !words), ...trace.assumptions].map(
      ({ message }) => message,
    );
    expect(messages).not.toEqual([]);
    expect(messages.filter((message) => engine.message(message) === message)).toEqual([]);
  });
});

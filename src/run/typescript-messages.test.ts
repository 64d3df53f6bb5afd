import { expect, test, vi } from 'vitest';
import { runFiles } from './run.test-util';
import { output, printed, runScript, script } from './typescript.test-util';

vi.setConfig({ testTimeout: 30_000 });

const NAMES =
  'AnnotationConfigApplicationContext as Context, Bean, BeanPostProcessor, Component, PostConstruct, Scope';

test.each([
  ['\nclass A { x = ; }', 'Expression expected'],
  ["\nimport _ from 'lodash';", "The package 'lodash' is not available"],
  ["\nimport { a } from './gone';", "no TypeScript file for the import './gone'"],
  ["\nimport { Compnent } from 'beanscope/spring';", 'no export named Compnent'],
  ['@Component class A {\n@Bean b = () => 1; }', '@Bean cannot be put on a field'],
  ['@Component class A {\n@PostConstruct #open() {} }', 'a member with a plain name'],
  [
    'namespace n { class B {} }\n@Component class A { constructor(b: B) {} }',
    'B is not visible here',
  ],
  ['\nawait 1;', 'top-level await'],
  ['let a = new Context();\nlet a = 2;', 'does not compile'],
  ['@Component class A {\n@PostConstruct async open() {} }', 'A.open is async'],
  ['@Component class A {\n@Bean b(): object { return Promise.resolve(); } }', 'would not wait'],
  [
    '@Component class A implements BeanPostProcessor {\nasync postProcessAfterInitialization(b) {} } @Component class B {}',
    'would not wait',
  ],
  ['@Component class A {\n@Bean b() { return String(1); } }', 'Declare the return type'],
  ['@Component class A {\n@Bean constructor() {} }', 'A constructor takes no decorator'],
  ['\n@Component class A implements InitializingBean {}', 'InitializingBean is not imported'],
  ["\n@Component @Scope({ mode: 'x' }) class A {}", "@Scope has no attribute 'mode'"],
  ["\n@Component @Scope({ proxyMode: 'x' }) class A {}", 'must be one of DEFAULT, NO,'],
  ['\nnew Context().getBean(1);', 'getBean cannot be called with (number)'],
  ["new Context('');\n@Component class Late {}", 'before its declaration has run'],
  ['new Context();\nfor (;;) try { while (true); } catch {} finally { continue; }', 'endless loop'],
  ['new Context();\nfor (;;) JSON.stringify(new Array(5000).fill(1));', 'endless loop'],
  ['new Context();\nsetInterval(() => {}, 1);', 'endless loop'],
  [
    'new Context();\nconst f = () => { try { f(); } finally { return; } }; f();',
    'endless recursion',
  ],
  [
    'const c = new Context();\ntry { c.getBean(1); } catch { console.log("caught"); }',
    'cannot be called',
  ],
])('%j is refused at its line', async (body, message) => {
  const lines = await output(NAMES, `\n${body}`);
  expect(lines).toEqual([expect.stringContaining(message)]);
  expect(lines[0]).toMatch(/^\? main\.ts:3 /);
});

test('a syntax error is a note', async () => {
  const { trace } = await runScript(NAMES, 'class {');
  expect(trace.notes).toMatchObject([{ rule: 'syntax', at: { file: 'main.ts', line: 2 } }]);
});

test('TypeScript that does not import beanscope/spring is not run', async () => {
  const result = await runFiles({ 'a.ts': "console.log('ran');\n@Component class A {}" });
  expect(printed(result)).toEqual([expect.stringMatching(/^\? a\.ts:2 .*only if it imports/)]);
});

test('TypeScript in a Java project is not run', async () => {
  const result = await runFiles({
    'Main.java':
      'public class Main { public static void main(String[] a) { System.out.println("java"); } }',
    'main.ts': script(NAMES, "console.log('typescript'); new Context();"),
  });
  expect(printed(result)).toEqual(['java']);
});

import { expect, test } from 'vitest';
import { languageOf, languageOfFile } from './language';

test.each([
  ['java', 'package a.b;'],
  ['java', '```java\n@Service\npublic class A {}\n```'],
  ['java', '@Bean\nDataSource source() { return null; }'],
  ['java', 'class\u00a0A {}'],
  ['java', 'var context = new AnnotationConfigApplicationContext(A.class);'],
  ['java', '/* <beans> */\nSystem.out.println("<bean id=1>"); // prints'],
  ['xml', '<?xml version="1.0"?>\n<beans/>'],
  ['xml', 'My config:\n```xml\n<bean id="a" class="A"/>\n```'],
  ['xml', '<context:component-scan base-package="a"/>'],
  ['typescript', "import { Component } from 'beanscope/spring';\n@Component\nclass A {}"],
  ['typescript', '@Component\nclass A {\n  constructor(private b: B) {}\n}'],
  ['properties', '# class A {\ndb.url=jdbc:h2:mem\nnames = a,\\\n  b'],
  [undefined, 'Some words about a class of problems.'],
  [undefined, ''],
])('%s: %s', (language, text) => expect(languageOf(text)).toBe(language));

test.each([
  ['beans.xml', '@Component class A {}', 'java'],
  ['Main.java', '<beans/>', 'xml'],
  ['Main.java', 'what is this', 'java'],
  ['a.ts', '@Component\nclass A {}', 'typescript'],
  ['a.ts', '@Component\npublic class A {}', 'java'],
  ['README.md', 'class A {}', undefined],
])('%s holding %s', (path, text, language) =>
  expect(languageOfFile({ path, text })).toBe(language),
);

test('a line of many annotations does not make it backtrack', () => {
  expect(languageOf('@A(x) '.repeat(5000))).toBe('java');
});

import { expect, test } from 'vitest';
import { nameAfterPaste } from './paste-name';

const XML = '<beans><bean id="a" class="x.A"/></beans>';

test.each([
  ['beans.xml', '@Service class Orders {}\n@Service class Stock {}', 'Orders.java'],
  ['beans.xml', 'class A {}\npublic final class B {}', 'B.java'],
  [
    'beans.xml',
    'public class A {}\nclass App { static class In {} public static void main(String[] a) {} }',
    'App.java',
  ],
  ['beans.xml', '// the class Foo\nclass A { String s = "} public class X"; }', 'A.java'],
  ['beans.xml', 'System.out.println("hello");', 'Main.java'],
  ['src/Old.java', 'class Fresh {}', 'src/Fresh.java'],
  ['B.java', 'public class A {}\nclass B {}', undefined],
  ['Shop.java', XML, 'beans.xml'],
  ['beans.xml', 'db.url=jdbc:h2:mem', 'app.properties'],
  ['beans.xml', "import { Component } from 'beanscope/spring';\n@Component class A {}", 'main.ts'],
  ['Shop.java', '@Component\nclass A {\n  constructor(readonly b: B) {}\n}', 'main.ts'],
  ['stock.ts', '@Component class Stock {}', undefined],
  ['context.xml', XML, undefined],
  ['notes.md', 'class Quoted {}', undefined],
])('%s with %j pasted in', (path, text, name) => {
  expect(nameAfterPaste({ path, text: '' }, text)).toBe(name);
});

test('typing renames nothing', () => {
  expect(nameAfterPaste({ path: 'A.java', text: 'class A {}' }, 'class Ab {}')).toBeUndefined();
});

import { expect, test } from 'vitest';
import { findSecrets } from './secrets';

const linesIn = (path, text) =>
  findSecrets({ files: [{ path, text }], settings: {} }).map(({ line }) => line);

test.each([
  ['a.xml', '<bean>\n<property name="password" value="x"/>'],
  ['a.xml', '<property name="password"\n value="x"/>'],
  ['a.xml', '<bean>\n<property value="x" name="apiKey"/>'],
  ['a.xml', '<property name="password">\n<value>x</value></property>'],
  ['a.xml', '<props>\n<prop key="mail.smtp.password">x</prop>'],
  ['a.xml', '<bean id="a"\n p:password="x"/>'],
  ['a.xml', '<server>\n<password>x</password>'],
  ['a.xml', '<bean>\n<property name="url" value="jdbc:mysql://db/a?user=u&amp;password=x"/>'],
  ['a.properties', 'user=u\ndb.password=x'],
  ['a.properties', 'user=u\n#AWS_SECRET_ACCESS_KEY = x'],
  ['a.properties', 'user=u\nurl=redis://:x@cache'],
  ['a.yml', 'oauth:\n  client-secret: x'],
  ['a.yml', 'oauth:\n  token: "x"'],
  ['A.java', 'class A {\nString PASSWORD = "x"; }'],
  ['A.java', 'class A {\n{ source.setPassword("x"); } }'],
  ['A.java', 'class A {\n{ map.put("db.pwd", "x"); } }'],
  ['A.java', 'class A {\n@Value("${db.password:x}") String a; }'],
  ['a.ts', "const a = {\n authToken: 'x' };"],
  ['a.ts', `const a =\n'ghp_${'x'.repeat(20)}';`],
])('%s: %j is found', (path, text) => {
  expect(linesIn(path, text)).toEqual([2]);
});

test.each([
  ['a.xml', '<property name="password" value="${db.password}"/>'],
  ['a.xml', '<property name="password" value=""/><property name="user" value="u"/>'],
  ['a.xml', '<property name="token" ref="token"/>\n<entry key="colour" value="red"/>'],
  ['a.properties', 'token.ttl=30\npassword=\nurl=http://shop:8080/a\nbypass=yes'],
  ['a.yml', 'token:\n  header: X-Auth'],
  ['A.java', 'class A { A(String given) {\npassword = given; }\n@Bean("passwordEncoder") B b; }'],
])('%s: %j is no secret', (path, text) => {
  expect(linesIn(path, text)).toEqual([]);
});

test('settings, console lines and notes are searched, and no value is repeated', () => {
  const found = findSecrets({
    files: [],
    settings: { properties: { 'db.password': 'hunter2', url: 'ftp://u:hunter2@h', user: 'u' } },
    console: [{ text: '1' }, { text: 'a.setToken("hunter2")' }],
    notes: [{ text: 'password: hunter2' }],
  });
  expect(found.map((secret) => secret.in)).toEqual(['setting', 'setting', 'console', 'note']);
  expect(found[2].line).toBe(2);
  expect(JSON.stringify(found)).not.toContain('hunter2');
});

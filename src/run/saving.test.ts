import { Buffer } from 'node:buffer';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { diskHost, LANGUAGES } from '../cli/host';
import { inspect } from '../diagnose/inspect';
import { summarise } from '../diagnose/summary';
import { decode } from './decode';
import { takeFiles } from './intake';
import { beans } from './run.test-util';
import { zipEntries } from './zip';

const utf8 = (text) => Buffer.from(text);
const latin = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const gbk = (text) => latin(text.replaceAll('库存', '\xbf\xe2\xb4\xe6'));
const entriesOf = (files) =>
  Object.entries(files).map(([path, content]) => {
    const bytes = Buffer.from(content);
    return { path, size: bytes.length, read: () => bytes };
  });

async function summaryOf(files) {
  const intake = await takeFiles(entriesOf(files));
  return summarise(await inspect({ ...intake, settings: {} }, diskHost, LANGUAGES));
}

const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const body = (name) =>
  `<bean id="${name}" class="a.Stock"/>\n<bean id="orders" class="a.Orders"><property name="stock" ref="${name}"/></bean>`;
const xml = (name) => beans(body(name));
const DTD =
  '<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "http://www.springframework.org/dtd/spring-beans-2.0.dtd">';

describe('bean XML wires the same', () => {
  test.each([
    ['with a byte-order mark', '库存', utf8(`\ufeff${declaration('UTF-8')}${xml('库存')}`), false],
    ['in UTF-16', '库存', utf16(declaration('UTF-16') + xml('库存')), false],
    ['in UTF-16 declared as UTF-8', '库存', utf16(declaration('UTF-8') + xml('库存')), true],
    ['in declared GBK', '库存', gbk(declaration('GBK') + xml('库存')), false],
    ['in undeclared GBK', '库存', gbk(xml('库存')), true],
    ['in GBK declared as UTF-8', '库存', gbk(declaration('UTF-8') + xml('库存')), true],
    ['in declared Latin-1', 'größe', latin(declaration('ISO-8859-1') + xml('größe')), false],
    ['in undeclared Latin-1', 'größe', latin(xml('größe')), true],
    ['with CRLF', 'stock', xml('stock').replaceAll('\n', '\r\n'), false],
    ['after blank lines', 'stock', `\n\n${declaration('UTF-8')}${xml('stock')}`, true],
    ['after a comment', 'stock', `<!-- a -->\n${declaration('UTF-8')}${xml('stock')}`, true],
    ['with a DTD', 'stock', `${DTD}\n<beans>${body('stock')}</beans>`, false],
    ['with versioned schemas', 'stock', xml('stock').replaceAll('.xsd', '-3.2.xsd'), false],
    [
      'with no schema location',
      'stock',
      xml('stock').replace(/xsi:schemaLocation="[^"]*"/, ''),
      true,
    ],
    ['with no root', 'stock', body('stock'), true],
    [
      'with an undeclared p:',
      'stock',
      beans(
        '<bean id="stock" class="a.Stock"/><bean id="orders" class="a.Orders" p:stock-ref="stock"/>',
      ),
      true,
    ],
    ['in fences', 'stock', `Here:\n\`\`\`xml\n${xml('stock')}\n\`\`\`\n`, true],
    ['with no-break spaces', 'stock', xml('stock').replaceAll('<bean ', '\u00a0<bean\u00a0'), true],
  ])('%s', async (_, name, content, isRefusedBySpring) => {
    const { verdict, beans: found, findings } = await summaryOf({ 'beans.xml': content });
    expect(verdict).toBe('starts');
    expect(found.map((bean) => [bean.name, bean.dependencies])).toEqual([
      [name, []],
      ['orders', [name]],
    ]);
    expect(findings.length > 0).toBe(isRefusedBySpring);
  });
});

describe('a properties file gives the same value', () => {
  const config = beans(`<context:property-placeholder location="classpath:a.properties"/>
<bean id="库存" class="a.Stock"/><bean id="orders" class="a.Orders"><property name="stock" ref="\${which}"/></bean>`);
  test.each([
    ['with escapes', 'which=\\u5e93\\u5b58\r\n', false],
    ['with a byte-order mark', '\ufeffwhich=库存', true],
    ['in UTF-16', utf16('which=库存'), true],
    ['in GBK', gbk('# 库存\nwhich=库存'), true],
    ['with no-break spaces', '\u00a0which\u00a0=\u00a0库存', true],
    ['in fences', '```properties\nwhich=库存\n```', true],
  ])('%s', async (_, content, isMisreadBySpring) => {
    const summary = await summaryOf({ 'beans.xml': config, 'a.properties': content });
    expect(summary.beans.find(({ name }) => name === 'orders').dependencies).toContain('库存');
    expect(summary.verdict).toBe('starts');
    expect(summary.findings.map(({ file }) => file)).toEqual(
      isMisreadBySpring ? ['a.properties'] : [],
    );
  });
});

test('a guessed encoding is named, at the first line that depends on it', async () => {
  const { findings } = await summaryOf({ 'beans.xml': gbk(xml('库存')) });
  expect(findings).toMatchObject([
    { rule: 'encoding', line: 4, message: expect.stringMatching(/GBK, which is a guess/) },
  ]);
});

test('accented words are not taken for Chinese', () => {
  for (const text of ['Größe', 'café à côté', 'ação não'])
    expect(decode(latin(text)).text).toBe(text);
});

test('binary files, unrelated ones and build output are skipped and counted', async () => {
  const { files, skipped } = await takeFiles(
    entriesOf({
      'pom.xml': '<project/>',
      'logo.png': 'x',
      'data.xml': Buffer.from([1, 2, 0, 0, 7]),
      'target/A.java': 'class A {}',
      'src/main/java/a/target/B.java': 'class B {}',
    }),
  );
  expect(files.map(({ path }) => path)).toEqual(['pom.xml', 'src/main/java/a/target/B.java']);
  expect(skipped).toBe(3);
});

describe('a zip', () => {
  test('gives its files without the folder around them', async () => {
    const zip = zipSync({
      'shop-main/beans.xml': utf8('<beans/>'),
      'shop-main/a/../b.properties': utf8('a=1'),
    });
    const { files } = await takeFiles(zipEntries('shop.zip', zip));
    expect(files).toEqual([
      { path: 'a/b.properties', text: 'a=1' },
      { path: 'beans.xml', text: '<beans/>' },
    ]);
  });

  test('is refused by name if it is damaged, or would expand past the limit', () => {
    expect(() => zipEntries('a.zip', utf8('no zip at all, only some words'))).toThrow(
      /a\.zip cannot be read/,
    );
    const large = zipSync({ 'a.xml': new Uint8Array(21 * 2 ** 20) }, { level: 1 });
    expect(() => zipEntries('a.zip', large)).toThrow(/a\.xml has 21 MB.*at most 20 MB/);
  });
});

test('many alike assumptions are listed as one, with their members', async () => {
  const lines = Array.from({ length: 12 }, (_, n) => `<bean id="b${n}" class="a.C${n}"/>`);
  const { assumptions } = await summaryOf({ 'beans.xml': beans(lines.join('\n')) });
  expect(assumptions).toHaveLength(1);
  expect(assumptions[0].message).toMatch(/^12 classes .*: C0, C1, C2, C3 and 8 more\.$/);
  expect(assumptions[0].members.map(({ line }) => line)).toEqual(lines.map((_, n) => n + 4));
});

test('YAML whose lines end in a lone carriage return is read', async () => {
  const main = `@SpringBootApplication class App { @Value("\${a.size}") int size; }`;
  const { verdict } = await summaryOf({
    'App.java': main,
    'application.yml': '# c\ra:\r  size: 3\r',
  });
  expect(verdict).toBe('starts');
});

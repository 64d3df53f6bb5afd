import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { tracer } from '../../trace/tracer';
import { outcome } from '../convert/outcome.test-util';
import { AntPathMatcher } from './ant-path-matcher';
import { setProgramComplete } from './files';
import { PathMatchingResourcePatternResolver } from './resource-loader';
import { ClassPathResource, openResource } from './resources';

test.each([
  ['a/*.xml', 'a/b.xml', true],
  ['a/*.xml', 'a/c/b.xml', false],
  ['a/**/*.xml', 'a/b.xml', true],
  ['**/b?.xml', 'x/y/b1.xml', true],
  ['/a/**', '/a', true],
  ['/a/*', '/a/', true],
  ['/a', '/a/', false],
  ['a', '/a', false],
  ['/u/{id}', '/u/7', true],
  ['/u/{id:\\d+}', '/u/x', false],
  ['*a*b', 'xaab', true],
  ['/**/a/**/b', '/x/a/y/a/b', true],
  ['/a/**/b', '/a/b/', false],
  ['/a/**/', '/a/b', true],
])('matches %s against %s', (pattern, path, expected) => {
  expect(new AntPathMatcher().match(pattern, path)).toBe(expected);
});

test('many stars do not make matching slow', () => {
  expect(new AntPathMatcher().match(`${'*a'.repeat(50)}b`, 'a'.repeat(5000))).toBe(false);
  expect(new AntPathMatcher().match(`${'**/a/'.repeat(50)}b`, `${'a/'.repeat(500)}c`)).toBe(false);
});

test('finds files by a pattern, in order of name', () =>
  withPlainRun({ 'c/z/b.xml': '', 'c/a.xml': '', 'd.xml': '' }, () => {
    const found = new PathMatchingResourcePatternResolver().getResources('classpath*:c/**/*.xml');
    expect(found.map(String)).toEqual(['file [c/a.xml]', 'file [c/z/b.xml]']);
    expect(found[1].createRelative('../a.xml').equals(found[0])).toBe(true);
  }));

test('a paste finds a file by its name alone, and says so', () =>
  withPlainRun({ 'app.properties': 'a=1' }, () => {
    expect(openResource(new ClassPathResource('/config/app.properties')).text).toBe('a=1');
    expect(tracer().trace.assumptions.map(({ kind }) => kind)).toEqual(['file']);
  }));

test('a complete program does not', () =>
  withPlainRun({ 'app.properties': 'a=1' }, () => {
    setProgramComplete(true);
    expect(outcome(() => openResource(new ClassPathResource('config/app.properties')))).toBe(
      '! FileNotFoundException: class path resource [config/app.properties] cannot be opened because it does not exist',
    );
  }));

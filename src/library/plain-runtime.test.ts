import { expect, test } from 'vitest';
import { NumberFormatException } from '../reflect/exceptions';
import { runtime } from '../reflect/runtime';
import {
  classNamed,
  classOf,
  collectionOf,
  elementsOf,
  identityHex,
  mapOf,
} from '../reflect/values';
import { tracer } from '../trace/tracer';
import { call, callStatic, make } from './calls.test-util';
import { withPlainRun } from './plain-run.test-util';

const run = (body) => () => withPlainRun({}, body);
const as = (type, host) => runtime().fromHost(host, classNamed(type));
const described = (value) => [classOf(value).simpleName, runtime().show(value)];

test.each([
  ['int', 1, 'Integer', '1'],
  ['long', 1, 'Long', '1'],
  ['short', 1, 'Short', '1'],
  ['double', 1, 'Double', '1.0'],
  ['double', 1e7, 'Double', '1.0E7'],
  ['double', 0.00012, 'Double', '1.2E-4'],
  ['float', 0.1, 'Float', '0.1'],
  ['char', 'a', 'Character', 'a'],
  ['java.lang.Object', 2.5, 'Double', '2.5'],
  ['java.util.List', [1, 'a'], 'ArrayList', '[1, a]'],
  ['java.util.Set', [2, 1, 2], 'LinkedHashSet', '[2, 1]'],
  ['java.util.SortedSet', [10, 9], 'TreeSet', '[9, 10]'],
  ['java.util.Queue', [1], 'LinkedList', '[1]'],
  ['java.util.HashMap', new Map([['a', 1]]), 'HashMap', '{a=1}'],
  ['java.util.Properties', new Map([['a', 'b']]), 'Properties', '{a=b}'],
])('%s from %o is a %s that shows as %s', (type, host, ...expected) => {
  expect(withPlainRun({}, () => described(as(type, host)))).toEqual(expected);
});

test(
  'values keep their class through Object, and lose it for the host',
  run(() => {
    const doubles = as('double[]', [1]);
    expect(described(elementsOf(doubles)[0])).toEqual(['Double', '1.0']);
    expect(runtime().toHost(doubles, classNamed('double[]'))).toEqual([1]);
    expect(as('java.lang.Object', doubles)).toBe(doubles);
    expect(runtime().toHost(new Set([1]), classNamed('java.util.Collection'))).toEqual([1]);
  }),
);

test(
  'giving a list another class leaves the original alone',
  run(() => {
    const list = ['a'];
    expect([classOf(as('java.lang.String[]', list)).simpleName, classOf(list).simpleName]).toEqual([
      'String[]',
      'ArrayList',
    ]);
  }),
);

test(
  'equality is Java’s',
  run(() => {
    const equal = (a, b) => runtime().equal(a, b);
    expect(equal([1], collectionOf('java.util.LinkedList', [1]))).toBe(true);
    expect(equal(new Map([['a', [1]]]), mapOf('java.util.TreeMap', [['a', [1]]]))).toBe(true);
    expect(equal(as('double', 1), as('double', 1))).toBe(true);
    expect([
      equal(1, 1n),
      equal(1, as('double', 1)),
      equal([1], new Set([1])),
      equal(as('int[]', [1]), as('int[]', [1])),
    ]).not.toContain(true);
  }),
);

test(
  'simple library objects really work',
  run(() => {
    const list = make('java.util.ArrayList', ['a']);
    call(list, 'add', 'b');
    const properties = make('java.util.Properties');
    call(properties, 'setProperty', 'k', 'v');
    const values = [
      list,
      properties,
      make('java.lang.String', 'x'),
      make('java.lang.Long', '7'),
      callStatic('java.lang.Double', 'valueOf', '2'),
    ];
    expect(values.map(described)).toEqual([
      ['ArrayList', '[a, b]'],
      ['Properties', '{k=v}'],
      ['String', 'x'],
      ['Long', '7'],
      ['Double', '2.0'],
    ]);
    expect(() => make('java.lang.Integer', '2147483648')).toThrow(NumberFormatException);
    expect(tracer().trace.assumptions).toEqual([]);
  }),
);

test(
  'classes and members have their reflection classes',
  run(() => {
    const type = classNamed('java.lang.String');
    const values = [
      type,
      type.declaredMethods[0],
      type.declaredConstructors[0],
      type.declaredFields[0],
    ];
    expect(values.map((value) => classOf(value).simpleName)).toEqual([
      'Class',
      'Method',
      'Constructor',
      'Field',
    ]);
  }),
);

test('identity hashes are the same in every run', () => {
  const hashes = () => Array.from({ length: 100 }, () => identityHex({}));
  const first = withPlainRun({}, hashes);
  expect(withPlainRun({}, hashes)).toEqual(first);
  expect(new Set(first.filter((hash) => /^[0-7][0-9a-f]{7}$/.test(hash))).size).toBe(100);
});

test('given system properties lie over the defaults', () => {
  const systemProperties = new Map([['user.home', '/srv']]);
  const read = () =>
    ['user.home', 'java.version'].map((key) => callStatic('java.lang.System', 'getProperty', key));
  expect(withPlainRun({}, read, { systemProperties })).toEqual(['/srv', '17.0.15']);
});

import { describe, expect, test } from 'vitest';
import { Catalogue } from '../library/catalogue/catalogue';
import { SignatureReader } from '../library/catalogue/signature';
import { readPart, withPlainRun } from '../library/plain-run.test-util';
import { findField } from './lookup';
import { ResolvableType } from './resolvable-type';
import { runtime } from './runtime';
import { classNamed } from './values';

// Types are in the catalogue's notation. Every expectation is what Spring 7.0.9 answers.
const CLASSES = {
  't.Repo': [
    { m: 1, v: [['T']] },
    {
      f: [
        ['one', 1, "'T"],
        ['many', 1, "java.util.List<'T>"],
        ['array', 1, "['T"],
      ],
    },
  ],
  't.NumRepo': [{ m: 1, v: [['N', 'Number']], s: "t.Repo<'N>" }, {}],
  't.IntRepo': [{ m: 1, s: 't.NumRepo<Integer>' }, {}],
  't.ArrRepo': [{ m: 1, s: 't.Repo<[String>' }, {}],
  't.RawRepo': [{ m: 1, s: 't.Repo' }, {}],
  't.Cmp': [{ m: 1, v: [['C', "Comparable<'C>"]], s: "t.Repo<'C>" }, {}],
  't.Swap': [{ m: 1, v: [['A'], ['B']], s: "java.util.HashMap<'B,'A>" }, {}],
};

const catalogue = new Catalogue();
for (const part of ['core', 'jdk']) catalogue.add(part, readPart(part));
const lines = Object.entries(CLASSES).map(
  ([name, record]) => `"${name}":${JSON.stringify(record)}`,
);
catalogue.add('fixture', `{\n${lines.join(',\n')}\n}`);

const run = (body) => withPlainRun({}, body, { catalogue });
const type = (text) =>
  ResolvableType.forType(new SignatureReader(runtime().loader, classNamed('t.Repo')).type(text));
const field = (owner, name) =>
  ResolvableType.forType(findField(classNamed(owner), name).type, classNamed(owner));

describe('assignability', () => {
  test.each([
    ['t.Repo<Integer>', 't.IntRepo', true, true],
    ['t.Repo<Number>', 't.IntRepo', false, false],
    ['t.Repo<+Number>', 't.IntRepo', true, true],
    ['t.Repo<-Integer>', 't.Repo<Number>', true, true],
    ['t.Repo<-Number>', 't.Repo<Integer>', false, false],
    ['t.Repo<-Integer>', 't.Repo<-Number>', true, true],
    ['t.Repo<-Integer>', 't.Repo<+Number>', false, false],
    ['t.Repo<-Integer>', 't.RawRepo', false, true],
    ['t.Repo<?>', 't.Repo<-Integer>', false, false],
    ['t.Repo<?>', 't.RawRepo', true, true],
    ['t.Repo<String>', 't.RawRepo', false, true],
    ['t.Repo<Integer>', 't.Repo<+Number>', false, true],
    ['t.Repo<Number>', 't.NumRepo<?>', true, true],
    ['t.Repo<String>', 't.NumRepo<?>', false, true],
    ['t.Repo<java.util.Collection<String>>', 't.Repo<java.util.List<String>>', false, false],
    ['t.Repo<+java.util.List<+CharSequence>>', 't.Repo<java.util.List<String>>', true, true],
    ['t.Repo<[String>', 't.ArrRepo', true, true],
    ['t.Repo<[Object>', 't.ArrRepo', false, false],
    ['java.util.Map<String,Integer>', 't.Swap<Integer,String>', true, true],
    ['Integer', 'int', true, true],
    ['[Integer', '[int', false, false],
    ['[Object', '[int', false, false],
    ['[Object', '[Integer', true, true],
    ['Comparable<String>', 'int', false, false],
    ['t.Cmp', 't.Cmp<?>', false, true],
  ])('%s from %s: %s, and by its resolved part: %s', (target, source, strictly, leniently) => {
    run(() => {
      expect(type(target).isAssignableFrom(type(source))).toBe(strictly);
      expect(type(target).isAssignableFromResolvedPart(type(source))).toBe(leniently);
    });
  });
});

test.each([
  ['t.IntRepo', 'one', 'java.lang.Integer', false],
  ['t.IntRepo', 'many', 'java.util.List<java.lang.Integer>', false],
  ['t.IntRepo', 'array', 'java.lang.Integer[]', false],
  ['t.NumRepo', 'many', 'java.util.List<java.lang.Number>', true],
  ['t.RawRepo', 'many', 'java.util.List<?>', true],
  ['t.Cmp', 'one', 'java.lang.Comparable<?>', true],
])('in %s, the inherited field %s is %s', (owner, name, text, unresolvable) => {
  run(() => {
    expect(field(owner, name).toString()).toBe(text);
    expect(field(owner, name).hasUnresolvableGenerics()).toBe(unresolvable);
  });
});

test('a type seen as a supertype has that type’s generics', () => {
  run(() => {
    expect(type('t.Swap<Integer,String>').as('java.util.Map').toString()).toBe(
      'java.util.Map<java.lang.String, java.lang.Integer>',
    );
    expect(type('t.IntRepo').as('java.util.Map')).toBe(ResolvableType.NONE);
    const built = ResolvableType.forClassWithGenerics(classNamed('t.NumRepo'), [
      classNamed('java.lang.Long'),
    ]);
    expect(built.as('t.Repo').getGeneric().resolve().name).toBe('java.lang.Long');
  });
});

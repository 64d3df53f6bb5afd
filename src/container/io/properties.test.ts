import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { mapOf } from '../../reflect/values';
import { outcome } from '../convert/outcome.test-util';
import { propertyNamesOrder } from './hash-order';
import { parseProperties } from './properties';

// The expected outcomes in the tables are what JDK 17 gives.

test.each([
  ['a=1\nb : 2\nc 3', '{a=1, b=2, c=3}'],
  ['  # no\n! no\nk', '{k=}'],
  ['a\\ b\\=c = d\\n\\u0041\\q', '{a b=c=d~Aq}'],
  ['a=1\\\n   2\\\\\nb==3', '{a=12\\, b==3}'],
  ['a=1\\\n\nb=2', '{a=1, b=2}'],
  ['a=x\\\n#y', '{a=x#y}'],
  ['#x\\\na=1', '{a=1}'],
  ['a=1 \r\nb=2\rc=\\', '{a=1 , b=2, c=}'],
  ['=v', '{=v}'],
  ['a=\\u12', '! IllegalArgumentException: Malformed \\uxxxx encoding.'],
  ['\\\n#a=1', '{}'],
])('reads %j', (text, expected) =>
  withPlainRun({}, () => {
    const read = () =>
      mapOf(
        'java.util.TreeMap',
        parseProperties(text).map(({ key, value }) => [key, value]),
      );
    expect(outcome(read)).toBe(expected);
  }),
);

test('an entry has the line that it starts on', () => {
  expect(parseProperties('# c\na=1\\\n2\nb=3').map(({ line }) => line)).toEqual([2, 4]);
});

test.each([
  [5, '[b.k14, b.k0, b.k21, b.k28, b.k7]'],
  [13, '[b.k0, b.k49, b.k77, b.k21, b.k14, b.k42, b.k70, b.k35, b.k63, b.k7, b.k28, b.k56, b.k84]'],
  [
    30,
    '[b.k140, b.k77, b.k14, b.k42, b.k203, b.k70, b.k189, b.k126, b.k7, b.k154, b.k28, b.k182, b.k56, b.k0, b.k84, b.k21, b.k168, b.k105, b.k196, b.k133, b.k161, b.k98, b.k35, b.k63, b.k119, b.k91, b.k147, b.k175, b.k112, b.k49]',
  ],
])('lists %i names in the order of propertyNames()', (length, expected) => {
  const names = propertyNamesOrder(Array.from({ length }, (_, i) => `b.k${i * 7}`));
  expect(`[${names.join(', ')}]`).toBe(expected);
});

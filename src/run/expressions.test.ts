import { expect, test } from 'vitest';
import { runBeans } from './run.test-util';

const edges = ({ trace }) => [
  ...new Set(
    trace.changes.filter((c) => c.kind === 'edge').map((c) => `${c.bean}.${c.label}>${c.target}`),
  ),
];
const guesses = ({ trace }) =>
  trace.assumptions.filter((each) => each.kind === 'value').map((each) => each.subject);
const using = (value, more = '') =>
  runBeans(`<bean id="a" class="x.A"><property name="v" value="${value}"/></bean>
    <bean id="b" class="x.B" lazy-init="true"><property name="size" value="5"/></bean>
    <bean id="c" class="x.C" lazy-init="true"/>${more}`);

test.each([
  ['b.size * 2 + c.rate(1)', ['b', 'c']],
  ["b.ready ? c : 'none'", ['b', 'c']],
  ['b.items.?[price gt @c.limit].![name][0]', ['b', 'c']],
  ["b.names['x']?.toUpperCase() matches 'A+' and !b.off", ['b']],
  ['T(x.Util).pick(b).length() between {1, 2}', ['b']],
  ['new Integer(T(Math).max(b.size, 1)) + T(java.util.UUID).randomUUID().toString()', ['b']],
  ['b.size ?: nobody', ['b']],
])('%s is unknown, and the beans that it names are linked', async (text, names) => {
  const result = await using(`#{${text}}`);
  expect(result.verdict).toBe('starts');
  expect(edges(result)).toEqual(names.map((name) => `a.v>${name}`));
  expect(guesses(result)).toContain(text);
});

test.each([
  'b',
  "{1, 2}[1] * 2.5 + 'x'",
  "systemProperties['no'] ?: 3",
  '{a: 1, b: 2}.?[value gt 1].size()',
  'new int[]{1}[0]',
])('%s needs no guess', async (text) => {
  const result = await using(`#{${text}}`);
  expect([result.verdict, guesses(result)]).toEqual(['starts', []]);
});

test('a name that is no bean fails, unless something unread may define it', async () => {
  expect((await using('#{nobody.size}')).verdict).toBe('fails');
  expect((await using('#{nobody.size}', '<import resource="absent.xml"/>')).verdict).toBe('starts');
});

test('a placeholder from a file that was not given does not fail an expression', async () => {
  const placeholders = '<context:property-placeholder location="absent.properties"/>';
  for (const text of ['#{${n} * 2}', "#{'${n}'.length() / '${n}'}"]) {
    expect((await using(text, placeholders)).verdict).toBe('starts');
  }
});

test('nesting past the limit is our limit, and a long sum is not nesting', async () => {
  expect((await using(`#{${'('.repeat(150)}1${')'.repeat(150)}}`)).verdict).toBe('starts');
  expect((await using(`#{${'('.repeat(900)}1${')'.repeat(900)}}`)).verdict).toBe('unknown');
  expect((await using(`#{1${'+1'.repeat(4500)}}`)).verdict).toBe('starts');
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sniffXml } from './sniff';

const sniff = (text) => sniffXml({ path: 'a.xml', text });

it.each([
  ['', 'empty', false],
  ['<?xml version="1.0"?>\n<!-- soon -->', 'empty', false],
  ['<project><dependencies/></project>', 'other', false],
  ['<beans xmlns="https://jakarta.ee/xml/ns/jakartaee"/>', 'other', false],
  ['<project>', 'malformed', false],
  ['<beans><bean></beans>', 'malformed', true],
  ['<bean id="a"', 'malformed', true],
  ['\ufeff<?xml version="1.0"?><beans/>', 'beans', true],
  ['<bean class="A"/><bean class="B"/>', 'beans', true],
  ['<b:beans xmlns:b="http://www.springframework.org/schema/beans"/>', 'beans', true],
])('takes %j for %s', (text, kind, looksLikeBeans) => {
  const result = sniff(text);
  expect(result).toMatchObject({ kind, looksLikeBeans });
  expect(result.problem === undefined).toBe(kind === 'beans');
});

it('lists imports and profiles', () => {
  const text = '<beans><beans profile="dev,!cloud"><import resource="${x}/b.xml"/></beans></beans>';
  expect(sniff(text)).toMatchObject({ imports: ['${x}/b.xml'], profiles: ['dev', 'cloud'] });
});

it('gives every half-typed file an answer inside its text', () => {
  const whole = `<?xml version="1.0"?>\n<!DOCTYPE beans>\n<beans><!-- a -->\n<bean id='a' p:x="1&amp;2">\n<property name="x"><value><![CDATA[<]]></value></property></bean></beans>`;
  const offset = fc.nat(whole.length);
  const typed = fc.string({ unit: fc.constantFrom(...'<>/&;"\'=!-? \nx'.split('')), maxLength: 3 });
  const holds = (from, to, text) => {
    const edited = whole.slice(0, from) + text + whole.slice(Math.max(from, to));
    const { kind, problem } = sniff(edited);
    if (kind === 'beans') return;
    expect(problem.message).not.toContain('undefined');
    expect(problem.at.line).toBeLessThanOrEqual(edited.split('\n').length);
  };
  fc.assert(fc.property(offset, offset, typed, holds), { seed: 1, numRuns: 3000 });
});

import { describe, expect, it } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { causeChain, caught } from '../../reflect/throwable';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import { unseenSources } from '../factory/unseen';
import { setProgramComplete } from '../io/files';
import { XmlBeanDefinitionReader } from './reader';
import { xmlSettings } from './settings';

const NS = 'http://www.springframework.org/schema/beans';
const OPEN = `<beans xmlns="${NS}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${NS} ${NS}/spring-beans.xsd">`;
/** The body starts on line 2. */
const beans = (body) => `${OPEN}\n${body}\n</beans>\n`;

function read(text, { strict = false, files = {} } = {}) {
  return withPlainRun({ 't.xml': text, ...files }, () => {
    xmlSettings().strictXml = strict;
    setProgramComplete(strict);
    const factory = new DefaultListableBeanFactory();
    let errors = [];
    try {
      new XmlBeanDefinitionReader(factory).loadBeanDefinitions('t.xml');
    } catch (error) {
      errors = causeChain(caught(error));
    }
    const names = factory.getBeanDefinitionNames();
    const definitions = new Map(names.map((name) => [name, factory.getBeanDefinition(name)]));
    return { ...tracer().trace, errors, names, definitions, unseen: unseenSources().size };
  });
}

describe('a file that Spring refuses', () => {
  // Lines, columns and words are those of real Spring.
  it.each([
    ['<bean id="a" id="b"/>', '2; columnNumber: 22; Attribute "id" was already', /id twice/],
    ['<bean id=a/>', '2; columnNumber: 10; Open quote is expected', /in quotes/],
    ['<bean id="a?x=1&y=2"/>', '2; columnNumber: 18; The reference to entity "y"', /bare &/],
    ['<bean id="&nbsp;"/>', '2; columnNumber: 17; The entity "nbsp"', /no entity &nbsp;/],
    ['<!-- a -- b -->', '2; columnNumber: 10; The string "--"', /holds "--"/],
    ['<bean id="a">', '3; columnNumber: 7; The end-tag for', /opened on line 2, is not closed/],
    ['<bean id="a"\n<bean/>', '3; columnNumber: 1; Element type "bean"', /lacks its closing >/],
    ['<baen/>', '2; columnNumber: 8; cvc-complex-type.2.4.a', /Did you mean "bean"/],
    ['<bean clas="a"\n/>', '3; columnNumber: 3; cvc-complex-type.3.2.2', /Did you mean "class"/],
    ['<bean lazy-init="yes"/>', '2; columnNumber: 24; cvc-enumeration-valid', /cannot be "yes"/],
    ['<alias name="a"/>', '2; columnNumber: 18; cvc-complex-type.4', /needs the attribute "alias"/],
    ['<bean>x</bean>', '2; columnNumber: 15; cvc-complex-type.2.3', /cannot hold text/],
  ])('%s', (body, xerces, plain) => {
    const { errors, notes } = read(beans(body));
    expect(errors[1].toString()).toContain(`lineNumber: ${xerces}`);
    expect(notes).toHaveLength(1);
    expect(notes[0].message).toMatch(plain);
    expect(notes[0].at.line).toBe(2);
  });

  it('names our limit for an entity of its own', () => {
    const text = `<!DOCTYPE beans [<!ENTITY x "y">]>\n${beans('<bean id="&x;"/>')}`;
    expect(() => read(text)).toThrow(EngineLimit);
  });

  it('detects a file that imports itself', () => {
    const { errors } = read(beans('<import resource="t.xml"/>'));
    expect(errors[1].getMessage()).toMatch(/^Detected cyclic loading of class path resource/);
  });
});

describe('a damaged paste', () => {
  const bean = '<bean id="a" class="A"><property name="x" ref="b"/></bean>';

  it.each([
    ['no root', `${bean}\n<alias name="a" alias="c"/>`],
    ['no namespace', `<beans>\n${bean}</beans>`],
    ['no schema location', `<beans xmlns="${NS}">\n${bean}</beans>`],
    ['a late declaration', `\n<!-- mine -->\n<?xml version="1.0"?>\n${beans(bean)}`],
    ['fences', `My file:\r\n\`\`\`xml\r\n${beans(bean)}\`\`\`\r\nWhy does it fail?`],
    ['an undeclared prefix', beans('<bean id="a" class="A" p:x-ref="b"/>')],
    ['no-break spaces', beans(`\u00a0\u00a0${bean.replaceAll(' ', '\u00a0')}`)],
    ['curly quotes', beans(bean.replace('"A"', '“A”'))],
    ['dots', beans(`...\n${bean}`)],
  ])('is read with %s, and positions stay true', (_, text) => {
    const { errors, notes, definitions } = read(text);
    expect(errors).toEqual([]);
    expect(notes.map(({ rule }) => rule)).toEqual(['repaired']);
    const { at } = definitions.get('a').propertyValues.get('x');
    expect(text.slice(at.start, at.end)).toMatch(/^(p:x-)?ref="b"$/);
    expect(text.split('\n')[at.line - 1].slice(at.column - 1)).toMatch(/^(p:x-)?ref=/);
  });

  it('leaves values as they are', () => {
    const text = '\n```\n...\u00a0“x”\n';
    const body = `<bean id="a" class="A"><property name="x"><value>${text}</value></property></bean>`;
    const { notes, definitions } = read(beans(body));
    expect(definitions.get('a').propertyValues.get('x').value).toBe(text);
    expect(notes).toEqual([]);
  });
});

describe('what cannot be seen', () => {
  const old = beans('<bean id="a" class="A" singleton="false"/>');

  it('honours older Spring in a paste only', () => {
    const { definitions, assumptions } = read(old);
    expect(definitions.get('a').scope).toBe('prototype');
    expect(assumptions).toMatchObject([{ kind: 'legacy', at: { line: 2 } }]);
    expect(read(old, { strict: true }).errors[1].getMessage()).toContain("Attribute 'singleton'");
  });

  it.each(['dao.xml', 'classpath:dao/t.xml', 'classpath*:dao/*-dao.xml'])('assumes %s', (file) => {
    const { errors, assumptions, unseen } = read(beans(`<import resource="${file}"/>`));
    expect(errors).toEqual([]);
    expect(assumptions.at(-1)).toMatchObject({ kind: 'file', subject: file, at: { line: 2 } });
    expect(unseen).toBe(1);
  });

  it('defines the id of an element of an unknown namespace', () => {
    const { names, assumptions, unseen } = read('<redis:pool id="db" host="db"/>');
    expect(names).toEqual(['db']);
    expect(assumptions[0]).toMatchObject({ kind: 'namespace', at: { line: 1 } });
    expect(unseen).toBe(1);
  });

  it('does not let pure infrastructure explain a missing bean', () => {
    const { assumptions, unseen } = read('<context:spring-configured/>');
    expect(assumptions).toHaveLength(1);
    expect(unseen).toBe(0);
  });
});

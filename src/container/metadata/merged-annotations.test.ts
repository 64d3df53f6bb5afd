import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { Annotation } from '../../reflect/annotation';
import { classNamed } from '../../reflect/values';
import { AnnotationConfigurationException } from './aliases';
import { MergedAnnotations } from './merged-annotations';

const CONTEXT = 'org.springframework.context.annotation.';
const COMPONENT = 'org.springframework.stereotype.Component';

const annotation = (name, values = {}) =>
  new Annotation(classNamed(name), new Map(Object.entries(values)));

test('an alias overrides the attribute of a meta-annotation', () =>
  withPlainRun({}, () => {
    const merged = MergedAnnotations.of([annotation(`${CONTEXT}Configuration`, { value: 'app' })]);
    expect(merged.isDirectlyPresent(COMPONENT)).toBe(false);
    expect(merged.get(COMPONENT).distance).toBe(1);
    expect(merged.get(COMPONENT).getString('value')).toBe('app');
    expect(merged.get(COMPONENT).withNonMergedAttributes().getString('value')).toBe('');
  }));

test('mirrored attributes share one value, and refuse two', () =>
  withPlainRun({}, () => {
    const scope = (values) =>
      MergedAnnotations.of([annotation(`${CONTEXT}Scope`, values)]).get(`${CONTEXT}Scope`);
    expect(scope({ value: 'prototype' }).getString('scopeName')).toBe('prototype');
    expect(() => scope({ value: 'a', scopeName: 'b' })).toThrow(AnnotationConfigurationException);
  }));

test('repeated annotations come out of their container', () =>
  withPlainRun({}, () => {
    const name = `${CONTEXT}PropertySource`;
    const value = ['a', 'b'].map((file) => annotation(name, { value: [file] }));
    const merged = MergedAnnotations.of([annotation(`${name}s`, { value })]);
    expect(merged.all(name).flatMap((each) => each.getStringArray('value'))).toEqual(['a', 'b']);
    expect(merged.withClosedContainers().isPresent(name)).toBe(false);
  }));

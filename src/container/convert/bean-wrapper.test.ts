import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { classNamed } from '../../reflect/values';
import { GenericBeanDefinition } from '../definition/kinds';
import { MutablePropertyValues } from '../definition/property-values';
import { BeanWrapper } from './bean-wrapper';
import { outcome } from './outcome.test-util';

// The expected outcomes in the tables are what Spring 7.0 gives on JDK 17.

test.each([
  ['scope', 'x', 'x'],
  ['lazyInit', 'yes', 'true'],
  ['role', '0x2', '2'],
  [
    'role',
    'x',
    "! TypeMismatchException: Failed to convert property value of type 'java.lang.String' to required type 'int' for property 'role'; For input string: \"x\"",
  ],
  ['Primary', 'on', 'true'],
  ['dependsOn', 'a, b', '<a, b>'],
  [
    'scop',
    'x',
    "! NotWritablePropertyException: Invalid property 'scop' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Bean property 'scop' is not writable or has an invalid setter method. Did you mean 'scope'?",
  ],
  [
    'nothingLikeIt',
    'x',
    "! NotWritablePropertyException: Invalid property 'nothingLikeIt' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Bean property 'nothingLikeIt' is not writable or has an invalid setter method. Does the parameter type of the setter match the return type of the getter?",
  ],
  [
    'singleton',
    'true',
    "! NotWritablePropertyException: Invalid property 'singleton' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Bean property 'singleton' is not writable or has an invalid setter method. Does the parameter type of the setter match the return type of the getter?",
  ],
  [
    'propertyValues.x',
    '1',
    "! NotWritablePropertyException: Invalid property 'propertyValues.x' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Bean property 'x' is not writable or has an invalid setter method. Does the parameter type of the setter match the return type of the getter?",
  ],
  [
    'resource.x',
    '1',
    "! NullValueInNestedPathException: Invalid property 'resource' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Value of nested property 'resource' is null",
  ],
  [
    'nope.x',
    '1',
    "! NotWritablePropertyException: Invalid property 'nope.x' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Nested property in path 'nope.x' does not exist",
  ],
  [
    'dependsOn[0]',
    'a',
    "! NullValueInNestedPathException: Invalid property 'dependsOn[0]' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Cannot access indexed value of property referenced in indexed property path 'dependsOn[0]': returned null",
  ],
  [
    'scope[0]',
    'a',
    "! InvalidPropertyException: Invalid property 'scope[0]' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Property referenced in indexed property path 'scope[0]' is neither an array nor a List nor a Map; returned value was []",
  ],
  ['parentName', 'p', 'p'],
  ['beanClass', 'java.util.Date', 'class java.util.Date'],
  [
    'qualifiers[0].x',
    '1',
    "! InvalidPropertyException: Invalid property 'qualifiers[0]' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Cannot get element with index 0 from Collection of size 0, accessed using property path 'qualifiers[0]'",
  ],
  [
    'qualifiers[x].x',
    '1',
    "! InvalidPropertyException: Invalid property 'qualifiers[x]' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Invalid index in property path 'qualifiers[x]'",
  ],
  [
    'scope[0].x',
    '1',
    "! InvalidPropertyException: Invalid property 'scope[0]' of bean class [org.springframework.beans.factory.support.GenericBeanDefinition]: Property referenced in indexed property path 'scope[0]' is neither an array nor a List/Set/Collection/Iterable nor a Map; returned value was []",
  ],
])('sets %s to %s', (path, value, expected) =>
  withPlainRun({}, () => {
    const wrapper = new BeanWrapper(new GenericBeanDefinition());
    expect(
      outcome(() => {
        wrapper.setPropertyValue(path, value);
        return wrapper.getPropertyValue(path);
      }),
    ).toBe(expected);
  }),
);

test('sets what it can before it reports the values that failed', () =>
  withPlainRun({}, () => {
    const bean = new GenericBeanDefinition();
    const values = new MutablePropertyValues().add('role', 'x').add('scope', 'thread');
    const seen = [];
    const around = (property, set) => {
      seen.push(property.name);
      set();
    };
    expect(outcome(() => new BeanWrapper(bean).setPropertyValues(values, around))).toMatch(
      /^! PropertyBatchUpdateException: Failed properties: .* for property 'role'/,
    );
    expect([seen, bean.scope]).toEqual([['role', 'scope'], 'thread']);
  }));

test('grows an array along a path when asked to', () =>
  withPlainRun({}, () => {
    const bean = new GenericBeanDefinition();
    const wrapper = new BeanWrapper(bean);
    wrapper.autoGrowNestedPaths = true;
    wrapper.setPropertyValue('dependsOn[1]', 'b');
    expect([...bean.dependsOn]).toEqual([null, 'b']);
  }));

test('a class with no source accepts any path', () =>
  withPlainRun({}, () => {
    const wrapper = new BeanWrapper(classNamed('com.acme.Pool'));
    for (const path of ['size', 'retry.attempts', 'headers[a.b]']) {
      expect(wrapper.isWritableProperty(path)).toBe(true);
      wrapper.setPropertyValue(path, '4');
    }
    expect(wrapper.getPropertyValue('size')).toBe('4');
  }));

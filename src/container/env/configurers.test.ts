import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { runtime } from '../../reflect/runtime';
import { caught, causeChain } from '../../reflect/throwable';
import { classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { ClassPathXmlApplicationContext } from '../context/xml-contexts';
import { setProgramComplete } from '../io/files';

const FILES = {
  'a.properties':
    'name=Ann\ngreeting=Hi ${name} \ntype=java.lang.String\nref=other\njava.version=file\n',
  'b.properties': 'name=Bob',
  'o.properties': 'out.sourceList=new',
  'bad.properties': 'nobody.x=1',
  'nodot.properties': 'x=1',
  'typo.properties': 'out.sourceLst=1',
};
const SCHEMA = 'http://www.springframework.org/schema';
const LOCATIONS = ['beans', 'context', 'util'].map(
  (name) => `${SCHEMA}/${name} ${SCHEMA}/${name}/spring-${name}.xsd`,
);
const ROOT = `<beans xmlns="${SCHEMA}/beans" xmlns:context="${SCHEMA}/context" xmlns:util="${SCHEMA}/util" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${LOCATIONS.join(' ')}">`;

/** The bean `out` as text, or else the chain of exceptions. The beans start on line 2. */
function run(beans, complete = true) {
  return withPlainRun({ ...FILES, 'beans.xml': `${ROOT}\n${beans}</beans>` }, () => {
    setProgramComplete(complete);
    const { trace } = tracer();
    try {
      return {
        trace,
        result: runtime().show(new ClassPathXmlApplicationContext('beans.xml').getBean('out')),
      };
    } catch (error) {
      return {
        trace,
        result: causeChain(caught(error)).map(
          (link) => `${classOf(link).simpleName}: ${link.getMessage()}`,
        ),
      };
    }
  });
}

test.each([
  [
    'plain',
    '<context:property-placeholder location="classpath:a.properties" /><bean id="out" class="java.lang.String"><constructor-arg value="${greeting}!"/></bean>',
    'Hi Ann !',
  ],
  [
    'trim',
    '<context:property-placeholder location="classpath:a.properties" trim-values="true"/><bean id="out" class="java.lang.String"><constructor-arg value="${greeting}"/></bean>',
    'Hi Ann',
  ],
  [
    'missing',
    '<context:property-placeholder location="classpath:a.properties" /><bean id="out" class="java.lang.String"><constructor-arg value="${nope}"/></bean>',
    [
      "BeanDefinitionStoreException: Invalid bean definition with name 'out' defined in class path resource [beans.xml]: Could not resolve placeholder 'nope' in value \"${nope}\"",
      'PlaceholderResolutionException: Could not resolve placeholder \'nope\' in value "${nope}"',
    ],
  ],
  [
    'ignored',
    '<context:property-placeholder location="classpath:a.properties" ignore-unresolvable="true"/><bean id="out" class="java.lang.String"><constructor-arg value="${nope} ${name}"/></bean>',
    '${nope} Ann',
  ],
  [
    'local',
    '<context:property-placeholder location="classpath:a.properties" local-override="true"/><bean id="out" class="java.lang.String"><constructor-arg value="${java.version}"/></bean>',
    'file',
  ],
  [
    'parts',
    '<context:property-placeholder location="classpath:a.properties" /><bean id="other" class="${type}"><constructor-arg value="o"/></bean><util:map id="out"><entry key="${name}" value-ref="${ref}"/><entry key="l"><set><value>${name}</value><value>Ann</value></set></entry></util:map>',
    '{Ann=o, l=[Ann]}',
  ],
  [
    'alias',
    '<context:property-placeholder location="classpath:a.properties" /><bean id="other" class="java.lang.String"><constructor-arg value="o"/></bean><alias name="${ref}" alias="out"/>',
    'o',
  ],
  [
    'later',
    '<context:property-placeholder location="a.properties, b.properties"/><bean id="out" class="java.lang.String"><constructor-arg value="${name}"/></bean>',
    'Bob',
  ],
  [
    'no file',
    '<context:property-placeholder location="classpath:none.properties"/><bean id="out" class="java.lang.String"><constructor-arg value="x"/></bean>',
    [
      'BeanInitializationException: Could not load properties',
      'FileNotFoundException: class path resource [none.properties] cannot be opened because it does not exist',
    ],
  ],
  [
    'optional file',
    '<context:property-placeholder location="classpath:none.properties" ignore-resource-not-found="true"/><bean id="out" class="java.lang.String"><constructor-arg value="${x:d}"/></bean>',
    'd',
  ],
  [
    'pattern',
    '<context:property-placeholder location="classpath*:b*.properties"/><bean id="out" class="java.lang.String"><constructor-arg value="${name}"/></bean>',
    'Bob',
  ],
  [
    'old',
    '<bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer"><property name="locations"><list><value>a.properties</value></list></property><property name="placeholderPrefix" value="%{"/></bean><bean id="out" class="java.lang.String"><constructor-arg value="%{java.version} ${name}"/></bean>',
    'file ${name}',
  ],
  [
    'old inline',
    '<bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer"><property name="properties"><value>k=v</value></property><property name="systemPropertiesModeName" value="SYSTEM_PROPERTIES_MODE_NEVER"/></bean><bean id="out" class="java.lang.String"><constructor-arg value="${k} ${java.version:none}"/></bean>',
    'v none',
  ],
  [
    'old no file',
    '<bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer"><property name="location" value="none.properties"/></bean><bean id="out" class="java.lang.String"><constructor-arg value="x"/></bean>',
    [
      'BeanInitializationException: Could not load properties: class path resource [none.properties] cannot be opened because it does not exist',
      'FileNotFoundException: class path resource [none.properties] cannot be opened because it does not exist',
    ],
  ],
  [
    'override',
    '<context:property-override location="classpath:o.properties" /><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="old"/></bean>',
    '[new]',
  ],
  [
    'unknown bean',
    '<context:property-override location="classpath:bad.properties" /><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="old"/></bean>',
    [
      "BeanInitializationException: Could not process key 'nobody.x' in PropertyOverrideConfigurer",
      "NoSuchBeanDefinitionException: No bean named 'nobody' available",
    ],
  ],
  [
    'no dot',
    '<context:property-override location="classpath:nodot.properties" /><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="old"/></bean>',
    [
      "BeanInitializationException: Could not process key 'x' in PropertyOverrideConfigurer",
      "BeanInitializationException: Invalid key 'x': expected 'beanName.property'",
    ],
  ],
  [
    'typo',
    '<context:property-override location="classpath:typo.properties" /><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="old"/></bean>',
    [
      "BeanCreationException: Error creating bean with name 'out' defined in class path resource [beans.xml]: Invalid property 'sourceLst' of bean class [org.springframework.beans.factory.config.ListFactoryBean]: Bean property 'sourceLst' is not writable or has an invalid setter method. Did you mean 'sourceList'?",
      "NotWritablePropertyException: Invalid property 'sourceLst' of bean class [org.springframework.beans.factory.config.ListFactoryBean]: Bean property 'sourceLst' is not writable or has an invalid setter method. Did you mean 'sourceList'?",
    ],
  ],
  [
    'typo ignored',
    '<context:property-override location="classpath:typo.properties" ignore-unresolvable="true"/><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="old"/></bean>',
    '[old]',
  ],
  [
    'service',
    '<bean id="conversionService" class="org.springframework.context.support.ConversionServiceFactoryBean"/><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="a, b"/></bean>',
    '[a, b]',
  ],
  [
    'editor',
    '<bean class="org.springframework.beans.factory.config.CustomEditorConfigurer"><property name="customEditors"><map><entry key="java.util.List" value="org.springframework.beans.propertyeditors.StringArrayPropertyEditor"/></map></property></bean><bean id="out" class="org.springframework.beans.factory.config.ListFactoryBean"><property name="sourceList" value="a, b"/></bean>',
    '[a, b]',
  ],
])('agrees with Spring: %s', (_, beans, expected) => {
  expect(run(beans).result).toEqual(expected);
});

const thrownAt = ({ trace }) => trace.steps.find(({ kind }) => kind === 'throw').at;

test('a failure points at the value or the line of the properties file', () => {
  const placeholder =
    '<context:property-placeholder/><util:list id="out">\n<value>${x}</value></util:list>';
  expect(thrownAt(run(placeholder))).toMatchObject({ file: 'beans.xml', line: 3 });
  const override = '<context:property-override location="nodot.properties"/>';
  expect(thrownAt(run(override))).toMatchObject({ file: 'nodot.properties', line: 1 });
});

test('a paste starts without its properties file, on stated assumptions', () => {
  const { result, trace } = run(
    `<context:property-placeholder location="classpath:db.properties"/>
<util:list id="out"><value>\${url}</value><value type="int">\${size}</value></util:list>`,
    false,
  );
  expect(result).toBe('[${url}, 0]');
  expect(trace.assumptions.map(({ kind, subject }) => `${kind} ${subject}`)).toEqual([
    'file class path resource [db.properties]',
    'value url',
    'value size',
  ]);
});

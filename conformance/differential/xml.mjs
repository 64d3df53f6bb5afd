import { byConstructor, pointcutOf } from './classes.mjs';

const SCHEMA = 'http://www.springframework.org/schema';
const NAMESPACES = ['aop', 'tx'];

function beanElement(bean, plan, home) {
  const { index: n } = bean;
  const attributes = [
    bean.made === 'method'
      ? `factory-bean="maker" factory-method="make${n}"`
      : `class="${home}.B${n}"`,
    bean.made === 'staticMethod' && 'factory-method="of"',
    bean.usesTemplate && 'parent="template"',
    bean.scope !== 'singleton' && `scope="${bean.scope}"`,
    bean.lazy && 'lazy-init="true"',
    bean.dependsOn !== null && `depends-on="b${bean.dependsOn}"`,
    bean.init && 'init-method="open"',
    bean.destroy && 'destroy-method="stop"',
    bean.needs.some(({ kind }) => kind === 'byType') && 'autowire="byType"',
  ];
  const properties = bean.needs
    .filter(({ kind }) => kind !== 'constructor')
    .map(
      ({ other, kind }) =>
        ({
          setter: `<property name="b${other}" ref="b${other}"/>`,
          list: `<property name="all${other}"><list><ref bean="b${other}"/></list></property>`,
          inner: `<property name="part${other}"><bean class="${home}.Part"><property name="owner" ref="b${other}"/></bean></property>`,
        })[kind],
    );
  const children = [
    ...byConstructor(bean).map(({ other }) => `<constructor-arg ref="b${other}"/>`),
    ...properties,
    bean.scopedProxy && `<aop:scoped-proxy proxy-target-class="${plan.classProxies}"/>`,
  ];
  return `<bean id="${bean.name}" ${attributes.filter(Boolean).join(' ')}>${children.filter(Boolean).join('')}</bean>`;
}

function adviceElements(plan, home) {
  const kind = `proxy-target-class="${plan.classProxies}"`;
  if (plan.advice === 'transaction')
    return [
      `<bean id="transactionManager" class="${home}.Manager"/>`,
      `<tx:annotation-driven ${kind}/>`,
    ];
  return [
    `<bean id="audit" class="${home}.Audit"/>`,
    `<aop:config ${kind}><aop:aspect ref="audit"><aop:around method="around" pointcut="${pointcutOf(plan)}"/></aop:aspect></aop:config>`,
  ];
}

/** The parent context's file, or the main one. */
export function xmlOf(plan, home, ofParent) {
  const processors = plan.processors.map(({ index, needs }) => {
    const property = needs === null ? '' : `<property name="b${needs}" ref="b${needs}"/>`;
    return `<bean id="p${index}" class="${home}.P${index}">${property}</bean>`;
  });
  const elements = [
    '<bean id="template" abstract="true"><property name="label" value="shared"/></bean>',
    ...plan.beans
      .filter((bean) => bean.inParent === ofParent)
      .map((bean) => beanElement(bean, plan, home)),
    `<bean id="maker" class="${home}.Maker"/>`,
    '<bean class="org.springframework.beans.factory.config.CustomScopeConfigurer"><property name="scopes"><map><entry key="thread" value="org.springframework.context.support.SimpleThreadScope"/></map></property></bean>',
    ...(ofParent ? [] : [...processors, ...(plan.advice ? adviceElements(plan, home) : [])]),
  ];
  const locations = ['beans', ...NAMESPACES].map(
    (name) => `${SCHEMA}/${name} ${SCHEMA}/${name}/spring-${name}.xsd`,
  );
  return `<beans xmlns="${SCHEMA}/beans" ${NAMESPACES.map((name) => `xmlns:${name}="${SCHEMA}/${name}"`).join(' ')}
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="${locations.join(' ')}">
${elements.map((element) => `  ${element}\n`).join('')}</beans>
`;
}

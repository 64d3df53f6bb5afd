import { expect, test } from 'vitest';
import { asProject, beanXml, dispatcher, ROOT_LISTENER, start, webXml } from './web.test-util';

const run = (body) => start({ 'beans.xml': beanXml(body) });

test("mvc's elements define Spring's beans under Spring's names, on one assumption each", async () => {
  const { verdict, trace } =
    await run(`<mvc:annotation-driven/><mvc:resources mapping="/a/**" location="/a/"/>
    <mvc:view-controller path="/" view-name="home"/><mvc:view-controller path="/b" view-name="b"/>`);
  expect(verdict).toBe('starts');
  const names = trace.contexts[0].beans
    .filter(({ origin }) => origin === 'definition')
    .map(({ name }) => name.replace(/.*\./, ''));
  // As Spring 7.0.9 registers them.
  expect(names.join(' ')).toBe(
    'mvcContentNegotiationManager RequestMappingHandlerMapping mvcCorsConfigurations FormattingConversionServiceFactoryBean#0 ' +
      'RequestMappingHandlerAdapter mvcUriComponentsContributor MappedInterceptor#0 ExceptionHandlerExceptionResolver#0 ' +
      'ResponseStatusExceptionResolver#0 DefaultHandlerExceptionResolver#0 BeanNameUrlHandlerMapping HttpRequestHandlerAdapter ' +
      'SimpleControllerHandlerAdapter mvcHandlerMappingIntrospector localeResolver viewNameTranslator flashMapManager ' +
      'mvcResourceUrlProvider MappedInterceptor#1 ResourceHttpRequestHandler#0 SimpleUrlHandlerMapping#0 viewControllerHandlerMapping',
  );
  expect(trace.assumptions.map(({ subject }) => subject)).toEqual([
    '<mvc:annotation-driven>',
    '<mvc:resources>',
    '<mvc:view-controller>',
  ]);
});

test.each([
  '<mvc:interceptors><ref bean="NAME"/></mvc:interceptors>',
  '<mvc:interceptors><mvc:interceptor><mvc:mapping path="/**"/><ref bean="NAME"/></mvc:interceptor></mvc:interceptors>',
  '<mvc:annotation-driven conversion-service="NAME"/>',
  '<mvc:annotation-driven validator="NAME"/>',
  '<mvc:annotation-driven><mvc:message-converters><bean class="lib.C" p:mapper-ref="NAME"/></mvc:message-converters></mvc:annotation-driven>',
  '<mvc:annotation-driven><mvc:async-support task-executor="NAME"/></mvc:annotation-driven>',
  '<mvc:view-resolvers><mvc:jsp/><ref bean="NAME"/></mvc:view-resolvers>',
  '<jdbc:initialize-database data-source="NAME"><jdbc:script location="classpath:a.sql"/></jdbc:initialize-database>',
  '<jee:jndi-lookup id="found" jndi-name="a" default-ref="NAME"/>',
  '<task:annotation-driven scheduler="NAME"/>',
  '<cache:annotation-driven cache-manager="NAME"/>',
  '<security:authentication-manager><security:authentication-provider user-service-ref="NAME"/></security:authentication-manager>',
  '<rabbit:listener-container><rabbit:listener ref="NAME" queues="q"/></rabbit:listener-container>',
  '<jaxws:endpoint xmlns:jaxws="http://cxf.apache.org/jaxws" id="e" implementor="#NAME"/>',
])('a reference is followed in %s', async (element) => {
  const withRef = (name) =>
    run(`${element.replace('NAME', name)}\n<bean id="present" class="lib.Thing"/>`);
  expect((await withRef('present')).verdict).toBe('starts');
  expect(await withRef('absent')).toMatchObject({
    verdict: 'fails',
    error: "No bean named 'absent' available",
    failedAt: { line: 2 },
  });
});

test.each([
  ['<jdbc:embedded-database id="db" type="H2"/>', 'db', 'starts'],
  ['<mvc:annotation-driven/>', 'mvcContentNegotiationManager', 'starts'],
  ['<mvc:annotation-driven/>', 'orders', 'fails'],
  ['<security:authentication-manager alias="manager"/>', 'manager', 'starts'],
  ['<security:http/>', 'springSecurityFilterChain', 'starts'],
  ['<security:http/>', 'orders', 'fails'],
  ['<rabbit:queue name="jobs"/>', 'jobs', 'starts'],
  ['<mybatis:scan base-package="shop"/>', 'orders', 'starts'],
  ['<acme:widgets xmlns:acme="http://acme.example/widgets"/>', 'orders', 'starts'],
])('beside %s a reference to %s %s', async (element, name, verdict) => {
  expect(
    (await run(`${element}<bean id="user" class="lib.User" p:other-ref="${name}"/>`)).verdict,
  ).toBe(verdict);
});

test('other XML is not taken for bean definitions', async () => {
  const { verdict, names } = await start({
    'app.xml': beanXml('<bean id="a" class="lib.A"/>'),
    'beans.xml':
      '<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" bean-discovery-mode="all"><alternatives/></beans>',
    'mapper.xml': '<mapper namespace="shop.Orders"><select id="all">select 1</select></mapper>',
    'logback.xml': '<configuration><root level="info"/></configuration>',
    'web.xml': '<web-app><display-name>Shop</display-name></web-app>',
  });
  expect([verdict, names(0)]).toEqual(['starts', ['a']]);
});

test("a servlet's bean gets what the root context looks up in JNDI", async () => {
  const { verdict, needs } = await start(
    asProject({
      'WEB-INF/web.xml': webXml(ROOT_LISTENER, dispatcher('shop')),
      'WEB-INF/applicationContext.xml': beanXml('<jee:jndi-lookup id="db" jndi-name="jdbc/shop"/>'),
      'WEB-INF/shop-servlet.xml': beanXml(
        '<bean id="dao" class="shop.Dao" autowire="constructor"/>',
      ),
      'shop/Dao.java': 'package shop; public class Dao { Dao(javax.sql.DataSource source) {} }',
    }),
  );
  expect([verdict, needs('dao')]).toEqual(['starts', ['db']]);
});

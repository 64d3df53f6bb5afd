import { describe, expect, test } from 'vitest';
import {
  asProject,
  beanXml,
  dispatcher,
  param,
  ROOT_LISTENER,
  start,
  webXml,
} from './web.test-util';

const bean = (id, ref) =>
  `<bean id="${id}" class="lib.Thing">${ref ? `<property name="other" ref="${ref}"/>` : ''}</bean>`;
const filter = (name, more = '') =>
  `<filter><filter-name>${name}</filter-name><filter-class>org.springframework.web.filter.DelegatingFilterProxy</filter-class>${more}</filter>`;
const ANY_CLASS = { 'shop/Any.java': 'package shop; class Any {}' };

describe('with no Java', () => {
  const files = (root, child) => ({
    'WEB-INF/web.xml': webXml(ROOT_LISTENER, dispatcher('shop')),
    'WEB-INF/applicationContext.xml': beanXml(root),
    'WEB-INF/shop-servlet.xml': beanXml(child),
  });

  test('a servlet sees the beans of the root context, and is closed before it', async () => {
    const run = await start(files(bean('service'), bean('controller', 'service')));
    expect(run.verdict).toBe('starts');
    expect([run.names(0), run.names(1)]).toEqual([['service'], ['controller']]);
    expect(run.trace.contexts[1].parent).toBe(0);
    const closed = run.trace.steps.filter(({ kind }) => kind === 'close');
    expect(closed.map(({ context }) => context)).toEqual([1, 0]);
  });

  test("the root context does not see a servlet's beans", async () => {
    const run = await start(files(bean('service', 'controller'), bean('controller')));
    expect(run).toMatchObject({ verdict: 'fails', error: "No bean named 'controller' available" });
  });

  test('locations take separators, patterns and placeholders, and parameters are properties', async () => {
    const run = await start({
      'site/WEB-INF/web.xml': `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "http://java.sun.com/dtd/web-app_2_3.dtd">
        <web-app>${param('context', 'contextConfigLocation', '\n/WEB-INF/spring/*.xml,\n classpath:${extra}.xml')}
        ${param('context', 'extra', 'more')}${param('context', 'spring.profiles.active', 'dev')}${ROOT_LISTENER}</web-app>`,
      'site/WEB-INF/spring/b.xml': beanXml(bean('b'), 'profile="dev"'),
      'site/WEB-INF/spring/a.xml': beanXml(bean('a')),
      'site/WEB-INF/spring/c.xml': beanXml(bean('c'), 'profile="live"'),
      'more.xml': beanXml(bean('more')),
      'unused.xml': beanXml(bean('unused')),
    });
    expect(run.names(0)).toEqual(['a', 'b', 'more']);
  });

  test('servlets start by load-on-startup, and those without it last', async () => {
    const order = (n) => `<load-on-startup>${n}</load-on-startup>`;
    const run = await start({
      'WEB-INF/web.xml': webXml(
        dispatcher('late'),
        dispatcher('second', order(2)),
        dispatcher('first', order(1)),
      ),
      ...Object.fromEntries(
        ['late', 'second', 'first'].map((name) => [
          `WEB-INF/${name}-servlet.xml`,
          beanXml(bean(name)),
        ]),
      ),
    });
    expect(run.beans.map(({ name }) => name)).toEqual(['first', 'second', 'late']);
  });

  test.each([
    [filter('guard'), 'starts'],
    [filter('other', param('init', 'targetBeanName', 'guard')), 'starts'],
    [filter('gaurd'), 'fails'],
  ])('a DelegatingFilterProxy needs its bean: %s', async (declared, verdict) => {
    const run = await start({
      'WEB-INF/web.xml': webXml(ROOT_LISTENER, declared),
      'WEB-INF/applicationContext.xml': beanXml(bean('guard')),
    });
    expect([run.verdict, run.failedAt?.line]).toEqual([
      verdict,
      verdict === 'fails' ? 3 : undefined,
    ]);
  });
});

test('a pasted web.xml whose own listener was left out still has a root context', async () => {
  const run = await start({
    'web.xml': webXml(
      param('context', 'contextConfigLocation', 'classpath:spring/root.xml'),
      '<listener><listener-class>shop.Startup</listener-class></listener>',
      dispatcher('shop'),
    ),
    'root.xml': beanXml(bean('service')),
    'shop-servlet.xml': beanXml(bean('controller', 'service')),
  });
  expect([run.verdict, run.needs('controller')]).toEqual(['starts', ['service']]);
});

test('a web.xml that does not parse is named with its line', async () => {
  const run = await start({ 'web.xml': webXml(ROOT_LISTENER, '<servlet></filter>') });
  expect(run.verdict).toBe('unknown');
  expect(run.trace.notes).toMatchObject([{ rule: 'syntax', at: { file: 'web.xml', line: 3 } }]);
});

describe('in a whole project', () => {
  test('a missing implicit file fails at its servlet', async () => {
    const run = await start(
      asProject({ ...ANY_CLASS, 'WEB-INF/web.xml': webXml(dispatcher('shop')) }),
    );
    expect(run).toMatchObject({
      verdict: 'fails',
      error: 'Could not open ServletContext resource [/WEB-INF/shop-servlet.xml]',
      failedAt: { line: 2 },
    });
  });

  test('a class path file is under WEB-INF/classes, and not at the root', async () => {
    const verdictFor = async (location) => {
      const descriptor = webXml(param('context', 'contextConfigLocation', location), ROOT_LISTENER);
      return (
        await start(
          asProject({ ...ANY_CLASS, 'WEB-INF/web.xml': descriptor, 'app.xml': beanXml(bean('a')) }),
        )
      ).verdict;
    };
    expect(await verdictFor('/WEB-INF/classes/app.xml')).toBe('starts');
    expect(await verdictFor('app.xml')).toBe('fails');
  });

  test('its listeners, context class and initializers run as written', async () => {
    const run = await start(
      asProject({
        'WEB-INF/web.xml': webXml(
          param(
            'context',
            'contextClass',
            'org.springframework.web.context.support.AnnotationConfigWebApplicationContext',
          ),
          param('context', 'contextConfigLocation', 'shop.Config'),
          param('context', 'contextInitializerClasses', 'shop.Profiles'),
          '<listener><listener-class>shop.Loader</listener-class></listener>',
          '<listener><listener-class>shop.After</listener-class></listener>',
        ),
        'shop/Loader.java': `package shop; import javax.servlet.*; import org.springframework.web.context.*;
          public class Loader extends ContextLoaderListener {
            public void contextInitialized(ServletContextEvent event) { System.out.println("before"); super.contextInitialized(event); } }`,
        'shop/After.java': `package shop; import javax.servlet.*; import org.springframework.web.context.support.*;
          public class After implements ServletContextListener {
            public void contextInitialized(ServletContextEvent event) {
              System.out.println(WebApplicationContextUtils.getWebApplicationContext(event.getServletContext()).getBean("name"));
              throw new IllegalStateException("no licence server"); } }`,
        'shop/Profiles.java': `package shop; import org.springframework.context.*;
          public class Profiles implements ApplicationContextInitializer<ConfigurableApplicationContext> {
            public void initialize(ConfigurableApplicationContext context) { context.getEnvironment().setActiveProfiles("dev"); } }`,
        'shop/Config.java': `package shop; import org.springframework.context.annotation.*;
          @Configuration public class Config { @Bean @Profile("dev") String name() { return "dev shop"; } }`,
      }),
    );
    expect(run).toMatchObject({ verdict: 'starts', output: ['before', 'dev shop'] });
    expect(run.trace.assumptions.map(({ message }) => message).join()).toContain(
      'no licence server',
    );
  });

  test('a listener of its own that does not exist fails', async () => {
    const descriptor = webXml(
      '<listener><listener-class>shop.Gone</listener-class></listener>',
      dispatcher('shop'),
    );
    const run = await start(asProject({ ...ANY_CLASS, 'WEB-INF/web.xml': descriptor }));
    expect(run).toMatchObject({ verdict: 'fails', error: 'shop.Gone', failedAt: { line: 2 } });
  });

  test('a call that the engine cannot run costs only its method', async () => {
    const run = await start(
      asProject({
        'WEB-INF/web.xml': webXml(ROOT_LISTENER),
        'WEB-INF/applicationContext.xml': beanXml(
          '<bean id="a" class="shop.A" init-method="init"/>',
        ),
        'shop/A.java':
          'package shop; public class A { void init() { "text".ofAnotherVersion(); } }',
      }),
    );
    expect(run.verdict).toBe('starts');
    expect(run.trace.assumptions.map(({ message }) => message).join()).toContain(
      'ofAnotherVersion',
    );
  });
});

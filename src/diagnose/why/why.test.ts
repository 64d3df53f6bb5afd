import { describe, expect, test } from 'vitest';
import { runBeans, runFiles } from '../../run/run.test-util';
import { render } from '../../trace/words';
import { absentees } from './absentees';
import { injectionsAt, whyBean } from './bean';
import { whyNamed } from './named';
import { whyNotBean } from './not-bean';

const java = async (source, settings = {}) =>
  (await runFiles({ 'App.java': source }, settings)).trace;
const lines = (reasons) => reasons.map(({ words, at }) => `${at?.line}: ${render(words)}`);
const answers = (trace, bean, topic) =>
  whyBean(trace, { context: 0, bean }).filter((each) => each.topic === topic);
const said = (trace, bean, topic) =>
  lines(answers(trace, bean, topic).flatMap(({ reasons }) => reasons));
const fates = ({ candidates }) =>
  candidates.map(({ name, status, words }) => `${name} ${status}: ${render(words)}`);
const decisions = (trace) => trace.steps.flatMap((step) => step.decision ?? []);

describe('an injection point', () => {
  test.each([
    ['only', '@Component class A implements S {}', 'S s', 'a'],
    ['name', '@Component class A implements S {} @Component class B implements S {}', 'S b', 'b'],
    [
      'qualifierName',
      '@Component class A implements S {} @Component class B implements S {}',
      '@Qualifier("b") S s',
      'b',
    ],
    [
      'primary',
      '@Component @Primary class A implements S {} @Component class B implements S {}',
      'S b',
      'a',
    ],
    [
      'notFallback',
      '@Component @Fallback class A implements S {} @Component class B implements S {}',
      'S s',
      'b',
    ],
    [
      'priority',
      '@Component @jakarta.annotation.Priority(2) class A implements S {} @Component @jakarta.annotation.Priority(1) class B implements S {}',
      'S s',
      'b',
    ],
    [
      'collection',
      '@Component class A implements S {} @Component class B implements S {}',
      'List<S> all',
      'a b',
    ],
    [
      'ambiguous',
      '@Component class A implements S {} @Component class B implements S {}',
      'S s',
      '',
    ],
    ['none', 'class A implements S {}', 'S s', ''],
    ['self', '', 'User other', 'user'],
  ])('is settled by the rule %s', async (rule, classes, point, chosen) => {
    const trace = await java(
      `interface S {} ${classes} @Component class User { @Autowired ${point}; }`,
    );
    const [decision] = decisions(trace);
    expect(decision.rule).toBe(rule);
    expect(decision.candidates.flatMap((each) => (each.chosen ? each.bean : [])).join(' ')).toBe(
      chosen,
    );
  });

  test('says what dropped each candidate, and what is no bean', async () => {
    const trace = await java(`interface Box<T> {}
      @Configuration class Boxes {
        @Bean Box<String> good() { return new Box<>() {}; }
        @Bean Box<Integer> numbers() { return new Box<>() {}; }
        @Bean(autowireCandidate = false) Box<String> hidden() { return new Box<>() {}; }
        @Bean(defaultCandidate = false) Box<String> special() { return new Box<>() {}; }
        @Bean @Profile("dev") Box<String> fake() { return new Box<>() {}; }
      }
      @Component class User { @Autowired Box<String> box; }`);
    expect(fates(answers(trace, 'user', 'injection')[0])).toEqual([
      'good chosen: Its type fits.',
      'numbers dropped: Its type arguments do not fit Box<String>.',
      'hidden dropped: It is marked as no autowire candidate.',
      'special dropped: It is not a default candidate, so only a qualifier can select it.',
      'fake absent: fake() is left out: it is for the profile dev, and no profile is set.',
    ]);
  });

  test('is found from the step that injects it, with the beans that a name kept out of the search', async () => {
    const trace =
      await java(`interface S {} @Component class A implements S {} @Component class B implements S {}
      @Component class User { @Autowired void use(S a, S b) {} }`);
    const found = injectionsAt(
      trace,
      trace.steps.findIndex(({ kind }) => kind === 'inject'),
    );
    expect(found.map(fates)).toEqual([
      ['a chosen: Its name matches.', 'b dropped: It has the type S too, but it is not named a.'],
      ['b chosen: Its name matches.', 'a dropped: It has the type S too, but it is not named b.'],
    ]);
  });

  test('keeps a bounded number of candidates', async () => {
    const many = Array.from(
      { length: 40 },
      (_, i) => `@Component class S${i} implements S {}`,
    ).join('\n');
    const trace = await java(
      `interface S {} ${many} @Component class User { @Autowired List<S> all; }`,
    );
    expect(answers(trace, 'user', 'injection')[0]).toMatchObject({
      candidates: { length: 24 },
      more: 16,
    });
  });
});

test('a class that is no bean says why', async () => {
  const { trace } = await runFiles({
    'app/Main.java': `package app;
      import org.springframework.context.annotation.*;
      import org.springframework.stereotype.*;
      @Configuration @ComponentScan(excludeFilters = @ComponentScan.Filter(Controller.class))
      public class Main { public static void main(String[] a) { new AnnotationConfigApplicationContext(Main.class); } }
      @Controller class Page {}
      @Component @Profile("dev") class Fake {}
      @Component abstract class Base {}
      class Plain extends Base {}
      class Outer { @Component class Inner {} }
      @Component("twice") class First {}
      class Second {}
      @Configuration class More { @Bean Second twice() { return new Second(); } }`,
    'other/Far.java': 'package other;\n@org.springframework.stereotype.Service class Far {}',
  });
  const kinds = ['Page', 'Fake', 'Base', 'Plain', 'Outer$Inner', 'First', 'Second'].map(
    (name) => whyNotBean(trace, `app.${name}`)?.kind,
  );
  expect(kinds).toEqual([
    'excluded',
    'profile',
    'abstract',
    'noStereotype',
    'inner',
    'overridden',
    undefined,
  ]);
  expect(lines(whyNotBean(trace, 'other.Far').reasons)).toEqual([
    '2: Far has @Service, but it is in other, which no scan covers.',
    '4: This scan covers app and the packages below it.',
  ]);
  expect(absentees(trace).flatMap(({ name, isNotable }) => (isNotable ? [] : name))).toEqual([
    'Plain',
    'Outer',
  ]);
  expect(said(trace, 'twice', 'exists')).toEqual([
    '13: The @Bean method twice() of More defines twice.',
    '13: A scan found More, which has @Configuration.',
    '4: Main asks for that scan of app.',
    '5: The program hands Main to the context.',
  ]);
  expect(said(trace, 'twice', 'overrides')).toEqual([
    '11: It replaced an earlier definition of the same name: A scan found First, which has @Component.',
  ]);
});

test('a bean says who needed it, which constructor made it, and why it is proxied', async () => {
  const trace = await java(`@Configuration @EnableAsync class Setup {}
    @Component class Desk { @Autowired Mailer mailer; }
    @Component @Lazy class Mailer {
      Mailer() {}
      @Autowired(required = false) Mailer(Runnable missing) {}
      @Async public void send() {}
    }`);
  expect(said(trace, 'mailer', 'created')).toEqual([
    '2: desk needs mailer for its field mailer.',
    '2: desk is a singleton that is not lazy, and its turn came in the order of definitions.',
    '3: It is lazy, but that cannot hold back a bean that another one needs.',
  ]);
  expect(fates(answers(trace, 'mailer', 'constructor')[0])).toEqual([
    'Mailer() chosen: Spring calls this one.',
    'Mailer(Runnable) dropped: Spring could not fill its parameter missing.',
  ]);
  expect(said(trace, 'mailer', 'proxied')).toEqual([
    '6: @Async on send() needs a proxy to take effect.',
    '3: The post-processor AsyncAnnotationBeanPostProcessor makes the proxy.',
    '3: It is a class proxy, since there is no interface worth proxying.',
  ]);
});

test('a name may be an alias, or that of a definition in another profile', async () => {
  const { trace } = await runBeans(`<bean id="a" name="first" class="x.A" lazy-init="true"/>
    <beans profile="dev"><bean id="b" class="x.B"/></beans>`);
  const about = (name) =>
    whyNamed(trace, name).flatMap((each) => each.answers.flatMap(({ reasons }) => lines(reasons)));
  expect(about('first')).toContain('4: It was not created: it is lazy, and nothing asked for it.');
  expect(about('b')).toEqual([
    '5: b is left out: it is for the profile dev, and no profile is set.',
  ]);
  expect(about('__proto__')).toEqual([]);
});

test('decorated TypeScript is explained as Java is', async () => {
  const { trace } = await runFiles({
    'main.ts': `import { Autowired, Component, Primary } from 'beanscope/spring';
      export abstract class Store {}
      @Component @Primary export class Disk extends Store {}
      @Component export class Tape extends Store {}
      export class Cloud extends Store {}
      @Component export class User { @Autowired store!: Store; }`,
  });
  expect(fates(answers(trace, 'user', 'injection')[0])).toEqual([
    'disk chosen: It is primary.',
    'tape dropped: Its type fits, but disk is primary.',
  ]);
  expect(absentees(trace).map(({ name }) => name)).toEqual(['Store', 'Cloud']);
});

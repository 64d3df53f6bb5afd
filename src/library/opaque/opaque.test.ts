import { expect, test } from 'vitest';
import { valueView } from '../../reflect/inspect';
import { classNamed, classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { call, callStatic, make } from '../calls.test-util';
import { withPlainRun } from '../plain-run.test-util';

const run = (body) => () => withPlainRun({}, body);
const messages = () => tracer().trace.assumptions.map(({ message }) => message);

test(
  'a library class with no code here holds what it is given, as an assumption',
  run(() => {
    const format = make('java.text.SimpleDateFormat', 'yyyy');
    call(format, 'setLenient', false);
    expect(call(format, 'isLenient')).toBe(false);
    expect(classOf(call(format, 'parse', '2020')).name).toBe('java.util.Date');
    expect(messages()).toEqual([
      'java.text.SimpleDateFormat is a library class, and its code was not run.',
    ]);
  }),
);

test(
  'a call with no code gives an opaque value that can be shown',
  run(() => {
    const month = call(callStatic('java.time.YearMonth', 'now'), 'getMonth');
    expect(classOf(month).name).toBe('java.time.Month');
    expect(valueView(month)).toEqual({ kind: 'text', text: '(unknown)' });
    expect(messages()).toEqual([
      'java.time.YearMonth.now() was not run, so its result is not known.',
    ]);
  }),
);

test(
  'a FactoryBean makes one product of its generic type',
  run(() => {
    const factory = make('org.springframework.scheduling.concurrent.ForkJoinPoolFactoryBean');
    factory.afterPropertiesSet();
    expect([factory.getObjectType().name, factory.isSingleton()]).toEqual([
      'java.util.concurrent.ForkJoinPool',
      true,
    ]);
    expect(classOf(factory.getObject())).toBe(factory.getObjectType());
    expect(factory.getObject()).toBe(factory.getObject());
    const lookUp = make('org.springframework.jndi.JndiObjectFactoryBean');
    expect(lookUp.getObjectType()).toBeNull();
    lookUp.afterPropertiesSet();
    expect(lookUp.getObjectType().hasUnknownAncestry).toBe(true);
  }),
);

test(
  'a post-processor changes nothing, and its assumption says so',
  run(() => {
    const processor = make(
      'org.springframework.dao.annotation.PersistenceExceptionTranslationPostProcessor',
    );
    const bean = make('java.lang.Object');
    expect(processor.postProcessBeforeInitialization(bean, 'a')).toBe(bean);
    expect(processor.postProcessAfterInitialization(bean, 'a')).toBe(bean);
    expect(processor.getOrder()).toBe(2 ** 31 - 1);
    call(processor, 'setOrder', 3);
    expect(processor.getOrder()).toBe(3);
    expect(messages()[0]).toContain('taken to change nothing');
    expect(classNamed('java.text.SimpleDateFormat').mayDefineBeans).toBe(false);
  }),
);

test(
  'a Lifecycle starts, stops and reports back',
  run(() => {
    const manager = make('org.springframework.jca.endpoint.GenericMessageEndpointManager');
    const states = [manager.isRunning()];
    manager.start();
    states.push(manager.isRunning());
    manager.stop({ run: () => states.push(manager.isRunning()) });
    expect(states).toEqual([false, true, false]);
  }),
);

test(
  'what a static factory makes shows its arguments',
  run(() => {
    const charset = callStatic('java.nio.charset.Charset', 'forName', 'UTF-8');
    const { object } = valueView(charset);
    expect(tracer().trace.changes).toMatchObject([{ object, value: { text: '"UTF-8"' } }]);
  }),
);

import { describe, expect, test } from 'vitest';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import { runtime, withRuntime } from '../../reflect/runtime';
import { classNamed, classOf, collectionOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { call, callStatic, make } from '../calls.test-util';
import { fullCatalogue, withPlainRun } from '../plain-run.test-util';
import { PlainRuntime } from '../plain-runtime';

const STOP_WATCH = 'org.springframework.util.StopWatch';

class StopWatch {
  static javaName = STOP_WATCH;
  keepTaskList = true;
  totalTimeNanos = 5;

  constructor(id) {
    this.id = id;
  }

  currentTaskName() {}
}

function run(body, extension = {}) {
  const options = { catalogue: fullCatalogue(), files: new Map(), systemProperties: new Map() };
  const extended = () => new PlainRuntime(options, [{ natives: [{ StopWatch }], ...extension }]);
  return () => withPlainRun({}, () => withRuntime(extended(), body));
}

describe('natives', () => {
  test(
    'members reach the JavaScript of their name, with results in the declared type',
    run(() => {
      const watch = make(STOP_WATCH, 'boot');
      call(watch, 'setKeepTaskList', false);
      expect(watch).toBeInstanceOf(StopWatch);
      expect(watch.keepTaskList).toBe(false);
      expect(
        ['getId', 'getTotalTimeNanos', 'currentTaskName'].map((name) => call(watch, name)),
      ).toEqual(['boot', 5n, null]);
    }),
  );

  test(
    'Object’s methods are Java’s, not JavaScript’s',
    run(() => {
      expect(call(make(STOP_WATCH), 'toString')).toMatch(
        /^org\.springframework\.util\.StopWatch@[0-9a-f]{8}$/,
      );
    }),
  );

  test(
    'a method that the native lacks is our limit',
    run(() => {
      expect(() => call(make(STOP_WATCH), 'start', 'task')).toThrow(
        new EngineLimit(`Beanscope does not implement ${STOP_WATCH}.start(String).`),
      );
    }),
  );
});

describe('adapters', () => {
  const adapters = {
    [STOP_WATCH]: {
      '<init>()': () => new StopWatch('unnamed'),
      prettyPrint: () => 'any',
      'prettyPrint()': () => 'bare',
    },
    'java.lang.CharSequence': {
      charAt: (text, [index]) => runtime().fromHost(text[index], classNamed('char')),
    },
  };

  test(
    'one overload can differ, and a supertype’s table serves its subtypes',
    run(
      () => {
        const watch = make(STOP_WATCH);
        expect([watch.id, make(STOP_WATCH, 'boot').id]).toEqual(['unnamed', 'boot']);
        expect([call(watch, 'prettyPrint'), call(watch, 'prettyPrint', null)]).toEqual([
          'bare',
          'any',
        ]);
        expect(String(call('abc', 'charAt', 1))).toBe('b');
      },
      { adapters },
    ),
  );

  const overrideOf = (method) => (method.name === 'getId' ? { invoke: () => 'overridden' } : null);

  test(
    'an override wins, except in a call through super',
    run(
      () => {
        const watch = make(STOP_WATCH, 'boot');
        const [getId] = methodsNamed(classOf(watch), 'getId');
        expect([getId.invoke(watch, []), getId.invokeSuper(classOf(watch), watch, [])]).toEqual([
          'overridden',
          'boot',
        ]);
      },
      { overrideOf },
    ),
  );
});

test(
  'an exception with no native is made from its nearest native ancestor',
  run(() => {
    const cause = new IllegalStateException('inner');
    const exception = make('java.util.NoSuchElementException', 'outer', cause);
    expect(exception).toBeInstanceOf(RuntimeException);
    expect([exception.toString(), exception.getCause()]).toEqual([
      'java.util.NoSuchElementException: outer',
      cause,
    ]);
    expect(make('java.lang.RuntimeException', cause).getMessage()).toBe(
      'java.lang.IllegalStateException: inner',
    );
  }),
);

test(
  'an enum has values and valueOf',
  run(() => {
    const unit = 'java.util.concurrent.TimeUnit';
    expect(callStatic(unit, 'values')).toEqual(
      collectionOf(`${unit}[]`, classNamed(unit).enumConstants),
    );
    expect(call(callStatic(unit, 'valueOf', 'SECONDS'), 'ordinal')).toBe(3);
    expect(() => callStatic(unit, 'valueOf', 'EONS')).toThrow(IllegalArgumentException);
  }),
);

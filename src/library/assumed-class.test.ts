import { expect, test } from 'vitest';
import { ClassNotFoundException } from '../reflect/exceptions';
import { methodsNamed } from '../reflect/lookup';
import { runtime } from '../reflect/runtime';
import { classNamed, classOf } from '../reflect/values';
import { tracer } from '../trace/tracer';
import { call, callStatic, make } from './calls.test-util';
import { withPlainRun } from './plain-run.test-util';

const run = (body, options) => () => withPlainRun({}, body, options);

test(
  'a class is assumed once, with the line that first named it',
  run(() => {
    const type = runtime().loadClass('shop.Cart', { file: 'a.xml', line: 3 });
    expect(runtime().loadClass('shop.Cart[]', { file: 'a.xml', line: 9 }).componentType).toBe(type);
    expect(runtime().findClass('shop.Cart')).toBeNull();
    expect(tracer().trace.assumptions).toMatchObject([
      { kind: 'class', subject: 'shop.Cart', at: { line: 3 } },
    ]);
  }),
);

test(
  'a class that Spring 7 lacks is assumed, and the message says so',
  run(() => {
    expect(classNamed('org.springframework.beans.factory.xml.XmlBeanStore').isAssumed).toBe(true);
    expect(tracer().trace.assumptions[0].message).toContain('Spring 7 has no class');
  }),
);

test.each(['shop.Cart', 'not a name', 'a..b', '', '[', '${type}', `int${'[]'.repeat(300)}`])(
  '%j is not found',
  (name) => {
    const isComplete = (each) => each.startsWith('shop.');
    withPlainRun({}, () => expect(() => classNamed(name)).toThrow(ClassNotFoundException), {
      isComplete,
    });
  },
);

test(
  'members fit the shape, and one bean’s use does not change another’s',
  run(() => {
    const type = classNamed('shop.Cart');
    const shape = {
      args: [{ name: 'size', type: 'int' }, { type: 'String' }, {}, { type: 'Cart' }],
    };
    const [constructor] = type.constructorsFor(shape);
    expect(constructor.toString()).toBe(
      'public shop.Cart(int,java.lang.String,java.lang.Object,shop.Cart)',
    );
    expect(type.constructorsFor(shape)).toEqual([constructor]);
    call(make('shop.Cart'), 'close');
    expect([type.declaredConstructors, type.declaredMethods, methodsNamed(type, 'close')]).toEqual([
      [],
      [],
      [],
    ]);
  }),
);

test(
  'arguments and properties are recorded as fields, whatever their names',
  run(() => {
    const cart = make('shop.Cart', 'first');
    call(cart, 'set__proto__', 2);
    expect(tracer().trace.changes).toMatchObject([
      { kind: 'field', name: 'arg0', value: { text: '"first"' } },
      { kind: 'field', name: '__proto__', value: { text: '2' } },
    ]);
  }),
);

test(
  'a getter gives what was set, or else one stable opaque value',
  run(() => {
    const cart = make('shop.Cart');
    call(cart, 'setOwner', 'Ann');
    expect(call(cart, 'getOwner')).toBe('Ann');
    call(call(cart, 'getLimits'), 'setMax', 5);
    expect(call(call(cart, 'getLimits'), 'getMax')).toBe(5);
    expect(classOf(call(cart, 'getLimits')).hasUnknownAncestry).toBe(true);
    expect(call(make('shop.Cart'), 'getOwner')).not.toBe('Ann');
    expect(tracer().trace.assumptions).toHaveLength(1);
  }),
);

test(
  'a static factory method makes an instance of its class',
  run(() => {
    expect(classOf(callStatic('shop.Carts', 'of', 1))).toBe(classNamed('shop.Carts'));
  }),
);

test.each([
  ['org.mybatis.spring.mapper.MapperScannerConfigurer', true],
  ['shop.PluginRegistryPostProcessor', true],
  ['shop.EncryptedPlaceholderConfigurer', false],
  ['org.mybatis.spring.SqlSessionFactoryBean', false],
  ['shop.Cart', false],
])('%s may define beans: %s', (name, expected) => {
  expect(withPlainRun({}, () => classNamed(name).mayDefineBeans)).toBe(expected);
});

test(
  'a subclass intercepts the methods that it is asked for',
  run(() => {
    const subclass = runtime().subclass({
      name: 'shop.Cart$$SpringCGLIB$$0',
      superclass: classNamed('shop.Cart'),
      interfaces: [],
      interceptorFor: (method) => (method.name === 'getItem' ? () => 'looked up' : null),
    });
    const cart = subclass.constructorsFor({ args: [] })[0].newInstance([]);
    call(cart, 'setOwner', 'Ann');
    expect([classOf(cart), call(cart, 'getItem'), call(cart, 'getOwner')]).toEqual([
      subclass,
      'looked up',
      'Ann',
    ]);
  }),
);

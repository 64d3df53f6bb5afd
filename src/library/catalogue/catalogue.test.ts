import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { declaredAnnotation } from '../../reflect/annotation';
import { findField, methodsNamed } from '../../reflect/lookup';
import { typeName } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { fullCatalogue, readPart, withPlainRun } from '../plain-run.test-util';
import { Catalogue, MissingPart } from './catalogue';

const run = (body) => () => withPlainRun({}, body);

function coreOnly() {
  const catalogue = new Catalogue();
  catalogue.add('core', readPart('core'));
  return catalogue;
}

describe('parts', () => {
  test('the core stays small', () => {
    expect(gzipSync(readPart('core')).length).toBeLessThan(45_000);
  });

  test('a lookup names the part that it needs, and works once that is added', () => {
    const catalogue = coreOnly();
    const name = 'org.springframework.web.client.RestTemplate';
    expect(() => catalogue.hasClass(name)).toThrow(new MissingPart('spring-web'));
    catalogue.add('spring-web', readPart('spring-web'));
    expect(catalogue.hasClass(name)).toBe(true);
  });

  test('the user’s classes and the hierarchy of core classes need no other part', () => {
    withPlainRun(
      {},
      () => {
        expect(
          classNamed('com.example.Shop').constructorsFor({ args: [{ type: 'String' }] }),
        ).toHaveLength(1);
        expect(classNamed('java.util.ArrayList').isSubtypeOf('java.lang.Iterable')).toBe(true);
        expect(() => classNamed('java.lang.System').declaredMethods).toThrow(
          new MissingPart('jdk'),
        );
      },
      { catalogue: coreOnly() },
    );
  });

  test('a part that is cut short is refused, and one with CRLF is read', () => {
    const catalogue = new Catalogue();
    expect(() => catalogue.add('core', readPart('core').slice(0, 5000))).toThrow('cut short');
    expect(catalogue.has('core')).toBe(false);
    catalogue.add('core', readPart('core').replaceAll('\n', '\r\n'));
    expect(catalogue.header('java.lang.Object')).toEqual({ m: 1 });
  });

  test(
    'every class decodes, and doing so assumes nothing',
    run(() => {
      const names = fullCatalogue().partNames.flatMap((part) =>
        Object.keys(JSON.parse(readPart(part))),
      );
      for (const name of names.filter((each) => !each.startsWith('#'))) {
        const type = classNamed(name);
        const members = [
          ...type.declaredMethods,
          ...type.declaredConstructors,
          ...type.declaredFields,
        ];
        const parts = [...type.supertypes.values(), ...type.memberClasses, ...members];
        const broken = parts.some((part) => part.annotations === undefined || String(part) === '');
        expect(broken, name).toBe(false);
      }
      expect(names.length).toBeGreaterThan(4000);
      expect(tracer().trace.assumptions.filter(({ kind }) => kind !== 'legacy')).toEqual([]);
    }),
    60_000,
  );
});

test('classes are found by simple name and by package', () => {
  const catalogue = fullCatalogue();
  expect(catalogue.classesNamed('Date')).toEqual(['java.sql.Date', 'java.util.Date']);
  expect(catalogue.classesNamed('Date', ['jdk'])).toEqual(['java.util.Date']);
  expect(catalogue.classesNamed('Entry')).toContain('java.util.Map$Entry');
  expect(catalogue.classesIn('org.springframework.stereotype')).toContain(
    'org.springframework.stereotype.Service',
  );
  expect(catalogue.classesIn('java.util')).not.toContain('java.util.ImmutableCollections');
  expect(
    ['java.util', 'com.example', '__proto__'].map((name) => catalogue.knowsPackage(name)),
  ).toEqual([true, false, false]);
});

describe('facts', () => {
  test(
    'generic signatures, parameter names, varargs and thrown types',
    run(() => {
      const [sort] = methodsNamed(classNamed('java.util.Collections'), 'sort');
      expect(sort.parameters[0].type.args[0]).toBe(sort.typeParameters[0]);
      expect(typeName(sort.typeParameters[0].bounds[0])).toBe('java.lang.Comparable<? super T>');
      const getBean = methodsNamed(
        classNamed('org.springframework.beans.factory.BeanFactory'),
        'getBean',
      ).find((method) => method.isVarArgs);
      expect(getBean.parameters.map(({ name }) => name)).toEqual(['name', 'args']);
      expect(getBean.toString()).toBe(
        'public abstract java.lang.Object org.springframework.beans.factory.BeanFactory.getBean(java.lang.String,java.lang.Object[]) throws org.springframework.beans.BeansException',
      );
      expect(methodsNamed(classNamed('java.util.List'), 'getFirst')[0].isDefault).toBe(true);
    }),
  );

  test(
    'meta-annotations, aliases and defaults',
    run(() => {
      const service = classNamed('org.springframework.stereotype.Service');
      expect(
        declaredAnnotation(service, 'org.springframework.stereotype.Component').get('value'),
      ).toBe('');
      expect(declaredAnnotation(service, 'java.lang.annotation.Target').get('value')[0].name).toBe(
        'TYPE',
      );
      const alias = declaredAnnotation(
        service.declaredMethods[0],
        'org.springframework.core.annotation.AliasFor',
      );
      expect(alias.get('annotation')).toBe(classNamed('org.springframework.stereotype.Component'));
    }),
  );

  test(
    'constants and enums',
    run(() => {
      const constant = (owner, name) => findField(classNamed(owner), name).get(null);
      expect(constant('java.lang.Long', 'MAX_VALUE')).toBe(2n ** 63n - 1n);
      expect(String(constant('java.lang.Float', 'MAX_VALUE'))).toBe('3.4028235E38');
      expect(constant('java.sql.Connection', 'TRANSACTION_SERIALIZABLE')).toBe(8);
      const days = classNamed('java.time.DayOfWeek').enumConstants;
      expect([days[6].name(), days[6].ordinal()]).toEqual(['SUNDAY', 6]);
      expect(constant('java.time.DayOfWeek', 'MONDAY')).toBe(days[0]);
    }),
  );

  test(
    'hidden and nested classes',
    run(() => {
      expect(classNamed('java.util.ImmutableCollections$ListN').isSubtypeOf('java.util.List')).toBe(
        true,
      );
      expect(
        classNamed('org.springframework.context.support.ApplicationListenerDetector').isPublic,
      ).toBe(false);
      expect(classNamed('java.util.Map.Entry').simpleName).toBe('Entry');
      expect(classNamed('java.util.Map').memberClasses).toEqual([
        classNamed('java.util.Map$Entry'),
      ]);
    }),
  );

  test(
    'a class that is left out is bare',
    run(() => {
      const [{ returnType }] = methodsNamed(classNamed('java.io.FileInputStream'), 'getChannel');
      expect([returnType.name, returnType.isAssumed]).toEqual([
        'java.nio.channels.FileChannel',
        true,
      ]);
      expect(tracer().trace.assumptions).toEqual([]);
    }),
  );
});

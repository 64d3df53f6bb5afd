import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { classNamed } from '../../reflect/values';
import { DefaultConversionService } from './conversion-service';
import { outcome } from './outcome.test-util';

// The expected outcomes in the tables are what Spring 7.0 gives on JDK 17.

test.each([
  ['42', 'int', '42'],
  ['0x1F', 'int', '31'],
  ['010', 'int', '10'],
  [
    '300',
    'byte',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [byte] for value [300]',
  ],
  [
    '3000000000',
    'int',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [int] for value [3000000000]',
  ],
  [
    '',
    'int',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [int] for value [null]',
  ],
  [
    ' ',
    'java.lang.Integer',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [java.lang.Integer] for value [ ]',
  ],
  ['1e3', 'double', '1000.0'],
  [
    '1.2.3',
    'double',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [double] for value [1.2.3]',
  ],
  ['NaN', 'double', 'NaN'],
  [' off ', 'java.lang.Boolean', 'false'],
  ['', 'java.lang.Boolean', 'null'],
  ['x', 'char', 'x'],
  [
    'ab',
    'char',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [char] for value [ab]',
  ],
  ['', 'java.lang.Character', 'null'],
  ['1,2', 'int[]', '<1|2>'],
  [
    'hi',
    'byte[]',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [byte] for value [hi]',
  ],
  ['a,b', 'java.util.List', '[a, b]'],
  ['b', 'java.util.SortedSet', '[b]'],
  [
    'a',
    'java.util.Queue',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [java.util.Queue<?>] for value [a]',
  ],
  ['a=1', 'java.util.Properties', '{a=1}'],
  [
    'int, java.lang.String[]',
    'java.lang.Class[]',
    '! ConverterNotFoundException: No converter found capable of converting from type [java.lang.String] to type [java.lang.Class<?>[]]',
  ],
  [
    'seconds',
    'java.util.concurrent.TimeUnit',
    '! ConversionFailedException: Failed to convert from type [java.lang.String] to type [java.util.concurrent.TimeUnit] for value [seconds]',
  ],
  ['DAYS,HOURS', 'java.util.concurrent.TimeUnit[]', '<DAYS|HOURS>'],
  [
    'x',
    'java.lang.Runnable',
    '! ConverterNotFoundException: No converter found capable of converting from type [java.lang.String] to type [java.lang.Runnable]',
  ],
  ['x', 'java.lang.CharSequence', 'x'],
  [
    'b.txt',
    'org.springframework.core.io.Resource',
    '! ConverterNotFoundException: No converter found capable of converting from type [java.lang.String] to type [org.springframework.core.io.Resource]',
  ],
  [
    'a.txt, classpath:b.txt',
    'org.springframework.core.io.Resource[]',
    '! ConverterNotFoundException: No converter found capable of converting from type [java.lang.String] to type [org.springframework.core.io.Resource[]]',
  ],
  [5, 'long', '5'],
  [5, 'double', '5.0'],
  [true, 'java.lang.String', 'true'],
  [
    null,
    'int',
    '! ConversionFailedException: Failed to convert from type [null] to type [int] for value [null]',
  ],
  [['1', '2'], 'int[]', '<1|2>'],
  [['b', 'a'], 'java.util.TreeSet', '[a, b]'],
  [['1'], 'int', '1'],
])('converts %j to %s', (value, type, expected) =>
  withPlainRun({}, () => {
    expect(outcome(() => new DefaultConversionService().convert(value, classNamed(type)))).toBe(
      expected,
    );
  }),
);

test('an added converter beats the default one, and serves elements too', () =>
  withPlainRun({}, () => {
    const service = new DefaultConversionService();
    service.addConverter(classNamed('java.lang.String'), classNamed('java.lang.Integer'), {
      convert: (text) => text.length,
    });
    expect(outcome(() => service.convert('one, three', classNamed('int[]')))).toBe('<3|5>');
  }));

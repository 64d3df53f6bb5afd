import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed, classOf } from '../../reflect/values';
import { DefaultConversionService } from './conversion-service';
import { outcome } from './outcome.test-util';
import { StringTrimmerEditor } from './property-editor';
import { SimpleTypeConverter } from './type-converter';

// The expected outcomes in the tables are what Spring 7.0 gives on JDK 17.

test.each([
  ['42', 'int', '42'],
  [' 4 2 ', 'int', '42'],
  ['0x1F', 'int', '31'],
  ['-#ff', 'long', '-255'],
  ['010', 'int', '10'],
  ['+7', 'short', '7'],
  ['300', 'byte', '! TypeMismatchException: Value out of range. Value:"300" Radix:10'],
  ['0x12C', 'byte', '! TypeMismatchException: Value 300 out of range from input 0x12C'],
  ['3000000000', 'int', '! TypeMismatchException: For input string: "3000000000"'],
  [
    '9223372036854775808',
    'long',
    '! TypeMismatchException: For input string: "9223372036854775808"',
  ],
  ['', 'int', '! TypeMismatchException: For input string: ""'],
  ['', 'java.lang.Integer', 'null'],
  [' ', 'java.lang.Integer', 'null'],
  ['1.5', 'int', '! TypeMismatchException: For input string: "1.5"'],
  ['1e3', 'double', '1000.0'],
  ['2.5f', 'float', '2.5'],
  ['1.2.3', 'double', '! TypeMismatchException: multiple points'],
  ['', 'double', '! TypeMismatchException: empty String'],
  ['NaN', 'double', 'NaN'],
  ['Yes', 'boolean', 'true'],
  [' off ', 'java.lang.Boolean', 'false'],
  ['', 'boolean', '! TypeMismatchException: Invalid boolean value []'],
  ['', 'java.lang.Boolean', 'null'],
  ['maybe', 'boolean', '! TypeMismatchException: Invalid boolean value [maybe]'],
  ['x', 'char', 'x'],
  ['\\u0041', 'char', 'A'],
  [
    'ab',
    'char',
    '! TypeMismatchException: String [ab] with length 2 cannot be converted to char type: neither Unicode nor single character',
  ],
  [
    '',
    'char',
    '! TypeMismatchException: String [] with length 0 cannot be converted to char type: neither Unicode nor single character',
  ],
  ['', 'java.lang.Character', 'null'],
  ['a, b', 'java.lang.String[]', '<a, b>'],
  ['1,2', 'int[]', '! TypeMismatchException: For input string: "1,2"'],
  ['7', 'int[]', '<7>'],
  ['hi', 'byte[]', '<104|105>'],
  ['hi', 'char[]', '<h|i>'],
  ['a,b', 'java.util.List', '[a,b]'],
  ['a, b,a', 'java.util.Set', '[a, b,a]'],
  ['b', 'java.util.SortedSet', '[b]'],
  [
    'a',
    'java.util.ArrayList',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.lang.String' to required type 'java.util.ArrayList': no matching editors or conversion strategy found",
  ],
  [
    'a',
    'java.util.Queue',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.lang.String' to required type 'java.util.Queue': no matching editors or conversion strategy found",
  ],
  [
    'x',
    'java.util.Map',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.lang.String' to required type 'java.util.Map': no matching editors or conversion strategy found",
  ],
  ['a=1', 'java.util.Properties', '{a=1}'],
  ['java.util.List', 'java.lang.Class', 'interface java.util.List'],
  ['int, java.lang.String[]', 'java.lang.Class[]', '<int|class [Ljava.lang.String;>'],
  [' SECONDS ', 'java.util.concurrent.TimeUnit', 'SECONDS'],
  [
    'seconds',
    'java.util.concurrent.TimeUnit',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.lang.String' to required type 'java.util.concurrent.TimeUnit': no matching editors or conversion strategy found",
  ],
  ['', 'java.util.concurrent.TimeUnit', 'null'],
  ['DAYS,HOURS', 'java.util.concurrent.TimeUnit[]', '<DAYS|HOURS>'],
  [
    'PT1S',
    'java.time.Duration',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.lang.String' to required type 'java.time.Duration': no matching editors or conversion strategy found",
  ],
  [
    'x',
    'java.lang.Runnable',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.lang.String' to required type 'java.lang.Runnable': no matching editors or conversion strategy found",
  ],
  ['x', 'java.lang.Object', 'x'],
  ['x', 'java.lang.CharSequence', 'x'],
  ['classpath:/a/../b.txt', 'org.springframework.core.io.Resource', 'class path resource [b.txt]'],
  ['b.txt', 'org.springframework.core.io.Resource', 'class path resource [b.txt]'],
  ['file:x/b.txt', 'org.springframework.core.io.Resource', 'URL [file:x/b.txt]'],
  [
    'a.txt, classpath:b.txt',
    'org.springframework.core.io.Resource[]',
    '<class path resource [a.txt]|class path resource [b.txt]>',
  ],
  [5, 'java.lang.String', '5'],
  [5, 'long', '5'],
  [5, 'java.lang.Long', '5'],
  [5, 'double', '5.0'],
  [
    300,
    'java.lang.Byte',
    '! TypeMismatchException: Could not convert number [300] of type [java.lang.Integer] to target class [java.lang.Byte]: overflow',
  ],
  [true, 'java.lang.String', 'true'],
  [
    true,
    'int',
    "! TypeMismatchException: Cannot convert value of type 'java.lang.Boolean' to required type 'int': PropertyEditor [org.springframework.beans.propertyeditors.CustomNumberEditor] returned inappropriate value of type 'java.lang.Boolean'",
  ],
  [
    null,
    'int',
    "! TypeMismatchException: Cannot convert value of type 'null' to required type 'int': PropertyEditor [org.springframework.beans.propertyeditors.CustomNumberEditor] returned inappropriate value of type 'null'",
  ],
  [null, 'java.lang.String', 'null'],
  [['1', '2'], 'int[]', '<1|2>'],
  [['b', 'a', 'b'], 'java.util.Set', '[b, a]'],
  [['b', 'a'], 'java.util.TreeSet', '[a, b]'],
  [['b', 'a'], 'java.util.LinkedList', '[b, a]'],
  [
    ['1'],
    'int',
    "! TypeMismatchException: Cannot convert value of type 'java.util.ArrayList' to required type 'int': PropertyEditor [org.springframework.beans.propertyeditors.CustomNumberEditor] returned inappropriate value of type 'java.util.ArrayList'",
  ],
  [
    ['a', 'b'],
    'java.lang.String',
    "! ConversionNotSupportedException: Cannot convert value of type 'java.util.ArrayList' to required type 'java.lang.String': no matching editors or conversion strategy found",
  ],
])('converts %j to %s', (value, type, expected) =>
  withPlainRun({}, () => {
    const result = outcome(() =>
      new SimpleTypeConverter().convertIfNecessary(value, classNamed(type)),
    );
    expect(result.replace(/ Failed to convert value [^;]*;/, '')).toBe(expected);
  }),
);

const generic = (type, ...args) =>
  ResolvableType.forClassWithGenerics(classNamed(type), args.map(classNamed));

test('converts keys and values by the generics', () =>
  withPlainRun({}, () => {
    const type = generic('java.util.Map', 'java.lang.Long', 'java.lang.Boolean');
    const map = new SimpleTypeConverter().convertIfNecessary(
      new Map([['1', 'yes']]),
      type.resolve(),
      type,
    );
    expect([...map]).toEqual([[1n, true]]);
  }));

test('splits text into a typed list only with a conversion service', () =>
  withPlainRun({}, () => {
    const type = generic('java.util.List', 'java.lang.String');
    const converter = new SimpleTypeConverter();
    expect(converter.convertIfNecessary('a, b', type.resolve(), type)).toEqual(['a, b']);
    converter.setConversionService(new DefaultConversionService());
    expect(converter.convertIfNecessary('a, b', type.resolve(), type)).toEqual(['a', 'b']);
  }));

test('splits text into an array of numbers in a bean factory', () =>
  withPlainRun({}, () => {
    const converter = new SimpleTypeConverter();
    converter.useConfigValueEditors();
    expect(outcome(() => converter.convertIfNecessary('1, 2', classNamed('int[]')))).toBe('<1|2>');
  }));

test('a custom editor also sees a value that already has the type', () =>
  withPlainRun({}, () => {
    const converter = new SimpleTypeConverter();
    converter.registerCustomEditor(classNamed('java.lang.String'), new StringTrimmerEditor(true));
    expect(converter.convertIfNecessary('  ', classNamed('java.lang.String'))).toBeNull();
  }));

test('takes what it cannot see on trust', () =>
  withPlainRun({}, () => {
    const converter = new SimpleTypeConverter();
    const unseen = classNamed('com.acme.Money');
    const money = unseen.constructorsFor({ args: [] })[0].newInstance([]);
    expect(converter.convertIfNecessary('5 EUR', unseen)).toBe('5 EUR');
    expect(converter.convertIfNecessary(money, classNamed('java.lang.Runnable'))).toBe(money);
    expect(
      classOf(converter.convertIfNecessary(money, classNamed('java.lang.Runnable[]'))).typeName,
    ).toBe('java.lang.Runnable[]');
  }));

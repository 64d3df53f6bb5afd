import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { classNamed } from '../../reflect/values';
import { outcome } from '../convert/outcome.test-util';
import { StandardEnvironment } from './environment';
import { MapPropertySource, ResourcePropertySource } from './property-sources';

// The expected outcomes in the tables are what Spring 7.0 gives on JDK 17.

const PROPERTIES = {
  a: '1',
  k: 'a',
  broken: '<${gone}>',
  self: '${self}',
  loop1: '${loop2}',
  loop2: '${loop1}',
  'x:y': 'colon',
  escaped: '\\${a}',
};

function environment() {
  const made = new StandardEnvironment();
  made.setActiveProfiles('a');
  made
    .getPropertySources()
    .addFirst(new MapPropertySource('m', new Map(Object.entries(PROPERTIES))));
  return made;
}

test.each([
  ['${a}', '1', '1'],
  ['${none:x}', 'x', 'x'],
  ['${none:}', '', ''],
  ['${none:a:b}', 'a:b', 'a:b'],
  ['${${k}}', '1', '1'],
  ['${none:${a}}', '1', '1'],
  [
    '${none:${gone}}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'gone\' in value "${none:${gone}}"',
    '${gone}',
  ],
  [
    '${none}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'none\' in value "${none}"',
    '${none}',
  ],
  [
    'x ${broken} y',
    '! PlaceholderResolutionException: Could not resolve placeholder \'gone\' in value "<${gone}>" <-- "x ${broken} y"',
    'x <${gone}> y',
  ],
  [
    '${self}',
    '! PlaceholderResolutionException: Circular placeholder reference \'self\' in value "${self}" <-- "${self}"',
    '! PlaceholderResolutionException: Circular placeholder reference \'self\' in value "${self}" <-- "${self}"',
  ],
  [
    '${loop1}',
    '! PlaceholderResolutionException: Circular placeholder reference \'loop1\' in value "${loop1}" <-- "${loop2}" <-- "${loop1}"',
    '! PlaceholderResolutionException: Circular placeholder reference \'loop1\' in value "${loop1}" <-- "${loop2}" <-- "${loop1}"',
  ],
  ['\\${a}', '${a}', '${a}'],
  ['\\\\${a}', '\\${a}', '\\${a}'],
  ['\\${${k}}', '${a}', '${a}'],
  ['${x\\:y}', 'colon', 'colon'],
  ['${x:y}', 'colon', 'colon'],
  ['${a', '${a', '${a'],
  [
    '${}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'\' in value "${}"',
    '${}',
  ],
  ['${a}}', '1}', '1}'],
  ['${none:{1}}', '{1}', '{1}'],
  ['$${a}', '$1', '$1'],
  [
    '${p${none}}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'none\' in value "${p${none}}"',
    '${p${none}}',
  ],
  [
    '${${k}x}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'ax\' in value "${${k}x}" <-- "${${k}x}"',
    '${ax}',
  ],
  [
    '${q\\:r}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'q:r\' in value "${q\\:r}" <-- "${q\\:r}"',
    '${q:r}',
  ],
  ['#{${a}}', '#{1}', '#{1}'],
  ['${none:\\${a}}', '${a}', '${a}'],
  ['${escaped}', '${a}', '${a}'],
  [
    '${ a }',
    '! PlaceholderResolutionException: Could not resolve placeholder \' a \' in value "${ a }"',
    '${ a }',
  ],
  [
    '${a${b}',
    '! PlaceholderResolutionException: Could not resolve placeholder \'b\' in value "${a${b}"',
    '${a${b}',
  ],
])('resolves %s', (text, required, lenient) =>
  withPlainRun({}, () => {
    expect(outcome(() => environment().resolveRequiredPlaceholders(text))).toBe(required);
    expect(outcome(() => environment().resolvePlaceholders(text))).toBe(lenient);
  }),
);

test.each([
  ['a', 'true'],
  ['!a', 'false'],
  ['b', 'false'],
  ['a & b', 'false'],
  ['a | b', 'true'],
  ['!b & a', 'true'],
  ['a & b | c', '! IllegalArgumentException: Malformed profile expression [a & b | c]'],
  ['(a & b) | c', 'false'],
  ['!(a & b)', 'true'],
  ['!!a', 'true'],
  ['a &', 'true'],
  ['(a', 'true'],
  ['a)', 'true'],
  ['()', '! IllegalArgumentException: Malformed profile expression [()]'],
  ['a b', 'false'],
  [' ', '! IllegalArgumentException: Invalid profile expression [ ]: must contain text'],
  ['&', '! IllegalArgumentException: Malformed profile expression [&]'],
  ['!', '! IllegalArgumentException: Malformed profile expression [!]'],
  ['(b | a) & !b', 'true'],
  ['a) & b', 'false'],
])('matches the profiles %j', (expression, expected) =>
  withPlainRun({}, () => {
    expect(outcome(() => environment().matchesProfiles(expression))).toBe(expected);
  }),
);

test('system properties name the profiles and beat a file', () =>
  withPlainRun(
    { 'a.properties': 'size=1\n\nlimit=${size}0' },
    () => {
      const made = new StandardEnvironment();
      const file = new ResourcePropertySource('classpath:a.properties');
      made.getPropertySources().addLast(file);
      expect(made.getActiveProfiles()).toEqual(['dev', 'eu']);
      expect(made.getProperty('limit', classNamed('long'))).toBe(20n);
      expect(file.positionOf('limit')).toEqual({ file: 'a.properties', line: 3 });
    },
    {
      systemProperties: new Map([
        ['spring.profiles.active', 'dev, eu'],
        ['size', '2'],
      ]),
    },
  ));

test('placeholders that multiply without end stop at a limit', () =>
  withPlainRun({}, () => {
    const doubling = Array.from({ length: 60 }, (_, i) => [`p${i}`, `\${p${i + 1}:}`.repeat(2)]);
    const made = new StandardEnvironment();
    made.getPropertySources().addFirst(new MapPropertySource('m', new Map(doubling)));
    expect(() => made.getProperty('p0')).toThrow('nest too deeply');
  }));

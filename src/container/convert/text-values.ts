import type { JClass } from '../../reflect/class';
import { ClassNotFoundException, IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { primitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { mapOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { call, callStatic, construct } from '../io/jdk';
import { parseProperties } from '../io/properties';

// How text becomes the JDK's value types. Editors and converters share these.

const BOOLEANS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

export function booleanOf(text: string): boolean | undefined {
  return BOOLEANS.get(text.trim().toLowerCase());
}

export function charValue(character: string): Value {
  return runtime().fromHost(character, primitive('char'));
}

/** The parts between commas, untrimmed. Empty text has none. */
export function commaList(text: string): string[] {
  return text === '' ? [] : text.split(',');
}

export function classFor(name: string): JClass {
  try {
    return runtime().loadClass(name, tracer().position);
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    throw new IllegalArgumentException(`Could not find class [${name}]`, error);
  }
}

export function enumConstantOf(type: JClass, name: string): Value {
  const field = type.declaredFields.find(
    (each) => each.name === name && each.modifiers & Modifier.ENUM,
  );
  if (field) return field.get(null);
  throw new IllegalArgumentException(`No enum constant ${type.name.replaceAll('$', '.')}.${name}`);
}

/** Takes `en_GB`, `en GB` and language tags such as `en-GB`. */
export function localeOf(text: string): Value {
  if (text === '') return null;
  if (/[^\p{L}\p{N} _#-]/u.test(text)) {
    throw new IllegalArgumentException(`Locale part "${text}" contains invalid characters`);
  }
  if (text.includes('-') && !/[_ ]/.test(text)) {
    return callStatic('java.util.Locale', 'forLanguageTag(String)', text);
  }
  const [language, country = '', ...variant] = text.split(text.includes('_') ? '_' : ' ');
  return construct(
    'java.util.Locale',
    'String,String,String',
    language,
    country,
    variant.join('_'),
  );
}

export function timeZoneOf(text: string): Value {
  const zone = callStatic('java.util.TimeZone', 'getTimeZone(String)', text);
  // The JDK answers GMT for whatever it does not know.
  if (call(zone, 'getID()') !== 'GMT' || text.startsWith('GMT')) return zone;
  throw new IllegalArgumentException(`Invalid time zone specification '${text}'`);
}

export function propertiesFrom(text: string): Value {
  const entries = parseProperties(text).map(({ key, value }) => [key, value] as const);
  return mapOf('java.util.Properties', entries);
}

function byFactory(type: string, method: string): [string, (text: string) => Value] {
  return [
    type,
    (text) => (text.trim() ? callStatic(type, `${method}(String)`, text.trim()) : null),
  ];
}

/** By the name of the type that they make. */
export const TEXT_PARSERS: ReadonlyMap<string, (text: string) => Value> = new Map([
  byFactory('java.nio.charset.Charset', 'forName'),
  byFactory('java.util.Currency', 'getInstance'),
  byFactory('java.util.UUID', 'fromString'),
  ['java.util.Locale', localeOf],
  ['java.util.Properties', propertiesFrom],
  ['java.util.TimeZone', (text) => timeZoneOf(text.trim())],
  [
    'java.util.regex.Pattern',
    (text) => callStatic('java.util.regex.Pattern', 'compile(String)', text),
  ],
]);

import { callStatic, construct } from '../../../container/io/jdk';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import { callJava } from '../../values/objects';
import { unknownConversion } from './format-specifier';
import type { Locale } from './locale';

/** Each letter of `%t`, as a pattern that DateTimeFormatter and SimpleDateFormat both take. */
const PATTERNS = new Map(
  Object.entries({
    H: 'HH',
    I: 'hh',
    k: 'H',
    l: 'h',
    M: 'mm',
    S: 'ss',
    L: 'SSS',
    p: 'a',
    z: 'Z',
    Z: 'z',
    B: 'MMMM',
    b: 'MMM',
    h: 'MMM',
    A: 'EEEE',
    a: 'EEE',
    Y: 'yyyy',
    y: 'yy',
    j: 'DDD',
    m: 'MM',
    d: 'dd',
    e: 'd',
    R: 'HH:mm',
    T: 'HH:mm:ss',
    r: 'hh:mm:ss a',
    D: 'MM/dd/yy',
    F: 'yyyy-MM-dd',
    c: 'EEE MMM dd HH:mm:ss z yyyy',
  }),
);

export function formatDate(pattern: string, date: Value, locale: Locale): string {
  return callJava(
    construct('java.text.SimpleDateFormat', 'String,Locale', pattern, locale),
    'format',
    date,
  ) as string;
}

/** Undefined if the value is no date or time. */
export function formatTime(field: string, value: Value, locale: Locale): string | undefined {
  const isTemporal = isA(value, 'java.time.temporal.TemporalAccessor');
  const date = isTemporal ? null : dateOf(value);
  if (date === undefined) return undefined;
  if (field === 's' || field === 'Q') {
    const instant = callStatic(
      'java.time.Instant',
      'from(TemporalAccessor)',
      date ? callJava(date, 'toInstant') : value,
    );
    return String(callJava(instant, field === 's' ? 'getEpochSecond' : 'toEpochMilli'));
  }
  const pattern = field === 'N' ? (isTemporal ? 'SSSSSSSSS' : "SSS'000000'") : PATTERNS.get(field);
  if (pattern === undefined) throw unknownConversion(`t${field}`);
  const text = date
    ? formatDate(pattern, date, locale)
    : (callJava(
        callStatic(
          'java.time.format.DateTimeFormatter',
          'ofPattern(String,Locale)',
          pattern,
          locale,
        ),
        'format',
        value,
      ) as string);
  return field === 'p' ? text.toLowerCase() : text;
}

function dateOf(value: Value): Value {
  if (typeof value === 'bigint') return construct('java.util.Date', 'long', value);
  if (isA(value, 'java.util.Calendar')) return callJava(value, 'getTime');
  return isA(value, 'java.util.Date') ? value : undefined;
}

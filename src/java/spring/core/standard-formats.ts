import type { TypeDescriptor } from '../../../container/convert/type-descriptor';
import { call, callStatic, construct } from '../../../container/io/jdk';
import type { Annotation } from '../../../reflect/annotation';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classNamed } from '../../../reflect/values';
import { ParseException } from '../../jdk/lang/exceptions';
import { callJava, stringOf, unsupported } from '../../values/objects';

// What DefaultFormattingConversionService knows: numbers, dates and times, and their annotations.

export interface Format {
  print(value: Value, locale: Value): Value;
  parse(text: string, locale: Value): Value;
}

interface StandardFormat {
  readonly type: string;
  readonly formatFor: (field: TypeDescriptor) => Format;
  readonly applies?: (field: TypeDescriptor) => boolean;
}

const DATE_TIME = 'java.time.format.DateTimeFormatter';
const ISO_PATTERNS = new Map([
  ['DATE', 'yyyy-MM-dd'],
  ['TIME', 'HH:mm:ss.SSSXXX'],
  ['DATE_TIME', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"],
]);
const NUMBER_STYLES = new Map([
  ['PERCENT', 'getPercentInstance'],
  ['CURRENCY', 'getCurrencyInstance'],
]);

function marker(field: TypeDescriptor, name: string): Annotation | undefined {
  return field.annotations.find(
    ({ type }) => type.name === `org.springframework.format.annotation.${name}`,
  );
}

function attribute(annotation: Annotation | undefined, name: string): string {
  return annotation ? stringOf(callJava(annotation, name)) : '';
}

function constant(owner: string, name: string): Value {
  return classNamed(owner)
    .declaredFields.find((field) => field.name === name)!
    .get(null);
}

/** A format of `java.text`, made anew for each locale. */
function textFormat(make: (locale: Value) => Value): Format {
  return {
    print: (value, locale) => call(make(locale), 'format(Object)', value),
    parse: (text, locale) => call(make(locale), 'parse(String)', text),
  };
}

export function numberStyle(style: string, pattern: string | null): Format {
  const factory = (!pattern && NUMBER_STYLES.get(style)) || 'getInstance';
  const make = (locale: Value) => {
    const format = callStatic('java.text.NumberFormat', `${factory}(Locale)`, locale);
    callJava(format, 'setParseBigDecimal', true);
    if (pattern) callJava(format, 'applyPattern', pattern);
    return format;
  };
  return {
    ...textFormat(make),
    // The whole text must be the number.
    parse(text, locale) {
      const position = construct('java.text.ParsePosition', 'int', 0);
      const number = call(make(locale), 'parse(String,ParsePosition)', text, position);
      const end = callJava(position, 'getIndex') as number;
      if (number == null || end !== text.length) throw new ParseException(text, end);
      return number;
    },
  };
}

export function datePattern(written: string | null, iso: string, lenient = false): Format {
  const pattern = written || ISO_PATTERNS.get(iso);
  if (!pattern) throw unsupported('formatting a Date by style');
  return textFormat((locale) => {
    const format = construct('java.text.SimpleDateFormat', 'String,Locale', pattern, locale);
    callJava(format, 'setLenient', lenient);
    return format;
  });
}

function numberFormat(field: TypeDescriptor): Format {
  const annotation = marker(field, 'NumberFormat');
  return numberStyle(attribute(annotation, 'style'), attribute(annotation, 'pattern'));
}

function dateFormat(field: TypeDescriptor): Format {
  const annotation = marker(field, 'DateTimeFormat');
  return datePattern(attribute(annotation, 'pattern'), attribute(annotation, 'iso'));
}

/** `kind` is the part of `ofLocalized...` that suits the type. */
function temporalFormat(field: TypeDescriptor, kind: string): Format {
  const annotation = marker(field, 'DateTimeFormat');
  const pattern = attribute(annotation, 'pattern');
  const iso = attribute(annotation, 'iso');
  const isIso = !pattern && ISO_PATTERNS.has(iso);
  if (annotation && !pattern && !isIso) throw unsupported('@DateTimeFormat with a style');
  const formatter = (locale: Value) => {
    if (pattern) return callStatic(DATE_TIME, 'ofPattern(String,Locale)', pattern, locale);
    if (isIso) return constant(DATE_TIME, `ISO_${iso}`);
    const style = constant('java.time.format.FormatStyle', 'SHORT');
    const local = callStatic(DATE_TIME, `ofLocalized${kind}(FormatStyle)`, style);
    return callJava(local, 'withLocale', locale);
  };
  return {
    print: (value, locale) => callJava(formatter(locale), 'format', value),
    parse(text, locale) {
      try {
        const signature = 'parse(CharSequence,DateTimeFormatter)';
        return callStatic(field.type, signature, text, formatter(locale));
      } catch (error) {
        const failure = caught(error);
        if (annotation) throw failure;
        return isoOr(field, text, failure);
      }
    },
  };
}

/** Without an annotation, ISO text is always understood. */
function isoOr(field: TypeDescriptor, text: string, failure: Value): Value {
  try {
    return callStatic(field.type, 'parse(CharSequence)', text);
  } catch (error) {
    caught(error);
    throw failure;
  }
}

const NUMBERS = ['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double']
  .map((name) => `java.lang.${name}`)
  .concat('java.math.BigInteger', 'java.math.BigDecimal');
const TEMPORALS = Object.entries({
  LocalDate: 'Date',
  LocalTime: 'Time',
  OffsetTime: 'Time',
  LocalDateTime: 'DateTime',
  ZonedDateTime: 'DateTime',
  OffsetDateTime: 'DateTime',
});

export const STANDARD_FORMATS: readonly StandardFormat[] = [
  ...NUMBERS.map((type) => ({
    type,
    formatFor: numberFormat,
    applies: (field: TypeDescriptor) => marker(field, 'NumberFormat') !== undefined,
  })),
  {
    type: 'java.util.Date',
    formatFor: dateFormat,
    applies: (field) => marker(field, 'DateTimeFormat') !== undefined,
  },
  ...TEMPORALS.map(([name, kind]) => ({
    type: `java.time.${name}`,
    formatFor: (field: TypeDescriptor) => temporalFormat(field, kind),
  })),
  ...['Instant', 'Duration', 'Period', 'Year', 'YearMonth', 'MonthDay'].map((name) => ({
    type: `java.time.${name}`,
    formatFor: (field: TypeDescriptor): Format => {
      if (marker(field, 'DateTimeFormat') ?? marker(field, 'DurationFormat'))
        throw unsupported(`a format annotation on a ${name}`);
      return {
        print: stringOf,
        parse(text) {
          try {
            return callStatic(field.type, 'parse(CharSequence)', text);
          } catch (error) {
            if (name !== 'Duration') throw error;
            const problem = `'${text}' is not a valid ISO-8601 duration`;
            throw new IllegalArgumentException(problem, caught(error));
          }
        },
      };
    },
  })),
];

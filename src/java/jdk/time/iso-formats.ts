import { ChronoField as F, Instant, IsoFields } from '@js-joda/core';
import { perRun } from '../../../reflect/runtime';
import { statics, type Adapters } from '../../values/bind';
import { Locale } from '../text/locale';
import { formatterOf, type DateTimeFormatter } from './formatter';
import { fraction, literal, number, offset, optional, sequence, setting, zone } from './parts';
import type { Part } from './parts';
import { PartList } from './pattern';

const pattern = (text: string) => new PartList().addPattern(text).finish();

export const IGNORE_CASE = setting(
  'ParseCaseSensitive(false)',
  (reading) => (reading.ignoresCase = true),
);
export const OFFSET_ID = offset('+HH:MM:ss', 'Z');

const YEAR = number(F.YEAR, 4, 10);
const DATE = [YEAR, ...pattern('-MM-dd')];
const TIME = [...pattern('HH:mm'), optional([...pattern(':ss'), optional([fraction(0, 9, true)])])];
const DATE_TIME = [IGNORE_CASE, sequence(DATE), literal('T'), sequence(TIME)];
const REGION = optional([literal('['), zone('region'), literal(']')]);
const READ_INSTANT = sequence([
  ...DATE,
  ...pattern("'T'HH:mm:ss"),
  fraction(0, 9, true),
  OFFSET_ID,
]);

export const INSTANT: Part = {
  label: 'Instant()',
  print: (time) =>
    Instant.ofEpochSecond(time.getLong(F.INSTANT_SECONDS), time.get(F.NANO_OF_SECOND)).toString(),
  read(reading) {
    const start = reading.position;
    if (READ_INSTANT.read(reading, 0)) return true;
    reading.position = start;
    return false;
  },
};

const FORMATS = {
  ISO_LOCAL_DATE: DATE,
  ISO_OFFSET_DATE: [IGNORE_CASE, sequence(DATE), OFFSET_ID],
  ISO_DATE: [IGNORE_CASE, sequence(DATE), optional([OFFSET_ID])],
  ISO_LOCAL_TIME: TIME,
  ISO_OFFSET_TIME: [IGNORE_CASE, sequence(TIME), OFFSET_ID],
  ISO_TIME: [IGNORE_CASE, sequence(TIME), optional([OFFSET_ID])],
  ISO_LOCAL_DATE_TIME: DATE_TIME,
  ISO_OFFSET_DATE_TIME: [...DATE_TIME, OFFSET_ID],
  ISO_ZONED_DATE_TIME: [...DATE_TIME, OFFSET_ID, REGION],
  ISO_DATE_TIME: [...DATE_TIME, optional([OFFSET_ID, REGION])],
  ISO_ORDINAL_DATE: [YEAR, ...pattern('-DDD'), optional([OFFSET_ID])],
  ISO_WEEK_DATE: [
    number(IsoFields.WEEK_BASED_YEAR, 4, 10),
    literal('-W'),
    number(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2, 2),
    literal('-'),
    number(F.DAY_OF_WEEK, 1, 1),
    optional([OFFSET_ID]),
  ],
  ISO_INSTANT: [IGNORE_CASE, INSTANT],
  BASIC_ISO_DATE: [number(F.YEAR, 4, 4), ...pattern('MMdd[XXXX]')],
  RFC_1123_DATE_TIME: [
    IGNORE_CASE,
    ...pattern('[EEE, ]d MMM uuuu HH:mm[:ss] '),
    offset('+HHMM', 'GMT'),
  ],
  // These are not constants of the class, but what `parse` methods use.
  YEAR: [YEAR],
  YEAR_MONTH: [YEAR, ...pattern('-MM')],
  MONTH_DAY: pattern('--MM-dd'),
};

export type IsoFormat = keyof typeof FORMATS;

const made = perRun(() => new Map<IsoFormat, DateTimeFormatter>());

export function isoFormatter(name: IsoFormat): DateTimeFormatter {
  if (!made().has(name))
    made().set(name, formatterOf(FORMATS[name], { strictness: 'STRICT', locale: Locale.of('en') }));
  return made().get(name)!;
}

export const adapters: Adapters = {
  'java.time.format.DateTimeFormatter': statics(
    Object.fromEntries(
      Object.keys(FORMATS).map((name) => [`#${name}`, () => isoFormatter(name as IsoFormat)]),
    ),
  ),
};

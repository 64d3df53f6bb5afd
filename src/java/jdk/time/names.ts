import type { Locale } from '../text/locale';

export type Width = 'short' | 'long' | 'narrow';

const known = new Map<string, string[]>();

/** In order from January, or from Monday. */
export function namesOf(kind: 'month' | 'weekday', width: Width, locale: Locale): string[] {
  // Newer locale data than the JDK's has "Sept" in some kinds of English.
  const tag = locale.language === 'en' ? 'en-US' : locale.intlTag;
  const key = `${kind} ${width} ${tag}`;
  if (!known.has(key)) {
    // With a day beside it, a name takes the form that it has within a date.
    const day = tag.startsWith('zh') || tag.startsWith('ja') ? undefined : 'numeric';
    const format = new Intl.DateTimeFormat(tag, { [kind]: width, day, timeZone: 'UTC' });
    const names = Array.from({ length: kind === 'month' ? 12 : 7 }, (_, index) => {
      const date = kind === 'month' ? Date.UTC(2024, index) : Date.UTC(2024, 0, 1 + index);
      if (!day) return format.format(date);
      return format.formatToParts(date).find(({ type }) => type === kind)!.value;
    });
    known.set(key, names);
  }
  return known.get(key)!;
}

export function halfDayNames({ language }: Locale): string[] {
  if (language === 'zh') return ['上午', '下午'];
  return language === 'ja' ? ['午前', '午後'] : ['AM', 'PM'];
}

/** Of a `TextStyle`. */
export function widthOf(style: { name(): string }): Width {
  const name = style.name();
  return name.startsWith('FULL') ? 'long' : name.startsWith('SHORT') ? 'short' : 'narrow';
}

const DATE_PATTERNS = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];
const TIME_PATTERNS = ['h:mm:ss a zzzz', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];

/** The pattern for the styles, from 0 (full) to 3 (short). Undefined unless the locale is American. */
export function localizedPattern(
  date: number | null,
  time: number | null,
  locale: Locale,
): string | undefined {
  if (!['en', 'en-US'].includes(locale.intlTag)) return undefined;
  const parts = [DATE_PATTERNS[date ?? -1], TIME_PATTERNS[time ?? -1]];
  return parts.filter((part) => part).join(date !== null && date < 2 ? " 'at' " : ', ');
}

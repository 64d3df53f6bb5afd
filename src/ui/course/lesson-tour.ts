import { LESSONS } from '../../lessons/course';
import { forVariant, type ByVariant, type Lesson, type Stop } from '../../lessons/lesson';
import type { Text, Variant } from '../../lessons/lesson';
import { localized } from '../text/language';
import type { Sitting } from './course-state';
import type { Tour } from './tour';

export const VARIANT_NAMES: Record<Variant, string> = {
  java: 'Java',
  xml: 'XML',
  typescript: 'TypeScript',
};

export const numberOf = (lesson: Lesson) => LESSONS.indexOf(lesson) + 1;

export function textFor(text: ByVariant<Text>, variant: Variant): string {
  const own = forVariant(text, variant);
  return own ? localized(own) : '';
}

/** In the page's language, without the stops that this variant lacks. */
export function tourOf({ lesson, variant }: Sitting): Tour {
  const stops = lesson.tour
    .filter(({ at }) => forVariant(at, variant) !== undefined)
    .map(({ text, predict, ...rest }): Stop<string> => ({
      ...rest,
      text: textFor(text, variant),
      ...(predict && {
        predict: {
          ask: localized(predict.ask),
          choices: predict.choices.map(localized),
          answer: predict.answer,
        },
      }),
    }));
  return {
    title: localized(lesson.title),
    stops,
    variant,
    intro: textFor(lesson.intro, variant),
    takeaway: localized(lesson.takeaway),
    isLesson: true,
  };
}

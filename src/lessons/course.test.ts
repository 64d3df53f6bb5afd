import { describe, expect, test } from 'vitest';
import { runFiles } from '../run/run.test-util';
import { LESSONS } from './course';
import { goalsMet, withAnswer } from './exercise';
import { forVariant } from './lesson';
import { findMoment } from './moment';
import { programOf, variantsOf } from './programs';

const run = (files) => runFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])));

function textsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return 'en' in value ? [value] : Object.values(value).flatMap(textsIn);
}

describe.each(LESSONS.map((lesson) => [lesson.id, lesson]))('%s', (id, lesson) => {
  const { tour, exercise } = lesson;

  test('has a program, a prediction, and its text in both languages', () => {
    expect(variantsOf(id)).not.toEqual([]);
    const questions = tour.flatMap(({ predict }) => predict ?? []);
    expect(questions).not.toEqual([]);
    expect(questions.filter(({ choices, answer }) => !choices[answer])).toEqual([]);
    const isProse = (en) => /[a-z]+ [a-z]+/.test(en.replace(/`[^`]*`/g, ''));
    expect(textsIn(lesson).filter(({ en, zh }) => isProse(en) && !/\p{sc=Han}/u.test(zh))).toEqual(
      [],
    );
  });

  describe.each(variantsOf(id))('in %s', (variant) => {
    const files = programOf(id, variant);

    test('the tour finds each stop in order, and the exercise is unsolved', async () => {
      const report = await run(files);
      const stops = tour.filter(({ at }) => forVariant(at, variant) !== undefined);
      expect(stops.length).toBeGreaterThanOrEqual(3);
      const lost = stops.filter(
        ({ at }) => findMoment(forVariant(at, variant), report) === undefined,
      );
      expect(lost.map(({ at }) => JSON.stringify(at))).toEqual([]);
      const steps = stops.map(({ at }) => findMoment(forVariant(at, variant), report));
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      const texts = [lesson.intro, exercise.task, exercise.hint, ...stops.map(({ text }) => text)];
      expect(texts.filter((text) => !forVariant(text, variant))).toEqual([]);
      expect(report.trace.assumptions).toEqual([]);
      expect(goalsMet(exercise, variant, report)).toContain(false);
    });

    test('the model answer solves it', async () => {
      for (const { file, from } of exercise.answer[variant])
        expect(files.find(({ path }) => path === file).text.split(from), from).toHaveLength(2);
      const report = await run(withAnswer(exercise, variant, files));
      expect(goalsMet(exercise, variant, report), report.findings[0]?.message).not.toContain(false);
    });
  });
});

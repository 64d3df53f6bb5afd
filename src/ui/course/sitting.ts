// Opening a lesson, and moving between its tour and its exercise.
import { LESSONS } from '../../lessons/course';
import type { Variant } from '../../lessons/lesson';
import { programOf, variantsOf } from '../../lessons/programs';
import type { WorkspaceFile } from '../../run/workspace';
import { notify } from '../state/notice';
import { loadPreference, savePreference } from '../state/preferences';
import { openWorkspace, shelf, useWorkspace } from '../state/workspace';
import { localized, useLanguage } from '../text/language';
import { t } from '../text/text';
import { lessonOfWorkspace, useCourse, workspaceId, type Sitting } from './course-state';
import { numberOf, tourOf, VARIANT_NAMES } from './lesson-tour';
import { progressOf, reach } from './progress';
import { closeTour, lastPage, startTour, updateTour, useTour, type Tour } from './tour';

export type Part = 'tour' | 'exercise';

/** The variant that the learner chose last. */
let preferred = loadPreference('variant');
/** The part that the lesson being opened should start in. */
let wantedPart: Part | undefined;
let requests = 0;

const lessonCalled = (id: string | undefined) => LESSONS.find((lesson) => lesson.id === id);

/** Opens the learner's own copy if there is one. Nothing is written until they edit. */
export async function openLesson(id: string, wanted = preferred, part?: Part): Promise<void> {
  const lesson = lessonCalled(id);
  if (!lesson) return notify({ message: t.course.unknown(id) });
  const variants = variantsOf(id);
  const variant = variants.find((each) => each === wanted) ?? variants[0]!;
  const request = ++requests;
  const own = await shelf.load(workspaceId({ lesson, variant }));
  if (request !== requests) return;
  if (typeof own === 'string') notify({ message: t.storage.unreadable([own]) });
  wantedPart = part;
  openWorkspace(typeof own === 'object' ? own : asGiven({ lesson, variant }));
  sitDown();
}

/** Unless the lesson is no longer in the course, or the user has begun on something else. */
export async function reopenLesson(id: string, variant: Variant): Promise<void> {
  if (lessonCalled(id) && useWorkspace.getState().visit === 0) await openLesson(id, variant);
}

function asGiven(sitting: Sitting) {
  const { lesson, variant } = sitting;
  const title = localized(lesson.title).replaceAll('`', '');
  return {
    id: workspaceId(sitting),
    title: t.course.workspace(numberOf(lesson), title, VARIANT_NAMES[variant]),
    files: programOf(lesson.id, variant),
    settings: {},
  };
}

export function areAlike(a: readonly WorkspaceFile[], b: readonly WorkspaceFile[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ path, text }) => b.some((other) => other.path === path && other.text === text))
  );
}

/** Shows the card for the workspace on show. One who has done the tour and edited since goes on with the exercise. */
export function sitDown(): void {
  const { current } = useWorkspace.getState();
  const found = lessonOfWorkspace(current.id);
  const lesson = lessonCalled(found?.id);
  if (!found || !lesson || useCourse.getState().sitting) return;
  const isAtWork =
    progressOf(lesson.id) && !areAlike(current.files, programOf(lesson.id, found.variant));
  useCourse.setState({ sitting: { lesson, variant: found.variant } });
  showPart(wantedPart ?? (isAtWork ? 'exercise' : 'tour'));
  wantedPart = undefined;
}

export function switchVariant({ lesson }: Sitting, variant: Variant, part: Part): void {
  savePreference('variant', (preferred = variant));
  void openLesson(lesson.id, variant, part);
}

export function showPart(part: Part): void {
  const { sitting } = useCourse.getState();
  if (sitting && part === 'tour') startTour(leadingOn(sitting));
  else closeTour();
}

function leadingOn(sitting: Sitting): Tour {
  return { ...tourOf(sitting), sequel: { label: t.course.toExercise, run: closeTour } };
}

/** The workspace stays. */
export function leaveLesson(): void {
  closeTour();
  useCourse.setState({ sitting: undefined });
}

useTour.subscribe(({ tour, index }) => {
  const { sitting } = useCourse.getState();
  if (sitting && tour?.isLesson && index === lastPage(tour)) reach(sitting.lesson.id, 'toured');
});

useLanguage.subscribe(() => {
  const { sitting } = useCourse.getState();
  if (sitting && useTour.getState().tour?.isLesson) updateTour(leadingOn(sitting));
});

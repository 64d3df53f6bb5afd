import { GraduationCap } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { t } from '../text/text';
import { showLessons, useCourse } from './entry';

const LessonList = lazy(async () => ({ default: (await import('./LessonList')).LessonList }));

export function LearnButton() {
  const isListOpen = useCourse((state) => state.isListOpen);
  return (
    <>
      <button
        className="button"
        title={t.course.title}
        aria-haspopup="dialog"
        onClick={showLessons}
      >
        <GraduationCap />
        {t.course.learn}
      </button>
      <Suspense>{isListOpen && <LessonList />}</Suspense>
    </>
  );
}

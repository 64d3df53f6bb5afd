import { GraduationCap } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { t } from '../text/text';
import { showLessons, useCourse } from './entry';

const LessonList = lazy(async () => ({ default: (await import('./LessonList')).LessonList }));

export function LessonListIfOpen() {
  const isListOpen = useCourse((state) => state.isListOpen);
  return <Suspense>{isListOpen && <LessonList />}</Suspense>;
}

export function LearnButton() {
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
      <LessonListIfOpen />
    </>
  );
}

import './guide.css';
import { lazy, Suspense, type ReactNode } from 'react';
import { Boundary } from '../parts/Boundary';
import { useCourse } from './entry';
import { useTour } from './tour';

const TourCard = lazy(async () => ({ default: (await import('./TourCard')).TourCard }));
const LessonCard = lazy(async () => ({ default: (await import('./LessonCard')).LessonCard }));

/** The card of the tour or lesson on show, if any. Only while it is drawn do the panels follow it. */
export function Guide() {
  const hasOwnCard = useTour(({ tour }) => tour !== undefined && !tour.isLesson);
  const sitting = useCourse((state) => state.sitting);
  return (
    <Boundary>
      <Suspense>{hasOwnCard ? <TourCard /> : sitting && <LessonCard sitting={sitting} />}</Suspense>
    </Boundary>
  );
}

/** The card takes its room from the panels below it, and so covers none. */
export function Guided({ children }: { children: ReactNode }) {
  return (
    <div className="guided">
      <Guide />
      <div className="guided-panels">{children}</div>
    </div>
  );
}

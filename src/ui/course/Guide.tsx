import './guide.css';
import { lazy, Suspense, type ReactNode } from 'react';
import { Boundary } from '../parts/Boundary';
import { useTour } from './tour';

const TourCard = lazy(async () => ({ default: (await import('./TourCard')).TourCard }));

/** The card of the tour or lesson on show, if any. Only while it is drawn do the panels follow it. */
export function Guide() {
  const hasTour = useTour(({ tour }) => tour !== undefined);
  return (
    <Boundary>
      <Suspense>{hasTour && <TourCard />}</Suspense>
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

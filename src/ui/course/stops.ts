// Where a tour's stops lie in a run.
import { forVariant } from '../../lessons/lesson';
import { findMoment } from '../../lessons/moment';
import type { Outline } from '../model/outline';
import type { Tour } from './tour';

/** Undefined if the run has no such step. */
export function stepOf(tour: Tour, index: number, { run }: Outline): number | undefined {
  const stop = tour.stops[index];
  const moment = stop && forVariant(stop.at, tour.variant ?? 'java');
  return moment && findMoment(moment, run.report);
}

/**
 * Where the picture waits while the stop's question is open. A teacher has picked the very step, so
 * it is the one before. A lesson stays at its last stop, since the steps between may show the answer.
 */
export function stepBefore(tour: Tour, index: number, outline: Outline): number {
  const step = stepOf(tour, index, outline) ?? 0;
  if (!tour.isLesson) return outline.back(step);
  for (let earlier = index - 1; earlier >= 0; earlier--) {
    const found = stepOf(tour, earlier, outline);
    if (found !== undefined && found < step) return found;
  }
  return Math.min(outline.first, step);
}

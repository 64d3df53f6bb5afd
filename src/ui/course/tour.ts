// The tour on show, and where its reader is in it. Lessons and teachers' notes both play here.
import { create } from 'zustand';
import type { Stop, Variant } from '../../lessons/lesson';
import { useWorkspace } from '../state/workspace';

export interface Tour {
  title: string;
  stops: Stop<string>[];
  /** Which side of a `by` counts. Java, if absent. */
  variant?: Variant;
  /** A page before the first stop. */
  intro?: string | undefined;
  /** A page after the last. */
  takeaway?: string | undefined;
  /** A lesson's tour is drawn in the lesson's card. */
  isLesson?: boolean;
  /** What the last page leads to. Without it, the tour closes. */
  sequel?: { label: string; run(): void };
}

export interface TourState {
  tour: Tour | undefined;
  /** Into `stops`: -1 is the intro, and their number is the takeaway. */
  index: number;
  /** By stop, the choice made, or null if the reader asked to be shown. */
  answers: ReadonlyMap<number, number | null>;
}

export const useTour = create<TourState>(() => ({ tour: undefined, index: 0, answers: new Map() }));

const { getState, setState } = useTour;

export const firstPage = ({ intro }: Tour) => (intro === undefined ? 0 : -1);
export const lastPage = ({ stops, takeaway }: Tour) => stops.length - (takeaway ? 0 : 1);

/** It belongs to the workspace on show, and closes when another opens. The run need not be ready. */
export function startTour(tour: Tour, index = firstPage(tour)): void {
  setState({ tour, index, answers: new Map() });
}

/** Changes the tour's text or stops, and keeps the reader's place. */
export function updateTour(tour: Tour): void {
  setState({ tour, index: Math.max(Math.min(getState().index, lastPage(tour)), firstPage(tour)) });
}

export function closeTour(): void {
  setState({ tour: undefined });
}

/** The picture is still before the stop, and its question is open. */
export function isAsking({ tour, index, answers }: TourState): boolean {
  return tour?.stops[index]?.predict !== undefined && !answers.has(index);
}

export function hasQuestionAhead({ tour, index, answers }: TourState): boolean {
  return tour?.stops.some(({ predict }, at) => predict && at >= index && !answers.has(at)) ?? false;
}

export function answer(choice: number | null): void {
  const state = getState();
  if (isAsking(state)) setState({ answers: new Map(state.answers).set(state.index, choice) });
}

/** At an open question it shows the answer, so that one key walks the whole tour. */
export function nextStop(): void {
  const { tour, index } = getState();
  if (!tour) return;
  if (isAsking(getState())) answer(null);
  else if (index < lastPage(tour)) setState({ index: index + 1 });
  else if (tour.sequel) tour.sequel.run();
  else closeTour();
}

export function previousStop(): void {
  const { tour, index } = getState();
  if (tour && index > firstPage(tour)) setState({ index: index - 1 });
}

useWorkspace.subscribe(({ visit }, before) => visit !== before.visit && closeTour());

// Tells the style sheet which panel to ring, and what to hide so that no answer is given away.
import { useEffect } from 'react';
import type { Panel } from '../../lessons/lesson';
import { useSession, type Session } from '../state/session';
import { hasQuestionAhead, isAsking, useTour } from './tour';

/** The reader has come to the end of the run, or needs to be told that their text does not run. */
function isOutcomeKnown({ outline, cursor, stale, aside }: Session): boolean {
  if (!outline || stale || aside) return true;
  return cursor >= (outline.run.report.failure?.step ?? outline.last);
}

export function usePageMarks(panel: Panel | undefined): void {
  const asking = useTour(isAsking);
  const isAhead = useTour(hasQuestionAhead);
  const isKnown = useSession(isOutcomeKnown);
  const veiled = Object.entries({
    timeline: isAhead && panel !== 'timeline',
    output: isAhead && panel !== 'output',
    outcome: isAhead && panel !== 'problems' && !isKnown,
    notes: asking,
  })
    .flatMap(([part, isVeiled]) => (isVeiled ? part : []))
    .join(' ');
  useEffect(() => {
    const { dataset } = document.documentElement;
    if (panel) dataset.points = panel;
    dataset.veiled = veiled;
    return () => {
      delete dataset.points;
      delete dataset.veiled;
    };
  }, [panel, veiled]);
}

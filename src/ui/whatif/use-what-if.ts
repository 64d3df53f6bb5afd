import { useEffect } from 'react';
import { create } from 'zustand';
import { compareRuns, explained, type Comparison } from '../../diagnose/experiments/what-if';
import type { WhatIf } from '../../trace/experiment';
import { Run } from '../model/run';
import { useSession } from '../state/session';
import { runExperiment } from './other-run';

export interface Compared {
  name: WhatIf;
  normal: Run;
  /** Absent if the engine gave no report. */
  result?: { run: Run; comparison: Comparison } | undefined;
}

/** The switch stays on from one program to the next, but is not saved. */
export const useWhatIf = create<{ name?: WhatIf | undefined; compared?: Compared }>(() => ({}));

/** The normal run, also while another is on show. */
export function useNormalRun(): Run | undefined {
  return useSession(({ aside, outline }) => (aside ? aside.normal.outline : outline)?.run);
}

/** Runs the chosen experiment whenever it or the normal run changes. Undefined meanwhile. */
export function useCompared(): Compared | undefined {
  const { name, compared } = useWhatIf();
  const normal = useNormalRun();
  const ran = useSession(({ ran, stale }) => (stale ? undefined : ran));
  const isCurrent = compared !== undefined && compared.name === name && compared.normal === normal;
  useEffect(() => {
    if (!name || !normal || !ran || isCurrent) return undefined;
    let isWanted = true;
    void runExperiment(ran, { kind: 'whatIf', name }).then((report) => {
      if (!isWanted) return;
      const comparison = report && compareRuns(name, normal.report, report);
      const result = comparison && {
        run: new Run(explained(name, report, comparison)),
        comparison,
      };
      useWhatIf.setState({ compared: { name, normal, result } });
    });
    return () => {
      isWanted = false;
    };
  }, [name, normal, ran, isCurrent]);
  return isCurrent ? compared : undefined;
}

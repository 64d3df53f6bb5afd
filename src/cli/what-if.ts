import { compareRuns, definitionOf, explained, withExperiment } from '../diagnose/experiments/what-if';
import type { Report, Trial } from '../diagnose/finding';
import type { WhatIfSummary } from '../diagnose/summary';
import type { Workspace } from '../run/workspace';
import { isSpringSetting, type WhatIf } from '../trace/experiment';
import { render } from '../trace/words';

/** The experiment's report, with how it compares to the normal run. */
export async function runWhatIf(workspace: Workspace, name: WhatIf, trial: Trial): Promise<Report> {
  const normal = await trial(workspace);
  const other = await trial(withExperiment(workspace, { kind: 'whatIf', name }));
  const comparison = compareRuns(name, normal, other);
  const at = comparison.parting && normal.trace.steps[comparison.parting.normal]?.at;
  const whatIf: WhatIfSummary = {
    name,
    isSpring: isSpringSetting(name),
    definition: render(definitionOf(name)),
    normalVerdict: normal.verdict,
    differs: comparison.parting !== undefined,
    message: render(comparison.words),
    ...(at && { file: at.file, line: at.line }),
  };
  return { ...explained(name, other, comparison), whatIf };
}

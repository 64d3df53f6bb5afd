import {
  compareRuns,
  definitionOf,
  explained,
  withExperiment,
} from '../diagnose/experiments/what-if';
import type { Report, Trial } from '../diagnose/finding';
import { investigate } from '../diagnose/investigate';
import type { Verdict } from '../run/result';
import type { Workspace } from '../run/workspace';
import { isSpringSetting, type WhatIf } from '../trace/experiment';
import { render } from '../trace/words';
import { printable } from './printable';

/** What `--format json` prints as `whatIf`. The place is where the two runs part. */
export interface WhatIfSummary {
  name: WhatIf;
  isSpring: boolean;
  definition: string;
  normalVerdict: Verdict;
  differs: boolean;
  message: string;
  file?: string;
  line?: number;
}

/** The experiment's report, and how it compares with the normal run. */
export async function runWhatIf(
  workspace: Workspace,
  name: WhatIf,
  trial: Trial,
  investigates: boolean,
): Promise<[Report, WhatIfSummary]> {
  const normal = await trial(workspace);
  const changed = withExperiment(workspace, { kind: 'whatIf', name });
  const report = await trial(changed);
  const comparison = compareRuns(name, normal, report);
  const at = comparison.parting && normal.trace.steps[comparison.parting.normal]?.at;
  const isSpring = isSpringSetting(name);
  if (investigates && isSpring) report.findings = await investigate(changed, report, trial);
  const summary = {
    name,
    isSpring,
    definition: render(definitionOf(name)),
    normalVerdict: normal.verdict,
    differs: comparison.parting !== undefined,
    message: render(comparison.words),
    ...(at && { file: at.file, line: at.line }),
  };
  return [explained(name, report, comparison), summary];
}

/** Goes above the report. */
export function whatIfText(summary: WhatIfSummary): string {
  const { name, definition, normalVerdict, message, file, line } = summary;
  const lines = [
    `What if: ${name}`,
    `  ${definition}`,
    `  ${file === undefined ? '' : `${file}:${line} `}${message}`,
    `  The normal run: ${normalVerdict}. With this switch:`,
  ];
  return `${printable(lines.join('\n'))}\n\n`;
}

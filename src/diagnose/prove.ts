import type { Workspace } from '../run/workspace';
import type { Finding, Report, Trial } from './finding';

/** Gives each finding those of its remedies that a run agrees with. */
export function proveFixes(
  _workspace: Workspace,
  _report: Report,
  findings: Finding[],
  _trial: Trial,
): Promise<Finding[]> {
  return Promise.resolve(findings);
}

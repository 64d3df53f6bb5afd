import type { Workspace } from '../run/workspace';
import type { Finding, Report, Trial } from './finding';
import { proveFixes } from './prove';

/** Finds, by further runs, what the report's own run could not show. `known` is all found so far. */
export type Inquiry = (
  workspace: Workspace,
  report: Report,
  trial: Trial,
  known: readonly Finding[],
) => Promise<Finding[]>;

/** In order. Each gives only the findings that it adds. */
const INQUIRIES: Inquiry[] = [];

const SEVERITIES = ['error', 'warning', 'info'];

/** The complete list of findings, the gravest first, with their proven fixes. */
export async function investigate(
  workspace: Workspace,
  report: Report,
  trial: Trial,
): Promise<Finding[]> {
  const findings = [...report.findings];
  for (const inquire of INQUIRIES)
    findings.push(...(await inquire(workspace, report, trial, findings)));
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  // Last, since a fix is judged against every fault that is known.
  return proveFixes(workspace, report, findings, trial);
}

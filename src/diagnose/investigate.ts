import type { Workspace } from '../run/workspace';
import { checkOrder } from './experiments/order-check';
import type { Finding, Report, Trial } from './finding';
import { failuresBeyond, lazyFailures } from './further';
import { type Examine, proveFixes } from './prove';

/** Finds, by further runs, what the report's own run could not show. `known` is all found so far. */
export type Inquiry = (
  workspace: Workspace,
  report: Report,
  trial: Trial,
  known: readonly Finding[],
) => Promise<Finding[]>;

/** In order. Each gives only the findings that it adds. */
const INQUIRIES: Inquiry[] = [failuresBeyond, lazyFailures, checkOrder];

const SEVERITIES = ['error', 'warning', 'info'];

/** The complete list of findings, the gravest first, with their proven fixes. */
export async function investigate(
  workspace: Workspace,
  report: Report,
  trial: Trial,
): Promise<Finding[]> {
  const findings = [...report.findings];
  const yields = new Map<Inquiry, Finding[]>();
  for (const inquire of INQUIRIES) {
    const found = await inquire(workspace, report, trial, findings);
    yields.set(inquire, found);
    findings.push(...found);
  }
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));

  // Of an edited program, ask again only what found this fault, or a failure.
  const examine: Examine = async (edited, run, fault) => {
    const result = await run(edited);
    const seen = [...result.findings];
    const bears = (each: Finding) => each === fault || each.severity === 'error';
    for (const [inquire, found] of yields)
      if (found.some(bears)) seen.push(...(await inquire(edited, result, run, seen)));
    return { report: result, findings: seen };
  };
  // Last, since a fix is judged against every fault that is known.
  return proveFixes(workspace, { report, findings }, trial, examine);
}

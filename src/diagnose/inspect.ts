import type { Host } from '../run/host';
import { run } from '../run/run';
import type { Languages } from '../run/sources';
import type { Workspace } from '../run/workspace';
import type { Report } from './finding';
import { findingsOf } from './findings';

/** Runs the workspace, and says what is wrong with it. */
export async function inspect(
  workspace: Workspace,
  host: Host,
  languages?: Languages,
): Promise<Report> {
  const result = await run(workspace, host, languages);
  return { ...result, findings: findingsOf(workspace, result), skipped: workspace.skipped };
}

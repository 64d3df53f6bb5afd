import type { Host } from '../run/host';
import { run } from '../run/run';
import type { Workspace } from '../run/workspace';
import type { Report } from './finding';
import { findingsOf } from './findings';

/** Runs the workspace, and says what is wrong with it. */
export async function inspect(workspace: Workspace, host: Host): Promise<Report> {
  const result = await run(workspace, host);
  return { ...result, findings: findingsOf(result) };
}

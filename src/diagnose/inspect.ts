import type { Host } from '../run/host';
import type { RunResult } from '../run/result';
import { run } from '../run/run';
import { savingNotes } from '../run/saving';
import type { Languages } from '../run/sources';
import type { Workspace, WorkspaceFile } from '../run/workspace';
import type { Report } from './finding';
import { findingsOf } from './findings';

/** Runs the workspace, and says what is wrong with it. */
export async function inspect(
  workspace: Workspace,
  host: Host,
  languages?: Languages,
): Promise<Report> {
  const result = await run(workspace, host, languages);
  result.trace.notes.push(...savingNotes(filesUsed(workspace, result)));
  return { ...result, findings: findingsOf(result), skipped: workspace.skipped };
}

/** Of the files that were saved oddly, those that the run had to do with. */
function filesUsed({ files }: Workspace, { trace }: RunResult): WorkspaceFile[] {
  const odd = files.filter(({ saved }) => saved);
  if (odd.length === 0 || files.length === 1) return odd;
  const used = new Set<string | undefined>();
  for (const step of trace.steps) {
    used.add(step.at?.file);
    if (step.kind === 'property') for (const { at } of step.sources) used.add(at?.file);
  }
  return odd.filter(({ path }) => used.has(path));
}

import { diskHost, LANGUAGES } from '../cli/host';
import { applyEdits } from './edits/apply';
import { inspect } from './inspect';
import { investigate } from './investigate';

const trial = (workspace) => inspect(workspace, diskHost, LANGUAGES);
const listOf = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, text: String(text) }));

/** Like `runFiles`, but with the complete findings and their proven fixes. */
export async function investigateFiles(files, settings = {}) {
  const workspace = { files: listOf(files), settings };
  const report = await trial(workspace);
  return { ...report, findings: await investigate(workspace, report, trial) };
}

/** The files, by path, after a fix. */
export function withFix(files, fix) {
  return Object.fromEntries(
    applyEdits(listOf(files), fix.edits).map(({ path, text }) => [path, text]),
  );
}

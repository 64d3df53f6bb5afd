// Which engine runs a workspace, and how far it may go.
import { languageOfFile } from '../../run/language';
import type { Workspace } from '../../run/workspace';
import { ENGINES, type Engine } from '../sandbox/downloads';

/** More would not fit in a page's memory. */
const MOST_STEPS = 2_000_000;

export function engineFor({ files, console = [] }: Workspace): Engine {
  if (files.some((file) => languageOfFile(file) === 'java')) return ENGINES.java;
  if (files.some((file) => languageOfFile(file) === 'typescript')) return ENGINES.typescript;
  return console.length > 0 ? ENGINES.java : ENGINES.xml;
}

/** What the engine needs of a workspace, with its limit of steps. */
export function limited(workspace: Workspace): Workspace {
  const { files, settings, console, skipped } = workspace;
  return { files, settings: { ...settings, maxSteps: stepLimit(workspace) }, console, skipped };
}

function textLength({ files }: Workspace): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

/** Ends an endless loop of container calls within seconds, and leaves room for a large configuration. */
function stepLimit(workspace: Workspace): number {
  return Math.min(150_000 + 5 * textLength(workspace), MOST_STEPS);
}

/** The engine's own time, and a second more for each 100 kB of text and for each ten files. */
export function timeLimit({ seconds }: Engine, workspace: Workspace): number {
  return (
    seconds + Math.floor(textLength(workspace) / 100_000) + Math.floor(workspace.files.length / 10)
  );
}

// Runs beside the main one, in a sandbox of their own.
import type { Workspace } from '../../run/workspace';
import type { Outcome } from '../sandbox/connection';
import { Sandbox } from '../sandbox/sandbox';
import { engineFor, limited, timeLimit } from './limits';

/** How long an unused worker keeps its memory. */
const IDLE_MS = 60_000;

const sandbox = new Sandbox();
let queue: Promise<unknown> = Promise.resolve();
let idle: ReturnType<typeof setTimeout> | undefined;

/** Runs `workspace` once, with no investigation. Calls take turns; an aborted one ends as `cancelled`. */
export function runVariant(workspace: Workspace, signal?: AbortSignal): Promise<Outcome> {
  const outcome = queue.then(() => run(workspace, signal));
  queue = outcome.catch(() => undefined);
  return outcome;
}

async function run(workspace: Workspace, signal: AbortSignal | undefined): Promise<Outcome> {
  if (signal?.aborted) return { kind: 'cancelled' };
  const engine = engineFor(workspace);
  const cancel = () => sandbox.cancel();
  clearTimeout(idle);
  signal?.addEventListener('abort', cancel);
  try {
    return await sandbox.run(engine, limited(workspace), timeLimit(engine, workspace));
  } finally {
    signal?.removeEventListener('abort', cancel);
    idle = setTimeout(() => sandbox.close(), IDLE_MS);
  }
}

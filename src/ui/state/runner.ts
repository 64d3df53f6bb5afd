import { create } from 'zustand';
import type { Workspace } from '../../run/workspace';
import type { Outcome } from '../sandbox/connection';
import { downloadEngine } from '../sandbox/downloads';
import { Sandbox } from '../sandbox/sandbox';
import { t } from '../text/text';
import { engineFor, limited, timeLimit } from './limits';
import { clearRun, showBlank, showFindings, showReport, showStopped, useSession } from './session';
import { useWorkspace } from './workspace';

const TYPING_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 800;

/** Since when the engine has been at work, and whether the user stopped the last run. */
export const useRunner = create<{ since?: number | undefined; isStopped?: boolean }>(() => ({}));

const sandbox = new Sandbox();
let timer: number | undefined;

function isBlank({ files }: Workspace): boolean {
  return files.every(({ text }) => text.trim() === '');
}

/** Typing in a note changes the workspace, but not its run. */
function runsAlike(a: Workspace, b: Workspace): boolean {
  return (
    a.files === b.files &&
    a.settings === b.settings &&
    a.console === b.console &&
    a.skipped === b.skipped
  );
}

/** A large project is slow to run, so it waits for a longer pause. */
function typingPause({ files }: Workspace): number {
  return Math.min(TYPING_PAUSE_MS + files.length, LONGEST_PAUSE_MS);
}

async function run(): Promise<void> {
  timer = undefined;
  if (useRunner.getState().since !== undefined) return;
  useRunner.setState({ since: performance.now(), isStopped: false });
  const { current, visit } = useWorkspace.getState();
  const workspace = limited(current);
  const engine = engineFor(workspace);
  useSession.setState({ loading: engine.title });
  void downloadEngine(engine).then(() => useSession.setState({ loading: undefined }));
  const outcome = await sandbox.run(engine, workspace, timeLimit(engine, workspace), true);
  useRunner.setState({ since: undefined });
  const now = useWorkspace.getState();
  const isOutdated = !runsAlike(current, now.current) || visit !== now.visit;
  if (isOutdated) sandbox.abandon();
  if (isOutdated && !useRunner.getState().isStopped) return timer === undefined ? run() : undefined;
  try {
    if (isBlank(workspace) && !useSession.getState().outline) showBlank();
    else show(outcome, workspace);
  } catch (error) {
    showStopped(t.run.crashed(String(error)));
  }
  useSession.setState({ running: false });
}

function show(outcome: Outcome, workspace: Workspace): void {
  if (outcome.kind === 'report') {
    showReport(outcome.report);
    useSession.setState({ ran: workspace, investigating: true });
    void outcome.investigated.then((findings) => showFindings(outcome.report, findings));
  } else if (outcome.kind === 'timeout') showStopped(t.run.timeout(outcome.seconds));
  else if (outcome.kind === 'cancelled') showStopped(t.progress.stopped);
  else showStopped(t.run.crashed(outcome.message));
}

export function runAgain(pause = 0): void {
  useSession.setState({ running: true });
  sandbox.abandon();
  clearTimeout(timer);
  timer = window.setTimeout(() => void run(), pause);
}

export function stopRun(): void {
  clearTimeout(timer);
  timer = undefined;
  useRunner.setState({ isStopped: true });
  sandbox.cancel();
}

/** Runs the current workspace now, and again after every change. */
export function keepRunning(): void {
  useWorkspace.subscribe((state, before) => {
    const opened = state.visit !== before.visit;
    if (!opened && runsAlike(state.current, before.current)) return;
    if (opened) {
      clearRun();
      sandbox.cancel();
    }
    runAgain(
      !opened && state.current.files !== before.current.files ? typingPause(state.current) : 0,
    );
  });
  void run();
}

import { create } from 'zustand';
import { languageOfFile } from '../../run/language';
import type { Workspace } from '../../run/workspace';
import type { Outcome } from '../sandbox/connection';
import { downloadEngine, ENGINES, type Engine } from '../sandbox/downloads';
import { Sandbox } from '../sandbox/sandbox';
import { t } from '../text/text';
import { clearRun, showBlank, showReport, showStopped, useSession } from './session';
import { useWorkspace } from './workspace';

const TYPING_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 800;
/** More would not fit in a page's memory. */
const MOST_STEPS = 2_000_000;

/** Since when the engine has been at work, and whether the user stopped the last run. */
export const useRunner = create<{ since?: number | undefined; isStopped?: boolean }>(() => ({}));

const sandbox = new Sandbox();
let timer: number | undefined;

function engineFor({ files, console = [] }: Workspace): Engine {
  if (files.some((file) => languageOfFile(file) === 'java')) return ENGINES.java;
  if (files.some((file) => languageOfFile(file) === 'typescript')) return ENGINES.typescript;
  return console.length > 0 ? ENGINES.java : ENGINES.xml;
}

function isBlank({ files }: Workspace): boolean {
  return files.every(({ text }) => text.trim() === '');
}

function textLength({ files }: Workspace): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

/** Ends an endless loop of container calls within seconds, and leaves room for a large configuration. */
function stepLimit(workspace: Workspace): number {
  return Math.min(150_000 + 5 * textLength(workspace), MOST_STEPS);
}

/** The engine's own time, and a second more for each 100 kB of text and for each ten files. */
function timeLimit({ seconds }: Engine, workspace: Workspace): number {
  return (
    seconds + Math.floor(textLength(workspace) / 100_000) + Math.floor(workspace.files.length / 10)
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
  const settings = { ...current.settings, maxSteps: stepLimit(current) };
  const workspace = {
    files: current.files,
    settings,
    console: current.console,
    skipped: current.skipped,
  };
  const engine = engineFor(workspace);
  useSession.setState({ loading: engine.title });
  void downloadEngine(engine).then(() => useSession.setState({ loading: undefined }));
  const outcome = await sandbox.run(engine, workspace, timeLimit(engine, workspace));
  useRunner.setState({ since: undefined });
  const now = useWorkspace.getState();
  const isOutdated = current !== now.current || visit !== now.visit;
  if (isOutdated && !useRunner.getState().isStopped) return timer === undefined ? run() : undefined;
  try {
    if (isBlank(workspace) && !useSession.getState().outline) showBlank();
    else show(outcome);
  } catch (error) {
    showStopped(t.run.crashed(String(error)));
  }
  useSession.setState({ running: false });
}

function show(outcome: Outcome): void {
  if (outcome.kind === 'report') showReport(outcome.report);
  else if (outcome.kind === 'timeout') showStopped(t.run.timeout(outcome.seconds));
  else if (outcome.kind === 'cancelled') showStopped(t.progress.stopped);
  else showStopped(t.run.crashed(outcome.message));
}

export function runAgain(pause = 0): void {
  useSession.setState({ running: true });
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
    if (!opened && state.current === before.current) return;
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

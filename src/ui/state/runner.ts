import { languageOfFile } from '../../run/language';
import type { Workspace } from '../../run/workspace';
import { downloadEngine, ENGINES, type Engine } from '../sandbox/downloads';
import { Sandbox } from '../sandbox/sandbox';
import { t } from '../text/text';
import { clearRun, showBlank, showReport, showStopped, useSession } from './session';
import { useWorkspace } from './workspace';

const TYPING_PAUSE_MS = 250;

function engineFor({ files, console = [] }: Workspace): Engine {
  const languages = new Set(files.map(languageOfFile));
  if (languages.has('java')) return ENGINES.java;
  if (languages.has('typescript')) return ENGINES.typescript;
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
  return 150_000 + 5 * textLength(workspace);
}

/** The engine's own time, and a second more for each 100 kB of text. */
function timeLimit({ seconds }: Engine, workspace: Workspace): number {
  return seconds + Math.floor(textLength(workspace) / 100_000);
}

/** Runs the current workspace now, and again after every change. */
export function keepRunning(): void {
  const sandbox = new Sandbox();
  let busy = false;
  let timer: number | undefined;

  async function run(): Promise<void> {
    timer = undefined;
    if (busy) return;
    busy = true;
    const { current } = useWorkspace.getState();
    const settings = { ...current.settings, maxSteps: stepLimit(current) };
    const workspace = { files: current.files, settings, console: current.console };
    const engine = engineFor(workspace);
    useSession.setState({ loading: engine.title });
    void downloadEngine(engine).then(() => useSession.setState({ loading: undefined }));
    const outcome = await sandbox.run(engine, workspace, timeLimit(engine, workspace));
    busy = false;
    if (current !== useWorkspace.getState().current) return timer === undefined ? run() : undefined;
    try {
      if (isBlank(workspace) && !useSession.getState().outline) showBlank();
      else if (outcome.kind === 'report') showReport(outcome.report);
      else if (outcome.kind === 'timeout') showStopped(t.run.timeout(outcome.seconds));
      else showStopped(t.run.crashed(outcome.message));
    } catch (error) {
      showStopped(t.run.crashed(String(error)));
    }
    useSession.setState({ running: false });
  }

  useWorkspace.subscribe((state, before) => {
    const opened = state.visit !== before.visit;
    if (!opened && state.current === before.current) return;
    if (opened) clearRun();
    else useSession.setState({ running: true });
    clearTimeout(timer);
    const typed = !opened && state.current.files !== before.current.files;
    timer = window.setTimeout(() => void run(), typed ? TYPING_PAUSE_MS : 0);
  });
  void run();
}

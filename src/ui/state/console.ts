import type { ConsoleLine } from '../../run/workspace';
import { t } from '../text/text';
import { notify } from './notice';
import { awaitLine, useSession, type Session } from './session';
import { changeConsole, openWorkspace, useWorkspace } from './workspace';

/** The context that a new line talks to: the one picked, or else the youngest relative of the one on show. */
export function consoleContext({ outline, context, contextPicked }: Session): number | undefined {
  if (!outline) return undefined;
  const { run } = outline;
  const fits = (each: number) =>
    contextPicked ? each === context : run.lineage(each).includes(context);
  const found = run.report.trace.contexts.findLastIndex(
    ({ outcome }, each) => outcome === 'started' && fits(each),
  );
  return found < 0 ? undefined : found;
}

export function addLine(kind: ConsoleLine['kind'], text = ''): void {
  const context = consoleContext(useSession.getState());
  if (context === undefined) return;
  const lines = useWorkspace.getState().current.console ?? [];
  awaitLine(lines.length);
  changeConsole([...lines, { context, kind, text }]);
}

export function removeLine(index: number): void {
  awaitLine(undefined);
  changeConsole(useWorkspace.getState().current.console?.toSpliced(index, 1) ?? []);
}

export function clearLines(): void {
  const lines = useWorkspace.getState().current.console ?? [];
  awaitLine(undefined);
  changeConsole([]);
  // Taken after the change, which turns an example into a copy.
  const { id } = useWorkspace.getState().current;
  function restore(): void {
    const { current, saved } = useWorkspace.getState();
    const owner = saved.find((workspace) => workspace.id === id);
    if (!owner) return;
    if (current.id !== id) openWorkspace(owner);
    changeConsole([...lines, ...(owner.console ?? [])]);
  }
  notify({ message: t.prompt.cleared, action: { label: t.workspace.undo, run: restore } });
}

import type { ConsoleLine } from '../../run/workspace';
import { t } from '../text/text';
import { awaitLine, useSession, type Session } from './session';
import { edit, offerUndo, useWorkspace, within } from './workspace';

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
  const restore = () =>
    changeConsole([...lines, ...(useWorkspace.getState().current.console ?? [])]);
  offerUndo(t.prompt.cleared, () => within(id, restore));
}

function changeConsole(console: ConsoleLine[]): void {
  edit({ console });
}

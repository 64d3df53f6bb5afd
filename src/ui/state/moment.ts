import type { ContextReplay } from '../../trace/replay';
import type { Outline } from '../model/outline';
import type { Run } from '../model/run';
import { useSession } from './session';

/** What a panel is a function of. */
export interface Moment {
  run: Run;
  outline: Outline;
  cursor: number;
  /** The stop before the cursor, or -1. Whatever changed after it has "just" changed. */
  previous: number;
  context: number;
  container: ContextReplay;
}

/** Undefined until there is a run with a container in it. With `bean`, it is that of the context which has it. */
export function useMoment(bean?: string): Moment | undefined {
  const outline = useSession((session) => session.outline);
  const cursor = useSession((session) => session.cursor);
  const shown = useSession((session) => session.context);
  const context = outline && bean !== undefined ? outline.run.owner(shown, bean) : shown;
  const container = outline?.run.replay.contexts[context];
  if (!outline || !container) return undefined;
  const previous = cursor <= outline.first ? -1 : outline.back(cursor);
  return { run: outline.run, outline, cursor, previous, context, container };
}

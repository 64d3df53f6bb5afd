import type { ConsoleLine } from '../../run/workspace';
import type { Step, StepOf } from '../../trace/steps';

/** A line of the console. It has no step if the run did not get to it. */
export interface Typed {
  index: number;
  number: number;
  line: ConsoleLine;
  step?: StepOf<'console'>;
  /** Its result or error comes in a later row, below what it printed. */
  deferred?: boolean;
}

/** How a line that printed something ended. `index` is its last step. */
export interface Ending {
  index: number;
  ends: StepOf<'console'>;
}

export type Row = Typed | Ending | { index: number; step: StepOf<'output'> };

export function rowsOf(steps: Step[], lines: ConsoleLine[]): Row[] {
  const waiting = new Map(lines.entries());
  const rows: Row[] = [];
  let open: Typed | undefined;
  steps.forEach((step, index) => {
    if (step.kind === 'output') rows.push({ index, step });
    if (step.kind === 'console') {
      const line = waiting.get(step.line);
      // Until the next run is in, a removal leaves the steps numbered differently from the lines.
      if (!line || (line.kind === 'code' && line.text !== step.text)) return;
      waiting.delete(step.line);
      open = { index, number: step.line, line, step };
      rows.push(open);
    }
    if (open?.step?.end !== index + 1 || rows.at(-1) === open) return;
    open.deferred = (open.step.result ?? open.step.error) !== undefined;
    if (open.deferred) rows.push({ index, ends: open.step });
  });
  for (const [number, line] of waiting) rows.push({ index: Infinity, number, line });
  return rows;
}

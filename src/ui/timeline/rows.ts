import type { Outline } from '../model/outline';

export type Row =
  | { kind: 'step'; index: number; depth: number; fold: 'open' | 'closed' | undefined }
  /** Stands for the calls in `parent` that changed nothing. `index` is the last of them. */
  | { kind: 'quiet'; index: number; depth: number; parent: number; count: number; open: boolean };

export interface Folding {
  isOpen(index: number): boolean;
  /** Whether the calls that changed nothing are listed inside this step. */
  showsQuiet(index: number): boolean;
}

/** The timeline as a flat list. A step that is left out passes its children up to the nearest one shown. */
export function rowsOf(outline: Outline, cursor: number, folding: Folding): Row[] {
  const { steps } = outline.run;
  const rows: Row[] = [];

  function addChildren(parent: number, end: number, depth: number): void {
    const open = folding.showsQuiet(parent);
    let count = 0;
    let last = { index: 0, row: 0 };
    for (let index = parent + 1; index < end;) {
      const quiet = outline.isQuietCall(index);
      if (quiet) count++;
      if (quiet) last = { index, row: rows.length + Number(open || index === cursor) };
      if (!outline.has(index) && index !== cursor && !(quiet && open)) {
        index++;
        continue;
      }
      const after = steps[index]!.end;
      const nests = outline.forward(index) > index && outline.forward(index) < after;
      const holdsCursor = index < cursor && cursor < after;
      const fold = nests || holdsCursor ? (folding.isOpen(index) ? 'open' : 'closed') : undefined;
      rows.push({ kind: 'step', index, depth, fold });
      if (fold === 'open') addChildren(index, after, depth + 1);
      index = after;
    }
    if (count > 0)
      rows.splice(last.row, 0, { kind: 'quiet', index: last.index, depth, parent, count, open });
  }

  addChildren(-1, steps.length, 0);
  return rows;
}

// Which panels a presentation or an embed shows, and where.
import type { Panel } from '../../lessons/lesson';

export const PANES = ['code', 'step', 'graph', 'tiers', 'output', 'timeline', 'bean'] as const;
export type Pane = (typeof PANES)[number];

export const USUAL_PANES: readonly Pane[] = ['code', 'step', 'graph', 'tiers'];

/** From a list such as `graph,tiers`. Undefined if it names none. */
export function parsePanes(list: string | undefined): Pane[] | undefined {
  const names = list?.toLowerCase().split(/[\s,]+/) ?? [];
  const panes = PANES.filter((pane) => names.includes(pane));
  return panes.length > 0 ? panes : undefined;
}

/** The pane that holds what a tour points at. The phases are always there. */
export const PANE_OF: Record<Panel, Pane | undefined> = {
  editor: 'code',
  step: 'step',
  graph: 'graph',
  definitions: 'graph',
  merged: 'graph',
  processors: 'graph',
  whatIf: 'graph',
  tiers: 'tiers',
  timeline: 'timeline',
  phases: undefined,
  bean: 'bean',
  output: 'output',
  problems: 'output',
};

/** From left to right. Where not all fit, those of a lower `rank` stay. */
const COLUMNS = [
  { id: 'source', panes: ['code', 'output'], share: 48, rank: 2 },
  { id: 'picture', panes: ['graph', 'tiers'], share: 52, rank: 1 },
  { id: 'steps', panes: ['timeline', 'bean'], share: 36, rank: 3 },
] as const;

export interface Column {
  id: string;
  panes: Pane[];
  percent: number;
}

/** `pointed` is shown whether it was chosen or not. The step is in no column: it stands above them. */
export function columnsFor(
  chosen: readonly Pane[],
  pointed: Pane | undefined,
  most: number,
): Column[] {
  const filled = COLUMNS.map(({ panes, rank, ...column }) => ({
    ...column,
    panes: panes.filter((pane) => pane === pointed || chosen.includes(pane)) as Pane[],
    rank: panes.some((pane) => pane === pointed) ? 0 : rank,
  })).filter(({ panes }) => panes.length > 0);
  const kept = filled.filter(
    ({ rank }) => filled.filter((other) => other.rank < rank).length < most,
  );
  // The graph is only as large as its panel, while the code can scroll.
  const [source, picture] = ['source', 'picture'].map((id) => kept.find((each) => each.id === id));
  if (source?.panes.length === 1 && picture?.panes.length === 2)
    source.panes.push(picture.panes.pop()!);
  const whole = kept.reduce((sum, { share }) => sum + share, 0);
  return kept.map(({ id, panes, share }) => ({ id, panes, percent: (100 * share) / whole }));
}

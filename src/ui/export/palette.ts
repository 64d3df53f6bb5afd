import type { LinkState } from '../graph/progress';

/** Gives the value of a colour of theme.css, by its name there without the dashes. */
export type Palette = (name: string) => string;

export function coloursOf(tone: string, palette: Palette): { fill: string; stroke: string } {
  return tone === 'plain'
    ? { fill: palette('card'), stroke: palette('ghost') }
    : { fill: palette(`${tone}-soft`), stroke: palette(tone) };
}

/** As in graph.css. */
export const LINES: Record<LinkState, { colour: string; width: number; dashes?: string }> = {
  declared: { colour: 'ghost', width: 1.5, dashes: '2 3' },
  parent: { colour: 'ghost', width: 1.5 },
  resolving: { colour: 'amber', width: 2, dashes: '7 4' },
  injected: { colour: 'green', width: 1.5 },
  early: { colour: 'violet', width: 3 },
  failed: { colour: 'red', width: 2.5 },
};

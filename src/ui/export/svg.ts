// The graph as a file of plain shapes and text: no styles, scripts, markers or references to anything else.
import { curveThrough, stepBack, type Layout, type Route, type Size } from '../graph/geometry';
import type { LinkState } from '../graph/progress';
import { t } from '../text/text';
import { LINES, type Palette } from './palette';
import type { EdgePicture, Picture } from './picture';
import { printable, widthOf } from './plain-text';
import { element, text, tooltip, type Attributes } from './svg-markup';
import { drawNode } from './svg-node';

export interface Svg extends Size {
  markup: string;
}

const MARGIN = 32;
const LEGEND_HEIGHT = 22;
const LONGEST_LABEL = 240;
const FONT = "'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif";

export function toSvg(picture: Picture, sizes: Size[], layout: Layout, palette: Palette): Svg {
  const legend = drawLegend(picture, palette);
  const extent = extentOf(picture, layout);
  const width = Math.ceil(Math.max(extent.width, legend.width) + 2 * MARGIN);
  const height = Math.ceil(extent.height + 2 * MARGIN + LEGEND_HEIGHT);

  const frames = layout.boxes.map(({ group, left: x, top: y, ...size }) => {
    const box = { x, y, ...size, rx: 12, fill: palette('page'), stroke: palette('line') };
    const type = { x: x + 10, y: y + 13, size: 12, room: size.width - 16, fill: palette('muted') };
    return element('rect', box) + text(picture.frames[group]!, type);
  });
  const lines = picture.edges.map((edge, index) =>
    drawArrow(edge, layout.routes[index]!, layout.labelled, palette),
  );
  const labels = picture.edges.map((edge, index) =>
    drawLabel(edge, layout.routes[index]!, layout.labelled, palette),
  );
  const nodes = picture.nodes.map((node, index) => {
    const [{ x, y }, size] = [layout.centres[index]!, sizes[index]!];
    return drawNode(node, { x: x - size.width / 2, y: y - size.height / 2, ...size }, palette);
  });

  const moved = (x: number, y: number, parts: string[]) =>
    element('g', { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, parts.join('\n'));
  const markup = element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'font-family': FONT,
    },
    tooltip(picture.title),
    element('rect', { width, height, fill: palette('card') }),
    moved((width - extent.width) / 2 - extent.left, MARGIN - extent.top, [
      ...frames,
      ...lines,
      ...labels,
      ...nodes,
    ]),
    moved(MARGIN, height - LEGEND_HEIGHT, legend.parts),
  );
  return { markup: `${markup}\n`, width, height };
}

function wordsOf({ sign, label, merged, hop }: EdgePicture, labelled: boolean): string {
  return printable(
    `${hop ? `(${hop.number}) ` : ''}${sign}${labelled || merged ? label : ''}`,
  ).trim();
}

/** Loops and labels may reach beyond the layout's own size. */
function extentOf({ edges }: Picture, { width, height, routes, labelled }: Layout) {
  let [left, top, right, bottom] = [0, 0, width, height];
  routes.forEach(({ points, label }, index) => {
    const half = Math.min(widthOf(wordsOf(edges[index]!, labelled), 11), LONGEST_LABEL) / 2;
    const ends = [-half, half].map((by) => ({ x: label.x + by, y: label.y }));
    for (const { x, y } of [...points, ...ends]) {
      [left, right] = [Math.min(left, x), Math.max(right, x)];
      [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    }
  });
  return { left, top, width: right - left, height: bottom - top };
}

function strokeOf(state: LinkState, palette: Palette): Attributes {
  const { colour, width, dashes } = LINES[state];
  return {
    fill: 'none',
    stroke: palette(colour),
    'stroke-width': width,
    'stroke-dasharray': dashes,
  };
}

function drawArrow({ state }: EdgePicture, { points }: Route, labelled: boolean, palette: Palette) {
  const before = points.at(-2)!;
  const tip = stepBack(points.at(-1)!, before, state === 'early' ? 12 : labelled ? 5 : 2);
  const line = points.with(-1, stepBack(tip, before, 6));
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const colour = palette(LINES[state].colour);
  return (
    element('path', { d: curveThrough(line), ...strokeOf(state, palette) }) +
    element('path', {
      d: 'M0 0L-10 -5L-10 5Z',
      transform: `translate(${tip.x.toFixed(1)} ${tip.y.toFixed(1)}) rotate(${angle.toFixed(1)})`,
      ...(state === 'parent' ? { fill: palette('card'), stroke: colour } : { fill: colour }),
    })
  );
}

function drawLabel(edge: EdgePicture, { label }: Route, labelled: boolean, palette: Palette) {
  const { colour } = LINES[edge.state];
  const write = (words: string, y: number, fill: string) => {
    if (words === '') return '';
    const room = Math.min(widthOf(words, 11), LONGEST_LABEL);
    const back = { x: label.x - room / 2, y: y - 7, width: room, height: 14, rx: 4 };
    return (
      element('rect', { ...back, fill: palette('card') }) +
      text(words, { x: label.x, y, room, fill: palette(fill), 'text-anchor': 'middle' })
    );
  };
  return (
    write(wordsOf(edge, labelled), label.y, colour === 'ghost' ? 'muted' : colour) +
    write(edge.hop?.blocks ? t.problems.blocks : '', label.y - 16, 'red')
  );
}

/** It explains only what is in the picture. */
function drawLegend({ nodes, edges }: Picture, palette: Palette) {
  const parts: string[] = [];
  let x = 0;
  function write(words: string): void {
    parts.push(text(words, { x, y: 0, size: 10, fill: palette('muted') }));
    x += widthOf(words, 10) + 12;
  }
  write(t.graph.direction);
  for (const state of new Set(edges.map((edge) => edge.state))) {
    parts.push(element('path', { d: `M${x.toFixed(1)} 0h18`, ...strokeOf(state, palette) }));
    x += 22;
    write(t.graph.edges[state]);
  }
  if (edges.some(({ sign }) => sign.includes('↻'))) write(`↻ ${t.graph.cycle}`);
  if (nodes.some(({ assumed }) => assumed)) write(`? ${t.traits.assumed}`);
  return { parts, width: x };
}

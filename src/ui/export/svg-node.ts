// One node, in the measures of graph.css and proxy.css.
import { MOST_ADVICE } from '../graph/size';
import { coloursOf, type Palette } from './palette';
import type { NodePicture, ProxyPicture } from './picture';
import { widthOf } from './plain-text';
import { element, inset, text, tooltip, type Area } from './svg-markup';

const PROXY = { head: 21, advice: 21, side: 7 };
const PRODUCT = { stem: 10, height: 28 };
const PADDING = 11;

export function drawNode(node: NodePicture, whole: Area, palette: Palette): string {
  const parts = [tooltip(`${node.name}: ${node.status}`)];
  const { product } = node;
  let area = whole;
  if (product) {
    const height = PRODUCT.height + (product.proxy ? headOf(product.proxy) + PROXY.side : 0);
    area = { ...whole, height: whole.height - height - PRODUCT.stem };
    parts.push(
      drawProduct(product, { ...whole, y: whole.y + whole.height - height, height }, palette),
    );
  }
  for (const proxy of node.proxies) {
    parts.push(drawProxy(proxy, area, palette));
    area = within(proxy, area);
  }
  parts.push(drawBean(node, area, palette));
  if (node.tags.length > 0) parts.push(drawTag(node.tags.join(' · '), whole, palette));
  return element('g', {}, ...parts);
}

function drawBean(node: NodePicture, area: Area, palette: Palette): string {
  const { fill, stroke } = coloursOf(node.tone, palette);
  const { identity = '' } = node;
  const rx = node.round ? 25 : 8;
  const padding = node.round ? 16 : PADDING;
  const [x, middle, room] = [area.x + padding, area.y + area.height / 2, area.width - 2 * padding];
  const muted = palette('muted');
  const parts = [
    element('rect', {
      ...area,
      rx,
      fill,
      stroke,
      'stroke-width': node.current ? 3 : 1.5,
      'stroke-dasharray': node.dashed ? '4 3' : undefined,
    }),
    text(node.name, {
      x,
      y: middle - 8,
      size: 13,
      room: room - widthOf(identity, 11),
      fill: node.dashed ? muted : palette('text'),
      'font-weight': 'bold',
    }),
    text(identity, { x: x + room, y: middle - 8, fill: muted, 'text-anchor': 'end' }),
    text(node.status, { x, y: middle + 10, room, fill: node.tone === 'plain' ? muted : stroke }),
  ];
  if (node.early && node.proxies.length === 0) {
    const ring = { rx: rx + 4, fill: 'none', stroke: palette('violet'), 'stroke-width': 2 };
    parts.push(element('rect', { ...inset(area, -4.5), ...ring }));
  }
  if (node.assumed) {
    const badge = { r: 7, fill: palette('card'), stroke: palette('ghost') };
    parts.push(
      element('circle', { cx: area.x, cy: area.y, ...badge }),
      text('?', { x: area.x, y: area.y, size: 9, fill: muted, 'text-anchor': 'middle' }),
    );
  }
  return parts.join('');
}

function headOf({ advice }: ProxyPicture): number {
  return PROXY.head + (advice.length > 0 ? PROXY.advice : 0);
}

function within(proxy: ProxyPicture, area: Area): Area {
  const head = headOf(proxy);
  return { ...inset(area, PROXY.side), y: area.y + head, height: area.height - head - PROXY.side };
}

function drawProxy(proxy: ProxyPicture, area: Area, palette: Palette): string {
  const colour = palette(proxy.bypassed ? 'faint' : 'violet');
  const [x, room] = [area.x + 10, area.width - 20];
  return (
    element('rect', {
      ...area,
      rx: 12,
      fill: palette(proxy.active ? 'violet-soft' : 'card'),
      stroke: colour,
      'stroke-width': 2,
      'stroke-dasharray': proxy.bypassed ? '5 3' : undefined,
    }) +
    text(proxy.title, { x, y: area.y + 12, room, fill: colour, 'font-weight': 'bold' }) +
    drawAdvice(proxy, { x, y: area.y + PROXY.head, width: room, height: 17 }, palette)
  );
}

const ADVICE = {
  idle: ['violet-soft', 'violet'],
  running: ['violet', 'card'],
  skipped: ['red-soft', 'red'],
} as const;

/** A long chain shows the part around the advice that is running, and counts the rest. */
function drawAdvice({ advice }: ProxyPicture, row: Area, palette: Palette): string {
  const first = Math.max(advice.findIndex(({ state }) => state !== 'idle') - MOST_ADVICE + 1, 0);
  const shown = advice.slice(first, first + MOST_ADVICE);
  const count = (n: number) => (n > 0 ? [{ name: `+${n}`, state: 'idle' as const }] : []);
  const chips = [...count(first), ...shown, ...count(advice.length - first - shown.length)];
  const wanted = chips.reduce((sum, { name }) => sum + widthOf(name, 11), 0);
  const share = Math.min((row.width - chips.length * 14) / wanted, 1);
  let { x } = row;
  const drawn = chips.map(({ name, state }) => {
    const [back, front] = ADVICE[state];
    const room = widthOf(name, 11) * share;
    const chip = { ...row, x, width: room + 11 };
    x += chip.width + 3;
    return (
      element('rect', { ...chip, rx: 8.5, fill: palette(back) }) +
      text(name, {
        x: chip.x + chip.width / 2,
        y: row.y + row.height / 2,
        room: room + 5,
        fill: palette(front),
        'text-anchor': 'middle',
        'text-decoration': state === 'skipped' ? 'line-through' : undefined,
      })
    );
  });
  return drawn.join('');
}

function drawProduct(
  { name, note, made, proxy }: NonNullable<NodePicture['product']>,
  whole: Area,
  palette: Palette,
): string {
  const area = proxy ? within(proxy, whole) : whole;
  const [x, y, room] = [area.x + PADDING, area.y + area.height / 2, area.width - 2 * PADDING];
  const noteRoom = Math.max(room - widthOf(name, 13) - 8, room * 0.4);
  const stem = `M${whole.x + 22} ${whole.y}v${-PRODUCT.stem}`;
  return [
    element('path', { d: stem, stroke: palette('blue'), 'stroke-width': 1.5 }),
    proxy ? drawProxy(proxy, whole, palette) : '',
    element('rect', {
      ...area,
      rx: 8,
      ...coloursOf(made ? 'blue' : 'plain', palette),
      'stroke-width': 1.5,
      'stroke-dasharray': made ? undefined : '4 3',
    }),
    text(name, {
      x,
      y,
      size: 13,
      room: room - noteRoom - 4,
      fill: palette('text'),
      'font-weight': 'bold',
    }),
    text(note, { x: x + room, y, room: noteRoom, fill: palette('muted'), 'text-anchor': 'end' }),
  ].join('');
}

function drawTag(words: string, node: Area, palette: Palette): string {
  const room = Math.min(widthOf(words, 11), node.width + 20);
  const [x, y] = [node.x + node.width / 2, node.y + node.height + 2];
  const pill = { x: x - room / 2 - 7, y: y - 8.5, width: room + 14, height: 17, rx: 8.5 };
  return (
    element('rect', { ...pill, ...coloursOf('blue', palette) }) +
    text(words, { x, y, room, fill: palette('blue'), 'text-anchor': 'middle' })
  );
}

// The graph as a Mermaid flowchart. Ids are our own, so a name is never anything but a label.
import { t } from '../text/text';
import { coloursOf, LINES, type Palette } from './palette';
import type { EdgePicture, NodePicture, Picture, ProxyPicture } from './picture';
import { printable } from './plain-text';

/**
 * Even in quotes Mermaid reads Markdown, HTML, formulas, icons, comments and `direction TB`.
 * So all but letters, digits and single spaces between words become its numbered entities.
 */
const MEANINGFUL = /[^\p{L}\p{N} ·✕↻▸]|^ | $| (?= )|(?<=direction) /giu;

function quoted(...lines: string[]): string {
  const escaped = lines.map((line) =>
    printable(line || ' ').replace(MEANINGFUL, (character) => `#${character.codePointAt(0)};`),
  );
  return `"${escaped.join('<br>')}"`;
}

export function toMermaid({ nodes, edges, frames }: Picture, palette: Palette): string {
  const nodesIn = (frame: number | undefined) =>
    nodes.flatMap((node, index) => (node.frame === frame ? [nodeLine(node, index)] : []));
  const lines = [
    ...frames.flatMap((title, frame) => [
      `subgraph f${frame}[${quoted(title)}]`,
      ...nodesIn(frame).map((line) => `  ${line}`),
      'end',
    ]),
    ...nodesIn(undefined),
    ...edges.map(edgeLine),
    ...[...new Set(nodes.map(({ tone }) => tone))].map((tone) => {
      const { fill, stroke } = coloursOf(tone, palette);
      return `classDef ${tone} fill:${fill},stroke:${stroke},color:${palette('text')}`;
    }),
    ...[...new Set(edges.map(({ state }) => state))].map((state) => {
      const indexes = edges.flatMap((edge, index) => (edge.state === state ? [index] : []));
      const { colour, width } = LINES[state];
      return `linkStyle ${indexes.join(',')} stroke:${palette(colour)},stroke-width:${width}px`;
    }),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

function proxyLine({ title, advice }: ProxyPicture): string {
  return [title, ...advice.map(({ name }) => name)].join(' · ');
}

function nodeLine(node: NodePicture, index: number): string {
  const { name, identity, status, proxies, product, tags, assumed, tone } = node;
  const isUnsaid = assumed && !status.includes(t.traits.assumed);
  const label = quoted(
    identity ? `${name} ${identity}` : name,
    isUnsaid ? `${status} · ${t.traits.assumed}` : status,
    ...proxies.map(proxyLine),
    ...(product ? [`▸ ${product.name} · ${product.note}`] : []),
    ...(product?.proxy ? [proxyLine(product.proxy)] : []),
    ...tags,
  );
  return `n${index}${node.round ? `([${label}])` : `(${label})`}:::${tone}`;
}

function edgeLine({ from, to, state, sign, label, hop }: EdgePicture): string {
  const arrow = state === 'early' ? '==>' : LINES[state].dashes ? '-.->' : '-->';
  const words = [
    hop && `${hop.number} ·`,
    (sign + label).trim(),
    state === 'resolving' && `· ${t.graph.edges.resolving}`,
    hop?.blocks && `· ${t.problems.blocks}`,
  ].filter(Boolean);
  return `n${from} ${arrow}${words.length > 0 ? `|${quoted(words.join(' '))}|` : ''} n${to}`;
}

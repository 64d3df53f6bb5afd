import { edgeLabel } from '../model/names';
import type { Run } from '../model/run';
import { t } from '../text/text';
import type { LayoutRequest, Size } from './geometry';
import type { Scene } from './scene';
import { columns, sizeOf, sizeOfGroup } from './size';

/** In a narrower room than this, a part of a graph has narrow nodes, whose text may be cut. */
const NARROW = { room: 700, node: 200 };

/** `room` is the space that the picture should suit. */
export function requestFor(run: Run, { nodes, edges, whole }: Scene, room: Size): LayoutRequest {
  const widest = !whole && room.width < NARROW.room ? NARROW.node : Infinity;
  const narrowed = ({ width, height }: Size) => ({ width: Math.min(width, widest), height });
  return {
    nodes: nodes.map((node) => ({
      ...narrowed(node.kind === 'bean' ? sizeOf(run, node.node) : sizeOfGroup(node)),
      group: node.frame,
      band: node.band,
    })),
    edges: edges.map(({ from, to, merged, links: [link] }) => {
      const { label, lazy, hop } = link!;
      const letters = Math.min(
        columns(lazy ? t.graph.lazy(edgeLabel(label)) : edgeLabel(label)),
        24,
      );
      const longest = Math.max(
        letters + (hop ? 3 : 0),
        hop?.blocks ? t.problems.blocks.length - 2 : 0,
      );
      return { from, to, labelWidth: merged ? 0 : longest * 6.4 + 36 };
    }),
    // The whole graph keeps its shape whatever the panel's size.
    room: whole ? undefined : room,
  };
}

import type { Hop } from '../model/chain';
import type { Point } from './geometry';

/** A link's number on a problem's path. The link that cannot be early has a filled square. */
export function HopMark({ hop: { number, blocks }, at }: { hop: Hop; at: Point }) {
  const width = 10 + 7 * String(number).length;
  return (
    <g className="hop-mark" data-blocks={blocks} transform={`translate(${at.x} ${at.y})`}>
      <rect x={-width / 2} y={-8.5} width={width} height={17} rx={blocks ? 3 : 8.5} />
      <text>{number}</text>
    </g>
  );
}

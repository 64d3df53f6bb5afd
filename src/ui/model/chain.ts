import type { Finding, Link } from '../../diagnose/finding';

/** A link with the number that it has in the list, the graph and the editor. */
export interface Hop extends Link {
  number: number;
  inCycle: boolean;
}

export const NO_HOPS: readonly Hop[] = [];

const keyOf = ({ context, bean, target }: Link) => `${context}\0${bean}\0${target}`;

/** A finding's path, and then once round its cycle. The two may share links. */
export function chainOf(finding: Finding | undefined): readonly Hop[] {
  const { path = [], cycle = [] } = finding ?? {};
  if (path.length + cycle.length === 0) return NO_HOPS;
  const ring = new Set(cycle.map(keyOf));
  const approach = path.filter((link) => !ring.has(keyOf(link)));
  return [...approach, ...cycle].map((link, index) => ({
    ...link,
    number: index + 1,
    inCycle: index >= approach.length,
  }));
}

import { edgeKey } from '../../trace/replay';
import type { Hop } from '../model/chain';
import { groupBy } from '../model/collections';
import type { Link } from './model';

/** Gives each hop to the link that it means. One that the run never came to follow gets a link of its own. */
export function withChain(links: Link[], hops: readonly Hop[]): Link[] {
  if (hops.length === 0) return links;
  const ends = ({ bean, target }: Link | Hop) => `${bean}\0${target}`;
  const byEnds = groupBy(
    links.filter(({ inherits }) => !inherits),
    ends,
  );
  const marked = new Map<Link, Hop>();
  const added: Link[] = [];
  for (const hop of hops) {
    const { context, bean, target, through: label = '' } = hop;
    const alike = byEnds.get(ends(hop)) ?? [];
    const link = alike.find((each) => each.label.replace(/^arg /, '') === label) ?? alike[0];
    if (link) marked.set(link, hop);
    else
      added.push({
        key: edgeKey({ bean, target, label }),
        context,
        bean,
        target,
        label,
        inherits: false,
        lazy: undefined,
        hop,
      });
  }
  return [
    ...links.map((link) => (marked.has(link) ? { ...link, hop: marked.get(link) } : link)),
    ...added,
  ];
}

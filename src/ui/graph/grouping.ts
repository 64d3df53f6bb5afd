// Cuts a set of beans into a handful of groups, by package or by file.
import { cachePer, groupBy } from '../model/collections';
import { beanLabel } from '../model/names';
import { t } from '../text/text';
import type { BeanGraph, GraphNode } from './model';

export type GroupBy = 'package' | 'file';

export interface Group {
  /** Tells it from its siblings, also after an edit. */
  id: string;
  label: string;
  /** The whole package or path. */
  title: string;
  /** Indexes into the graph's nodes. */
  members: number[];
  /** Its beans have only their place in the alphabet in common. */
  isRange?: boolean;
}

/** What the panel can show legibly at once. */
export const MOST_GROUPS = 12;
const RANGE = 24;
const RANGE_LETTERS = 9;
const SOURCE_FILE = /\.(java|ts)$/;

function packageOf(type: string | null): string[] {
  return (
    type
      ?.replace(/[<$].*/, '')
      .split('.')
      .slice(0, -1) ?? []
  );
}

/** Each node's way down the tree of groups. */
const pathsOf = cachePer(({ nodes }: BeanGraph, by: GroupBy): string[][] => {
  const words = t.explore.group;
  const classes = nodes
    .map(({ bean }) => bean)
    .filter(
      ({ at, beanMethod, assumed }) => SOURCE_FILE.test(at?.file ?? '') && !beanMethod && !assumed,
    );
  const packageOfFile = new Map(classes.map(({ at, type }) => [at!.file, packageOf(type)]));
  const rootOf = (path: string[]) => path.slice(0, 2).join('.');
  const ownRoots = new Set([...packageOfFile.values()].map(rootOf));

  return nodes.map(({ bean: { at, type, internal, beanMethod }, supplied }: GraphNode) => {
    if (supplied !== undefined)
      return supplied === words.assumed ? [supplied] : [words.assumed, supplied];
    if (internal) return [words.internals];
    if (by === 'file') return at?.file.split('/') ?? [words.noFile];
    // A bean of a library's class belongs where it is declared, not where its class is.
    const path = (beanMethod && at && packageOfFile.get(at.file)) || packageOf(type);
    const foreign = path.length === 0 || (ownRoots.size > 0 && !ownRoots.has(rootOf(path)));
    if (foreign && at && !SOURCE_FILE.test(at.file)) return [at.file.split('/').at(-1)!];
    return path.length > 0 ? path : [words.noPackage];
  });
});

/** Whether the beans lie in more than one package, or file. */
export function divides(graph: BeanGraph, by: GroupBy): boolean {
  const paths = pathsOf(graph, by).filter((_, node) => {
    const { bean, supplied } = graph.nodes[node]!;
    return !bean.internal && supplied === undefined;
  });
  return new Set(paths.map((path) => path.join('/'))).size > 1;
}

interface Branch {
  path: string[];
  members: number[];
}

function branchOf(paths: string[][], members: number[]): Branch {
  const first = paths[members[0]!]!;
  const differs = first.findIndex((part, depth) =>
    members.some((node) => paths[node]![depth] !== part),
  );
  return { path: differs < 0 ? first : first.slice(0, differs), members };
}

function forksOf(paths: string[][], { path, members }: Branch): Branch[] {
  const forks = groupBy(members, (node) => paths[node]![path.length]);
  return [...forks.values()].map((each) => branchOf(paths, each));
}

const biggestFirst = (a: Branch, b: Branch) => b.members.length - a.members.length;

/** At most `MOST_GROUPS` groups. The biggest are cut first, and beans of one package by their names. */
export function groupsOf(graph: BeanGraph, by: GroupBy, members: number[]): Group[] {
  const paths = pathsOf(graph, by);
  let branches = forksOf(paths, branchOf(paths, members));
  if (branches.length === 1) return byName(graph, members);

  const whole = new Set<Branch>();
  const fairShare = members.length / MOST_GROUPS;
  for (;;) {
    const next = branches.sort(biggestFirst).find((branch) => !whole.has(branch));
    if (!next || next.members.length <= Math.max(fairShare, 4)) break;
    const forks = forksOf(paths, next);
    // One that holds most of the beans is cut even if small groups must then share a node.
    const dominates = next.members.length > members.length / 3;
    if (forks.length > 1 && (dominates || branches.length + forks.length - 1 <= MOST_GROUPS))
      branches = branches.filter((branch) => branch !== next).concat(forks);
    else whole.add(next);
  }
  // Hundreds of files of one bean each would leave nearly everything to the last node.
  const rest = branches.length > MOST_GROUPS ? branches.splice(MOST_GROUPS - 1) : [];
  const others = rest.flatMap((branch) => branch.members);
  if (others.length > members.length * 0.6) return inRanges(branches.concat(rest), by);

  const groups = named(branches, by);
  const label = t.explore.group.others(rest.length);
  const title = rest
    .slice(0, MOST_GROUPS)
    .map(({ path }) => path.join(separator(by)))
    .join('\n');
  return rest.length > 0 ? [...groups, { id: '…', label, title, members: others }] : groups;
}

const separator = (by: GroupBy) => (by === 'package' ? '.' : '/');

/** A label is the end of the path: as much as tells it from the others, and two parts if they are short. */
function named(branches: Branch[], by: GroupBy): Group[] {
  const tail = ({ path }: Branch, parts: number) => path.slice(-parts).join(separator(by));
  return branches.map((branch) => {
    const { path, members } = branch;
    const title = tail(branch, path.length);
    if (path[0] === t.explore.group.assumed)
      return { id: title, label: path.at(-1)!, title: path.at(-1)!, members };
    const others = branches.filter((other) => other !== branch);
    const differing = path.filter((part, depth) =>
      others.some((other) => other.path[depth] !== part),
    );
    // Folders such as src/main/java say nothing, so a path that needs its start gets just that.
    const short = tail(branch, by === 'package' && tail(branch, 2).length <= 18 ? 2 : 1);
    const clashes = others.some((other) =>
      tail(other, other.path.length).endsWith(separator(by) + short),
    );
    const label = clashes && differing.length > 0 ? `${differing[0]}…${path.at(-1)}` : short;
    return { id: title, label, title, members };
  });
}

function inRanges(branches: Branch[], by: GroupBy): Group[] {
  const items = branches.map(({ path, members }) => ({
    key: path.join(separator(by)),
    name: path.at(-1) ?? '',
    members,
  }));
  return rangesOf(items);
}

function byName({ nodes }: BeanGraph, members: number[]): Group[] {
  return rangesOf(
    members.map((node) => {
      const name = beanLabel(nodes[node]!.bean.name);
      return { key: name, name, members: [node] };
    }),
  );
}

function rangesOf(items: { key: string; name: string; members: number[] }[]): Group[] {
  const sorted = items.toSorted((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const count = Math.min(Math.max(Math.ceil(sorted.length / RANGE), 2), MOST_GROUPS);
  const size = Math.ceil(sorted.length / count);
  return Array.from({ length: Math.ceil(sorted.length / size) }, (_, number) => {
    const range = sorted.slice(number * size, (number + 1) * size);
    const [first, last] = [range[0]!, range.at(-1)!];
    return {
      id: `#${number}`,
      label: t.explore.group.range(
        first.name.slice(0, RANGE_LETTERS),
        last.name.slice(0, RANGE_LETTERS),
      ),
      isRange: true,
      title: t.explore.group.range(first.key, last.key),
      members: range.flatMap(({ members }) => members),
    };
  });
}

// The graph as groups, or the inside of one group between the groups that it is linked with.
import { groupBy } from '../model/collections';
import { groupsOf, type Group, type GroupBy } from './grouping';
import type { BeanGraph } from './model';
import { sceneOf, type GroupPart, type Part, type Scene } from './scene';

/** A group of more beans than this opens as its packages or files, if those hold several each. */
const FEW_BEANS = 12;
/** One of more than this opens as groups in any case. */
const MOST_BEANS = 48;
/** On each side of an open group. */
const MOST_OUTSIDE = 4;

export function groupedScene(graph: BeanGraph, by: GroupBy, open: string[]): Scene {
  const opened: Group[] = [];
  const outside: GroupPart[] = [];
  let members = [...graph.nodes.keys()];

  function parts(): GroupPart[] {
    const trail = opened.map(({ id }) => id);
    const groups =
      opened.length === 0 ? topGroups(graph, by, members) : subgroups(graph, by, members);
    return groups.map((group) => ({ kind: 'group', group, band: 0, opens: [...trail, group.id] }));
  }

  let level = parts();
  for (const id of open) {
    const chosen = level.find(({ group }) => group.id === id);
    if (!chosen) break;
    outside.push(...level.filter((part) => part !== chosen));
    opened.push(chosen.group);
    members = chosen.group.members;
    level = parts();
  }

  const inside =
    level.length > 0
      ? level.map(plain)
      : members.map((index): Part => ({ kind: 'bean', index, band: 0 }));
  const group = opened.at(-1);
  if (!group) return sceneOf(graph, inside);
  return sceneOf(
    graph,
    [
      ...inside.map((part) => ({ ...part, frame: 0 })),
      ...closest(graph, members, outside).map(plain),
    ],
    {
      opened,
      frames: [{ kind: 'group', group }],
      keeps: (_, from, to) => from.band === 0 || to.band === 0,
    },
  );
}

function topGroups(graph: BeanGraph, by: GroupBy, members: number[]): Group[] {
  return members.length > 1 ? groupsOf(graph, by, members) : [];
}

function subgroups(graph: BeanGraph, by: GroupBy, members: number[]): Group[] {
  if (members.length <= FEW_BEANS) return [];
  const groups = groupsOf(graph, by, members);
  const telling = groups.length * 3 <= members.length && !groups.some(({ isRange }) => isRange);
  return telling || members.length > MOST_BEANS ? groups : [];
}

/** A group of one is drawn as that bean. */
function plain(part: GroupPart): Part {
  const { members } = part.group;
  return members.length === 1 ? { kind: 'bean', index: members[0]!, band: part.band } : part;
}

/** The groups with most links to `members`: to the left if they mostly need them, else to the right. */
function closest(
  { needs, neededBy }: BeanGraph,
  members: number[],
  outside: GroupPart[],
): GroupPart[] {
  const inside = new Set(members);
  const linksOf = ({ group }: GroupPart, others: number[][]) =>
    group.members.flatMap((node) => others[node]!).filter((other) => inside.has(other)).length;
  const linked = outside
    .map((part) => {
      const [giving, taking] = [linksOf(part, neededBy), linksOf(part, needs)];
      return { ...part, band: taking > giving ? -1 : 1, weight: giving + taking };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return [...groupBy(linked, ({ band }) => band).values()].flatMap((side) =>
    side.slice(0, MOST_OUTSIDE),
  );
}

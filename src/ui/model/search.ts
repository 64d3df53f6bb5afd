export interface Findable {
  name: string;
  type: string | null;
}

/** Tests for a bean whose name or type holds every word of the query, in any case. */
export function matcher(query: string): (bean: Findable) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return ({ name, type }) => {
    const text = `${name} ${type ?? ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
}

/** The matches: the very name first, then names that start with the query, hold it, and the rest. */
export function searchBeans<T extends Findable>(beans: T[], query: string): T[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return beans;
  const ranks: T[][] = [[], [], [], []];
  for (const bean of beans.filter(matcher(wanted))) {
    const name = bean.name.toLowerCase();
    const at = name.indexOf(wanted);
    ranks[name === wanted ? 0 : at === 0 ? 1 : at > 0 ? 2 : 3]!.push(bean);
  }
  return ranks.flat();
}

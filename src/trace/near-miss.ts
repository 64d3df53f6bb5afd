const plain = (word: string) => word.toLowerCase().replace(/[-_]/g, '');

/** The candidates that `written` may be a slip for, nearest first. Case, `-` and `_` do not count. */
export function nearMisses(
  written: string,
  candidates: Iterable<string>,
  most = Math.min(3, Math.ceil(written.length / 3)),
): string[] {
  const word = plain(written).slice(0, 200);
  const near: { candidate: string; distance: number }[] = [];
  for (const candidate of candidates) {
    const other = plain(candidate);
    if (Math.abs(other.length - word.length) > most) continue;
    const distance = editDistance(word, other, most);
    if (distance <= most) near.push({ candidate, distance });
  }
  return near.sort((a, b) => a.distance - b.distance).map(({ candidate }) => candidate);
}

/** Counts insertions, deletions, replacements and swaps of neighbours. It gives up past `most`. */
function editDistance(a: string, b: string, most: number): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = swapped ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, replace, swap));
    }
    if (Math.min(...row) > most) return Infinity;
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

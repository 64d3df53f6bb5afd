import type { History } from '../../trace/history';

/** Something that held from one step up to, but not including, another. */
export interface Stay<T> {
  value: T;
  from: number;
  to: number;
}

function countUpTo<T>(sorted: Stay<T>[], side: 'from' | 'to', step: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]![side] <= step) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Tells how many things hold at a step, and which came last, without looking at them all. */
export class Stays<T> {
  private readonly byStart: Stay<T>[];
  private readonly byEnd: Stay<T>[];

  constructor(stays: Stay<T>[]) {
    // Reversed, so that those of one step keep their order when read backwards.
    this.byStart = stays.toReversed().sort((a, b) => a.from - b.from);
    this.byEnd = stays.filter(({ to }) => to < Infinity).sort((a, b) => a.to - b.to);
  }

  /** The stays of the values that pass a test. */
  static where<V>(histories: (History<V> | undefined)[], test: (value: V) => boolean): Stays<V> {
    return new Stays(
      histories.flatMap((history) => history?.spans().filter(({ value }) => test(value)) ?? []),
    );
  }

  count(step: number): number {
    return countUpTo(this.byStart, 'from', step) - countUpTo(this.byEnd, 'to', step);
  }

  /** Those that hold at `step`, newest first. */
  newest(step: number, most = Infinity): Stay<T>[] {
    const wanted = Math.min(most, this.count(step));
    const found: Stay<T>[] = [];
    for (let at = countUpTo(this.byStart, 'from', step) - 1; found.length < wanted; at--) {
      if (this.byStart[at]!.to > step) found.push(this.byStart[at]!);
    }
    return found;
  }

  /** Those that held at `before` and are over at `step`. */
  ended(before: number, step: number): Stay<T>[] {
    return this.byEnd
      .slice(countUpTo(this.byEnd, 'to', before), countUpTo(this.byEnd, 'to', step))
      .filter(({ from }) => from <= before);
  }
}

/** The values that one thing took over a run. Looking up any step is a binary search. */
export class History<T> {
  private readonly steps: number[] = [];
  private readonly values: T[] = [];

  /** Steps must come in order. */
  add(step: number, value: T): void {
    this.steps.push(step);
    this.values.push(value);
  }

  at(step: number): T | undefined {
    return this.values[this.indexAt(step)];
  }

  /** The step that gave it the value it has at `step`. */
  changedAt(step: number): number | undefined {
    return this.steps[this.indexAt(step)];
  }

  get all(): readonly T[] {
    return this.values;
  }

  /** Each value with the steps for which it held: `from` up to, but not including, `to`. */
  spans(): { value: T; from: number; to: number }[] {
    return this.values
      .map((value, at) => ({ value, from: this.steps[at]!, to: this.steps[at + 1] ?? Infinity }))
      .filter(({ from, to }) => from < to);
  }

  private indexAt(step: number): number {
    let low = 0;
    let high = this.steps.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.steps[middle]! <= step) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}

/** A history for each key, in the order the keys first appeared. */
export class Histories<K, T> extends Map<K, History<T>> {
  add(key: K, step: number, value: T): void {
    let history = this.get(key);
    if (!history) this.set(key, (history = new History()));
    history.add(step, value);
  }

  at(key: K, step: number): T | undefined {
    return this.get(key)?.at(step);
  }

  /** The keys that have a value other than null at `step`. */
  entriesAt(step: number): [K, NonNullable<T>][] {
    const entries: [K, NonNullable<T>][] = [];
    for (const [key, history] of this) {
      const value = history.at(step);
      if (value != null) entries.push([key, value]);
    }
    return entries;
  }
}

/** Things that are due at a virtual time, earliest first. Equal times keep their order. */
export class Timeline<T extends { readonly due: bigint }> {
  private entries: T[] = [];

  get all(): readonly T[] {
    return this.entries;
  }

  add(entry: T): void {
    this.entries.splice(this.entries.findLastIndex(({ due }) => due <= entry.due) + 1, 0, entry);
  }

  /** Removes the earliest entry that passes the test and is due by `limit`, if there is a limit. */
  take(limit: bigint | undefined, test: (entry: T) => boolean = () => true): T | undefined {
    for (const [index, entry] of this.entries.entries()) {
      if (limit !== undefined && entry.due > limit) break;
      if (test(entry)) return this.entries.splice(index, 1)[0];
    }
    return undefined;
  }

  takeAll(test: (entry: T) => boolean): T[] {
    const taken = this.entries.filter(test);
    this.entries = this.entries.filter((entry) => !test(entry));
    return taken;
  }
}

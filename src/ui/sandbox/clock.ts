/** An allowance of time, which can be held but never renewed. */
export class Clock {
  private left: number;
  private since = 0;
  private holds = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    seconds: number,
    private readonly onEnd: () => void,
  ) {
    this.left = seconds * 1000;
    this.start();
  }

  /** Stands still until `work` is over. */
  async hold<T>(work: Promise<T>): Promise<T> {
    if (this.holds++ === 0) this.left -= performance.now() - this.since;
    clearTimeout(this.timer);
    try {
      return await work;
    } finally {
      if (--this.holds === 0) this.start();
    }
  }

  cancel(): void {
    this.holds = Infinity;
    clearTimeout(this.timer);
  }

  private start(): void {
    this.since = performance.now();
    this.timer = setTimeout(this.onEnd, this.left);
  }
}

import { perRun } from '../runtime';

export const MILLISECOND = 1_000_000n;
/** 2025-01-15T10:00:00Z. */
const START = 1_736_935_200_000n * MILLISECOND;
/** Too small to show in a measured sleep, and enough to end a loop that watches the clock. */
const TICK = 10_000n;
/** `System.nanoTime()` counts from the JVM's own origin. */
const UPTIME = 1_000_000n * MILLISECOND;

/** Virtual time. It moves only when a thread sleeps or waits, and by a tick at each reading. */
export class VirtualClock {
  /** Nanoseconds since the run began, as the running thread sees it. */
  elapsed = 0n;

  /** As `System.currentTimeMillis()`. */
  millis(): bigint {
    return this.epochNanos() / MILLISECOND;
  }

  /** As `System.nanoTime()`. */
  nanos(): bigint {
    return UPTIME + (this.elapsed += TICK);
  }

  epochNanos(): bigint {
    return START + (this.elapsed += TICK);
  }
}

export const clock = perRun(() => new VirtualClock());

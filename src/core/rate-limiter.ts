export interface Rate {
  /** How many runs may follow each other without a wait. */
  burst?: number;
  /** The time between runs once the burst is used up, and before the first retry. */
  gapMs?: number;
}

const LONGEST_BACK_OFF_MS = 300_000;

/**
 * Limits how often a refetch or a retry runs. Requests that come too soon become one later run,
 * so the last of them is never lost.
 */
export class RateLimiter {
  private readonly burst: number;
  private readonly gapMs: number;
  /** When the whole burst is free again, on a clock that cannot be set back. */
  private restedAt = 0;
  private backOffUntil = 0;
  private failures = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly task: () => void,
    { burst = 3, gapMs = 1000 }: Rate = {},
  ) {
    this.burst = burst;
    this.gapMs = gapMs;
  }

  /** Runs the task now if the rate allows, and otherwise as soon as it does. */
  request(): void {
    this.cancel();
    const allowedAt = Math.max(this.restedAt - (this.burst - 1) * this.gapMs, this.backOffUntil);
    const wait = allowedAt - performance.now();
    if (wait > 0) this.timer = setTimeout(() => this.run(), wait);
    else this.run();
  }

  /** Holds the next run back, twice as long after each failure in a row, up to five minutes. */
  backOff(): void {
    const wait = Math.min(LONGEST_BACK_OFF_MS, this.gapMs * 2 ** this.failures++);
    this.backOffUntil = performance.now() + wait;
    if (this.timer !== undefined) this.request();
  }

  /** Runs the task again after backing off. */
  retry(): void {
    this.backOff();
    this.request();
  }

  /** Ends the back-off, after a success or when the cause of the failures may be gone. */
  recover(): void {
    this.failures = this.backOffUntil = 0;
    if (this.timer !== undefined) this.request();
  }

  /** Forgets a run that is waiting. */
  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private run(): void {
    this.timer = undefined;
    this.restedAt = Math.max(this.restedAt, performance.now()) + this.gapMs;
    this.task();
  }
}

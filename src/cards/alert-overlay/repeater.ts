const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** An interval timer that may be set at every render: it restarts only for a new key or period. */
export class Repeater {
  private schedule?: string;
  private timer?: ReturnType<typeof setInterval>;

  /** The timer stops if `seconds` is left out. */
  set(key?: string, seconds?: number, tick?: () => void): void {
    const schedule = seconds ? `${key} ${seconds}` : undefined;
    if (schedule === this.schedule) return;
    this.schedule = schedule;
    clearInterval(this.timer);
    if (seconds && tick) this.timer = setInterval(tick, Math.min(LONGEST_TIMER_MS, seconds * 1000));
  }
}

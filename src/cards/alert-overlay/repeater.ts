const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A timer that is told at each render what it should be, and starts afresh only if that changed. */
export class Repeater {
  private purpose?: string;
  private timer?: ReturnType<typeof setInterval>;

  /** Without `seconds` it stops. */
  set(key?: string, seconds?: number, tick?: () => void): void {
    const purpose = seconds ? `${key} ${seconds}` : undefined;
    if (purpose === this.purpose) return;
    this.purpose = purpose;
    clearInterval(this.timer);
    if (seconds && tick) this.timer = setInterval(tick, Math.min(LONGEST_TIMER_MS, seconds * 1000));
  }
}

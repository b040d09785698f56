import { minuteClock } from '../core/clock.js';
import { errorMessage, logIfBug } from '../core/log.js';
import { RateLimiter } from '../core/rate-limiter.js';
import type { Unsubscribe } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import type { HomeAssistant } from '../hass/types.js';
import { meansNoRecorder, SAME_START_MS } from './recorder.js';
import { serverNow, syncClock } from './server-clock.js';

/** With `empty` the recorder has nothing yet, and with `unrecorded` it should have had by now. */
export type Status = 'loading' | 'ready' | 'empty' | 'unrecorded' | 'no_recorder' | 'failed';

/** One reader's claim on a feed. */
export interface Hold {
  /** How far back from now it reads, in milliseconds. */
  lookBack: number;
  onChange(): void;
}

export interface Load {
  hass: HomeAssistant;
  start: number;
  /** What the feed has reaches back far enough, so only the newest part is missing. */
  isCatchUp: boolean;
  /** False once a later load has replaced this one, whose result must then be dropped. */
  isCurrent(): boolean;
}

/** Kept beyond the longest look back, as a window that is pinned to midnight grows all day. */
const SPARE_MS = 600_000;

/** Recorded data that all its readers share. It loads and stays current only while it is held. */
export abstract class Feed {
  status: Status = 'loading';
  /** HA's reason, when the status is `failed`. */
  error = '';
  private readonly holds = new Set<Hold>();
  private loadedFrom = Infinity;
  private running?: { start?: number };
  private stop?: Unsubscribe;
  private readonly loads = new RateLimiter(() => void this.runLoad(), { burst: 5, gapMs: 2000 });

  get isHeld(): boolean {
    return this.holds.size > 0;
  }

  private get start(): number {
    return serverNow() - Math.max(0, ...[...this.holds].map(({ lookBack }) => lookBack));
  }

  /** Whether it has loaded as far back as this. */
  reaches(lookBack: number): boolean {
    return this.loadedFrom <= serverNow() - lookBack + SAME_START_MS;
  }

  /** Takes a new hold, or notes that one now reaches further back. */
  hold(hold: Hold, hass: HomeAssistant): void {
    this.holds.add(hold);
    this.stop ??= this.follow(hass);
    const coveredFrom = this.running ? (this.running.start ?? -Infinity) : this.loadedFrom;
    const isStuck = this.status === 'failed' || this.status === 'no_recorder';
    if (!isStuck && this.start + SAME_START_MS < coveredFrom) this.reload();
  }

  release(hold: Hold): void {
    if (!this.holds.delete(hold) || this.isHeld) return;
    this.loads.cancel();
    this.stop?.();
    this.stop = this.running = undefined;
  }

  /** Resolves with the new status. */
  protected abstract load(load: Load): Promise<Status>;
  protected abstract dropBefore(time: number): void;
  /** Runs for every new `hass`. */
  protected onHass(_hass: HomeAssistant): void {}
  /** Runs when the feed stops hearing of changes. */
  protected onPause(): void {}
  /** Whether the recorder should be asked for more, at this tick of the clock. */
  protected isDue(): boolean {
    return this.status !== 'ready';
  }

  protected notify(): void {
    for (const hold of [...this.holds]) hold.onChange();
  }

  protected reload(): void {
    this.running = {};
    this.loads.request();
  }

  private follow({ connection }: HomeAssistant): Unsubscribe {
    const reload = (): void => this.reload();
    const pause = (): void => this.onPause();
    let components = latestHass.value?.config.components;
    const stopHass = latestHass.subscribe(() => {
      const hass = latestHass.value as HomeAssistant;
      this.onHass(hass);
      if (hass.config.components === components) return;
      components = hass.config.components;
      // While HA starts, the recorder may be among what it has just loaded.
      if (this.status === 'failed' || this.status === 'no_recorder') reload();
    });
    const stopClock = minuteClock.subscribe(() => {
      if (this.running || !connection.connected) return;
      const keptFrom = this.start - SPARE_MS;
      this.dropBefore(keptFrom);
      this.loadedFrom = Math.max(this.loadedFrom, keptFrom);
      if (this.isDue()) reload();
      else void syncClock(connection);
    });
    connection.addEventListener('ready', reload);
    connection.addEventListener('disconnected', pause);
    reload();
    return () => {
      connection.removeEventListener('ready', reload);
      connection.removeEventListener('disconnected', pause);
      stopHass();
      stopClock();
      pause();
    };
  }

  private async runLoad(): Promise<void> {
    const { running } = this;
    const hass = latestHass.value;
    if (!running || !hass?.connection.connected) return;
    const isCurrent = (): boolean => this.running === running;
    // The wait also lets the other cards of a view take their holds, so that one load serves all.
    await syncClock(hass.connection);
    if (!isCurrent()) return;
    const { start } = this;
    const isCatchUp = this.status === 'ready' && this.loadedFrom <= start + SAME_START_MS;
    running.start = start;
    try {
      const status = await this.load({ hass, start, isCatchUp, isCurrent });
      if (!isCurrent()) return;
      this.status = status;
      this.loadedFrom = start;
    } catch (error) {
      logIfBug('Loading history', error);
      if (!isCurrent() || !hass.connection.connected) return;
      this.status = meansNoRecorder(error, hass) ? 'no_recorder' : 'failed';
      this.error = errorMessage(error);
    }
    this.running = undefined;
    this.notify();
  }
}

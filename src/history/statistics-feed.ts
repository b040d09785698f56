import { MINUTE } from './calendar.js';
import { Feed, type Load, type Status } from './feed.js';
import { fetchStatistics, type StatisticQuery, type StatisticRow } from './recorder.js';
import { serverNow } from './server-clock.js';

/** HA compiles statistics this often. */
const REFRESH_MS = 5 * MINUTE;

/** An entity's statistics, to which each new period is added. */
export class StatisticsFeed extends Feed {
  rows: StatisticRow[] = [];
  private loadedAt = 0;

  constructor(private readonly query: StatisticQuery) {
    super();
  }

  protected async load({ hass, start, isCatchUp, isCurrent }: Load): Promise<Status> {
    const kept = isCatchUp ? this.rows : [];
    // The start is a look back from now, so it lies a moment after the edge that was meant.
    const from = kept[kept.length - 1]?.end ?? start - MINUTE;
    const rows = await fetchStatistics(hass, this.query, from);
    if (!isCurrent()) return this.status;
    this.rows = [...kept, ...rows];
    this.loadedAt = serverNow();
    return this.rows.length ? 'ready' : 'empty';
  }

  protected dropBefore(time: number): void {
    if ((this.rows[0]?.end ?? time) < time) this.rows = this.rows.filter(({ end }) => end >= time);
  }

  protected override isDue(): boolean {
    return this.status === 'failed' || serverNow() - this.loadedAt > REFRESH_MS - MINUTE / 2;
  }
}

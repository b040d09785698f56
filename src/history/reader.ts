import type { HomeAssistant } from '../hass/types.js';
import type { Feed, Hold, Status } from './feed.js';
import type { StatisticQuery, Subject } from './recorder.js';
import { serverNow } from './server-clock.js';
import { StateFeed } from './state-feed.js';
import { StatisticsFeed } from './statistics-feed.js';

/** Feeds that nobody holds are kept for the return to their view, which then only catches up. */
const MAX_IDLE_FEEDS = 16;

/** The least recently used come first. */
const feeds = new Map<string, Feed>();

function forgetIdleFeeds(): void {
  const idle = [...feeds].filter(([, feed]) => !feed.isHeld);
  for (const [key] of idle.slice(0, -MAX_IDLE_FEEDS)) feeds.delete(key);
}

export interface Read<F extends Feed> {
  feed: F;
  /** The feed's own, but `loading` until it reaches back as far as was asked. */
  status: Status;
}

/**
 * One card's way to the past. The card asks for what it needs at each render, and then calls
 * `releaseUnused`. `onChange` tells it when to render again.
 */
export class HistoryReader {
  private readonly holds = new Map<Feed, Hold>();
  private readonly used = new Set<Feed>();

  constructor(readonly onChange: () => void) {}

  states(hass: HomeAssistant, { entity, attribute }: Subject, start: number): Read<StateFeed> {
    const key = `states ${entity} ${attribute ?? ''}`;
    return this.read(hass, key, start, () => new StateFeed({ entity, attribute }));
  }

  statistics(hass: HomeAssistant, query: StatisticQuery, start: number): Read<StatisticsFeed> {
    const key = `statistics ${query.entity} ${query.period} ${query.types.join()}`;
    return this.read(hass, key, start, () => new StatisticsFeed(query));
  }

  /** Lets go of what has not been asked for since the last call. */
  releaseUnused(): void {
    const unused = [...this.holds].filter(([feed]) => !this.used.has(feed));
    this.used.clear();
    for (const [feed, hold] of unused) {
      feed.release(hold);
      this.holds.delete(feed);
    }
    if (unused.length) forgetIdleFeeds();
  }

  releaseAll(): void {
    this.used.clear();
    this.releaseUnused();
  }

  private read<F extends Feed>(
    hass: HomeAssistant,
    key: string,
    start: number,
    create: () => F,
  ): Read<F> {
    const feed = (feeds.get(key) as F | undefined) ?? create();
    feeds.delete(key);
    feeds.set(key, feed);
    const lookBack = serverNow() - start;
    const hold = this.holds.get(feed) ?? { lookBack, onChange: this.onChange };
    hold.lookBack = this.used.has(feed) ? Math.max(hold.lookBack, lookBack) : lookBack;
    this.holds.set(feed, hold);
    this.used.add(feed);
    feed.hold(hold, hass);
    const isShort = feed.status === 'ready' && !feed.reaches(lookBack);
    return { feed, status: isShort ? 'loading' : feed.status };
  }
}

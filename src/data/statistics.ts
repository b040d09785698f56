import { tidy } from './units.js';

/** One value, or several close in time once there are too many to keep apart. */
interface Bucket {
  time: number;
  count: number;
  mean: number;
  /** The sum of squared distances from the mean. */
  spread: number;
  min: number;
  max: number;
}

const MAX_BUCKETS = 2000;

function merge(a: Bucket, b: Bucket): Bucket {
  const count = a.count + b.count;
  const gap = b.mean - a.mean;
  return {
    time: a.time,
    count,
    mean: a.mean + (gap * b.count) / count,
    spread: a.spread + b.spread + (gap * gap * a.count * b.count) / count,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  };
}

/** The values of the last `span` milliseconds, at most `size` of them, in bounded memory. */
export class Window {
  buckets: Bucket[] = [];

  constructor(
    private readonly span: number,
    private readonly size: number,
  ) {}

  add(value: number, time: number): void {
    const { buckets } = this;
    buckets.push({ time, count: 1, mean: value, spread: 0, min: value, max: value });
    this.age(time);
    if (buckets.length <= MAX_BUCKETS) return;
    const width = (2 * (time - (buckets[1] as Bucket).time)) / MAX_BUCKETS;
    this.buckets = [];
    for (const bucket of buckets) {
      const last = this.buckets[this.buckets.length - 1];
      const isNear = last && this.buckets.length > 1 && bucket.time - last.time <= width;
      this.buckets.push(isNear ? merge(this.buckets.pop() as Bucket, bucket) : bucket);
    }
  }

  /** The value in force when the window opens stays, so a steady sensor still has statistics. */
  age(now: number): void {
    const { buckets, size, span } = this;
    while (buckets.length > size || (buckets[1] && buckets[1].time <= now - span)) buckets.shift();
  }

  summary(): Record<string, number> | undefined {
    if (!this.buckets.length) return undefined;
    const { count, mean, spread, min, max } = this.buckets.reduce(merge);
    const sorted = [...this.buckets].sort((a, b) => a.mean - b.mean);
    const ranked = (rank: number): number =>
      sorted.find((bucket) => (rank -= bucket.count) < 0)?.mean ?? max;
    const quantile = (fraction: number): number => {
      const rank = fraction * (count - 1);
      const below = ranked(Math.floor(rank));
      return tidy(below + (ranked(Math.ceil(rank)) - below) * (rank % 1));
    };
    return {
      min,
      max,
      mean: tidy(mean),
      median: quantile(0.5),
      std_dev: tidy(Math.sqrt(spread / count)),
      q1: quantile(0.25),
      q3: quantile(0.75),
      range: tidy(max - min),
      count,
    };
  }
}

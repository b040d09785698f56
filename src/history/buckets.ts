// Values gathered into periods, such as the highest of each hour or the energy of each day.
import { bisectRight, quantile } from 'd3-array';
import type { StatisticRow, StatisticType } from './recorder.js';
import { indexAt, type Points } from './trace.js';

// prettier-ignore
export const GROUP_FUNCS = ['avg', 'min', 'max', 'median', 'sum', 'first', 'last', 'delta', 'diff', 'minmax', 'box', 'ohlc'] as const;
export type GroupFunc = (typeof GROUP_FUNCS)[number];
export type Fill = 'last' | 'null' | 'zero';

export interface Bucket {
  start: number;
  end: number;
  /** `NaN` for a period of which nothing is known. */
  value: number;
  low?: number;
  high?: number;
  /** A box's quartiles, or a candle's first and last values. */
  body?: [number, number];
}

type Figures = Omit<Bucket, 'start' | 'end'>;

const emptyBuckets = (edges: number[]): Bucket[] =>
  edges.slice(1).map((end, at) => ({ start: edges[at] as number, end, value: NaN }));

/** One pass over a period. `held` is the value that it began with, and `count` is of later ones. */
function survey(points: Points, start: number, end: number) {
  const { times, values, lows, highs } = points;
  const before = indexAt(points, start);
  const found = {
    ...{ held: NaN, first: NaN, last: NaN, low: Infinity, high: -Infinity },
    ...{ count: 0, sum: 0, area: 0, duration: 0, from: Math.max(0, before), to: 0 },
  };
  let at = found.from;
  for (; at < times.length && (times[at] as number) < end; at++) {
    const [time, value] = [times[at] as number, values[at] as number];
    if (Number.isNaN(value)) continue;
    const duration = Math.min(end, times[at + 1] ?? end) - Math.max(start, time);
    found.area += value * duration;
    found.duration += duration;
    found.last = value;
    if (time < start) found.held = value;
    else {
      if (!found.count++) found.first = value;
      found.sum += value;
    }
    // The extremes of an hour of statistics belong to that hour alone.
    const isOwn = time >= start;
    if (!isOwn && at < (lows?.length ?? 0) && (times[at + 1] ?? end) < end) continue;
    found.low = Math.min(found.low, (isOwn ? lows?.[at] : value) ?? value);
    found.high = Math.max(found.high, (isOwn ? highs?.[at] : value) ?? value);
  }
  found.to = at;
  return found;
}

function figuresOf(points: Points, func: GroupFunc, found: ReturnType<typeof survey>): Figures {
  const { held, last, low, high, count } = found;
  const first = count ? found.first : held;
  const open = Number.isNaN(held) ? first : held;
  const mean = found.duration ? found.area / found.duration : last;
  if (func === 'minmax') return { value: mean, low, high };
  if (func === 'ohlc') return { value: last, low, high, body: [open, last] };
  if (func === 'median' || func === 'box') {
    const numbers = Float64Array.from(
      { length: found.to - found.from },
      (_, at) => points.values[found.from + at] as number,
    );
    const value = quantile(numbers, 0.5) ?? NaN;
    if (func === 'median') return { value };
    const [lower = NaN, upper = NaN] = [0.25, 0.75].map((share) => quantile(numbers, share));
    return { value, low, high, body: [lower, upper] };
  }
  const { sum } = found;
  const [delta, diff] = [last - first, last - open];
  return { value: { avg: mean, min: low, max: high, sum, first, last, delta, diff }[func] };
}

/**
 * The periods between `edges`, of points that are known up to `until`. An average is weighted by
 * time. `fill` is for a period without a reading; one that was unavailable throughout stays a gap.
 */
export function groupPoints(
  points: Points,
  edges: number[],
  until: number,
  func: GroupFunc,
  fill: Fill = 'last',
): Bucket[] {
  let latest = NaN;
  return emptyBuckets(edges).map((bucket) => {
    if (bucket.start > until) return bucket;
    const found = survey(points, bucket.start, Math.min(bucket.end, until + 1));
    if (Number.isNaN(found.last)) return bucket;
    // What changed during a gap counts for the period in which the sensor came back.
    if (func === 'diff' && Number.isNaN(found.held)) found.held = latest;
    latest = found.last;
    if (found.count || fill === 'last')
      return Object.assign(bucket, figuresOf(points, func, found));
    return fill === 'zero' ? { ...bucket, value: 0 } : bucket;
  });
}

/** Joins rows into longer periods, as HA does for its days, weeks and months. */
export function groupStatistics(
  rows: StatisticRow[],
  edges: number[],
  type: StatisticType,
): Bucket[] {
  const buckets = emptyBuckets(edges);
  let count = 0;
  for (const row of rows) {
    const bucket = buckets[bisectRight(edges, row.start) - 1];
    const value = row[type];
    if (!bucket || value == null) continue;
    count = Number.isNaN(bucket.value) ? 1 : count + 1;
    const before = bucket.value;
    if (count === 1 || type === 'sum' || type === 'state') bucket.value = value;
    else if (type === 'change') bucket.value += value;
    else if (type === 'mean') bucket.value += (value - before) / count;
    else bucket.value = Math[type](before, value);
    if (row.min != null) bucket.low = Math.min(bucket.low ?? Infinity, row.min);
    if (row.max != null) bucket.high = Math.max(bucket.high ?? -Infinity, row.max);
  }
  return buckets;
}

/** As in HA's statistics, a smaller drop is a correction and no reset. */
const RESET_BELOW = 0.9;

/**
 * What a meter counted in each period. HA's own statistics give the hours that they cover, and
 * the readings give the time since. A meter that `canReset` starts again from zero when it drops.
 */
export function meterTotals(
  rows: StatisticRow[],
  points: Points,
  edges: number[],
  until: number,
  canReset: boolean,
): Bucket[] {
  const buckets = groupStatistics(rows, edges, 'change');
  const newest = rows[rows.length - 1];
  const from = newest?.end ?? (edges[0] as number);
  const { times, values } = points;
  const held = indexAt(points, from - 1);
  let previous = newest?.state ?? values[held] ?? NaN;
  let position = Math.max(0, bisectRight(edges, from) - 1);
  const add = (bucket: Bucket | undefined, amount: number): void => {
    if (bucket) bucket.value = (bucket.value || 0) + amount;
  };
  for (let at = held + 1; at < times.length; at++) {
    const [time, value] = [times[at] as number, values[at] as number];
    if (Number.isNaN(value) || (canReset && value < 0)) continue;
    while (time >= (buckets[position]?.end ?? Infinity)) position++;
    const isReset = canReset && value < RESET_BELOW * previous;
    add(buckets[position], isReset ? value : value - previous || 0);
    previous = value;
  }
  // A meter that was there, and stood still, counted nothing.
  for (const bucket of buckets) {
    const isThere = !Number.isNaN(values[indexAt(points, bucket.start)] ?? NaN);
    if (bucket.start >= from && bucket.start <= until && isThere) add(bucket, 0);
  }
  return buckets;
}

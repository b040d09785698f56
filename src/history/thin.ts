import { indexAt, type Points } from './trace.js';

/**
 * The points from `start` to `end` that show on a drawing where a pixel is `pixelMs` wide: of each
 * pixel the lowest, the highest and any gap. A value runs on until a gap begins, and until `end`.
 */
export function thin(
  points: Points,
  start: number,
  end: number,
  pixelMs: number,
): { times: number[]; values: number[] } {
  const { times, values } = points;
  const kept = { times: [] as number[], values: [] as number[] };
  const timeAt = (at: number): number => times[at] as number;
  const valueAt = (at: number): number => values[at] ?? NaN;
  const keep = (time: number, value: number): void => {
    kept.times.push(time);
    kept.values.push(value);
  };
  if (end < start) return kept;
  const before = indexAt(points, start);
  const last = indexAt(points, end);
  if (before >= 0) keep(start, valueAt(before));

  for (let at = before + 1; at <= last;) {
    const first = at;
    // Pixels are counted from 1970, so that a line does not shimmer as the window moves.
    const pixelEnd = (Math.floor(timeAt(first) / pixelMs) + 1) * pixelMs;
    let [low, high, gap] = [-1, -1, -1];
    let [lowest, highest] = [Infinity, -Infinity];
    do {
      const value = values[at] as number;
      if (value < lowest) {
        lowest = value;
        low = at;
      }
      if (value > highest) {
        highest = value;
        high = at;
      }
      if (gap < 0 && Number.isNaN(value)) gap = at;
      at++;
    } while (at <= last && (times[at] as number) < pixelEnd);

    const chosen = [low, high, gap];
    // Next to a pause, a pixel's first and last values decide where the line goes.
    if (first === 0 || timeAt(first) - timeAt(first - 1) > pixelMs) chosen.push(first);
    if (gap >= 0 || at > last || timeAt(at) - timeAt(at - 1) > pixelMs) chosen.push(at - 1);
    let previous = -1;
    for (const index of chosen.sort((a, b) => a - b)) {
      if (index === previous) continue;
      previous = index;
      const endsLine = Number.isNaN(valueAt(index)) && !Number.isNaN(valueAt(index - 1));
      if (endsLine) keep(timeAt(index), valueAt(index - 1));
      keep(timeAt(index), valueAt(index));
    }
  }
  if (last >= 0 && timeAt(last) < end) keep(end, valueAt(last));
  return kept;
}

import { indexAt, stateAt, type Points } from './trace.js';

export interface Period {
  state: string;
  start: number;
  end: number;
}

/** How long each state lasted, between two times. One shorter than `shortest` joins the one before. */
export function periodsOf(points: Points, start: number, end: number, shortest = 0): Period[] {
  const { times } = points;
  const periods: Period[] = [];
  for (let at = Math.max(0, indexAt(points, start)); (times[at] ?? end) < end; at++) {
    const [from, to] = [times[at] as number, times[at + 1] ?? Infinity];
    const state = stateAt(points, at);
    const last = periods[periods.length - 1];
    if (last && (last.state === state || to - from < shortest)) last.end = Math.min(end, to);
    else periods.push({ state, start: Math.max(start, from), end: Math.min(end, to) });
  }
  return periods;
}

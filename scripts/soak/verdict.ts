import { median } from '../bench/report.js';

/** What is alive on the page at rest, after garbage collection. */
export interface Census {
  /** The bundle's pending timers and frames, observed elements, and listeners on lasting targets. */
  timers: number;
  observed: number;
  listeners: number;
  /** The whole page's, HA's own included. */
  subscriptions: number;
  socketListeners: number;
  allListeners: number;
  nodes: number;
  /** In MB. */
  heap: number;
}

export interface SoakResult {
  changes: number;
  cycles: number;
  alerts: number;
  drops: number;
  restarts: number;
  /** The first is the baseline. */
  censuses: Census[];
  staleCards: string[];
  errors: string[];
}

/** How far a count may end above its baseline. HA's own elements come and go a little. */
const SLACK: Partial<Record<keyof Census, number>> = {
  timers: 1,
  observed: 1,
  listeners: 1,
  subscriptions: 1,
  socketListeners: 1,
  allListeners: 1.05,
  nodes: 1.05,
};
/** The heap grows at first as code is compiled, so its last third is compared with the one before. */
const HEAP_SLACK = 1.05;
const SHORT_RUN_HEAP_SLACK = 1.25;

export function faultsOf({ censuses, staleCards, errors, drops, restarts }: SoakResult): string[] {
  const [baseline, last] = [censuses[0], censuses.at(-1)];
  if (!baseline || !last) return ['No census was taken'];
  const faults = [...staleCards, ...new Set(errors)];
  for (const [key, slack] of Object.entries(SLACK) as [keyof Census, number][]) {
    // HA's frontend keeps one listener for each reconnect, also where the bundle is not loaded.
    const keptByHa = key === 'allListeners' ? drops + restarts : 0;
    if (last[key] > baseline[key] * slack + keptByHa)
      faults.push(`${key} rose from ${baseline[key]} to ${last[key]}`);
  }
  const heaps = censuses.map(({ heap }) => heap);
  const third = Math.max(1, Math.floor(heaps.length / 3));
  const [before, after] = [median(heaps.slice(-2 * third, -third)), median(heaps.slice(-third))];
  if (after > before * (third > 1 ? HEAP_SLACK : SHORT_RUN_HEAP_SLACK)) {
    faults.push(`the heap rose from ${before.toFixed(1)} to ${after.toFixed(1)} MB`);
  }
  return faults;
}

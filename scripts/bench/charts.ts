import type { Dict, Home } from '../ha/home.js';
import { recordPast, rowsOf } from '../ha/past.js';
import { wave } from '../ha/sample-pasts.js';
import type { Subject } from './measure.js';
import { cardsOf, grid, range, sensorId } from './work.js';

const CHARTS = 4;
const READING_MS = 10_000;
const WEEK_MS = 7 * 86_400_000;

/** Records only the first ten sensors. */
export const RECORDING = 'recorder: {exclude: {entity_globs: ["sensor.load_??*"]}}';

/** A week of readings, one every ten seconds. The recorder leaves out repeats, so there are none. */
export async function recordWeek(home: Home): Promise<void> {
  for (const index of range(CHARTS)) {
    const id = sensorId(index);
    const now = Date.now();
    const rows = rowsOf(now - WEEK_MS, now - 1000, READING_MS, (time, at) =>
      (2.5 + 2 * wave(time, index + 1) + 0.03 * (at % 3)).toFixed(2),
    );
    await recordPast(home, [{ id, attributes: (await home.entity(id))?.attributes ?? {}, rows }]);
  }
}

export const fourCharts = (
  name: string,
  card: (entity: string) => Dict,
  more: Partial<Subject>,
): Subject => ({
  name,
  hasPast: true,
  // HA's history stream gathers changes for 0.35 seconds, and ours are paced too. Each must be drawn.
  changeGapMs: 500,
  card: grid(cardsOf(card, CHARTS), 2),
  ...more,
});

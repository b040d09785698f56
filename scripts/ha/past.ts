// A past for the entities of a test home: rows in its real recorder, and long-term statistics.
import { waitFor } from '../lib/wait.js';
import type { Dict, Home } from './home.js';

export interface Past {
  id: string;
  attributes: Dict;
  /** Milliseconds since 1970, and the state from then on. The last state is also the present one. */
  rows: [time: number, state: string | number][];
}

/** Rows at even steps from `start` until `end`. */
export const rowsOf = (
  start: number,
  end: number,
  step: number,
  stateAt: (time: number, index: number) => string | number,
): Past['rows'] =>
  Array.from({ length: Math.ceil((end - start) / step) }, (_, at) => [
    start + at * step,
    stateAt(start + at * step, at),
  ]);

/** Creates the entities, and replaces what the recorder has of them. */
export async function recordPast(home: Home, pasts: Past[]): Promise<void> {
  const entities = [];
  for (const { id, attributes, rows } of pasts) {
    const state = String(rows.at(-1)?.[1] ?? 'unknown');
    // So that `restoreStates` takes the entity away again.
    await home.setState(id, state, attributes);
    entities.push({
      id,
      attributes,
      rows: rows.map(([time, then]) => [time / 1000, String(then)]),
    });
  }
  await home.call('test_home.record_past', { entities });
}

export type Hour = { start: number } & Partial<
  Record<'mean' | 'min' | 'max' | 'state' | 'sum', number>
>;

/** Replaces an entity's hourly statistics. */
export async function importStatistics(
  home: Home,
  id: string,
  unit: string,
  hours: Hour[],
): Promise<void> {
  const hasSum = hours[0]?.sum !== undefined;
  const kind =
    home.release.name === 'oldest'
      ? { has_mean: !hasSum }
      : { mean_type: Number(!hasSum), unit_class: null };
  await home.ws({ type: 'recorder/clear_statistics', statistic_ids: [id] });
  await home.ws({
    type: 'recorder/import_statistics',
    metadata: {
      ...kind,
      has_sum: hasSum,
      name: null,
      source: 'recorder',
      statistic_id: id,
      unit_of_measurement: unit,
    },
    stats: hours.map((hour) => ({ ...hour, start: new Date(hour.start).toISOString() })),
  });
  const start_time = new Date(hours.at(-1)?.start ?? 0).toISOString();
  const query = {
    type: 'recorder/statistics_during_period',
    statistic_ids: [id],
    period: 'hour',
    start_time,
  };
  await waitFor(`the statistics of ${id}`, async () => id in (await home.ws<Dict>(query)), 60_000);
}

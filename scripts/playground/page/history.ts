import type { HassEntity } from '../../../src/hass/types.js';
import type { SimulatedHome } from '../../../test/support/home/home.js';
import { stateAt, wave } from '../../ha/sample-pasts.js';

const ROWS_PER_ANSWER = 600;

/** A past that leads up to the entity's state at `now`. */
function pastState(
  { entity_id: id, state, attributes }: HassEntity,
  time: number,
  now: number,
): string {
  const seed = [...id].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 97;
  const value = Number(state);
  if (Number.isNaN(value)) {
    const states = (attributes.options as string[] | undefined) ?? ['off', 'on'];
    return states.includes(state) ? stateAt(time, seed, states) : state;
  }
  const change = wave(time, seed) - wave(now, seed);
  return (value * (1 + 0.15 * change)).toFixed(1);
}

/** Makes up a history for every entity, up to the moment that the page was opened. */
export function inventHistory(home: SimulatedHome): void {
  const opened = Date.now();
  const { states } = home.hass;
  home.onCommand('recorder/statistics_during_period', () => ({}));
  home.onCommand('history/history_during_period', ({ entity_ids, start_time, end_time }) => {
    const start = Date.parse(String(start_time));
    const step = ((end_time ? Date.parse(String(end_time)) : opened) - start) / ROWS_PER_ANSWER;
    const rowsOf = (entity: HassEntity) =>
      Array.from({ length: step > 0 ? ROWS_PER_ANSWER : 0 }, (_, at) => ({
        s: pastState(entity, start + at * step, opened),
        a: entity.attributes,
        lu: (start + at * step) / 1000,
      }));
    return Object.fromEntries(
      (entity_ids as string[]).map((id) => [id, states[id] ? rowsOf(states[id]) : []]),
    );
  });
}

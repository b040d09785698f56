import { choice, number } from '../../../config/schema.js';

export const orientation = choice(['horizontal', 'vertical'], { doc: 'Which way it runs.' });
/** Milliseconds between sends while dragging a light or a volume. */
export const DEFAULT_INTERVAL = 250;
export const updateInterval = number({
  min: 0,
  doc: 'Milliseconds between sends while dragging; 0 sends on release only, as motors and thermostats do unless this is set.',
});
export const rangeEntries = {
  min: number({ doc: 'The least value.' }),
  max: number({ doc: 'The greatest value.' }),
  step: number({ min: 0, doc: 'The step between values.' }),
};

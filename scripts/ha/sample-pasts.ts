// Made-up but plausible histories, for pictures, the fit check and the playground.
import type { Dict } from './home.js';

const HOUR = 3_600_000;

/** The same number from -1 to 1 for the same seed. */
const noise = (seed: number): number => (Math.sin(seed * 12.9898) * 43_758.5453) % 1;

/** A daily swing with slower and quicker ripples, from about -1 to 1. */
export function wave(time: number, seed: number): number {
  const hours = time / HOUR;
  const ripple = (period: number): number =>
    Math.sin((2 * Math.PI * hours) / period + seed * period);
  return (
    0.55 * ripple(24) +
    0.2 * ripple(61) +
    0.15 * ripple(5.3) +
    0.07 * ripple(1.7) +
    0.03 * ripple(0.45)
  );
}

/** One of `states`, which changes now and then. The first is the most common. */
export function stateAt(time: number, seed: number, states: string[]): string {
  const spell = Math.floor(time / (1.3 * HOUR) + wave(time, seed));
  const pick = Math.floor(Math.abs(noise(spell + seed)) * (states.length + 1));
  return states[pick % states.length] as string;
}

export interface Sample {
  id: string;
  attributes: Dict;
  stateAt(time: number): string;
}

const measure = (
  id: string,
  name: string,
  unit: string,
  middle: number,
  swing: number,
  seed: number,
): Sample => ({
  id: `sensor.sample_${id}`,
  attributes: { friendly_name: name, unit_of_measurement: unit },
  stateAt: (time) => (middle + swing * wave(time, seed)).toFixed(swing < 10 ? 1 : 0),
});

const switching = (id: string, attributes: Dict, states: string[], seed: number): Sample => ({
  id,
  attributes,
  stateAt: (time) => stateAt(time, seed, states),
});

const MODES = ['Cruise', 'Survey', 'Docked', 'Night'];

export const samples = (): Sample[] => [
  measure('bridge', 'Bridge', '°C', 21, 2.5, 1),
  measure('galley', 'Galley', '°C', 23, 3, 2),
  measure('hangar', 'Hangar', '°C', 18, 4, 3),
  measure('humidity', 'Humidity', '%', 52, 14, 4),
  measure('shields', 'Shields', '%', 78, 12, 5),
  measure('reserves', 'Reserves', '%', 35, 12, 6),
  measure('engines', 'Engines', 'W', 900, 500, 7),
  measure('life_support', 'Life support', 'W', 620, 200, 8),
  measure('sensors', 'Sensors', 'W', 420, 150, 9),
  measure('lighting', 'Lighting', 'W', 300, 160, 10),
  measure('computer', 'Computer', 'W', 480, 90, 11),
  {
    id: 'sensor.sample_energy',
    attributes: {
      friendly_name: 'Energy',
      unit_of_measurement: 'kWh',
      state_class: 'total_increasing',
    },
    stateAt: (time) =>
      (((time / HOUR) % 100_000) * 0.5 + 4 * Math.sin(time / HOUR / 13)).toFixed(2),
  },
  switching(
    'binary_sensor.sample_airlock',
    { friendly_name: 'Airlock', device_class: 'door' },
    ['off', 'on'],
    1,
  ),
  switching(
    'binary_sensor.sample_heating',
    { friendly_name: 'Heating', device_class: 'running' },
    ['off', 'on'],
    5,
  ),
  switching(
    'sensor.sample_mode',
    { friendly_name: 'Ship mode', device_class: 'enum', options: MODES },
    MODES,
    3,
  ),
];

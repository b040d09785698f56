import fc from 'fast-check';
import { expect, it } from 'vitest';
import { snap } from '../../../src/core/range.js';
import { controlOf } from '../../../src/hass/domains/index.js';
import { roundInterval, scaleHolding, ticksOf } from '../../../src/cards/slider/scale.js';
import { segmentsOf } from '../../../src/cards/toolset/arc.js';

it.each([
  ['light.a', 'on', { brightness: 51 }, undefined, [20, 0, 100, 1], { brightness_pct: 40 }],
  ['light.a', 'off', { brightness: null }, undefined, [0, 0, 100, 1], { brightness_pct: 40 }],
  ['cover.a', 'open', { current_position: 10 }, 'position', [10, 0, 100, 1], { position: 40 }],
  [
    'cover.a',
    'open',
    { current_tilt_position: 5 },
    'tilt_position',
    [5, 0, 100, 1],
    { tilt_position: 40 },
  ],
  [
    'fan.a',
    'on',
    { percentage: 50, percentage_step: 25 },
    undefined,
    [50, 0, 100, 25],
    { percentage: 40 },
  ],
  [
    'climate.a',
    'heat',
    { temperature: 21, min_temp: 7, max_temp: 35 },
    undefined,
    [21, 7, 35, 0.5],
    { temperature: 40 },
  ],
  [
    'climate.a',
    'auto',
    { target_temp_low: 60, target_temp_high: 70, min_temp: 45, max_temp: 95 },
    'target_temp_low',
    [60, 45, 95, 1],
    { target_temp_low: 40, target_temp_high: 70 },
  ],
  [
    'media_player.a',
    'playing',
    { volume_level: 0.07 },
    undefined,
    [7, 0, 100, 1],
    { volume_level: 0.4 },
  ],
  [
    'number.a',
    '2.5',
    { min: -5, max: 50, step: 0.5 },
    undefined,
    [2.5, -5, 50, 0.5],
    { value: 40 },
  ],
  ['number.a', 'unavailable', {}, undefined, [undefined, 0, 100, 1], undefined],
  ['sensor.a', '3', {}, undefined, [3, 0, 100, 1], undefined],
  [
    'climate.a',
    'heat',
    { current_temperature: 19 },
    'current_temperature',
    [19, 0, 100, 1],
    undefined,
  ],
])('a slider knows %s at %s with %j', (entity_id, state, attributes, attribute, range, data) => {
  const { value, min, max, step, action } = controlOf(
    { entity_id, state, attributes },
    { attribute, temperatureUnit: attributes.max_temp > 50 ? '°F' : '°C' },
  );
  expect([[value, min, max, step], action?.(40).data]).toEqual([range, data]);
});

it.each([
  ['light.a', { brightness: 180 }, 255, [180, 1, { brightness: 1 }]],
  ['light.a', { brightness: 51 }, 80, [20, 1, { brightness_pct: 1 }]],
  ['media_player.a', { volume_level: 0.3 }, 1, [0.3, 0.01, { volume_level: 1 }]],
  ['media_player.a', { volume_level: 0.3 }, 60, [30, 1, { volume_level: 0.01 }]],
])('counts %s with %j in the units of a max of %d', (entity_id, attributes, max, wanted) => {
  const { value, step, action } = controlOf({ entity_id, state: 'on', attributes }, { max });
  expect([value, step, action(1).data]).toEqual(wanted);
});

it("never puts an entity's text into an action, where it would run as a template", () => {
  const attributes = { target_temp_low: 18, target_temp_high: '[[[ return 1 ]]]' };
  const entity = { entity_id: 'climate.a', state: 'auto', attributes };
  expect(controlOf(entity, { attribute: 'target_temp_low' }).action(19).data).toEqual({
    target_temp_low: 19,
  });
});

it.each([
  ['lock.a', 'locked', {}],
  ['alarm_control_panel.a', 'armed_away', {}],
  ['siren.a', 'off', {}],
  ['cover.a', 'open', { supported_features: 16 | 32 }],
  ['media_player.a', 'on', { supported_features: 1 }],
  ['climate.a', 'off', { supported_features: 2, target_temp_low: null, target_temp_high: null }],
  ['number.a', '5', { min: 5, max: 5 }],
])('offers nothing to set on %s at %s with %j', (entity_id, state, attributes) => {
  expect(controlOf({ entity_id, state, attributes }).action).toBeUndefined();
});

it('counts steps from the origin, and reaches ends that are no steps', () => {
  const range = { min: -9.8, max: 95.2, step: 0.5, origin: 0 };
  expect([-20, -9.8, -9.3, -0.1, 70.5, 95.2].map((value) => snap(value, range))).toEqual([
    -9.8, -9.8, -9.5, 0, 70.5, 95.2,
  ]);
  expect(snap(3.1e-8, { min: 0, max: 1, step: 1e-8 })).toBe(3e-8);
});

it('snaps to a step inside the range, once and for all', () => {
  const range = { min: 7, max: 35, step: 0.1 };
  fc.assert(
    fc.property(fc.double({ min: -100, max: 100, noNaN: true }), (value) => {
      const snapped = snap(value, range);
      expect(String(snapped)).toMatch(/^([7-9]|[12]\d|3[0-5])(\.\d)?$/);
      expect(snap(snapped, range)).toBe(snapped);
    }),
    { seed: 1701 },
  );
});

it('puts ticks at round values, and none where there would be too many', () => {
  expect(ticksOf({ min: 7, max: 35 }, roundInterval(28))).toEqual([10, 15, 20, 25, 30, 35]);
  expect([ticksOf({ min: 0, max: 1e9 }, 1), ticksOf({ min: 0, max: 1 }, 0)]).toEqual([[], []]);
});

it.each([
  [54, 0, 100],
  [1200, 0, 10_000],
  [-5, -50, 100],
  [-800, -1000, 100],
])('gives a reading of %d a scale from %d to %d', (value, min, max) => {
  expect(scaleHolding({ min: 0, max: 100, value })).toEqual({ min, max });
});

it('cuts an arc at the colour stops within its scale', () => {
  const colors = { 17: 'a', 19: 'b', 21: 'c', 40: 'd' };
  expect(
    segmentsOf({ scale: { min: 15, max: 25 }, segments: { colorstops: { colors } } }).parts,
  ).toEqual([
    { from: 0, to: 0.4, color: 'a' },
    { from: 0.4, to: 0.6, color: 'b' },
    { from: 0.6, to: 1, color: 'c' },
  ]);
});

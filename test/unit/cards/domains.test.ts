import { expect, it } from 'vitest';
import {
  classifyState,
  decimalsFor,
  isSelectAction,
  offeredOptions,
  selectActionOf,
  suggestEntity,
  unitSuffix,
  withDefaultTap,
} from '../../../src/hass/domains/index.js';
import type { HassEntity } from '../../../src/hass/types.js';

const entity = (entity_id: string, state: string, attributes = {}): HassEntity =>
  ({ entity_id, state, attributes }) as HassEntity;

it.each([
  ['light.a', 'toggle'],
  ['scene.a', 'toggle'],
  ['lock.a', 'more-info'],
  ['cover.a', 'more-info'],
])('gives %s the default tap %s', (id, action) => {
  expect(withDefaultTap({}, id).tap_action).toEqual({ action });
});

it.each([
  ['light.a', 'on', 'active'],
  ['sensor.a', '21', 'inactive'],
  ['sensor.a', 'unknown', 'unavailable'],
  ['scene.a', 'unknown', 'inactive'],
])('counts %s at %s as %s', (id, state, expected) => {
  expect(classifyState(entity(id, state))).toBe(expected);
});

it("knows a select's options and its action", () => {
  expect(offeredOptions(entity('select.a', 'x', { options: ['x', 2] }))).toEqual(['x', '2']);
  expect(offeredOptions(undefined)).toEqual([]);
  expect(selectActionOf('input_select.a')).toBe('input_select.select_option');
  expect(isSelectAction('select.select_option')).toBe(true);
  expect(isSelectAction('select.select_next')).toBe(false);
});

it('writes a unit after a number', () => {
  expect(['', '%', '°', '°C', 'W'].map(unitSuffix)).toEqual(['', '%', '°', ' °C', ' W']);
  expect([decimalsFor(0.5, '%'), decimalsFor(0.5, 'W'), decimalsFor(5, 'W')]).toEqual([1, 3, 2]);
});

it('suggests the first entity that suits a new card', () => {
  const ids = ['sensor.a', 'switch.a', 'light.a'];
  expect(suggestEntity('toggle', ids)).toBe('switch.a');
  expect(suggestEntity('slide', ids)).toBe('light.a');
  expect(suggestEntity('select', ids)).toBeUndefined();
});

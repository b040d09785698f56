import { expect, it } from 'vitest';
import {
  classifyState,
  countdownText,
  secondsLeft,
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
  expect(withDefaultTap({}, id, () => entity(id, 'on')).tap_action).toEqual({ action });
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
  const units = ['', '%', '°', '°C', 'W'];
  expect(units.map((unit) => unitSuffix(unit, 'en'))).toEqual(['', '%', '°', ' °C', ' W']);
  expect(unitSuffix('%', 'de')).toBe(' %');
});

it('picks the default tap for the entity that the tap names', () => {
  const actions = { tap_action: { entity: 'lock.a' } };
  expect(withDefaultTap(actions, 'light.a', () => undefined).tap_action?.action).toBe('more-info');
});

it('writes a countdown as HA does', () => {
  expect([3723, 600, 123, 3].map(countdownText)).toEqual(['1:02:03', '10:00', '2:03', '3']);
  expect(secondsLeft(entity('timer.a', 'paused', { remaining: '1:02:03' }), 0)).toBe(3723);
  expect(secondsLeft(entity('timer.a', 'active'), 0)).toBe(0);
});

it('suggests the first entity that suits a new card', () => {
  const ids = ['sensor.a', 'switch.a', 'light.a'];
  expect(suggestEntity('toggle', ids)).toBe('switch.a');
  expect(suggestEntity('slide', ids)).toBe('light.a');
  expect(suggestEntity('select', ids)).toBeUndefined();
});

it('never suggests one of our own helpers', () => {
  const ids = ['input_select.lcards_alert_mode', 'input_select.ship_mode'];
  expect(suggestEntity('select', ids)).toBe('input_select.ship_mode');
});

it.each([
  [true, 'more-info'],
  [false, 'perform-action'],
])('gives a script whose field has required: %s the tap %s', (required, action) => {
  const services = { script: { a: { fields: { who: { required } } } } };
  const stateOf = (id: string) => entity(id, 'off');
  const actions = withDefaultTap({}, 'script.a', stateOf, () => services as never);
  expect(actions.tap_action?.action).toBe(action);
});

import { expect, it } from 'vitest';
import { unknownKeys, validate } from '../../../src/config/validate.js';
import { sourceField } from '../../../src/data/config.js';
import { readDataSource } from '../../../src/data/index.js';
import { Reads } from '../../../src/hass/reads.js';

const source = (options: object) => validate(sourceField, { entity: 'climate.a', ...options });
const attributes = { forecast: [{ high: 12 }] };
const hass = { states: { 'climate.a': { state: 'heat', attributes } }, locale: { language: 'en' } };
const read = (options: object, token = 's') =>
  readDataSource(token, { s: source(options) }, new Reads(hass));

it.each([
  [{ enabled: true }, 6],
  [true, 6],
  [{ preload: true, hours: 2 }, 2],
  [{ enabled: false, hours: 2 }, undefined],
])('history: %j loads %s hours', (history, hours) => {
  expect(source({ history }).history?.hours).toBe(hours);
});

it('gives a state its number', () => {
  expect(read({ enum_mapping: { heat: 2 } }, 's:int').value).toBe(2);
});

it('reads a nested attribute, in a unit of its own', () => {
  const options = { attribute_path: 'forecast[0].high', metadata: { unit_of_measurement: 'K' } };
  expect(read(options)).toEqual({ value: 12, text: '12 K' });
});

it("lets the original's tuning pass", () => {
  expect(unknownKeys(sourceField, source({ minEmitMs: 250, windowSeconds: 60 }))).toEqual([]);
});

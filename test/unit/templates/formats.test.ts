import { expect, it } from 'vitest';
import { number, text } from '../../../src/config/schema.js';
import { Reads } from '../../../src/hass/reads.js';
import { evaluateSite } from '../../../src/templates/evaluation.js';

let entities = 0;

function valueOf(source: string, state: string, field = text()) {
  // A data source keeps its values, so each call gets an entity of its own.
  const entity = `sensor.s${entities++}`;
  const hass = {
    states: { [entity]: { entity_id: entity, state, attributes: { level: state } } },
    locale: { language: 'en', number_format: 'language' },
    formatEntityState: ({ state }) => (state === 'unavailable' ? 'Unavailable' : `${state} W`),
  };
  const config = { entity, data_sources: { same: { entity } } };
  return evaluateSite({ source, field }, { config }, new Reads(hass)).value;
}

it.each([
  ['41.6789', '.1f', '41.7'],
  ['41.6789', '.0f', '42'],
  ['41.6789', 'int', '42'],
  ['41.6789', 'd', '42'],
  ['41.6789', 'str', '41.6789'],
  ['1234.5', ',.2f', '1,234.50'],
  ['0.256', '.1%', '25.6%'],
  ['-0.04', '.1f', '0.0'],
  ['1e3', 'int', '1,000'],
  ['0x10', 'int', '0x10'],
  ['on', '.1f', 'on'],
  ['unavailable', '.1f', 'Unavailable'],
])('a state of %s with :%s is %s, as on a data source', (state, format, shown) => {
  expect(valueOf(`{entity.state:${format}}`, state)).toBe(shown);
  expect(valueOf(`{ds:same:${format}}`, state)).toBe(shown);
});

it('formats an attribute that holds a number as text', () => {
  expect(valueOf('{entity.attributes.level:.1f}', '41.6789')).toBe('41.7');
});

it('gives a number field the rounded number', () => {
  expect(valueOf('{entity.state:.1f}', '41.6789', number())).toBe(41.7);
});

it('leaves a state as it is written under :str', () => {
  expect(valueOf('{entity.state:str}', '007')).toBe('007');
});

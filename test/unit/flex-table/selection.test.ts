import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { compilePattern } from '../../../src/cards/flex-table/patterns.js';
import { EntitySources } from '../../../src/cards/flex-table/row-sources.js';
import { compileSelection, settledEntities } from '../../../src/cards/flex-table/selection.js';
import { columnsOf, homeOf, shown, tableOf, withStates } from './support.js';

const home = homeOf(
  {
    'zwave.hall': 'ready',
    'zwave.unknown_node_7': 'dead',
    'zwave.zstick_gen5': 'ready',
    'sensor.door_battery': { is: '40', device_class: 'battery' },
    'sensor.door_battery_2': { is: '5', device_class: 'battery' },
    'binary_sensor.door_battery': 'off',
    'light.bed': 'on',
  },
  {
    entities: {
      'sensor.door_battery': { device_id: 'door', labels: [] },
      'sensor.door_battery_2': { device_id: 'door', area_id: 'attic', labels: [] },
      'light.bed': { area_id: 'attic', labels: ['night_shift'] },
    },
    devices: { door: { area_id: 'hall', labels: ['spare'] } },
    areas: {
      hall: { area_id: 'hall', name: 'Entrée' },
      attic: { area_id: 'attic', name: 'Attic', floor_id: 'top' },
    },
    floors: { top: { floor_id: 'top', name: 'Top Floor' } },
  },
);
const table = (entities: unknown) => tableOf({ entities, columns: columnsOf('entity_id') }, home);
const BATTERIES = ['sensor.door_battery', 'sensor.door_battery_2'];

describe('selecting entities', () => {
  it.each<[unknown, string[]]>([
    [{ include: 'zwave.*', exclude: ['zwave.unknown_node*', 'zstick_gen5'] }, ['zwave.hall']],
    [{ include: 'sensor.*_battery' }, ['sensor.door_battery']],
    [{ include: 'sensor.*_battery(_[0-9]+)?' }, BATTERIES],
    [{ include: 'sensor.*battery.*' }, BATTERIES],
    [{ include: 'sensor\\.door_battery_?\\d*' }, BATTERIES],
    [{ include: '/^sensor.+_2$/' }, ['sensor.door_battery_2']],
    [{ include: 'LIGHT.be*|zwave.hall' }, ['zwave.hall', 'light.bed']],
    [{ include: 'light' }, []],
    [
      ['light.bed', 'zwave.h*', 'light.*', 'light.gone'],
      ['light.bed', 'zwave.hall'],
    ],
    [[{ entity: 'light.bed' }], ['light.bed']],
    [[], []],
    [{ exclude: ['zwave', 'battery', ''] }, ['light.bed']],
    [{ device_class: 'battery' }, BATTERIES],
    [{ area: 'entree' }, ['sensor.door_battery']],
    [{ area: ['Attic', 'hall'], include: 'sensor.*' }, BATTERIES],
    [{ floor: 'Top Floor' }, ['sensor.door_battery_2', 'light.bed']],
    [{ label: 'Night shift' }, ['light.bed']],
    [{ label: 'spare', exclude: { area: 'attic' } }, ['sensor.door_battery']],
  ])('%j', (entities, expected) => expect(shown(table(entities))).toEqual(expected));

  it('names a bad pattern and keeps the others', () => {
    const data = table({ include: ['sensor.(*', 'light.*'], exclude: 'a)|(b' });
    expect(shown(data)).toEqual(['light.bed']);
    expect(data.problems).toEqual([
      expect.stringMatching(/^entities.include: "sensor.\(\*" is not a valid pattern/),
      expect.stringMatching(/^entities.exclude: "a\)\|\(b"/),
    ]);
  });

  it('matches an id whichever stretch of it a wildcard stands for', () => {
    const id = fc.stringMatching(/^[a-z]{1,6}\.[a-z0-9_]{1,12}$/);
    fc.assert(
      fc.property(id, fc.nat(20), fc.nat(20), (text, from, length) => {
        const pattern = `${text.slice(0, from)}*${text.slice(from + length)}`;
        return compilePattern(pattern, 'whole').test(text);
      }),
      { seed: 1 },
    );
  });

  it('selects nothing while a template has no result', () => {
    expect(shown(table(settledEntities({}, { include: '{{ ids }}' })))).toEqual([]);
    expect(table(settledEntities(undefined, '{{ ids }}')).problems).toEqual([]);
    expect(settledEntities({ area: ['hall'] }, '{{ map }}')).toEqual({ area: ['hall'] });
  });

  it('matches again only when entities come or go', () => {
    const selection = compileSelection({ include: ['sensor.*'] });
    const select = vi.spyOn(selection, 'select');
    const sources = new EntitySources(selection, home);
    let hass = withStates(home, { 'sensor.door_battery': '39', 'light.bed': 'off' });
    expect(sources.update(hass)).toMatchObject([{ key: 'sensor.door_battery' }]);
    expect(sources.update((hass = { ...hass, entities: {} }))).toEqual([]);
    expect(select).toHaveBeenCalledTimes(1);
    expect(sources.update((hass = withStates(hass, { 'light.new': 'on' })))).toEqual([]);
    expect(sources.update(withStates(hass, { 'sensor.door_battery': undefined }))).toBe('all');
    expect([...sources.sources.keys()]).toEqual(['sensor.door_battery_2']);
  });

  it('follows an entity into another area or device class', () => {
    const byArea = table({ area: 'hall' });
    byArea.update({ ...home, entities: { 'light.bed': { area_id: 'hall' } } } as never);
    expect(shown(byArea)).toEqual(['light.bed']);
    const byClass = table({ device_class: 'battery' });
    byClass.update(withStates(home, { 'sensor.door_battery': 'unavailable' }));
    expect(shown(byClass)).toEqual(['sensor.door_battery_2']);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareKeys, sortKey } from '../../../src/cards/flex-table/sort-key.js';
import type { Dict } from '../../../src/core/objects.js';
import { columnsOf, homeOf, rowsFor, sensors, shown, tableOf, withStates } from './support.js';

describe('sorting', () => {
  it.each([
    [['-15', '-4', '7', '30', '200']],
    [['v1.9', 'v1.10', 'v2']],
    [['2025.4.4', '2025.10.0b1', '2025.10.0', '2025.10.1']],
    [['10.0.0.9', '10.0.0.10', '10.0.1.2']],
    [['-4 °C', '1.25 kWh', '1,5 kWh', '2-50', '301+', '$32,557', '1.000.000,5 €']],
    [['2026-01-01T09:00:00+09:00', '2026-01-01T01:00:00Z', '2026-01-02']],
    [['apple', 'Äther', 'Room 2', 'room 10']],
  ])('%j, with unavailable last both ways', (ascending) => {
    const states = sensors('unavailable', ...[...ascending].reverse());
    expect(rowsFor(states, ['state'], { sort_by: 'state+' })).toEqual([
      ...ascending,
      'unavailable',
    ]);
    const descending = [...[...ascending].reverse(), 'unavailable'];
    expect(rowsFor(states, ['state'], { sort_by: 'state-' })).toEqual(descending);
  });

  it('reads 1.10 as a version where the column says so', () => {
    const states = sensors({ is: '1.10', sw_version: '1.10' }, { is: '1.9', sw_version: '1.9' });
    expect(rowsFor(states, ['state'], { sort_by: 'state' })).toEqual(['1.10', '1.9']);
    expect(rowsFor(states, ['sw_version'], { sort_by: 'sw_version' })).toEqual(['1.9', '1.10']);
    const column = { data: 'state', sort_as: 'version' };
    expect(rowsFor(states, [column], { sort_by: 'state' })).toEqual(['1.9', '1.10']);
  });

  it('sorts a rewritten date by the date, and ties by the second key', () => {
    const states = sensors('2026-02-03', '2026-01-28', '2026-01-28');
    const day = { id: 'day', data: 'state', modify: 'x.slice(8) + "/" + x.slice(5, 7)' };
    const sort_by = ['day', 'object_id-'];
    const byDate = ['28/01|s2', '28/01|s1', '03/02|s0'];
    expect(rowsFor(states, [day, 'object_id'], { sort_by })).toEqual(byDate);
    const asShown = { ...day, sort_unmodified: false };
    expect(rowsFor(states, [asShown, 'object_id'], { sort_by })[0]).toBe('03/02|s0');
  });

  it('sorts by the modified value, by the unmodified, or by the number behind a format', () => {
    const sorted = (column: Dict) =>
      rowsFor(sensors('3600', '70'), [{ data: 'state', ...column }], { sort_by: 'state' });
    expect(sorted({ modify: '-x' })).toEqual(['-3600', '-70']);
    expect(sorted({ modify: '-x', sort_unmodified: true })).toEqual(['-70', '-3600']);
    expect(sorted({ fmt: 'duration' })).toEqual(['01:10', '1:00:00']);
  });

  it('finds a column by id, data or name, and data that no column shows', () => {
    const states = sensors({ is: 'b', rank: 1 }, { is: 'a', rank: 2 });
    expect(rowsFor(states, [{ data: 'state', name: 'A-' }], { sort_by: 'A-' })).toEqual(['a', 'b']);
    expect(rowsFor(states, ['state'], { sort_by: 'rank-' })).toEqual(['a', 'b']);
  });

  const values = fc.oneof(
    fc.constantFrom('unknown', '', 'v1.2', '1.2.3', '2026-01-01', 'a', 'A', '5 W', '5', '-5'),
    fc.string({ maxLength: 4 }),
    fc.double(),
  );
  it('is a consistent order for any mix of values', () => {
    fc.assert(
      fc.property(fc.array(values, { maxLength: 8 }), fc.boolean(), (mixed, descending) => {
        const keys = mixed
          .map((value) => sortKey(value))
          .sort((a, b) => compareKeys(a, b, descending));
        return keys.every((a, at) =>
          keys.slice(at).every((b) => compareKeys(a, b, descending) <= 0),
        );
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  it('gives after any changes what a new table would', () => {
    const state = fc.option(
      fc.record({
        is: fc.constantFrom('1', '2', '30', 'unknown'),
        list: fc.array(fc.nat(3), { maxLength: 40 }),
      }),
      { nil: undefined },
    );
    const changes = fc.dictionary(
      fc.nat(5).map((at) => `sensor.s${at}`),
      state,
      { maxKeys: 3 },
    );
    const config = {
      columns: columnsOf('object_id', 'state', 'list'),
      sort_by: ['state-', 'list'],
      filter: { column: 'list', above: 0 },
    };
    fc.assert(
      fc.property(fc.array(changes, { maxLength: 10 }), (steps) => {
        let hass = homeOf({});
        const data = tableOf(config, hass);
        for (const step of steps) data.update((hass = withStates(hass, step)));
        expect(shown(data)).toEqual(shown(tableOf(config, hass)));
      }),
      { seed: 5 },
    );
  });

  it('makes anew only the rows of the entity that changed', () => {
    const home = withStates(homeOf(sensors('1', '2', '3')), { 'light.a': 'on' });
    const data = tableOf(
      { entities: 'sensor.*', columns: columnsOf('state'), sort_by: 'state' },
      home,
    );
    const [, second, third] = data.model.rows;
    const unrelated = withStates(home, { 'light.a': 'off' });
    expect(data.update(unrelated)).toBe(false);
    expect(data.update(withStates(unrelated, { 'sensor.s0': '9' }))).toBe(true);
    expect(data.model.rows[0]).toBe(second);
    expect(data.model.rows[1]).toBe(third);
  });
});

describe('filter, search and limit', () => {
  const states = sensors(
    { level: 5 },
    { level: 80 },
    {},
    { level: 0 },
    { level: 7 },
    { level: 'unavailable' },
  );
  const column = { data: 'level', suffix: '%' };
  const filtered = (filter: unknown) => tableOf({ columns: [column], filter }, homeOf(states));

  it('filters before it limits, and zero is a value', () => {
    const data = filtered({ column: 'level', below: 20 });
    data.model.setQuery({ maxRows: 2 });
    expect(shown(data)).toEqual(['5%', '0%']);
  });

  it.each<[Dict, string[]]>([
    [{ above: 5, below: 80 }, ['7%']],
    [{ equals: '5.0' }, ['5%']],
    [{ in: [0, 80] }, ['80%', '0%']],
    [{ not_in: [0, 80], not_equals: 5, exists: true }, ['7%']],
    [{ exists: false }, ['', 'unavailable']],
    [{ regex: '0$' }, ['80%', '0%']],
    [
      {
        any: [
          { column: 'level', below: 1 },
          { column: 'level', equals: 'unavailable' },
        ],
      },
      ['0%', 'unavailable'],
    ],
  ])('%j', (test, expected) =>
    expect(shown(filtered({ column: 'level', ...test }))).toEqual(expected),
  );

  it('names a test that cannot work, and hides nothing for it', () => {
    const data = filtered([
      { column: 'levle', below: 1 },
      { column: 'level', regex: '[' },
      { below: 1 },
    ]);
    expect(shown(data)).toHaveLength(6);
    expect(data.problems).toEqual([
      'filter[0]: There is no column "levle". Did you mean "level"?',
      expect.stringContaining('filter[1]: "[" is not a valid pattern'),
      expect.stringContaining('filter[2]: Name the column'),
    ]);
  });

  it('hides rows without a value when strict, in hidden columns too', () => {
    const rows = rowsFor(states, ['object_id', { ...column, hidden: true }], { strict: true });
    expect(rows).toEqual(['s0', 's1', 's3', 's4', 's5']);
  });

  it('searches the visible text for every word, before the limit', () => {
    const columns = columnsOf(
      { data: 'state', modify: '"<b>" + x + "</b>"' },
      { data: 'entity_id', hidden: true },
    );
    const data = tableOf({ columns }, homeOf(sensors('Hall', 'Café door', 'door')));
    const found = (search: string) => (data.model.setQuery({ search, maxRows: 1 }), shown(data));
    expect(found('DOOR cafe')).toEqual(['<b>Café door</b>']);
    expect([found('sensor'), found('<b')]).toEqual([[], []]);
  });
});

describe('the footer', () => {
  const footer = (...columns: Dict[]) =>
    tableOf(
      { columns: columns.map((column) => ({ data: 'state', ...column })) },
      homeOf(sensors('0.1', '$0.2', 'unavailable', '3 kg')),
    ).model.footer.map(({ content, span, error }) => error ?? `${content.text}/${span}`);

  it('totals the numbers and counts all rows', () => {
    const types = ['sum', 'average', 'min', 'max', 'count', undefined];
    expect(footer(...types.map((footer_type) => ({ footer_type })))).toEqual(
      ['3.3', '1.1', '0.1', '3', '4', ''].map((text) => `${text}/1`),
    );
  });

  it('spans visible columns, and formats or names its fault', () => {
    expect(
      footer(
        { footer_type: 'text', footer_text: 'Total', footer_colspan: 2 },
        { hidden: true },
        {},
        { footer_type: 'sum', footer_modify: 'x.toFixed(2)', prefix: '$' },
        { name: 'Bad', footer_type: 'sum', footer_modify: 'y', footer_colspan: 9 },
      ),
    ).toEqual(['Total/2', '$3.30/1', 'Column "Bad", footer_modify: y is not defined']);
  });
});

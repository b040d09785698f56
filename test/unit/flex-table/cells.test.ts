import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { withReferenceTokens } from '../../../src/cards/flex-table/cell-references.js';
import { escapeHtml } from '../../../src/cards/flex-table/content.js';
import type { Dict } from '../../../src/core/objects.js';
import { columnsOf, homeOf, rowsFor, sensors, shown, tableOf } from './support.js';

afterEach(() => void vi.useRealTimers());

const cell = (column: string | Dict, attributes: Dict): string | undefined =>
  rowsFor({ 'sensor.a': attributes }, [column])[0];

describe('selectors', () => {
  const attributes = {
    is: '5',
    friendly_name: 'Hall',
    name: 'own name',
    state: 'own state',
    zero: 0,
    no: false,
    battery_level: 40,
    'a.b': 7,
    map: { deep: { key: 1 } },
    list: [{ n: 1 }, { n: 2 }],
  };
  it.each<[string | Dict, string]>([
    ['name', 'Hall'],
    ['_name', 'own name'],
    ['state', '5'],
    ['_state', 'own state'],
    ['object_id', 'a'],
    ['zero', '0'],
    ['no', 'false'],
    ['a.b', '7'],
    ['map.deep.key', '1'],
    ['map', '{"deep":{"key":1}}'],
    ['list.1.n', '2'],
    ['context.id', 'c'],
    ['constructor', ''],
    ['area', '-'],
    ['state, gone,zero', '5 0'],
    [{ data: 'gone,state', modify: 'x.split(" ")[1]' }, '5'],
    [{ data: 'gone', prefix: 'a', suffix: 'b' }, ''],
    [{ attr: 'state' }, 'own state'],
    [{ attr: 'batt.*' }, '40'],
    [{ attr: 'battery' }, ''],
    [{ prop: 'name' }, 'Hall'],
    [
      {
        multi: [
          ['attr', 'zero'],
          ['prop', 'state'],
        ],
        multi_delimiter: ',',
      },
      '0,5',
    ],
    [{ suffix: 'Go' }, 'Go'],
  ])('%j', (column, expected) => expect(cell(column, attributes)).toBe(expected));

  it('reads the registries, and again when they change', () => {
    const device = { name: 'Hub', name_by_user: 'My hub', model: 'M1', via_device_id: 'up' };
    const connections = [
      ['mac', 'aa:bb'],
      ['bluetooth', 'cc:dd'],
    ];
    const home = homeOf(sensors('1'), {
      entities: { 'sensor.s0': { device_id: 'hub', area_id: 'hall', platform: 'demo' } },
      devices: { hub: { ...device, connections }, up: { name: 'Router' } },
      areas: { hall: { name: 'Hall', floor_id: 'one' } },
      floors: { one: { name: 'Ground' } },
    });
    const columns = columnsOf(
      ...'area floor device device_model device_via_device platform'.split(' '),
      ...['', '_bt', '_mac'].map((end) => ({
        data: 'device_connections',
        fmt: `device_connections${end}`,
      })),
    );
    const data = tableOf({ columns }, home);
    expect(shown(data)).toEqual([
      'Hall|Ground|My hub|M1|Router|demo|MAC: AA:BB<br>Bluetooth: cc:dd|cc:dd|AA:BB',
    ]);
    data.update({ ...home, areas: { hall: { name: 'Lobby' } } } as never);
    expect(shown(data)[0]).toMatch(/^Lobby\|-\|/);
  });
});

describe('lists', () => {
  const states = sensors({
    is: 'x',
    long: [1, 2, 3],
    short: ['a'],
    none: [],
    maps: [{ a: 1 }, {}],
  });
  it.each<[(string | Dict)[], string[]]>([
    [
      ['short', 'long'],
      ['a|1', '|2', '|3'],
    ],
    [
      ['state', 'maps.a'],
      ['x|1', 'x|'],
    ],
    [['long,short'], ['1 a', '2', '3']],
    [['none'], []],
    [['long', 'state'], ['1,2,3|x']],
    [
      [{ data: 'long', expand: true }, 'state'],
      ['1|x', '2|x', '3|x'],
    ],
    [['state', { data: 'long', expand: false, modify: 'x.length' }], ['x|3']],
    [[{ attr: 'long' }], ['1,2,3']],
    [
      [{ attr_as_list: 'maps', modify: 'x.a' }, { prop: 'state' }],
      ['1|x', '|x'],
    ],
    [[{ attr_as_list: 'gone' }], []],
  ])('%j', (columns, expected) => expect(rowsFor(states, columns)).toEqual(expected));

  it('takes static data as a map of lists or as a list', () => {
    const items = [{ name: 'a', entity_id: 'light.a' }, { name: 'b' }];
    expect(rowsFor({}, ['crew.name'], { static_data: { crew: items } })).toEqual(['a', 'b']);
    const data = tableOf({ static_data: items, columns: columnsOf('name') }, homeOf({}));
    expect(shown(data)).toEqual(['a', 'b']);
    expect(data.model.rows.map((row) => row.entityId)).toEqual(['light.a', undefined]);
  });
});

describe('modify', () => {
  it.each([
    ['x * 2;', '8'],
    ['x // why', '4'],
    ['if (x > 3) {"big"} else {"small"}', 'big'],
    ['function twice(n) { return n * 2 } let y = twice(x); y + 1', '9'],
    ['if (x) return "early"; return "late"', 'early'],
    ['this.entity.entity_id + entity.state', 'sensor.aon'],
    ['x.nothing', ''],
    ['parseFloat("none")', ''],
  ])('%s', (modify, expected) => expect(cell({ data: 'n', modify }, { n: 4 })).toBe(expected));

  it.each([
    ['x.length == 0 ? "none" : x', 'none'],
    ['x || "none"', 'none'],
    ['x.toFixed(1)', ''],
  ])('with nothing found: %s', (modify, expected) => {
    expect(cell({ data: 'gone', modify }, {})).toBe(expected);
  });

  it('shows an unavailable state as that, without its unit', () => {
    const columns = [{ fmt: 'number' }, { modify: 'parseFloat(x).toFixed(1)' }, {}];
    const rows = rowsFor(
      sensors('unavailable'),
      columns.map((it) => ({ ...it, data: 'state', suffix: '%' })),
    );
    expect(rows).toEqual(['unavailable|unavailable|unavailable']);
  });

  it('names a broken column, keeps the rest even when strict, and recovers', () => {
    const columns = columnsOf(
      'state',
      { name: 'Syntax', data: 'state', modify: 'x +' },
      { name: 'Throws', data: 'state', modify: 'JSON.parse(x).a' },
      { name: 'Pattern', attr: '(' },
      { name: '' },
    );
    const data = tableOf({ columns, strict: true }, homeOf(sensors('{', '{"a":1}')));
    expect(shown(data)).toEqual(['{|!|!|!|!', '{"a":1}|!|1|!|!']);
    expect(data.problems.map((problem) => problem.split(/[:.]/)[0])).toEqual([
      'Column "Syntax", modify',
      'Column "Pattern", attr',
      'Column 5 has nothing to show',
      'Column "Throws", modify',
    ]);
    data.update(homeOf(sensors('{"a":2}', '{"a":1}')));
    expect(data.problems).toHaveLength(3);
  });
});

describe('data stays text', () => {
  const contentFor = (column: Dict, text: string) => {
    const { model } = tableOf({ columns: [column] }, homeOf(sensors({ text, map: { text } })));
    return model.rows[0]!.cell(model.columns[0]!).shown;
  };
  const texts = fc
    .array(fc.constantFrom('<b>', '</b>', '<', 'img', '>', '&amp;', '&', '"', "'", ' ', '$&'), {
      minLength: 1,
    })
    .map((parts) => parts.join(''));

  it.each([{ data: 'text' }, { data: 'text', modify: 'x' }, { data: 'map', modify: 'x.text' }])(
    'makes no markup with %j',
    (column) => {
      const isText = (text: string) => void expect(contentFor(column, text)).toEqual({ text });
      fc.assert(fc.property(texts, isText), { seed: 2 });
    },
  );

  it.each([
    { data: 'text', prefix: '<i title="', suffix: '"></i>' },
    { data: 'text', modify: `'<i title="' + x + '"></i>'` },
    { data: 'state', modify: '`<i title="${entity.attributes.map.text}"></i>`' },
  ])('is escaped inside the markup of %j', (column) => {
    const isEscaped = (text: string) =>
      void expect(contentFor(column, text).html).toBe(`<i title="${escapeHtml(text)}"></i>`);
    fc.assert(fc.property(texts, isEscaped), { seed: 3 });
  });

  it('still lets code see quotes and comparison signs', () => {
    const column = { data: 'text', modify: '"<b>" + JSON.parse(x).a + "</b>"' };
    expect(contentFor(column, '{"a":"<img>"}').html).toBe('<b>&lt;img></b>');
    const modify = `x == "<5 'low'" ? "<b>low</b>" : "<b>high</b>"`;
    expect(contentFor({ data: 'text', modify }, "<5 'low'").html).toBe('<b>low</b>');
  });

  it('keeps a quote inside its attribute, also where code looks at quotes', () => {
    const modify = `'<i title="' + JSON.parse(x).a + '" class="c"></i>'`;
    const pieces = fc.array(fc.constantFrom('"', "'", ' ', 'style', 'hidden', '=', '>', '/'));
    const staysInside = (parts: string[]) =>
      void expect(
        contentFor({ data: 'text', modify }, JSON.stringify({ a: parts.join('') })).html,
      ).toBe(`<i title="${parts.join('').replace(/"/g, '&quot;')}" class="c"></i>`);
    fc.assert(fc.property(pieces, staysInside), { seed: 4, numRuns: 500 });
  });

  it('turns cell references into tokens, outside other templates', () => {
    expect(withReferenceTokens({ a: ['/x/col[3] cell[10] {{ cell[1] }}'], b: 1 })).toEqual({
      a: ['/x/{option.col.3} {option.cell.10} {{ cell[1] }}'],
      b: 1,
    });
  });
});

describe('formats', () => {
  it.each<[string, unknown, string]>([
    ['number', '250.50 W', '250.5'],
    ['full_datetime', '2026-01-01T00:00:00Z', '1767225600000'],
    ['hours_passed', '2026-01-20T10:06:36Z', '1.89'],
    ['hours_mins_passed', '2026-01-19T22:07:00Z', '13 hours 53 minutes'],
    ['time_passed', '2026-01-02 00:00:00:758+00:00', '2 weeks 4 days'],
    ['time_passed', 1768910340, '1 minute'],
    ['time_passed', '2026-01-20T13:00:00Z', '-1 hour'],
    ['time_passed', 'never', ''],
    ['duration', 59, '59'],
    ['duration', 1000, '16:40'],
    ['duration', 86461, '24:01:01'],
    ['duration_h', 86461, '1d 00:01:01'],
    ['icon', 'mdi:home', '<ha-icon icon="mdi:home"></ha-icon>'],
    [
      'device_identifiers',
      [
        ['waqi', 7],
        ['hue', '<b>'],
      ],
      'waqi: 7<br>hue: &lt;b>',
    ],
  ])('%s of %j', (fmt, value, expected) => {
    vi.useFakeTimers({ now: new Date('2026-01-20T12:00:00Z') });
    expect(cell({ data: 'value', fmt }, { value })).toBe(expected);
  });

  it('formats as HA does, but only rows that are looked at, and sorts by the number', () => {
    const formatEntityState = vi.fn(({ state }: Dict) => `${String(state).replace('.', ',')} °C`);
    const home = homeOf(sensors({ is: '10.125', n: 1 }, { is: '10.2', n: 2 }), {
      formatEntityState,
      formatEntityAttributeValue: () => 'formatted',
    });
    const columns = columnsOf('state', 'n', { data: 'n', no_auto_format: true });
    const data = tableOf({ columns, auto_format: true, strict: true, sort_by: 'state-' }, home);
    expect(formatEntityState).not.toHaveBeenCalled();
    expect(shown(data)).toEqual(['10,2 °C|formatted|2', '10,125 °C|formatted|1']);
  });
});
